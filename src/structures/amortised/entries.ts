import type { CatalogEntry } from '../core/catalog-entry';
import { ArrayStack, arrayStackOptions } from './array-stack';
import { BinaryCounter } from './binary-counter';
import { BinaryHeap } from './binary-heap';
import { binaryHeapOptions } from './heap-options';
import { IntervalSplitFind, intervalSplitFindOptions, LONGEST_LINE } from './interval-split-find';
import { LazyArray, lazyArrayOptions, LONGEST_LAZY_ARRAY } from './lazy-array';
import { whyNotPositions } from './positions';
import { unionFindOptions } from './union-find/options';
import { UnionFind } from './union-find/union-find';

const family = 'Partitions and amortisation';
const anyKeys = ['string', 'integer'] as const;

export const amortisedEntries = [
  {
    id: 'union-find',
    title: 'Union-find',
    family,
    summary: 'Which elements are connected. Takes the selection as pairs to unite.',
    keyTypes: anyKeys,
    takes: 'pairs',
    operations: ['find', 'union', 'makeSet'],
    options: unionFindOptions,
    create: (keys, options) => new UnionFind(keys, options),
  },
  {
    id: 'interval-split-find',
    title: 'Interval split-find',
    family,
    summary: 'Marks on a line, and the next mark from any position. Marks the selection.',
    keyTypes: ['integer'],
    operations: ['nextMark', 'mark', 'unmark'],
    options: intervalSplitFindOptions,
    whyNot: (keys) => whyNotPositions(keys, LONGEST_LINE),
    create: (keys, options) => new IntervalSplitFind(keys, options),
  },
  {
    id: 'array-stack',
    title: 'Stack in an array',
    family,
    summary:
      'Why a growing array costs 3 an operation, and when it thrashes. Pushes the selection.',
    keyTypes: anyKeys,
    takes: 'sequence',
    operations: ['push', 'pop', 'peek'],
    options: arrayStackOptions,
    create: (keys, options) => new ArrayStack(keys, options),
  },
  {
    id: 'binary-counter',
    title: 'Binary counter',
    family,
    summary: 'The first example of amortised cost: 2 flips an increment. Counts the selection.',
    keyTypes: anyKeys,
    takes: 'sequence',
    operations: ['increment'],
    options: [],
    create: (keys, options) => new BinaryCounter(keys, options),
  },
  {
    id: 'lazy-array',
    title: 'Lazy array',
    family,
    summary: 'An array that is reset in one step, over garbage. Writes to the selected cells.',
    keyTypes: ['integer'],
    takes: 'sequence',
    operations: ['read', 'write', 'reset'],
    options: lazyArrayOptions,
    whyNot: (keys) => whyNotPositions(keys, LONGEST_LAZY_ARRAY),
    create: (keys, options) => new LazyArray(keys, options),
  },
  {
    id: 'binary-heap',
    title: 'Binary heap',
    family,
    summary: 'The smallest key first, and heapsort beside bubblesort.',
    keyTypes: anyKeys,
    takes: 'sequence',
    operations: ['push', 'pop', 'peek', 'sort', 'decreaseKey'],
    options: binaryHeapOptions,
    create: (keys, options) => new BinaryHeap(keys, options),
  },
] as const satisfies readonly CatalogEntry[];
