// Universal families over the integers. A string is first hashed to 64 bits by the default hash.
import { bitLength } from '../core/bits';
import { RefusalError } from '../core/errors';
import type { Key } from '../core/key';
import { isPrime, primeAtLeast } from '../core/primes';
import type { Random } from '../core/random';
import { hashKey, HIGH, latestHash, LOW } from './default-hash';
import {
  modulo,
  moduloRange,
  type HashFamily,
  type HashFunction,
  type HashParameters,
} from './hash-function';

/** Signed and unsigned 64-bit keys together need 65 bits. */
export const KEY_BITS = 65;

/** 2^89 − 1, a prime above every key. */
const LARGE_PRIME = 0x1ff_ffff_ffff_ffff_ffff_ffffn;

export function integerOf(key: Key, stringSeed: number): bigint {
  if (typeof key !== 'string') {
    return BigInt(key);
  }
  hashKey(key, stringSeed);
  return (BigInt(latestHash[HIGH] >>> 0) << 32n) | BigInt(latestHash[LOW] >>> 0);
}

/** (polynomial(k) mod p) mod m, with the highest coefficient first. */
function polynomial(coefficients: bigint[], prime: bigint, stringSeed: number): HashFunction {
  return moduloRange((key) => {
    const point = integerOf(key, stringSeed);
    let value = 0n;
    for (const coefficient of coefficients) {
      value = value * point + coefficient;
    }
    return modulo(value, prime);
  });
}

/** A build draws up to a hundred functions with one p, and testing a large one takes a while. */
let latestPrime = 2;

function requirePrime(p: number): void {
  if (p !== latestPrime && !isPrime(p)) {
    throw new RefusalError(`The option p must be a prime. The next one is ${primeAtLeast(p)}.`);
  }
  latestPrime = p;
}

function drawLinear(random: Random, { a, b, p }: HashParameters): HashFunction {
  if (p !== undefined) {
    requirePrime(p);
  }
  const prime = BigInt(p ?? LARGE_PRIME);
  const factor = BigInt(a ?? 1n + random.bigBelow(prime - 1n));
  const offset = BigInt(b ?? random.bigBelow(prime));
  return polynomial([factor, offset], prime, random.word());
}

/** ((a·k + b) mod p) mod m, of Carter and Wegman. */
export const linear: HashFamily = { seeded: true, draw: drawLinear };

/** (a·k mod p) mod m, of Fredman, Komlós and Szemerédi. */
export const multiplyModPrime: HashFamily = {
  seeded: true,
  draw: (random: Random, { a, p }: HashParameters): HashFunction =>
    drawLinear(random, { a, b: 0, p }),
};

/** A random polynomial of degree three, which makes any four keys independent. */
export const cubic: HashFamily = {
  seeded: true,
  draw(random: Random): HashFunction {
    const coefficients = Array.from({ length: 4 }, () => random.bigBelow(LARGE_PRIME));
    return polynomial(coefficients, LARGE_PRIME, random.word());
  },
};

/** The top bits of `multiplier · k mod 2^wordBits`, of Dietzfelbinger and others. */
export function multiplyShiftBy(
  multiplier: bigint,
  wordBits: number,
  wordOf: (key: Key) => bigint,
): HashFunction {
  const product = (key: Key): bigint => BigInt.asUintN(wordBits, multiplier * wordOf(key));
  return {
    cellOf: (key: Key, range: number): number =>
      Number((product(key) * BigInt(range)) >> BigInt(wordBits)),
    describe: (key: Key): string => `0x${product(key).toString(16)}`,
  };
}

export const multiplyShift: HashFamily = {
  seeded: true,
  draw(random: Random): HashFunction {
    const multiplier = random.bigBelow(1n << BigInt(KEY_BITS)) | 1n;
    const stringSeed = random.word();
    return multiplyShiftBy(multiplier, KEY_BITS, (key) => integerOf(key, stringSeed));
  },
};

/** Σ aᵢ·kᵢ mod r over the key's blocks of ⌊log2 r⌋ bits, where r is the first prime from m on. */
export const dotProduct: HashFamily = {
  seeded: true,
  draw(random: Random): HashFunction {
    const coefficients = Array.from({ length: KEY_BITS }, () => random.bigBelow(LARGE_PRIME));
    const stringSeed = random.word();
    let latest = { range: 0, prime: 0 };
    return moduloRange((key, range) => {
      if (latest.range !== range) {
        latest = { range, prime: primeAtLeast(range) };
      }
      const blockBits = bitLength(latest.prime) - 1;
      let rest = BigInt.asUintN(KEY_BITS, integerOf(key, stringSeed));
      let sum = 0n;
      for (let block = 0; rest > 0n; block++, rest >>= BigInt(blockBits)) {
        sum += coefficients[block] * BigInt.asUintN(blockBits, rest);
      }
      return sum % BigInt(latest.prime);
    });
  },
};
