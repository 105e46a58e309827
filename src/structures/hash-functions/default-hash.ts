// The default hash: a key and a seed give 64 bits. It uses 32-bit arithmetic alone, so it is fast
// in JavaScript and the same in any language. It is not cryptographic.
//
// Serialised perfect hashes depend on every bit of it. A change needs a new format version.
import { GOLDEN_STEP, hexWord, rotateLeft } from '../core/bits';
import { canonicalInteger, type IntegerKey, type Key } from '../core/key';
import { Utf8Buffer } from '../core/utf8';

export const HIGH = 0;
export const LOW = 1;

/** The two halves of the latest hash. Returning them as a pair would allocate. */
export const latestHash = /* @__PURE__ */ new Int32Array(2);

/** Exported code computes the same hash, from these. */
export const FRONT_MULTIPLIER = 0xcc9e2d51;
export const FRONT_ROTATION = 15;
export const BACK_MULTIPLIER = 0x85ebca6b;
export const BACK_ROTATION = 13;
export const FINAL_FRONT_MULTIPLIER = 0x21f0aaad;
export const FINAL_BACK_MULTIPLIER = 0x735a2d97;

const WORD_BYTES = 4;
const LARGEST_ASCII = 0x7f;
const NOT_ASCII = -1;

/** Stands where a string has its length. It is one less for a negative key: -1 is not 2^64-1. */
const INTEGER_TAG = -1;

const utf8 = /* @__PURE__ */ new Utf8Buffer();

/** Hashes `key` into `latestHash`. Refuses anything that is not a key. */
export function hashKey(key: Key, seed: number): void {
  if (typeof key !== 'string') {
    hashInteger(canonicalInteger(key), seed);
  } else if (!hashAscii(key, seed)) {
    const length = utf8.encode(key);
    hashRange(utf8.view, 0, length, seed);
  }
}

export function hashAsText(high: number, low: number): string {
  return `0x${hexWord(high)}${hexWord(low)}`;
}

export function latestHashAsText(): string {
  return hashAsText(latestHash[HIGH], latestHash[LOW]);
}

export function hashBytes(bytes: Uint8Array, length: number, seed: number): void {
  hashRange(new DataView(bytes.buffer, bytes.byteOffset, length), 0, length, seed);
}

/**
 * Two lanes take the bytes a word at a time. The last word is the last four bytes, overlapping the
 * word before it, so there is no tail to handle byte by byte. Returns the OR of all words.
 */
export function hashRange(bytes: DataView, start: number, end: number, seed: number): number {
  let front = seed;
  let back = startBackLane(seed, end - start);
  const lastWordStart = end - WORD_BYTES;
  const lastWord =
    lastWordStart < start ? shortWordOf(bytes, start, end) : bytes.getInt32(lastWordStart, true);
  let allWords = lastWord;
  for (let offset = start; offset < lastWordStart; offset += WORD_BYTES) {
    const word = bytes.getInt32(offset, true);
    allWords |= word;
    front = stepFrontLane(front, word);
    back = stepBackLane(back, front);
  }
  finish(front, back, lastWord);
  return allWords;
}

/** `hashRange` straight from the string, which saves encoding it. False if it is not ASCII. */
function hashAscii(text: string, seed: number): boolean {
  const lastWordStart = text.length - WORD_BYTES;
  if (lastWordStart < 0) {
    return false;
  }
  let front = seed;
  let back = startBackLane(seed, text.length);
  const lastWord = wordOfAscii(text, lastWordStart);
  let allWords = lastWord;
  for (let start = 0; start < lastWordStart; start += WORD_BYTES) {
    const word = wordOfAscii(text, start);
    allWords |= word;
    front = stepFrontLane(front, word);
    back = stepBackLane(back, front);
  }
  finish(front, back, lastWord);
  return allWords !== NOT_ASCII;
}

function hashInteger(key: IntegerKey, seed: number): void {
  const isNumber = typeof key === 'number';
  const lowWord = isNumber ? key | 0 : Number(BigInt.asIntN(32, key));
  const highWord = isNumber ? Math.floor(key * 2 ** -32) : Number(key >> 32n);
  const front = stepFrontLane(seed, lowWord);
  // From the high word and not by a comparison, which keys of random sign would mispredict.
  const sign = isNumber ? highWord >> 31 : -Number(key < 0);
  const back = startBackLane(seed, INTEGER_TAG + sign);
  finish(front, stepBackLane(back, front), highWord | 0);
}

function startBackLane(seed: number, length: number): number {
  return Math.imul(seed ^ length, GOLDEN_STEP);
}

function stepFrontLane(front: number, word: number): number {
  return rotateLeft(Math.imul(front ^ word, FRONT_MULTIPLIER), FRONT_ROTATION);
}

/** The back lane remembers every state of the front lane, and so widens the hash to 64 bits. */
function stepBackLane(back: number, front: number): number {
  return rotateLeft(Math.imul((back + front) | 0, BACK_MULTIPLIER), BACK_ROTATION);
}

function finish(front: number, back: number, lastWord: number): void {
  const lastFront = stepFrontLane(front, lastWord);
  const lastBack = stepBackLane(back, lastFront);
  const mixedFront = Math.imul(lastFront ^ lastBack, FINAL_FRONT_MULTIPLIER);
  const mixedBack = Math.imul(lastBack ^ rotateLeft(mixedFront, 16), FINAL_BACK_MULTIPLIER);
  const high = mixedBack ^ (mixedBack >>> 16);
  latestHash[HIGH] = high;
  latestHash[LOW] = mixedFront ^ Math.imul(high, GOLDEN_STEP);
}

function littleEndian(first: number, second: number, third: number, fourth: number): number {
  return first | (second << 8) | (third << 16) | (fourth << 24);
}

/** The first, middle and last byte are all there is to a key of up to three. */
function shortWordOf(bytes: DataView, start: number, end: number): number {
  if (start === end) {
    return 0;
  }
  const middle = start + ((end - start) >> 1);
  return littleEndian(bytes.getUint8(start), bytes.getUint8(middle), bytes.getUint8(end - 1), 0);
}

function wordOfAscii(text: string, start: number): number {
  const first = text.charCodeAt(start);
  const second = text.charCodeAt(start + 1);
  const third = text.charCodeAt(start + 2);
  const fourth = text.charCodeAt(start + 3);
  const isAscii = (first | second | third | fourth) <= LARGEST_ASCII;
  return isAscii ? littleEndian(first, second, third, fourth) : NOT_ASCII;
}
