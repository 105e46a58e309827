// Fixed functions from the textbooks. They read a string as one number in base 256.
import type { Key } from '../core/key';
import { Utf8Buffer } from '../core/utf8';
import { modulo, moduloRange, type HashFamily, type HashFunction } from './hash-function';

const FRACTION_BITS = 256;
const SHOWN_DECIMALS = 1e9;

/** (√5 − 1)/2 to 256 bits, which is exact for every 64-bit key in every table. */
const GOLDEN_FRACTION = 0x9e3779b97f4a7c15f39cc0605cedc8341082276bf3a27251f86c6a11d0c18e95n;

const utf8 = /* @__PURE__ */ new Utf8Buffer();

function asInteger(key: Key): bigint {
  if (typeof key !== 'string') {
    return BigInt(key);
  }
  const length = utf8.encode(key);
  let digits = '0x0';
  for (let position = 0; position < length; position++) {
    digits += utf8.bytes[position].toString(16).padStart(2, '0');
  }
  return BigInt(digits);
}

/** k mod m. */
export const division: HashFamily = {
  seeded: false,
  draw: (): HashFunction => moduloRange((key) => (typeof key === 'number' ? key : asInteger(key))),
};

/** ⌊k / m⌋ mod m: the digit in base m above the one that `division` takes. */
export function quotientCell(key: Key, range: number): number {
  const base = BigInt(range);
  return Number(modulo(asInteger(key), base * base) / base);
}

function goldenCell(key: Key, range: number): number {
  const fraction = BigInt.asUintN(FRACTION_BITS, asInteger(key) * GOLDEN_FRACTION);
  return Number((fraction * BigInt(range)) >> BigInt(FRACTION_BITS));
}

/** ⌊m · frac(k · (√5 − 1)/2)⌋. */
export const goldenRatio: HashFamily = {
  seeded: false,
  draw: (): HashFunction => ({
    cellOf: goldenCell,
    describe: (key: Key): string => (goldenCell(key, SHOWN_DECIMALS) / SHOWN_DECIMALS).toFixed(9),
  }),
};

function sumOfBytes(key: Key): number {
  let sum = 0;
  if (typeof key === 'string') {
    const length = utf8.encode(key);
    for (let position = 0; position < length; position++) {
      sum += utf8.bytes[position];
    }
    return sum;
  }
  for (let rest = BigInt.asUintN(64, BigInt(key)); rest > 0n; rest >>= 8n) {
    sum += Number(rest & 0xffn);
  }
  return sum;
}

/** The sum of the key's 8-bit fields, mod m. */
export const bitFields: HashFamily = {
  seeded: false,
  draw: (): HashFunction => moduloRange(sumOfBytes),
};
