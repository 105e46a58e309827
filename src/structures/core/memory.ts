// What JavaScript values take on the heap of 64-bit Node, for structures that are not typed arrays.
import type { Key } from './key';

export const BYTES_PER_REFERENCE = 8;

/** Its shape, and the pointers to further properties and to elements. */
const HEADER_WORDS = 3;
export const BYTES_PER_BOXED_NUMBER = 2 * BYTES_PER_REFERENCE;

export function bytesOfObject(fieldCount: number): number {
  return BYTES_PER_REFERENCE * (HEADER_WORDS + fieldCount);
}

/** Beside the reference to it. Only a signed 32-bit number fits into the reference itself. */
export function bytesOfBox(key: Key): number {
  return typeof key === 'number' && (key | 0) !== key ? BYTES_PER_BOXED_NUMBER : 0;
}

const BIGINT_HEADER_BYTES = 16;
const DIGIT_BITS = 64;
const DIGIT_BYTES = 8;

export function bigintBytes(bits: number): number {
  return BIGINT_HEADER_BYTES + DIGIT_BYTES * Math.ceil(bits / DIGIT_BITS);
}

/** An array with many holes becomes a hash table, which takes about this for an item. */
const SPARSE_ITEM_BYTES = 40;

export function sparseArrayBytes(length: number, itemCount: number): number {
  return Math.min(BYTES_PER_REFERENCE * length, SPARSE_ITEM_BYTES * itemCount);
}
