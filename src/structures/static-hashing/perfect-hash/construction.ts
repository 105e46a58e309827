// Keys to parts: hash every key once, then search each part's pilots on its own.
import { DistinctKeys } from '../../core/distinct-keys';
import { RefusalError } from '../../core/errors';
import { groupBy, membersOf } from '../../core/grouping';
import { canonicalKey, DuplicateKeyError, type Key } from '../../core/key';
import type { Observer, ProgressListener, StageListener } from '../../core/observer';
import { Random } from '../../core/random';
import { hashKey, HIGH, latestHash, LOW } from '../../hash-functions/default-hash';
import { bucketOf, MAX_COUNT, partOf, type Part, type Tables } from './geometry';
import { PilotSearch } from './pilot-search';
import { SearchStory } from './search-story';
import type { SlotBitmap } from './slot-bitmap';

const KEYS_PER_PART = 12_000;

/** A small set can be unlucky under any seed, so after a few it gets more buckets as well. */
const TRIES_BEFORE_RELAXING = 3;
const RELAXING_FACTOR = 0.9;
const MAX_TRIES = 64;

export interface Settings {
  bucketSize: number;
  load: number;
  seed: number;
  onProgress: ProgressListener | undefined;
  observer: Observer | undefined;
  onStage: StageListener | undefined;
}

export interface BuildEffort {
  tries: number;
  evictions: number;
}

export function construct(keys: readonly Key[], settings: Settings): Tables & BuildEffort {
  const random = new Random(settings.seed);
  let bucketSize = settings.bucketSize;
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const hashSeed = random.word();
    const attempt = new Attempt(keys, hashSeed, { ...settings, bucketSize });
    const parts = attempt.run();
    if (parts) {
      return { hashSeed, parts, tries, evictions: attempt.evictions };
    }
    if (tries >= TRIES_BEFORE_RELAXING) {
      bucketSize = Math.max(1, bucketSize * RELAXING_FACTOR);
    }
  }
  throw new RefusalError(`No perfect hash was found in ${MAX_TRIES} tries. Try another seed.`);
}

/** One try, with one hash seed. */
class Attempt {
  evictions = 0;
  private readonly partCount: number;
  private readonly highs: Int32Array;
  private readonly lows: Int32Array;
  private readonly partOfKey: Int32Array;
  private story: SearchStory | undefined = undefined;

  constructor(
    private readonly keys: readonly Key[],
    private readonly hashSeed: number,
    private readonly settings: Settings,
  ) {
    this.partCount = Math.ceil(keys.length / KEYS_PER_PART);
    this.highs = new Int32Array(keys.length);
    this.lows = new Int32Array(keys.length);
    this.partOfKey = new Int32Array(keys.length);
  }

  run(): Part[] | undefined {
    const { observer, onStage } = this.settings;
    this.hashKeys();
    this.story =
      observer && new SearchStory(this.keys, this.partOfKey, this.partCount, observer, onStage);
    const highsByPart = groupBy(this.partOfKey, this.partCount, this.highs);
    const lowsByPart = groupBy(this.partOfKey, this.partCount, this.lows);
    const parts: Part[] = [];
    for (let number = 0; number < this.partCount; number++) {
      const highs = membersOf(highsByPart, number);
      const part = this.buildPart(highs, membersOf(lowsByPart, number), lowsByPart.starts[number]);
      if (!part) {
        this.refuseDuplicates(number);
        this.story?.failed();
        return undefined;
      }
      parts.push(part);
      this.settings.onProgress?.(parts.length / this.partCount);
    }
    this.story?.finished();
    return parts;
  }

  private hashKeys(): void {
    const { keys, hashSeed, highs, lows, partOfKey, partCount } = this;
    for (let position = 0; position < keys.length; position++) {
      hashKey(keys[position], hashSeed);
      highs[position] = latestHash[HIGH];
      lows[position] = latestHash[LOW];
      partOfKey[position] = partOf(latestHash[HIGH], partCount);
    }
  }

  private buildPart(highs: Int32Array, lows: Int32Array, firstIndex: number): Part | undefined {
    const keyCount = highs.length;
    const slotCount = Math.floor(keyCount / this.settings.load);
    if (keyCount === 0 || slotCount > MAX_COUNT) {
      return undefined;
    }
    const bucketCount = Math.ceil(keyCount / this.settings.bucketSize);
    const bucketOfKey = bucketsOf(highs, bucketCount);
    const search = new PilotSearch(groupBy(bucketOfKey, bucketCount, lows), slotCount, this.story);
    this.story?.partBegun(search, bucketOfKey);
    if (!search.run()) {
      return undefined;
    }
    this.evictions += search.evictions;
    const remap = remapSpareSlots(search.taken, keyCount, slotCount, this.story);
    return { firstIndex, keyCount, slotCount, pilots: search.pilots, remap };
  }

  /** Equal keys make their part fail, so only a failed build pays for looking for them. */
  private refuseDuplicates(failedPart: number): void {
    const distinct = new DistinctKeys();
    const positions: number[] = [];
    this.partOfKey.forEach((part, position) => {
      if (part !== failedPart) {
        return;
      }
      const key = canonicalKey(this.keys[position]);
      const earlier = distinct.add(key);
      if (earlier >= 0) {
        throw new DuplicateKeyError(key, positions[earlier], position);
      }
      positions.push(position);
    });
  }
}

function bucketsOf(highs: Int32Array, bucketCount: number): Int32Array {
  const buckets = new Int32Array(highs.length);
  for (let key = 0; key < highs.length; key++) {
    buckets[key] = bucketOf(highs[key], bucketCount);
  }
  return buckets;
}

/** Pairs each taken slot from `keyCount` on with a hole below it. That makes the hash minimal. */
function remapSpareSlots(
  taken: SlotBitmap,
  keyCount: number,
  slotCount: number,
  story: SearchStory | undefined,
): Uint16Array {
  const remap = new Uint16Array(slotCount - keyCount);
  let hole = 0;
  for (let slot = keyCount; slot < slotCount; slot++) {
    if (taken.isTaken(slot)) {
      while (taken.isTaken(hole)) {
        hole++;
      }
      remap[slot - keyCount] = hole;
      story?.remapped(slot, hole);
      hole++;
    }
  }
  return remap;
}
