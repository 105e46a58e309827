import { RefusalError } from './errors';

/** A string, or an integer that fits 64 bits, signed or unsigned. `5` and `5n` are the same key. */
export type Key = string | IntegerKey;
export type IntegerKey = number | bigint;
export type KeyType = 'string' | 'integer';

export const MIN_INTEGER_KEY = -0x8000_0000_0000_0000n;
export const MAX_INTEGER_KEY = 0xffff_ffff_ffff_ffffn;

const LONGEST_QUOTED_KEY = 60;

export function keyTypeOf(key: Key): KeyType {
  return typeof key === 'string' ? 'string' : 'integer';
}

/**
 * The one form of a key that `===` can compare: an integer is a number wherever that is exact.
 * Refuses anything that is not a key.
 */
export function canonicalKey(key: Key): Key {
  return typeof key === 'string' ? key : canonicalInteger(key);
}

export function canonicalInteger(key: IntegerKey): IntegerKey {
  if (typeof key === 'number' && Number.isSafeInteger(key)) {
    return key === 0 ? 0 : key; // -0 is 0
  }
  if (typeof key === 'bigint' && key >= MIN_INTEGER_KEY && key <= MAX_INTEGER_KEY) {
    const asNumber = Number(key);
    return Number.isSafeInteger(asNumber) ? asNumber : key;
  }
  throw new RefusalError(whyNotAKey(key));
}

function whyNotAKey(value: unknown): string {
  if (typeof value === 'bigint') {
    return `The integer ${value} does not fit in 64 bits.`;
  }
  if (typeof value !== 'number') {
    return `A key is a string or an integer, not ${value === null ? 'null' : typeof value}.`;
  }
  return Number.isInteger(value)
    ? `The number ${value} is beyond 2^53, where numbers are not exact. Pass it as a bigint.`
    : `The number ${value} is not an integer.`;
}

/** The keys as an array. Refuses a list that mixes strings and integers. */
export function keysOfOneType(keys: Iterable<Key>): readonly Key[] {
  if (typeof keys === 'string' || typeof keys?.[Symbol.iterator] !== 'function') {
    throw new RefusalError('Pass the keys as an array or another iterable.');
  }
  const list: readonly Key[] = Array.isArray(keys) ? keys : Array.from(keys);
  const holdsStrings = typeof list[0] === 'string';
  for (let position = 1; position < list.length; position++) {
    if ((typeof list[position] === 'string') !== holdsStrings) {
      throw mixedKeyTypes(canonicalKey(list[0]), canonicalKey(list[position]));
    }
  }
  return list;
}

export function mixedKeyTypes(first: Key, other: Key): RefusalError {
  const examples = `${quoteKey(first)} and ${quoteKey(other)}`;
  return new RefusalError(`Keys must be all strings or all integers, but there are ${examples}.`);
}

/** Characters that print as nothing, as a plain space, or that reorder the text around them. */
export const INVISIBLE_CHARACTERS = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

/** A key as messages name it: a string is quoted, escaped and cut to a readable length. */
export function quoteKey(key: Key): string {
  if (typeof key !== 'string') {
    return String(key);
  }
  const shown = key.length > LONGEST_QUOTED_KEY ? `${key.slice(0, LONGEST_QUOTED_KEY)}…` : key;
  return quoteText(shown);
}

/** Quoted and escaped, so that it is safe to print to a terminal. */
export function quoteText(text: string): string {
  return JSON.stringify(text).replace(
    INVISIBLE_CHARACTERS,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

/** A key was given twice to something that needs distinct keys. */
export class DuplicateKeyError extends RefusalError {
  override readonly name: string = 'DuplicateKeyError';

  constructor(
    readonly key: Key,
    readonly firstPosition: number,
    readonly position: number,
  ) {
    super(`Duplicate key ${quoteKey(key)}, at positions ${firstPosition} and ${position}.`);
  }
}
