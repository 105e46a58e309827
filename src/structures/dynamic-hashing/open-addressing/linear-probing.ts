// Linear probing: try the next cell, and the next. Kindest to the cache, but runs of full cells
// merge into clusters. The formulas are Knuth's.
import type { Key } from '../../core/key';
import { checkOptions, joinOptions, type OptionSpec } from '../../core/options';
import {
  openAddressingOptions,
  OpenAddressingTable,
  type OpenAddressingOptions,
} from './open-addressing-table';
import type { Scheme } from './scheme';

export interface LinearProbingOptions<Value = unknown> extends OpenAddressingOptions<Value> {
  deletion?: 'tombstone' | 'backward-shift';
}

export const linearProbingOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  {
    name: 'deletion',
    title: 'deletion',
    description: 'Mark a deleted cell, or move later keys up into it.',
    kind: 'choice',
    choices: ['tombstone', 'backward-shift'],
    default: 'tombstone',
  },
  openAddressingOptions,
);

export const linearScheme: Scheme = {
  next: (previous, _probe, _step, cellCount) => (previous + 1 === cellCount ? 0 : previous + 1),
  fittingSize: (least) => least,
  expectedHit: (load) => (1 + 1 / (1 - load)) / 2,
  expectedMiss: (load) => (1 + 1 / (1 - load) ** 2) / 2,
};

export class LinearProbingTable<Value = unknown> extends OpenAddressingTable<Value> {
  constructor(keys: Iterable<Key> = [], options: LinearProbingOptions<Value> = {}) {
    checkOptions(linearProbingOptions, options);
    super(keys, options, { ...linearScheme, shiftsBack: options.deletion === 'backward-shift' });
  }
}
