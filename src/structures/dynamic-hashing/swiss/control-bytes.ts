// Arithmetic on the control bytes of a group, four to a word, with the first cell's on the left.
// A byte is the 7-bit tag of its cell's key, or has its top bit set if the cell holds no key.

export const GROUP_CELLS = 8;
export const BYTES_IN_A_WORD = 4;
export const WORDS_IN_A_GROUP = 2;
export const BYTE_BITS = 8;
export const TAG_BITS = 7;
export const TAG_MASK = 0x7f;

export const EMPTY = 0b1000_0000;
export const DELETED = 0b1111_1110;

const BYTE_MASK = 0xff;
const ONE_IN_EACH_BYTE = 0x0101_0101;
const LOW_BITS = 0x7f7f_7f7f;
const TOP_BITS = ~0x7f7f_7f7f;
/** From the bit in which EMPTY and DELETED first differ, up to the top bit. */
const DELETED_BIT_TO_TOP = 6;
/** A multiplication by this brings the four top bits together, at the top of the word. */
const GATHER = 0x0020_4081;
const BELOW_GATHERED_BITS = 28;
const ZEROS_ABOVE_A_GROUP = 24;

export function inEachByte(byte: number): number {
  return Math.imul(byte, ONE_IN_EACH_BYTE);
}

/** The top bit of each byte that is 0. Only there does the sum not carry into it. */
export function zeroBytes(word: number): number {
  return ~(((word & LOW_BITS) + LOW_BITS) | word) & TOP_BITS;
}

export function emptyBytes(word: number): number {
  return word & ~(word << DELETED_BIT_TO_TOP) & TOP_BITS;
}

/** Empty or deleted. */
export function freeBytes(word: number): number {
  return word & TOP_BITS;
}

/** The top bits of a group's two words as eight bits in a row, as SSE2's movemask gives them. */
export function cellMask(leftTopBits: number, rightTopBits: number): number {
  const left = Math.imul(leftTopBits, GATHER) >>> BELOW_GATHERED_BITS;
  const right = Math.imul(rightTopBits, GATHER) >>> BELOW_GATHERED_BITS;
  return (left << BYTES_IN_A_WORD) | right;
}

/** For a mask that is not 0. */
export function firstCellOf(mask: number): number {
  return Math.clz32(mask) - ZEROS_ABOVE_A_GROUP;
}

export function withoutCell(mask: number, offset: number): number {
  return mask ^ (1 << (GROUP_CELLS - 1 - offset));
}

function shiftOf(cell: number): number {
  return BYTE_BITS * (BYTES_IN_A_WORD - 1 - (cell % BYTES_IN_A_WORD));
}

export function byteAt(words: ArrayLike<number>, cell: number): number {
  return (words[Math.floor(cell / BYTES_IN_A_WORD)] >>> shiftOf(cell)) & BYTE_MASK;
}

export function setByte(words: Int32Array, cell: number, byte: number): void {
  words[Math.floor(cell / BYTES_IN_A_WORD)] ^= (byteAt(words, cell) ^ byte) << shiftOf(cell);
}
