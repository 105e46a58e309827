import type { Key } from './key';

const FIRST_SURROGATE = 0xd800;

/** Of two canonical keys of one type: negative if the first is smaller, 0 if equal, else positive. */
export function compareKeys(first: Key, second: Key): number {
  if (typeof first === 'string' && typeof second === 'string') {
    return compareStrings(first, second);
  }
  if (first < second) {
    return -1;
  }
  return first > second ? 1 : 0;
}

/** By UTF-8 bytes, which is by code points. `<` would put an emoji before U+FFFD. */
function compareStrings(first: string, second: string): number {
  const shared = sharedPrefixLength(first, second);
  if (shared === first.length || shared === second.length) {
    return first.length - second.length;
  }
  const difference = first.charCodeAt(shared) - second.charCodeAt(shared);
  if (first.charCodeAt(shared) < FIRST_SURROGATE && second.charCodeAt(shared) < FIRST_SURROGATE) {
    return difference;
  }
  // The strings may part in the middle of a pair of surrogates.
  const differenceAt = (at: number): number =>
    (first.codePointAt(at) ?? 0) - (second.codePointAt(at) ?? 0);
  return differenceAt(shared - 1) || differenceAt(shared);
}

export function sharedPrefixLength(first: string, second: string): number {
  const shorter = Math.min(first.length, second.length);
  let length = 0;
  while (length < shorter && first.charCodeAt(length) === second.charCodeAt(length)) {
    length++;
  }
  return length;
}
