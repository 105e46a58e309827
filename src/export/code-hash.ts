// The perfect hash of exported code. It gives up the compactness of the default one for a lookup
// of a dozen instructions that reads the same in any language: each bucket stores a number to XOR
// into its keys' slots (Tarjan and Yao), and each slot stores its key's position in the list.
//
//   front = mix(seed, first word) + length;  back = front
//   for each word between:  front = mix(front, word);  back += front
//   front = mix(front, last word)
//   slot = top bits of front  XOR  displacements[top bits of (front + back) * BUCKET_MULTIPLIER]
import { bitsToNumber } from '../structures/core/bits';
import { RefusalError } from '../structures/core/errors';
import { groupBy, sizeOfGroup, type Groups } from '../structures/core/grouping';
import { Random } from '../structures/core/random';
import { largestOf } from './text';

export const MIX_MULTIPLIER = 0x2c1b3c6d;
export const MIX_SHIFT = 15;
export const BUCKET_MULTIPLIER = 0x297a2d39;

const MAX_TRIES = 200;
const TRIES_BEFORE_MORE_BUCKETS = 40;
const KEYS_PER_BUCKET = 2;

/** A key as the hash reads it. A key shorter than a word has one word, as both first and last. */
export interface HashInput {
  length: number;
  words: number[];
}

export interface CodeHash {
  seed: number;
  /** False if the length and the first and last word tell the keys apart. */
  readsMiddle: boolean;
  slotShift: number;
  bucketShift: number;
  displacements: Int32Array;
  /** An empty slot holds position 0, whose key then fails the comparison. */
  positions: Int32Array;
}

/** `units` are bytes, four to a word, or UTF-16 code units, two to a word. */
export function inputOfUnits(units: ArrayLike<number>, unitsPerWord: 2 | 4): HashInput {
  const { length } = units;
  const unitBits = 32 / unitsPerWord;
  const pack = (indexes: number[]): number =>
    indexes.reduce((word, index, at) => word | (units[index] << (at * unitBits)), 0);
  if (length < unitsPerWord) {
    const word = length === 0 ? 0 : pack(unitsPerWord === 4 ? [0, length >> 1, length - 1] : [0]);
    return { length, words: [word, word] };
  }
  const wordAt = (start: number): number =>
    pack(unitsPerWord === 4 ? [start, start + 1, start + 2, start + 3] : [start, start + 1]);
  const words = [wordAt(0)];
  for (let start = unitsPerWord; start + unitsPerWord < length; start += unitsPerWord) {
    words.push(wordAt(start));
  }
  words.push(wordAt(length - unitsPerWord));
  return { length, words };
}

export function inputOfInteger(key: bigint): HashInput {
  return {
    length: 0,
    words: [Number(BigInt.asIntN(32, key)), Number(BigInt.asIntN(32, key >> 32n))],
  };
}

function mix(state: number, word: number): number {
  return Math.imul(state ^ (state >>> MIX_SHIFT) ^ word, MIX_MULTIPLIER);
}

function bitsFor(count: number): number {
  return Math.max(1, bitsToNumber(Math.ceil(count)));
}

/** The inputs must be distinct. */
export function findCodeHash(inputs: HashInput[]): CodeHash {
  const ends = new Set(inputs.map(({ length, words }) => `${length} ${words[0]} ${words.at(-1)}`));
  const readsMiddle = ends.size < inputs.length;
  const random = new Random(inputs.length);
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const bucketBits =
      bitsFor(inputs.length / KEYS_PER_BUCKET) + Math.floor(tries / TRIES_BEFORE_MORE_BUCKETS);
    const shape = {
      seed: random.word() >>> 2,
      readsMiddle,
      slotShift: 32 - bitsFor(inputs.length),
      bucketShift: 32 - bucketBits,
    };
    const tables = tryShape(inputs, shape);
    if (tables) {
      return { ...shape, ...tables };
    }
  }
  throw new RefusalError(`No perfect hash was found in ${MAX_TRIES} tries.`);
}

type Tables = Pick<CodeHash, 'displacements' | 'positions'>;

function tryShape(
  inputs: HashInput[],
  { seed, readsMiddle, slotShift, bucketShift }: Omit<CodeHash, keyof Tables>,
): Tables | undefined {
  const baseSlots = new Int32Array(inputs.length);
  const bucketOfKey = new Int32Array(inputs.length);
  inputs.forEach(({ length, words }, key) => {
    let front = (mix(seed, words[0]) + length) | 0;
    let back = front;
    for (let word = 1; readsMiddle && word < words.length - 1; word++) {
      front = mix(front, words[word]);
      back = (back + front) | 0;
    }
    front = mix(front, words[words.length - 1]);
    baseSlots[key] = front >>> slotShift;
    bucketOfKey[key] = Math.imul(front + back, BUCKET_MULTIPLIER) >>> bucketShift;
  });
  return displace(groupBy(bucketOfKey, 2 ** (32 - bucketShift)), baseSlots, 2 ** (32 - slotShift));
}

/** Largest bucket first, each with the first displacement that leads all its keys to free slots. */
function displace(buckets: Groups, baseSlots: Int32Array, slotCount: number): Tables | undefined {
  const displacements = new Int32Array(buckets.starts.length - 1);
  const positions = new Int32Array(slotCount);
  const isTaken = new Uint8Array(slotCount);
  const sizes = displacements.map((_, bucket) => sizeOfGroup(buckets, bucket));
  const bySize = groupBy(sizes, largestOf(sizes) + 1);
  const bases = buckets.members.map((key) => baseSlots[key]);
  let firstFree = 0;
  for (const bucket of bySize.members.subarray(sizeOfGroup(bySize, 0)).reverse()) {
    const [start, end] = [buckets.starts[bucket], buckets.starts[bucket + 1]];
    firstFree = isTaken.indexOf(0, firstFree);
    // A lone key can be sent straight to a free slot.
    const displacement =
      sizes[bucket] === 1
        ? bases[start] ^ firstFree
        : firstFitting(bases.subarray(start, end), isTaken);
    if (displacement === undefined) {
      return undefined;
    }
    displacements[bucket] = displacement;
    for (let member = start; member < end; member++) {
      isTaken[bases[member] ^ displacement] = 1;
      positions[bases[member] ^ displacement] = buckets.members[member];
    }
  }
  return { displacements, positions };
}

function firstFitting(bases: Int32Array, isTaken: Uint8Array): number | undefined {
  if (bases.some((base, member) => bases.indexOf(base) < member)) {
    return undefined;
  }
  // An odd step visits every displacement, and keeps keys from piling up near their base slots.
  const mask = isTaken.length - 1;
  for (let tries = 0; tries <= mask; tries++) {
    const displacement = Math.imul(tries, MIX_MULTIPLIER) & mask;
    let member = 0;
    while (member < bases.length && isTaken[bases[member] ^ displacement] === 0) {
      member++;
    }
    if (member === bases.length) {
      return displacement;
    }
  }
  return undefined;
}
