// Double hashing: a second hash function gives each key its own step. No two keys share a path, so
// it takes the fewest probes of the three, but each of them lands far from the one before.
import type { Key } from '../../core/key';
import { checkOptions, DEFAULT_SEED, joinOptions, type OptionSpec } from '../../core/options';
import { primeAtLeast } from '../../core/primes';
import { Random } from '../../core/random';
import { hashFamilyOf, type HashName } from '../../hash-functions/families';
import { division } from '../../hash-functions/textbook';
import {
  openAddressingOptions,
  OpenAddressingTable,
  type OpenAddressingOptions,
} from './open-addressing-table';
import type { Scheme } from './scheme';

export interface DoubleHashingOptions<Value = unknown> extends OpenAddressingOptions<Value> {
  stepModulus?: 'm-1' | 'm-2';
  r?: number;
  stepRule?: 'one-plus' | 'r-minus';
}

/** A growing table has more than r cells, so r must not make it huge. */
const MAX_R = 1_000_000;

export const doubleHashingOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  {
    name: 'stepModulus',
    title: 'step mod',
    description: 'The modulus r of the second hash in a table of m cells, unless r is set.',
    kind: 'choice',
    choices: ['m-1', 'm-2'],
    default: 'm-1',
  },
  {
    name: 'r',
    title: 'r',
    description: 'Fixes the modulus of the second hash, which is then the key itself mod r.',
    kind: 'integer',
    min: 1,
    max: MAX_R,
  },
  {
    name: 'stepRule',
    title: 'step',
    description: 'The step for a second hash h: 1 + (h mod r), or r − (h mod r).',
    kind: 'choice',
    choices: ['one-plus', 'r-minus'],
    default: 'one-plus',
  },
  openAddressingOptions,
);

export const doubleScheme: Scheme = {
  next: (previous, _probe, step, cellCount) => (previous + step) % cellCount,
  fittingSize: primeAtLeast,
  expectedHit: (load) => -Math.log(1 - load) / load,
  expectedMiss: (load) => 1 / (1 - load),
};

/** What these make of a string is the number by which programs know it. */
const STRING_CODES: readonly (HashName | undefined)[] = ['java', 'fnv-1a'];

/**
 * As in the textbooks, the step comes from the key itself where the user has fixed r or any part of
 * the first function. A second draw of such a function would only repeat the first hash.
 */
export function takesStepFromKey(options: DoubleHashingOptions): boolean {
  const { r, a, b, p } = options;
  return !hashFamilyOf(options).seeded || [r, a, b, p].some((fixed) => fixed !== undefined);
}

function secondHashFor(options: DoubleHashingOptions): (key: Key, modulus: number) => number {
  // The complement of the seed, so that the two functions differ.
  const random = new Random(~(options.seed ?? DEFAULT_SEED));
  const drawn = hashFamilyOf(options).draw(random, options);
  const ofIntegers = takesStepFromKey(options) ? division.draw(random, {}) : drawn;
  const ofStrings = STRING_CODES.includes(options.hash) ? drawn : ofIntegers;
  return (key, modulus) => (typeof key === 'string' ? ofStrings : ofIntegers).cellOf(key, modulus);
}

export class DoubleHashingTable<Value = unknown> extends OpenAddressingTable<Value> {
  constructor(keys: Iterable<Key> = [], options: DoubleHashingOptions<Value> = {}) {
    checkOptions(doubleHashingOptions, options);
    const secondHash = secondHashFor(options);
    const shortfall = options.stepModulus === 'm-2' ? 2 : 1;
    const { r, stepRule } = options;
    const stepOf = (key: Key, cellCount: number): number => {
      const modulus = r ?? Math.max(1, cellCount - shortfall);
      const remainder = secondHash(key, modulus);
      return stepRule === 'r-minus' ? modulus - remainder : 1 + remainder;
    };
    // A step of m would never leave its cell.
    const fittingSize = (least: number): number => primeAtLeast(Math.max(least, (r ?? 0) + 1));
    super(keys, options, { ...doubleScheme, stepOf, fittingSize });
  }
}
