// Double hashing: a second hash function gives each key its own step. No two keys share a path, so
// it takes the fewest probes of the three, but each of them lands far from the one before.
import type { Key } from '../../core/key';
import { checkOptions, DEFAULT_SEED, joinOptions, type OptionSpec } from '../../core/options';
import { primeAtLeast } from '../../core/primes';
import { Random } from '../../core/random';
import { hashFamilyOf } from '../../hash-functions/families';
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
    description: 'Fixes the modulus of the second hash.',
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

export class DoubleHashingTable<Value = unknown> extends OpenAddressingTable<Value> {
  constructor(keys: Iterable<Key> = [], options: DoubleHashingOptions<Value> = {}) {
    checkOptions(doubleHashingOptions, options);
    // The complement of the seed, so that the two functions differ.
    const secondHash = hashFamilyOf(options).draw(
      new Random(~(options.seed ?? DEFAULT_SEED)),
      options,
    );
    const shortfall = options.stepModulus === 'm-2' ? 2 : 1;
    const { r, stepRule } = options;
    const stepOf = (key: Key, cellCount: number): number => {
      const modulus = r ?? Math.max(1, cellCount - shortfall);
      const remainder = secondHash.cellOf(key, modulus);
      return stepRule === 'r-minus' ? modulus - remainder : 1 + remainder;
    };
    // A step of m would never leave its cell.
    const fittingSize = (least: number): number => primeAtLeast(Math.max(least, (r ?? 0) + 1));
    super(keys, options, { ...doubleScheme, stepOf, fittingSize });
  }
}
