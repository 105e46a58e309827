// Arithmetic on 32-bit words.

export const TWO_TO_THE_32 = 0x1_0000_0000;

/** 2^32 divided by the golden ratio: adding it again and again spreads values evenly. */
export const GOLDEN_STEP = 0x9e3779b9 | 0;

export function rotateLeft(word: number, places: number): number {
  return (word << places) | (word >>> (32 - places));
}

/** The position of the lowest set bit of a word that is not zero. */
export function lowestSetBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** ⌈log2(n + 1)⌉: also the most probes of a binary search, and the least height of a binary tree. */
export function bitLength(count: number): number {
  return 32 - Math.clz32(count);
}

/** The bits that it takes to tell `count` things apart. */
export function bitsToNumber(count: number): number {
  return count <= 1 ? 0 : bitLength(count - 1);
}

/** A bijection in which every bit of the result depends on every bit of `word`. */
export function scramble(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return mixed ^ (mixed >>> 15);
}

/** Maps a uniform word to [0, range) without a division. */
export function scaleToRange(word: number, range: number): number {
  // A literal, since V8 would really divide by a constant of the module.
  return ((word >>> 0) * 2 ** -32 * range) >>> 0;
}

export function hexWord(word: number): string {
  return (word >>> 0).toString(16).padStart(8, '0');
}
