// Keys to parts: hash every key once, then search each part's pilots on its own.
import { RefusalError } from '../../core/errors';
import { groupBy, membersOf } from '../../core/grouping';
import type { KeyColumn } from '../../core/key-column';
import type { Observer, ProgressListener, StageListener } from '../../core/observer';
import { Random } from '../../core/random';
import { freshMemory, Scratch } from '../../core/scratch';
import { HIGH, LOW } from '../../hash-functions/default-hash';
import { refuseDuplicates } from './duplicates';
import { bucketOf, MAX_COUNT, type Part, type Tables } from './geometry';
import { HashedKeys } from './hashed-keys';
import { SearchKernel, type FoundPilots } from './kernel/search-kernel';
import { PilotSearch } from './pilot-search';
import { SearchStory } from './search-story';
import type { SlotBitmap } from './slot-bitmap';

/** A small set can be unlucky under any seed, so after a few it gets more buckets as well. */
const TRIES_BEFORE_RELAXING = 3;
const RELAXING_FACTOR = 0.9;
const MAX_TRIES = 64;
/** Fewer are placed before the kernel has started. */
const FEWEST_KEYS_FOR_THE_KERNEL = 2000;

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

export function construct(keys: KeyColumn, settings: Settings): Tables & BuildEffort {
  const random = new Random(settings.seed);
  // The kernel tells no story.
  const wantsKernel = !settings.observer && keys.length >= FEWEST_KEYS_FOR_THE_KERNEL;
  const kernel = wantsKernel ? SearchKernel.start() : undefined;
  let bucketSize = settings.bucketSize;
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const hashSeed = random.word();
    const attempt = new Attempt(keys, hashSeed, { ...settings, bucketSize }, kernel);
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
  private readonly hashed: HashedKeys;
  private readonly scratch = new Scratch();
  private story: SearchStory | undefined = undefined;

  constructor(
    private readonly keys: KeyColumn,
    hashSeed: number,
    private readonly settings: Settings,
    private readonly kernel: SearchKernel | undefined,
  ) {
    this.hashed = new HashedKeys(keys, hashSeed);
  }

  run(): Part[] | undefined {
    const { hashed } = this;
    const { observer, onStage, onProgress } = this.settings;
    if (hashed.overfullPart !== undefined) {
      this.refuseDuplicatesIn(hashed.overfullPart);
      return undefined;
    }
    this.story =
      observer &&
      new SearchStory([...this.keys], hashed.partOfEachKey(), hashed.partCount, observer, onStage);
    const parts: Part[] = [];
    let firstIndex = 0;
    for (let number = 0; number < hashed.partCount; number++) {
      this.scratch.recycle();
      const part = this.buildPart(hashed.halvesOf(number), firstIndex);
      if (!part) {
        this.refuseDuplicatesIn(number);
        this.story?.failed();
        return undefined;
      }
      parts.push(part);
      firstIndex += part.keyCount;
      onProgress?.(parts.length / hashed.partCount);
    }
    this.story?.finished();
    return parts;
  }

  private buildPart(halves: Int32Array, firstIndex: number): Part | undefined {
    const keyCount = halves.length / 2;
    const slotCount = Math.floor(keyCount / this.settings.load);
    if (keyCount === 0 || slotCount > MAX_COUNT) {
      return undefined;
    }
    const bucketCount = Math.ceil(keyCount / this.settings.bucketSize);
    const found = (this.kernel ?? this).search(halves, slotCount, bucketCount);
    if (!found) {
      return undefined;
    }
    this.evictions += found.evictions;
    return { firstIndex, keyCount, slotCount, pilots: found.pilots, remap: found.remap };
  }

  search(halves: Int32Array, slotCount: number, bucketCount: number): FoundPilots | undefined {
    const keyCount = halves.length / 2;
    // A story goes on drawing the parts that are done, so their memory must stay.
    const memory = this.story ? freshMemory : this.scratch;
    const [bucketOfKey, lows] = [memory.take(keyCount), memory.take(keyCount)];
    splitHalves(halves, bucketCount, bucketOfKey, lows);
    const buckets = groupBy(bucketOfKey, bucketCount, lows, memory);
    const search = new PilotSearch(buckets, slotCount, memory, this.story);
    this.story?.partBegun(search, bucketOfKey);
    if (!search.run()) {
      return undefined;
    }
    const remap = remapSpareSlots(search.taken, keyCount, slotCount, this.story);
    return { pilots: search.pilots, remap, evictions: search.evictions };
  }

  private refuseDuplicatesIn(failedPart: number): void {
    const parts = groupBy(this.hashed.partOfEachKey(), this.hashed.partCount);
    refuseDuplicates(membersOf(parts, failedPart), (position) => this.keys.at(position));
  }
}

function splitHalves(
  halves: Int32Array,
  bucketCount: number,
  buckets: Int32Array,
  lows: Int32Array,
): void {
  for (let key = 0; key < lows.length; key++) {
    buckets[key] = bucketOf(halves[2 * key + HIGH], bucketCount);
    lows[key] = halves[2 * key + LOW];
  }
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
