// Double hashing: a second hash function gives each key its own step. No two keys share a path, so
// it takes the fewest probes of the three, but each of them lands far from the one before.
import type { Key } from '../../core/key';
import { checkOptions, DEFAULT_SEED, type OptionSpec } from '../../core/options';
import { primeAtLeast } from '../../core/primes';
import { Random } from '../../core/random';
import { hashFamilyOf } from '../../hash-functions/families';
import {
  openAddressingOptions,
  OpenAddressingTable,
  type OpenAddressingOptions,
  type Scheme,
} from './open-addressing-table';

export interface DoubleHashingOptions<Value = unknown> extends OpenAddressingOptions<Value> {
  stepModulus?: 'm-1' | 'm-2';
}

export const doubleHashingOptions: readonly OptionSpec[] = [
  {
    name: 'stepModulus',
    title: 'step mod',
    description: 'The step is 1 plus the second hash modulo this, for a table of m cells.',
    kind: 'choice',
    choices: ['m-1', 'm-2'],
    default: 'm-1',
  },
  ...openAddressingOptions,
];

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
    const stepOf = (key: Key, cellCount: number): number =>
      1 + secondHash.cellOf(key, Math.max(1, cellCount - shortfall));
    super(keys, options, { ...doubleScheme, stepOf });
  }
}
