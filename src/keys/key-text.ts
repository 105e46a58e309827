// Keys as people type them, and as messages carry them.
import { RefusalError } from '../structures/core/errors';
import {
  canonicalInteger,
  MAX_INTEGER_KEY,
  MIN_INTEGER_KEY,
  quoteKey,
  type IntegerKey,
  type Key,
  type KeyType,
} from '../structures/core/key';

/** A leading zero or plus sign marks a postcode or a phone number, which is text. */
const PLAINLY_AN_INTEGER = /^(?:0|-?[1-9]\d{0,19}|-?0x[\da-f]{1,16})$/i;
const ANY_INTEGER = /^([+-]?)(\d{1,80}|0x[\da-f]{1,80}|0o[0-7]{1,80}|0b[01]{1,80})$/i;
export const ALWAYS_EXACT_DIGITS = 15;

export function looksLikeInteger(text: string): boolean {
  return (
    PLAINLY_AN_INTEGER.test(text) &&
    (text.length <= ALWAYS_EXACT_DIGITS || integerOfText(text) !== undefined)
  );
}

/** Three zeros after a comma or a point could be thousands. */
const ZERO_FRACTION = /(?<=\d)[.,](?:00?|0{4,20})$/;
const BEYOND_VERSION_NUMBERS = /^-?\d{3,}[.,]/;

export function withoutZeroFraction(text: string): string {
  return text.replace(ZERO_FRACTION, '');
}

/** Whole numbers as a spreadsheet writes them, such as 1001.0. But 1.0 and 2.0 may be versions. */
export function areSheetIntegers(texts: readonly string[]): boolean {
  return (
    texts.every((text) => looksLikeInteger(withoutZeroFraction(text))) &&
    texts.some((text) => BEYOND_VERSION_NUMBERS.test(text))
  );
}

/** Undefined if the text is no integer, or does not fit 64 bits. */
export function integerOfText(text: string): IntegerKey | undefined {
  const match = ANY_INTEGER.exec(text);
  if (!match) {
    return undefined;
  }
  const [, sign, digits] = match;
  if (digits.length < ALWAYS_EXACT_DIGITS) {
    return sign === '-' ? 0 - Number(digits) : Number(digits);
  }
  const value = sign === '-' ? -BigInt(digits) : BigInt(digits);
  return value >= MIN_INTEGER_KEY && value <= MAX_INTEGER_KEY ? canonicalInteger(value) : undefined;
}

export function whyNotAnInteger(text: string): string {
  return ANY_INTEGER.test(text)
    ? `${text} does not fit in 64 bits.`
    : `${quoteKey(text)} is not an integer, and this list holds integers.`;
}

export function parseKey(text: string, type: KeyType): Key {
  const key = type === 'string' ? text : integerOfText(text.trim());
  if (key === undefined) {
    throw new RefusalError(whyNotAnInteger(text));
  }
  return key;
}
