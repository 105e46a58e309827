// The figures of a variable in a paused program.
import { TOMBSTONES } from './dynamic-hashing';

const MEAN_PROBES = 'The mean number of reads that it takes to find a key that is in the table';
const WORST_PROBES = 'The most reads that it takes to find a key that is in the table';
const IN_TREE_BINS = 'if a search in a tree bin goes straight down, which equal hashes can prevent';

export const variableFigures = {
  buckets: 'How many buckets the table has, empty ones included.',
  cells: 'How many cells there are, empty ones included.',
  groups: 'How many groups of cells the table has, empty ones included.',
  load: 'The number of keys divided by the number of cells, or of buckets where each is a chain.',
  'fullest bucket': 'The most keys in one bucket.',
  'overflow buckets': 'How many extra buckets are chained to ones that ran out of room.',
  tombstones: TOMBSTONES,
  capacity: 'How many items fit before the container has to grow.',
  'mean probes': `${MEAN_PROBES}.`,
  'worst probes': `${WORST_PROBES}.`,
  'mean probes, at least': `${MEAN_PROBES}, ${IN_TREE_BINS}.`,
  'worst probes, at least': `${WORST_PROBES}, ${IN_TREE_BINS}.`,
};
