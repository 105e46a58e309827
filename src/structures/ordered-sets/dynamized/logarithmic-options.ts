import type { OptionSpec } from '../../core/options';
import { baseOption, type DynamizedOptions } from './dynamized-set';
import { BINARY, FAVOURS, type Favour } from './level-shape';

const MODES = ['amortised', 'worst-case', 'deletions'] as const;
export type Mode = (typeof MODES)[number];
export const DEFAULT_MODE: Mode = 'deletions';
export const DEFAULT_FAVOUR: Favour = 'queries';

const MERGES_AT_ONCE = { option: 'mode', values: ['deletions', 'amortised'] };

export interface LogarithmicMethodOptions<Value = unknown> extends DynamizedOptions<Value> {
  mode?: Mode;
  radix?: number;
  favour?: Favour;
}

export const logarithmicMethodOptions: readonly OptionSpec[] = [
  {
    name: 'mode',
    title: 'mode',
    description:
      'amortised merges at once, and worst-case a little with each insert. Only deletions can delete.',
    kind: 'choice',
    choices: MODES,
    default: DEFAULT_MODE,
  },
  baseOption,
  {
    name: 'radix',
    title: 'radix',
    description: 'Each level is this many times the size of the one below.',
    kind: 'integer',
    min: BINARY,
    max: 64,
    default: BINARY,
    onlyWith: MERGES_AT_ONCE,
  },
  {
    name: 'favour',
    title: 'favour',
    description:
      'Above radix 2: one set a level makes queries cheaper, and radix − 1 sets make inserts cheaper.',
    kind: 'choice',
    choices: FAVOURS,
    default: DEFAULT_FAVOUR,
    onlyWith: MERGES_AT_ONCE,
  },
];
