// A minimal perfect hash by pilot search, after PTHash (Pibiri and Trani) and PtrHash (Groot
// Koerkamp). Keys fall into small buckets, and each bucket stores one byte, its pilot, which
// steers its keys to slots that no other key has. About 2.4 bits a key and one memory read a
// lookup; in return the set is fixed, and the function cannot tell a stranger from a member.
import { RefusalError } from '../../core/errors';
import { keysOfOneType, type Key } from '../../core/key';
import { columnOf, type KeyColumn } from '../../core/key-column';
import type { Observer } from '../../core/observer';
import { checkOptions, DEFAULT_SEED } from '../../core/options';
import { hashKey, HIGH, latestHash, hashAsText, LOW } from '../../hash-functions/default-hash';
import { ByteKeys, type Offsets } from './byte-keys';
import { construct, type BuildEffort } from './construction';
import { bucketOf, partOf, slotOf, type Part, type Tables } from './geometry';
import { LookupKernel, MOST_KEYS_IN_A_CALL } from './kernel/lookup-kernel';
import {
  COMPACT_BUCKET_SIZE,
  DEFAULT_BUCKET_SIZE,
  DEFAULT_LOAD,
  perfectHashOptions,
  type PerfectHashOptions,
} from './options';
import { deserialize, serialize, serializedSize } from './serialization';
import { constructSmallest } from './smallest/construction';
import { deserializeSmallest, serializeSmallest, smallestSize } from './smallest/serialization';
import type { SmallestHash } from './smallest/smallest-hash';

/** A batch hashes so many keys, and then reads their pilots, whose cache misses can overlap. */
const BATCH_KEYS = 256;

export class PerfectHash {
  observer: Observer | undefined = undefined;
  readonly size: number;
  readonly bucketCount: number;

  private readonly hashSeed: number;
  private readonly parts: readonly Part[];
  /** Buckets are numbered through all parts. */
  private readonly firstBuckets: number[] = [];
  private lookupKernel: LookupKernel | undefined = undefined;

  private constructor(
    private readonly tables: Tables,
    /** What the build took. A function read from bytes has none. */
    readonly effort?: BuildEffort,
    /** With the option `smallest` this is the function, and `tables` has no parts. */
    readonly smallest?: SmallestHash,
  ) {
    this.hashSeed = tables.hashSeed;
    this.parts = tables.parts;
    this.size = smallest?.size ?? 0;
    this.bucketCount = smallest?.bucketCount ?? 0;
    for (const part of this.parts) {
      this.firstBuckets.push(this.bucketCount);
      this.size += part.keyCount;
      this.bucketCount += part.pilots.length;
    }
  }

  /** Refuses a repeated key with a `DuplicateKeyError`. The order of the keys does not matter. */
  static build(keys: Iterable<Key>, options: PerfectHashOptions = {}): PerfectHash {
    checkOptions(perfectHashOptions, options);
    if (options.smallest) {
      const { hash, tries } = constructSmallest(keysOfOneType(keys), options);
      return PerfectHash.around(hash, { tries, evictions: 0 }, options.observer);
    }
    const { tries, evictions, ...tables } = construct(columnOf(keys), {
      bucketSize:
        options.bucketSize ?? (options.compact ? COMPACT_BUCKET_SIZE : DEFAULT_BUCKET_SIZE),
      load: options.load ?? DEFAULT_LOAD,
      seed: options.seed ?? DEFAULT_SEED,
      onProgress: options.onProgress,
      observer: options.observer,
      onStage: options.onStage,
    });
    const hash = new PerfectHash(tables, { tries, evictions });
    hash.observer = options.observer;
    return hash;
  }

  static fromBytes(bytes: Uint8Array): PerfectHash {
    if (!ArrayBuffer.isView(bytes)) {
      throw new RefusalError('PerfectHash.fromBytes takes a Uint8Array.');
    }
    const smallest = deserializeSmallest(bytes);
    return smallest ? PerfectHash.around(smallest) : new PerfectHash(deserialize(bytes));
  }

  private static around(
    smallest: SmallestHash,
    effort?: BuildEffort,
    observer?: Observer,
  ): PerfectHash {
    const hash = new PerfectHash({ hashSeed: smallest.hashSeed, parts: [] }, effort, smallest);
    hash.observer = observer;
    return hash;
  }

  toBytes(): Uint8Array {
    return this.smallest ? serializeSmallest(this.smallest) : serialize(this.tables);
  }

  /** The length of `toBytes()`. */
  get byteLength(): number {
    return this.smallest ? smallestSize(this.smallest) : serializedSize(this.tables);
  }

  /** Each key of the set has its own index in [0, size). Any other key gets one of those too. */
  index(key: Key): number {
    hashKey(key, this.hashSeed);
    if (this.size === 0) {
      return -1;
    }
    return this.indexOfHash(latestHash[HIGH], latestHash[LOW], this.observer);
  }

  /** `index` of the key at that position. Drawing asks this too, so no observer is told. */
  indexAt(keys: KeyColumn, position: number): number {
    keys.hash(position, this.hashSeed);
    return this.size === 0 ? -1 : this.indexOfHash(latestHash[HIGH], latestHash[LOW], undefined);
  }

