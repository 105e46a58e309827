// Arithmetic on the control bytes of a group. A byte is the 7-bit tag of its cell's key, or has
// its top bit set if the cell holds no key. JavaScript has words of 32 bits, so a group has two:
// one for its even cells and one for its odd cells, each from left to right.
//
// The constants are enums because a bundler writes those into the code, where it would read a
// `const` from memory. The fewer instructions a lookup has, the more lookups overlap.

export const enum Group {
  Cells = 8,
  Words = 2,
}

export const enum Control {
  Bits = 8,
  TagBits = 7,
  TagMask = 0x7f,
  Empty = 0b1000_0000,
  Deleted = 0b1111_1110,
}

/** A mask has four bits for each cell of a group, from left to right. Only the first is ever set. */
export const enum Mask {
  CellBits = 4,
  CellBitsLog = 2,
  FirstCell = ~0x7fff_ffff,
}

const enum EachByte {
  One = 0x0101_0101,
  LowBits = 0x7f7f_7f7f,
  TopBit = ~0x7f7f_7f7f,
  /** From a bit that is set in a deleted byte and not in an empty one, up to the top bit. */
  DeletedToTop = 6,
}

const BYTE_MASK = 0xff;
const LEFTMOST_BYTE_SHIFT = 24;

export function inEachByte(byte: number): number {
  return Math.imul(byte, EachByte.One);
}

/** The top bit of each byte that is 0. Only there does the sum not carry into it. */
export function zeroBytes(word: number): number {
  return ~(((word & EachByte.LowBits) + EachByte.LowBits) | word) & EachByte.TopBit;
}

export function emptyBytes(word: number): number {
  return word & ~(word << EachByte.DeletedToTop) & EachByte.TopBit;
}

/** Empty or deleted. */
export function freeBytes(word: number): number {
  return word & EachByte.TopBit;
}

/** The top bits of the bytes of a group's two words, in one mask. */
export function cellMask(evenTopBits: number, oddTopBits: number): number {
  return evenTopBits | (oddTopBits >>> Mask.CellBits);
}

/** For a mask that is not 0. */
export function firstCellOf(mask: number): number {
  return Math.clz32(mask) >>> Mask.CellBitsLog;
}

export function hasCell(mask: number, offset: number): boolean {
  return mask << (Mask.CellBits * offset) < 0;
}

function wordOf(cell: number): number {
  return Group.Words * Math.floor(cell / Group.Cells) + (cell % Group.Words);
}

function shiftOf(cell: number): number {
  return LEFTMOST_BYTE_SHIFT - Control.Bits * Math.floor((cell % Group.Cells) / Group.Words);
}

export function byteAt(words: ArrayLike<number>, cell: number): number {
  return (words[wordOf(cell)] >>> shiftOf(cell)) & BYTE_MASK;
}

export function setByte(words: Int32Array, cell: number, byte: number): void {
  words[wordOf(cell)] ^= (byteAt(words, cell) ^ byte) << shiftOf(cell);
}
