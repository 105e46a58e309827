const PROBES_A_HIT = 'The mean number of keys that a search compares with to find a stored key.';
const HEIGHT = 'The number of nodes on the longest path down from the root';
const ROTATIONS = 'The mean number of rotations for each insert or delete so far';

export const orderedSetFigures = {
  'sorted-array': {
    'most probes':
      'The most cells read to find a stored key, beside the number of halvings that n keys can take.',
    'probes a hit': PROBES_A_HIT,
  },
  'cyclic-table': {
    'probes a lookup':
      'The cells that any lookup reads, beside the most that a binary search of as many keys reads.',
    universe: 'How many integers the interval has: the keys and the one that is missing.',
  },
  'ab-tree': {
    'levels above the leaves':
      'How many inner nodes lie on the way to a leaf, beside the most that so many keys allow.',
    'steps an update':
      'The mean number of splits, fusions and shares for each insert or delete, beside the proven bound if it is a (2,5)-tree.',
    'most steps in one': 'The most splits, fusions and shares that one insert or delete has taken.',
  },
  'b-tree': {
    height: `${HEIGHT}, beside (in the form b-plus) the most that so many keys allow.`,
    order: 'The most children that a node may have.',
    'leaf fill':
      'The share of the room in the leaves that holds keys, beside the share that wide leaves approach under random inserts.',
    'node fill': 'The share of the room in all nodes that holds keys.',
  },
  'avl-tree': {
    height: `${HEIGHT}, beside the most that an AVL tree of so many keys can have.`,
    'probes a hit': PROBES_A_HIT,
    'rotations an update': `${ROTATIONS}, where a double rotation counts as two.`,
  },
  'binary-search-tree': {
    height: `${HEIGHT}, beside the least that a binary tree of so many keys can have.`,
    'probes a hit':
      'The mean number of nodes read to find a stored key, beside its mean over all orders of inserts, which grows as 2 ln n.',
  },
  'red-black-tree': {
    height: `${HEIGHT}, beside the bound 2 log₂(n + 1).`,
    'black height': 'The number of black nodes on each path down from the root, the root included.',
    'probes a hit': PROBES_A_HIT,
    'rotations an update': `${ROTATIONS}.`,
  },
  'splay-tree': {
    'rotations a splay':
      'The mean number of rotations in each splay so far, where a zig-zig or a zig-zag counts as two.',
    'amortised cost':
      'The mean of a splay’s rotations plus its change to the potential, beside the proven bound for the most keys held so far.',
    height: `${HEIGHT}.`,
  },
  trie: {
    'probes a hit':
      'The mean number of nodes read to find a stored key, beside the most that it can be: the root, and one for each byte.',
    nodes:
      'How many nodes there are, beside the most for these keys: the root and one for each byte, or two for each key with compressed paths.',
    height: `${HEIGHT}.`,
  },
  treap: {
    'probes a hit':
      'The mean number of nodes read to find a stored key, beside its mean over all draws of priorities, where H_n is 1 + 1/2 + … + 1/n.',
    'rotations an update': `${ROTATIONS}, beside the bound on its expected value.`,
    height: `${HEIGHT}.`,
  },
  'logarithmic-method': {
    'moves an update':
      'The mean number of moves that an update has spent on building new sets, beside the proven bound in the amortised modes.',
    'most moves in one':
      'The most moves that one update has spent on building new sets, beside the proven bound in the mode worst-case.',
    'sets to ask':
      'How many static sets a query may have to search, beside the most that so many keys can need.',
  },
  'global-rebuilding': {
    'moves a delete':
      'The mean number of moves that a delete has spent on rebuilding, beside what each delete saves up for it.',
    marked:
      'The share of cells whose key is deleted but still stored, beside the share that sets off a rebuild.',
    rebuilds: 'How often the set was built anew from the keys that remained.',
  },
};