  /** `index` of each key. They are written to `indexes`, if that is given. */
  indexAll(keys: ArrayLike<Key>, indexes: Int32Array = new Int32Array(keys.length)): Int32Array {
    if (
      typeof keys === 'string' ||
      !(indexes instanceof Int32Array && indexes.length >= keys.length)
    ) {
      throw new RefusalError(
        'indexAll takes an array of keys, and an Int32Array at least as long.',
      );
    }
    const halves = new Int32Array(2 * Math.min(BATCH_KEYS, keys.length));
    for (let first = 0; first < keys.length; first += BATCH_KEYS) {
      const count = Math.min(BATCH_KEYS, keys.length - first);
      for (let key = 0; key < count; key++) {
        hashKey(keys[first + key], this.hashSeed);
        halves[2 * key + HIGH] = latestHash[HIGH];
        halves[2 * key + LOW] = latestHash[LOW];
      }
      this.indexBatch(halves, count, indexes, first);
    }
    return indexes;
  }

  /**
   * `index` of each string that lies as UTF-8 in `bytes`, from its start up to its end. No string is
   * made. They are written to `indexes`, if that is given.
   */
  indexBytes(bytes: Uint8Array, starts: Offsets, ends: Offsets, indexes?: Int32Array): Int32Array {
    const keys = new ByteKeys(bytes, starts, ends);
    const results = indexes ?? new Int32Array(keys.length);
    if (!(results instanceof Int32Array) || results.length < keys.length) {
      throw new RefusalError('indexBytes needs an Int32Array with room for every index.');
    }
    const kernel = keys.length >= MOST_KEYS_IN_A_CALL ? this.kernel() : undefined;
    const halves = new Int32Array(2 * Math.min(MOST_KEYS_IN_A_CALL, keys.length));
    for (let first = 0; first < keys.length; first += MOST_KEYS_IN_A_CALL) {
      const count = Math.min(MOST_KEYS_IN_A_CALL, keys.length - first);
      if (!kernel?.lookUp(keys, first, first + count, results)) {
        keys.hashInto(halves, first, count, this.hashSeed);
        this.indexBatch(halves, count, results, first);
      }
    }
    return results;
  }

  /** The key's bucket, or -1 for the empty set. */
  bucketOf(key: Key): number {
    hashKey(key, this.hashSeed);
    return this.bucketOfLatestHash();
  }

  /** `bucketOf` the key that was last looked up, which spares hashing it again. */
  bucketOfLatestHash(): number {
    if (this.size === 0) {
      return -1;
    }
    if (this.smallest) {
      return this.smallest.bucketOfHash(latestHash[HIGH], latestHash[LOW]);
    }
    const part = partOf(latestHash[HIGH], this.parts.length);
    return this.firstBuckets[part] + bucketOf(latestHash[HIGH], this.parts[part].pilots.length);
  }

  pilotOf(bucket: number): number {
    if (this.smallest) {
      return this.smallest.seedOf(bucket);
    }
    const part = this.firstBuckets.findLastIndex((first) => first <= bucket);
    return this.parts[part].pilots[bucket - this.firstBuckets[part]];
  }

  /** It knows only the default method, and tells no observer. */
  private kernel(): LookupKernel | undefined {
    return this.parts.length === 0 || this.observer
      ? undefined
      : (this.lookupKernel ??= LookupKernel.start(this.tables));
  }

  private indexBatch(halves: Int32Array, count: number, indexes: Int32Array, first: number): void {
    const { observer, size } = this;
    for (let key = 0; key < count; key++) {
      indexes[first + key] =
        size === 0 ? -1 : this.indexOfHash(halves[2 * key + HIGH], halves[2 * key + LOW], observer);
    }
  }

  private indexOfHash(high: number, low: number, observer: Observer | undefined): number {
    if (this.smallest !== undefined) {
      return this.smallest.indexOfHash(high, low, observer);
    }
    const part = this.parts[partOf(high, this.parts.length)];
    const bucket = bucketOf(high, part.pilots.length);
    const slot = slotOf(low, part.pilots[bucket], part.slotCount);
    if (observer) {
      this.report(observer, hashAsText(high, low), part, bucket, slot);
    }
    return part.firstIndex + (slot < part.keyCount ? slot : part.remap[slot - part.keyCount]);
  }

  private report(observer: Observer, hash: string, part: Part, bucket: number, slot: number): void {
    const index = this.firstBuckets[this.parts.indexOf(part)] + bucket;
    observer({ kind: 'compute', name: 'hash', value: hash });
    observer({
      kind: 'probe',
      at: { unit: 'bucket', index },
      value: `pilot ${part.pilots[bucket]}`,
      step: 'bucket',
    });
    if (slot >= part.keyCount) {
      const spare = slot - part.keyCount;
      const value = `a pointer to slot ${part.firstIndex + part.remap[spare]}`;
      observer({
        kind: 'probe',
        at: { unit: 'spare slot', index: spare },
        value,
        step: 'spare slot',
      });
    }
  }
}
