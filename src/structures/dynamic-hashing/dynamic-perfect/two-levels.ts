// The two levels of a dynamic perfect table, from one global rebuild to the next.
import { RefusalError } from '../../core/errors';
import { groupBy, membersOf, sizeOfGroup, type Groups } from '../../core/grouping';
import { quoteKey, type Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import { MAX_CELLS } from '../../core/limits';
import type { Observer, Place } from '../../core/observer';
import type { HashFunction } from '../../hash-functions/hash-function';
import { spreadRefused, tableMade } from './events';

export interface Entry<Value> {
  key: Key;
  value: Value | undefined;
}

/**
 * The squares of the buckets' capacities may add up to this, for each bucket. A full table expects
 * 2 from its keys, capacities are up to twice that many keys, and Markov's inequality doubles it.
 */
export const SQUARES_PER_BUCKET = 16;

/** Among this many slots, a random function separates `capacity` keys at least half of the time. */
function slotCountFor(capacity: number): number {
  return capacity * capacity - capacity;
}

function firstCapacityFor(keyCount: number): number {
  return 2 * keyCount;
}

function spaceFor(buckets: Groups): { sumOfSquares: number; slotCount: number } {
  let sumOfSquares = 0;
  let slotCount = 0;
  for (let bucket = 0; bucket + 1 < buckets.starts.length; bucket++) {
    const capacity = firstCapacityFor(sizeOfGroup(buckets, bucket));
    sumOfSquares += capacity * capacity;
    slotCount += slotCountFor(capacity);
  }
  return { sumOfSquares, slotCount };
}

export class TwoLevels<Value> {
  readonly keyCounts: Int32Array;
  readonly capacities: Int32Array;
  readonly starts: Int32Array;
  /** Each bucket's function, as a position in `secondLevel`. */
  private readonly functions: Uint8Array;
  slots = new KeyCells<Value>(0);
  /** A bucket that grows takes new slots from here. Its old ones lie idle until the next rebuild. */
  slotsInUse = 0;
  sumOfSquares = 0;

  constructor(
    readonly bucketCount: number,
    readonly firstLevel: HashFunction,
    private readonly secondLevel: readonly HashFunction[],
  ) {
    this.keyCounts = new Int32Array(bucketCount);
    this.capacities = new Int32Array(bucketCount);
    this.starts = new Int32Array(bucketCount);
    this.functions = new Uint8Array(bucketCount);
  }

  get bytes(): number {
    return 3 * this.starts.byteLength + this.functions.byteLength + this.slots.bytes;
  }

  /** Gives every bucket room for twice its keys. False if the first level spreads them too badly. */
  fill(entries: readonly Entry<Value>[], observer: Observer | undefined): boolean {
    const buckets = groupBy(
      Int32Array.from(entries, ({ key }) => this.bucketOf(key)),
      this.bucketCount,
    );
    const { sumOfSquares, slotCount } = spaceFor(buckets);
    if (!this.allowsSquares(sumOfSquares)) {
      observer?.(spreadRefused(sumOfSquares, SQUARES_PER_BUCKET * this.bucketCount));
      return false;
    }
    this.reserve(slotCount);
    for (let bucket = 0; bucket < this.bucketCount; bucket++) {
      if (sizeOfGroup(buckets, bucket) > 0) {
        const members = Array.from(membersOf(buckets, bucket), (member) => entries[member]);
        this.fillBucket(bucket, members, observer);
      }
    }
    return true;
  }

  allowsSquares(sumOfSquares: number): boolean {
    return sumOfSquares <= SQUARES_PER_BUCKET * this.bucketCount;
  }

  bucketOf(key: Key): number {
    return this.firstLevel.cellOf(key, this.bucketCount);
  }

  slotCountOf(bucket: number): number {
    return slotCountFor(this.capacities[bucket]);
  }

  /** The bucket must have a table. */
  slotOf(key: Key, bucket: number): number {
    return (
      this.starts[bucket] +
      this.secondLevel[this.functions[bucket]].cellOf(key, this.slotCountOf(bucket))
    );
  }

  placeOf(key: Key): Place {
    const index = this.bucketOf(key);
    return { unit: 'bucket', index, cell: this.slotOf(key, index) - this.starts[index] };
  }

  /** The key's slot must be empty. */
  put(bucket: number, key: Key, value: Value | undefined): void {
    this.slots.put(this.slotOf(key, bucket), key, value);
    this.keyCounts[bucket]++;
  }

  /** The entries of the slots from `start` up to `end`. */
  entriesIn(start: number, end: number): Entry<Value>[] {
    const entries: Entry<Value>[] = [];
    for (let slot = start; slot < end; slot++) {
      const key = this.slots.keyAt(slot);
      if (key !== undefined) {
        entries.push({ key, value: this.slots.valueAt(slot) });
      }
    }
    return entries;
  }

  entriesOf(bucket: number): Entry<Value>[] {
    return this.entriesIn(this.starts[bucket], this.starts[bucket] + this.slotCountOf(bucket));
  }

  /**
   * Gives the bucket an empty table and a function that separates `entries`. Nothing changes until
   * a function is found and the room is there.
   */
  renewBucket(bucket: number, entries: Entry<Value>[], capacity: number): void {
    const chosen = this.separatingFunction(entries, slotCountFor(capacity));
    const isGrowing = capacity > this.capacities[bucket];
    this.reserve(isGrowing ? slotCountFor(capacity) : 0);
    for (let offset = 0; offset < this.slotCountOf(bucket); offset++) {
      this.slots.clear(this.starts[bucket] + offset);
    }
    if (isGrowing) {
      this.sumOfSquares += capacity ** 2 - this.capacities[bucket] ** 2;
      this.capacities[bucket] = capacity;
      this.starts[bucket] = this.slotsInUse;
      this.slotsInUse += slotCountFor(capacity);
    }
    this.functions[bucket] = chosen;
    this.keyCounts[bucket] = 0;
  }

  private fillBucket(
    bucket: number,
    members: Entry<Value>[],
    observer: Observer | undefined,
  ): void {
    this.renewBucket(bucket, members, firstCapacityFor(members.length));
    observer?.(tableMade(bucket, members.length, this.slotCountOf(bucket)));
    for (const { key, value } of members) {
      this.put(bucket, key, value);
      observer?.({ kind: 'write', at: this.placeOf(key), key });
    }
  }

  private separatingFunction(entries: Entry<Value>[], slotCount: number): number {
    const chosen = this.secondLevel.findIndex((hash) => {
      const slots = entries.map(({ key }) => hash.cellOf(key, slotCount)).sort();
      return slots.every((slot, position) => slot !== slots[position - 1]);
    });
    if (chosen < 0) {
      throw new RefusalError(
        `No function of this family was found that separates the bucket of ${quoteKey(entries[0].key)}. ` +
          'Use the default hash, or a prime p above every key.',
      );
    }
    return chosen;
  }

  private reserve(slotCount: number): void {
    const needed = this.slotsInUse + slotCount;
    if (needed > MAX_CELLS) {
      throw new RefusalError(
        `The table would need more than ${MAX_CELLS} slots. A cuckoo table needs far fewer.`,
      );
    }
    if (needed > this.slots.length) {
      const old = this.slots;
      this.slots = new KeyCells(Math.min(MAX_CELLS, Math.max(needed, Math.ceil(1.5 * old.length))));
      for (let slot = 0; slot < this.slotsInUse; slot++) {
        this.slots.copyFrom(old, slot, slot);
      }
    }
  }
}
