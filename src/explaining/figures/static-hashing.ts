const SLOTS_IN_USE = 'The share of slots that hold a key.';

export const staticHashingFigures = {
  'perfect-hash': {
    'bits/key':
      'The size of the stored function, without the keys, beside log₂ e, which no minimal perfect hash can beat on large sets.',
    'of which pilots':
      'The bits a key that go to the pilots; the rest is the header and the pointers of spare slots.',
    buckets: 'How many groups the keys are hashed into, each of which stores a one-byte pilot.',
    evictions:
      'How often the build took a placed bucket out again, to make room for one that no pilot fitted.',
    'of which seeds':
      'The bits a key that go to the seeds; the rest is the header and the pointers of spare slots.',
    'keys bumped':
      'The share of keys whose first bucket no seed fitted, so that their lookup goes on to a later level.',
    levels: 'How many rows of buckets there are, each for the keys that the one before has bumped.',
  },
  'keyword-table': {
    'bytes of tables':
      'The size of the two tables in exported code: a number for each bucket and a position for each slot.',
    'slots in use': SLOTS_IN_USE,
    buckets: 'How many groups the keys are hashed into, each of which stores one number to XOR.',
    tries: 'How many hash functions the build tried until every bucket could be placed.',
  },
  'quadratic-perfect': {
    tries:
      'How many functions were drawn until one had no collision, beside a bound on the mean for a universal family.',
    slots: 'The size of the table, which grows with the square of the number of keys.',
    'slots in use': SLOTS_IN_USE,
  },
  fks: {
    'Σnᵢ²':
      'The sum of the squared bucket sizes, which is the room that the second level needs, beside its mean for a random function.',
    'slots in use': SLOTS_IN_USE,
    'first-level tries':
      'How many functions were tried until one spread the keys evenly enough over the buckets.',
  },
  displacement: {
    'slots/key': 'The length of the final row of slots, divided by the number of keys.',
    'trie depth':
      'The most trie levels that a lookup passes, beside the number of digits in a key.',
    'pairs in a row':
      'How many pairs of entries share a row once the columns are shifted, beside the number for entries thrown into rows at random.',
  },
  chm: {
    'words/key':
      'The vertex labels stored for each key, beside the number that this construction uses for large sets.',
    'graphs drawn':
      'How many random graphs were drawn until one could be peeled completely, beside the mean that theory gives for large sets.',
  },
  'graph-perfect': {
    'words/key':
      'The vertex labels stored for each key, beside the fewest with which the labelling is proven to take linear time.',
    'tries/key': 'How many labels the build tried, divided by the number of keys.',
    'edges outside the 2-core':
      'The share of keys whose edges hang off the cycles and need no guessing, beside that share in a large random graph.',
    'graphs drawn':
      'How many random graphs were drawn until one was simple and could be labelled, beside the mean for large sets.',
  },
};
