// The hash functions that a table's option `hash` can name.
import { scaleToRange } from '../core/bits';
import type { Key } from '../core/key';
import type { NumberOption, OptionSpec } from '../core/options';
import type { Random } from '../core/random';
import { characterPolynomials, fnv1a, javaString, tabulation } from './bytewise';
import { hashKey, HIGH, latestHash, latestHashAsText } from './default-hash';
import type { HashFamily, HashFunction, HashParameters } from './hash-function';
import { bitFields, division, goldenRatio } from './textbook';
import { cubic, dotProduct, linear, multiplyModPrime, multiplyShift } from './universal';

class DefaultHashFunction implements HashFunction {
  constructor(private readonly seed: number) {}

  cellOf(key: Key, range: number): number {
    hashKey(key, this.seed);
    return scaleToRange(latestHash[HIGH], range);
  }

  describe(key: Key): string {
    hashKey(key, this.seed);
    return latestHashAsText();
  }
}

const defaultFamily: HashFamily = {
  seeded: true,
  draw: (random: Random): HashFunction => new DefaultHashFunction(random.word()),
};

export const hashFamilies = {
  default: defaultFamily,
  division,
  'golden-ratio': goldenRatio,
  'bit-fields': bitFields,
  'multiply-mod-prime': multiplyModPrime,
  linear,
  'dot-product': dotProduct,
  'multiply-shift': multiplyShift,
  cubic,
  tabulation,
  'character-polynomials': characterPolynomials,
  'fnv-1a': fnv1a,
  java: javaString,
} satisfies Record<string, HashFamily>;

export type HashName = keyof typeof hashFamilies;

export interface HashOptions extends HashParameters {
  hash?: HashName;
}

export function hashFamilyOf(options: HashOptions): HashFamily {
  return hashFamilies[options.hash ?? 'default'];
}

/** A fixed function leaves nothing to choose, so a second level then draws from the default. */
export function secondLevelFamilyOf(options: HashOptions): HashFamily {
  const family = hashFamilyOf(options);
  return family.seeded ? family : defaultFamily;
}

/** Whether another draw can part keys that the last one has put together. */
export function canRedraw(options: HashOptions): boolean {
  return hashFamilyOf(options).seeded && options.a === undefined;
}

/** The first prime above 2^44: a valid `p` itself, and small enough to test for primality at once. */
const MAX_PARAMETER = 17_592_186_044_423;

function parameter(name: string, min: number, role: string, hashes: HashName[]): NumberOption {
  return {
    name,
    title: name,
    description: `The ${role} in ((a·k + b) mod p) mod m.`,
    kind: 'integer',
    min,
    max: MAX_PARAMETER,
    onlyWith: { option: 'hash', values: hashes },
  };
}

export const hashOptions: readonly OptionSpec[] = [
  {
    name: 'hash',
    title: 'hash',
    description: 'The hash function.',
    kind: 'choice',
    choices: /* @__PURE__ */ Object.keys(hashFamilies),
    default: 'default',
  },
  /* @__PURE__ */ parameter('a', 1, 'factor', ['linear', 'multiply-mod-prime']),
  /* @__PURE__ */ parameter('b', 0, 'offset', ['linear']),
  /* @__PURE__ */ parameter('p', 2, 'prime', ['linear', 'multiply-mod-prime']),
];
