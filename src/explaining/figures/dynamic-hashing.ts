export const TOMBSTONES =
  'How many cells are marked as deleted, which a search must pass as if they were taken.';

const openAddressing = {
  load: 'The share of cells that hold a key.',
  'probes a hit':
    'The mean number of cells read to find a stored key, beside what theory gives for a random hash at this load.',
  'a miss':
    'The mean number of cells read for a sample of absent keys, beside what theory gives for a random hash at this load.',
  'longest cluster': 'The longest run of neighbouring cells that hold a key or a tombstone.',
  tombstones: TOMBSTONES,
};

const cuckoo = {
  load: 'The share of cells that hold a key, beside the load at which inserts into a large table begin to fail, if that is published.',
  'probes a hit':
    'The mean number of places (cells, blocks or windows) read to find a stored key, beside the number of places that a key has.',
  'moves/key':
    'How many stored keys were moved to make room since the table was last built, divided by the number of keys.',
};

export const dynamicHashingFigures = {
  chaining: {
    load: 'The number of keys divided by the number of buckets, called α, which can exceed 100%.',
    'probes a hit':
      'The mean number of nodes read to find a stored key, beside what a random hash gives at the load α.',
    'longest chain': 'The most keys in one bucket, which the slowest lookup has to read.',
  },
  'linear-probing': openAddressing,
  'quadratic-probing': openAddressing,
  'double-hashing': openAddressing,
  'robin-hood': {
    ...openAddressing,
    variance:
      'The variance of the number of cells read to find a stored key, beside that of plain linear probing with the same keys in a random order.',
    'most probes':
      'The most cells read to find a stored key, beside the most for plain linear probing with the same keys in a random order.',
  },
  'swiss-table': {
    load: openAddressing.load,
    'groups a hit': 'The mean number of groups whose control bytes are read to find a stored key.',
    'a miss': 'The mean number of groups whose control bytes are read for a sample of absent keys.',
    'keys compared a hit':
      'The mean number of keys read to find a stored key: that key, and any before it with the same tag.',
    'keys compared a miss':
      'The mean number of keys read for a sample of absent keys, which happens only where all seven bits of a tag match by chance.',
    tombstones: TOMBSTONES,
  },
  'dynamic-perfect': {
    'Σ capacity²':
      'The sum of the squared bucket capacities, which governs the space, beside the limit past which everything is rebuilt.',
    'slots a key': 'The slots of the buckets’ tables, divided by the number of keys.',
    'local rebuilds':
      'How often one bucket was built anew, because a key collided in it or it outgrew its capacity.',
    global: 'How often the whole table was built anew, with a new first-level function.',
  },
  cuckoo,
  'cuckoo-dary': cuckoo,
  'cuckoo-block': cuckoo,
  'cuckoo-window': cuckoo,
  'cuckoo-strings': cuckoo,
};
