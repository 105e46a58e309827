// The options of the five cuckoo tables.
import { cellsOption } from '../../core/limits';
import {
  joinOptions,
  type ChoiceOption,
  type NumberOption,
  type OptionSpec,
} from '../../core/options';
import { hashOptions } from '../../hash-functions/families';
import type { SearchName } from './shape';

export const DEFAULT_TABLES = 3;
export const DEFAULT_BLOCK_SIZE = 4;
export const DEFAULT_SEARCH: SearchName = 'breadth-first';

const sharedOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  /* @__PURE__ */ cellsOption(
    'Fixes the size, rounded up to whole blocks or equal tables. If not set, it grows.',
  ),
  hashOptions,
);

const tablesOption: NumberOption = {
  name: 'tables',
  title: 'tables',
  description: 'The number of tables. A key has one cell in each.',
  kind: 'integer',
  min: 2,
  max: 8,
  default: DEFAULT_TABLES,
};

const blockSizeOption: NumberOption = {
  name: 'blockSize',
  title: 'block size',
  description: 'The cells in each of the two places of a key.',
  kind: 'integer',
  min: 1,
  max: 32,
  default: DEFAULT_BLOCK_SIZE,
};

const searchOption: ChoiceOption = {
  name: 'search',
  title: 'search',
  description:
    'How an insert makes room: by the shortest path, by a random walk, or by a search in sublinear space.',
  kind: 'choice',
  choices: ['breadth-first', 'walk', 'two-phase'] satisfies SearchName[],
  default: DEFAULT_SEARCH,
};

const secondBlockOption: ChoiceOption = {
  name: 'secondBlock',
  title: 'second block',
  description: 'A key’s second block: by a hash of its own, or as the difference q(x) − h1(x).',
  kind: 'choice',
  choices: ['own-hash', 'difference'],
  default: 'own-hash',
};

const placementOption: ChoiceOption = {
  name: 'placement',
  title: 'placement',
  description: 'A new key takes a free one of its two cells, or always that in the first table.',
  kind: 'choice',
  choices: ['free-cell', 'first-table'],
  default: 'free-cell',
};

const secondHashOption: ChoiceOption = {
  name: 'secondHash',
  title: 'second hash',
  description: 'The cell in the second table of m = cells/2: from mixing k, or ⌊k/m⌋ mod m.',
  kind: 'choice',
  choices: ['mixed', 'quotient'],
  default: 'mixed',
  onlyWith: { option: 'hash', values: ['division'] },
};

export const twoTableOptions = /* @__PURE__ */ joinOptions(
  placementOption,
  sharedOptions,
  secondHashOption,
);
export const daryOptions = /* @__PURE__ */ joinOptions(tablesOption, searchOption, sharedOptions);
export const sizedOptions = /* @__PURE__ */ joinOptions(
  blockSizeOption,
  searchOption,
  sharedOptions,
);
export const blockOptions = /* @__PURE__ */ joinOptions(
  blockSizeOption,
  searchOption,
  secondBlockOption,
  sharedOptions,
);
