// One level of the smallest perfect hash: the arithmetic that building and looking up share.
//
//   high half:  the bucket, and the start of the key's slice. Both grow with it
//   low half:   mixed with the bucket's seed, the slot in the slice
//
// A level has as many slots as keys, and its shape follows from that number. So all of this file
// is part of the stored format.
import { GOLDEN_STEP, scramble } from '../../../core/bits';

/** The seed of a bucket whose keys go on to the next level. */
export const BUMPED = 0;
export const FIRST_SEED = 1;
export const LAST_SEED = 255;

/** Ten million keys take about five. */
export const MAX_LEVELS = 32;
export const KEYS_PER_BUCKET = 4.5;

const LONGEST_SLICE = 1024;
const SEED_MULTIPLIER = 0x9e3779b9;
const SLOT_MULTIPLIER = 0x85ebca6b;
/** The high half is scaled without its last bit, so that it is never negative. */
const HIGH_RANGE = 0x8000_0000;

export function bucketCountFor(keyCount: number): number {
  return Math.ceil(keyCount / KEYS_PER_BUCKET);
}

/** Few slices reach the last slots, which leaves holes there. So a small level has short ones. */
function sliceLengthFor(keyCount: number): number {
  return Math.min(keyCount, LONGEST_SLICE, Math.ceil(2 * Math.sqrt(keyCount)));
}

export class Level {
  /** Buckets and slots are numbered through all levels. The methods count within this one. */
  readonly firstBucket: number;
  readonly firstSlot: number;
  readonly sliceLength: number;
  private readonly bucketScale: number;
  private readonly sliceScale: number;

  constructor(
    readonly keyCount: number,
    previous: Level | undefined,
    /** One for each bucket. */
    readonly seeds: Uint8Array = new Uint8Array(bucketCountFor(keyCount)),
  ) {
    this.firstBucket = bucketsThrough(previous);
    this.firstSlot = previous ? previous.firstSlot + previous.keyCount : 0;
    this.sliceLength = sliceLengthFor(keyCount);
    this.bucketScale = seeds.length / HIGH_RANGE;
    this.sliceScale = (keyCount - this.sliceLength + 1) / HIGH_RANGE;
  }

  bucketOf(high: number): number {
    return ((high >>> 1) * this.bucketScale) | 0;
  }

  sliceStartOf(high: number): number {
    return ((high >>> 1) * this.sliceScale) | 0;
  }

  offsetInSlice(low: number, seed: number): number {
    const mixed = Math.imul(low ^ Math.imul(seed, SEED_MULTIPLIER), SLOT_MULTIPLIER);
    return Math.imul(mixed >>> 16, this.sliceLength) >>> 16;
  }

  slotOf(high: number, low: number, seed: number): number {
    return this.sliceStartOf(high) + this.offsetInSlice(low, seed);
  }
}

/** The buckets of a level and of all before it. */
export function bucketsThrough(level: Level | undefined): number {
  return level ? level.firstBucket + level.seeds.length : 0;
}

/** The slots of the first level are the indexes. Those of all later ones are spare. */
export function spareCountOf(levels: readonly Level[]): number {
  return levels.slice(1).reduce((total, { keyCount }) => total + keyCount, 0);
}

/**
 * With `nextLow`, a bumped key's hash on the next level. Both steps can be undone, so hashes that
 * differ stay different.
 */
export function nextHigh(high: number, low: number): number {
  return low ^ scramble(high ^ GOLDEN_STEP);
}

export function nextLow(high: number, newHigh: number): number {
  return high ^ scramble(newHigh);
}
