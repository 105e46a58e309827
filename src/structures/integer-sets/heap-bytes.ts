// What V8 takes on a 64-bit machine for the things that do not lie in a typed array.

export const REFERENCE_BYTES = 8;
export const BOXED_NUMBER_BYTES = 16;

const BIGINT_HEADER_BYTES = 16;
const DIGIT_BITS = 64;
const DIGIT_BYTES = 8;

export function bigintBytes(bits: number): number {
  return BIGINT_HEADER_BYTES + DIGIT_BYTES * Math.ceil(bits / DIGIT_BITS);
}

/** An array with many holes becomes a hash table, which takes about this for an item. */
const SPARSE_ITEM_BYTES = 40;

export function sparseArrayBytes(length: number, itemCount: number): number {
  return Math.min(REFERENCE_BYTES * length, SPARSE_ITEM_BYTES * itemCount);
}
