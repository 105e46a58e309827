// The arithmetic that building, looking up and exported code share.
//
//   front = mix(seed, first word) + length;  back = front
//   for each word between:  front = mix(front, word);  back += front
//   front = mix(front, last word)
//   slot = top bits of front  XOR  displacements[top bits of (front + back) * BUCKET_MULTIPLIER]
//
// `export --check` compares with files that were written earlier, so no bit of it may change.
import type { KeyWords } from './key-words';

export const MIX_MULTIPLIER = 0x2c1b3c6d;
export const MIX_SHIFT = 15;
export const BUCKET_MULTIPLIER = 0x297a2d39;

export interface HashShape {
  seed: number;
  /** False if the length and the first and last word tell the keys apart. */
  readsMiddle: boolean;
  slotShift: number;
  bucketShift: number;
}

export type UnsignedArray = Uint8Array | Uint16Array | Uint32Array;

export interface KeywordHash extends HashShape {
  displacements: UnsignedArray;
  /** An empty slot holds position 0, whose key then fails the comparison. */
  positions: UnsignedArray;
}

/** Where a key goes before it is displaced. */
export interface Home {
  bucket: number;
  baseSlot: number;
}

function mix(state: number, word: number): number {
  return Math.imul(state ^ (state >>> MIX_SHIFT) ^ word, MIX_MULTIPLIER);
}

/** Writes into `home`, since returning a pair would allocate. */
export function findHome(key: KeyWords, shape: HashShape, home: Home): void {
  let front = (mix(shape.seed, key.first) + key.length) | 0;
  let back = front;
  for (let word = 1; shape.readsMiddle && word < key.count - 1; word++) {
    front = mix(front, key.words[word]);
    back = (back + front) | 0;
  }
  front = mix(front, key.last);
  home.baseSlot = front >>> shape.slotShift;
  home.bucket = Math.imul(front + back, BUCKET_MULTIPLIER) >>> shape.bucketShift;
}

/** In the narrowest array that holds them. */
export function narrowed(values: ArrayLike<number> & Iterable<number>): UnsignedArray {
  let allBits = 0;
  for (const value of values) {
    allBits |= value;
  }
  if (allBits >>> 8 === 0) {
    return Uint8Array.from(values);
  }
  return allBits >>> 16 === 0 ? Uint16Array.from(values) : Uint32Array.from(values);
}
