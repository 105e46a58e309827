import type { BuildOptions, OptionSpec } from '../core/options';
import type { Top } from './heap-view';

export interface BinaryHeapOptions extends BuildOptions {
  top?: Top;
  build?: 'heapify' | 'pushes';
  sort?: 'heapsort' | 'bubblesort';
}

export const binaryHeapOptions: readonly OptionSpec[] = [
  {
    name: 'top',
    title: 'on top',
    description: 'A min-heap or a max-heap.',
    kind: 'choice',
    choices: ['smallest', 'largest'],
    default: 'smallest',
  },
  {
    name: 'build',
    title: 'build by',
    description: 'Heapify the whole list from the bottom up, or push its keys one by one.',
    kind: 'choice',
    choices: ['heapify', 'pushes'],
    default: 'heapify',
  },
  {
    name: 'sort',
    title: 'sort by',
    description: 'How the operation sort works. Bubblesort is the baseline.',
    kind: 'choice',
    choices: ['heapsort', 'bubblesort'],
    default: 'heapsort',
  },
];
