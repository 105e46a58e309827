// One try at placing the keys: each bucket gets a number to XOR into its keys' base slots.
import { groupBy, membersOf, sizeOfGroup, type Groups } from '../../core/grouping';
import type { KeyWords } from './key-words';
import { findHome, MIX_MULTIPLIER, type HashShape, type Home } from './keyword-hash';

/** The keys of a list, by their positions. They must be distinct. */
export interface KeySource {
  count: number;
  wordsAt(position: number): KeyWords;
}

export const NONE = -1;

export class Placement {
  /** The positions of each bucket's keys. */
  readonly buckets: Groups;
  /** By position. */
  readonly baseSlots: Int32Array;
  /** NONE for a bucket that is empty, or not yet placed. */
  readonly displacements: Int32Array;
  /** By slot, the position of its key, or NONE. */
  readonly positions: Int32Array;

  private firstFree = 0;

  constructor(keys: KeySource, shape: HashShape) {
    const bucketOfKey = new Int32Array(keys.count);
    const home: Home = { bucket: 0, baseSlot: 0 };
    this.baseSlots = new Int32Array(keys.count);
    for (let position = 0; position < keys.count; position++) {
      findHome(keys.wordsAt(position), shape, home);
      bucketOfKey[position] = home.bucket;
      this.baseSlots[position] = home.baseSlot;
    }
    this.displacements = new Int32Array(2 ** (32 - shape.bucketShift)).fill(NONE);
    this.positions = new Int32Array(2 ** (32 - shape.slotShift)).fill(NONE);
    this.buckets = groupBy(bucketOfKey, this.displacements.length);
  }

  /** Those that have keys. */
  bucketsLargestFirst(): Int32Array {
    const sizes = this.displacements.map((_, bucket) => sizeOfGroup(this.buckets, bucket));
    const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
    const bySize = groupBy(sizes, largest + 1);
    return bySize.members.subarray(sizeOfGroup(bySize, 0)).reverse();
  }

  /** One that leads all keys of the bucket to free slots, or NONE. */
  displacementFor(bucket: number): number {
    const bases = membersOf(this.buckets, bucket).map((position) => this.baseSlots[position]);
    if (bases.length === 1) {
      // A lone key can be sent straight to a free slot.
      this.firstFree = this.positions.indexOf(NONE, this.firstFree);
      return bases[0] ^ this.firstFree;
    }
    const sharesASlot = bases.some((base, member) => bases.indexOf(base) < member);
    return sharesASlot ? NONE : this.firstFitting(bases);
  }

  place(bucket: number, displacement: number): void {
    this.displacements[bucket] = displacement;
    for (const position of membersOf(this.buckets, bucket)) {
      this.positions[this.baseSlots[position] ^ displacement] = position;
    }
  }

  private firstFitting(bases: Int32Array): number {
    const { positions } = this;
    // An odd step visits every displacement, and keeps keys from piling up near their base slots.
    const mask = positions.length - 1;
    for (let tries = 0; tries <= mask; tries++) {
      const displacement = Math.imul(tries, MIX_MULTIPLIER) & mask;
      let member = 0;
      while (member < bases.length && positions[bases[member] ^ displacement] === NONE) {
        member++;
      }
      if (member === bases.length) {
        return displacement;
      }
    }
    return NONE;
  }
}
