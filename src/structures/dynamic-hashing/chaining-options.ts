import { cellsOption } from '../core/limits';
import { joinOptions, type MapOptions, type OptionSpec } from '../core/options';
import { hashOptions, type HashOptions } from '../hash-functions/families';

export interface ChainingOptions<Value = unknown> extends HashOptions, MapOptions<Value> {
  cells?: number;
  maxLoad?: number;
  insertAt?: 'tail' | 'head';
}

export const DEFAULT_MAX_LOAD = 1;

export const chainingOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  /* @__PURE__ */ cellsOption(
    'Fixes the number of buckets. If not set, the table doubles and halves.',
  ),
  {
    name: 'maxLoad',
    title: 'max load',
    description: 'Keys a bucket at which the table doubles. It halves at a quarter of this.',
    kind: 'number',
    min: 0.1,
    max: 16,
    default: DEFAULT_MAX_LOAD,
  },
  {
    name: 'insertAt',
    title: 'insert at',
    description: 'The end of its chain at which a new key is linked.',
    kind: 'choice',
    choices: ['tail', 'head'],
    default: 'tail',
  },
  hashOptions,
);
