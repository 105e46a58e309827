// From a hash to a slot: the arithmetic that building and looking up share.
//
//   high half:  | 16 bits: bucket in the part | 16 bits: part |
//   low half:   mixed with the bucket's pilot, the slot in the part
//   pilot:      | 3 bits: group, picks a base slot | 5 bits: shift, added to it |
//
// The 32 pilots of a group lead a key to 32 neighbouring slots, so one word of the occupancy
// bitmap tests them all. Every product here fits 32 bits.
import { GOLDEN_STEP } from '../../core/bits';

export const SHIFT_BITS = 5;
const SHIFTS_PER_GROUP = 32;
export const PILOT_GROUPS = 8;
export const SLOT_MULTIPLIER = 0x85ebca6b;

/** Parts, and the slots of a part, are counted in 16 bits. */
export const MAX_COUNT = 0xffff;

/** A share of the keys that is small enough to be placed within the processor's cache. */
export interface Part {
  /** The part's keys get the indexes from here on. */
  firstIndex: number;
  keyCount: number;
  /** A few more than `keyCount`: the last keys would find no room in a full table. */
  slotCount: number;
  /** One for each bucket. */
  pilots: Uint8Array;
  /** For each spare slot, the hole below `keyCount` that stands in for it. */
  remap: Uint16Array;
}

/** All that a lookup needs. */
export interface Tables {
  hashSeed: number;
  parts: readonly Part[];
}

/** Maps a 16-bit fraction to [0, count). */
function scale(fraction: number, count: number): number {
  return Math.imul(fraction, count) >>> 16;
}

export function partOf(high: number, partCount: number): number {
  return scale(high & 0xffff, partCount);
}

/**
 * Skews the buckets by (15/16)·(x² + x³)/2 + x/16. Early buckets get many keys and are placed while
 * the table is empty; late ones get one or two, which still fit when it is nearly full.
 */
export function bucketOf(high: number, bucketCount: number): number {
  const linear = high >>> 16;
  const square = scale(linear, linear);
  const cube = scale(square, linear);
  const skewed = (15 * (square + cube) + 2 * linear) >>> 5;
  return scale(skewed, bucketCount);
}

export function baseSlotOf(low: number, group: number, slotCount: number): number {
  const mixed = Math.imul(low ^ Math.imul(group, GOLDEN_STEP), SLOT_MULTIPLIER);
  return scale(mixed >>> 16, slotCount);
}

export function slotOf(low: number, pilot: number, slotCount: number): number {
  const slot = baseSlotOf(low, pilot >>> SHIFT_BITS, slotCount) + (pilot % SHIFTS_PER_GROUP);
  return slot < slotCount ? slot : slot % slotCount;
}
