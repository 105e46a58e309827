// What JavaScript values take on the heap of 64-bit Node, for structures that are not typed arrays.
import type { Key } from './key';

export const BYTES_PER_WORD = 8;

/** Its shape, and the pointers to further properties and to elements. */
const HEADER_WORDS = 3;
const BYTES_PER_BOXED_NUMBER = 2 * BYTES_PER_WORD;

export function bytesOfObject(fieldCount: number): number {
  return BYTES_PER_WORD * (HEADER_WORDS + fieldCount);
}

/** Beside the reference to it. Only a signed 32-bit number fits into the reference itself. */
export function bytesOfBox(key: Key): number {
  return typeof key === 'number' && (key | 0) !== key ? BYTES_PER_BOXED_NUMBER : 0;
}
