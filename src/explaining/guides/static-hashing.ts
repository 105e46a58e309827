import type { GuidePoint, Guides } from './guide-point';

/** The option `smallest` makes it another method, with other parts. */
export const smallestPerfectHashGuide: GuidePoint[] = [
  {
    text: 'For a fixed set of n keys, this function gives each key its own number from 0 to n − 1. In a large set it takes under 2 bits a key.',
  },
  {
    part: 'Buckets',
    text: 'A hash gives each key a bucket and a short slice of the slots. Of the seeds that send all its keys to free slots (→), a bucket takes the one with the lowest.',
  },
  {
    part: 'Slots',
    text: 'The slices move right with the buckets, so the slots fill from left to right. Choosing low slots leaves few holes behind, and room ahead.',
  },
  {
    part: 'Seeds',
    text: 'These bytes are nearly all that the function stores. A bucket that no seed fits stores 0, which bumps its keys to a smaller level of buckets.',
  },
  {
    part: 'Spare slots',
    text: 'Each bumped key leaves one hole among the slots. Its later level gives it a spare slot, which points to a hole.',
  },
];

export const staticHashingGuides: Guides = {
  'perfect-hash': [
    {
      text: 'For a fixed set of n keys, this function gives each key its own number from 0 to n − 1. It does not need the keys to do so.',
    },
    {
      part: 'Buckets',
      text: 'A hash puts each key in a bucket. The build tries pilots for the bucket until all its keys land in free slots, shown after →.',
    },
    {
      part: 'Buckets',
      text: 'The first buckets are large on purpose. They are placed while the table is empty, which leaves small ones for the last few gaps.',
    },
    {
      part: 'Pilots',
      text: 'These bytes, one for each bucket, are nearly all that the function stores. A lookup reads one and mixes it with the hash.',
    },
    {
      part: 'Slots',
      text: 'No slot is empty or shared. A key from outside the set also gets a slot, so a lookup compares with the key stored there.',
    },
  ],
  'keyword-table': [
    {
      text: 'This is a perfect hash made to be pasted into a program. It takes more bits than the minimal one, and only a few instructions.',
    },
    {
      part: 'Buckets',
      text: 'A hash gives each key a bucket and a base slot. XOR with the bucket’s number turns that into a slot of its own: read each note as base→slot.',
    },
    {
      part: 'Slots',
      text: 'A slot holds no key, only the key’s position (#) in your list. Some slots stay empty.',
    },
    {
      part: 'List',
      text: 'The keys keep your order. One comparison with the key at that position tells a keyword from any other word.',
    },
  ],
  'quadratic-perfect': [
    {
      text: 'Draw a hash function at random and place all keys. If any two collide, draw another.',
    },
    {
      part: 'Slots',
      text: 'With n² slots for n keys, less than half a collision is expected. So at least every second draw succeeds.',
    },
    {
      part: 'Slots',
      text: 'A lookup reads one slot, but see how many are empty. That suits only a small set, such as one bucket of the two-level hash (FKS).',
    },
  ],
  fks: [
    {
      part: 'Buckets',
      text: 'A first hash spreads n keys over n buckets. Some get several keys, and some none.',
    },
    {
      part: 'Buckets',
      text: 'A bucket of k keys owns a table of k² slots and a second hash. That one is drawn again until none of the k keys collide.',
    },
    {
      part: 'Slots',
      text: 'Here the small tables lie end to end. Most buckets are tiny, so the squares add up to only about 2n.',
    },
    { text: 'Every lookup takes at most two reads: the bucket, and then one slot of its table.' },
  ],
  displacement: [
    {
      part: 'Matrix before',
      text: 'A key, or the hash of a string, is cut into digits that lead down a trie. Each column is a node and each row a digit, and nearly all cells are empty.',
    },
    {
      part: 'Trie nodes',
      text: 'Each node stores one shift. XOR with it moves the node’s entries to other rows, so that no row is crowded.',
    },
    {
      part: 'Matrix after',
      text: 'Each row is then shifted too, the fullest first, until no column has two entries.',
    },
    {
      part: 'Slots',
      text: 'So the rows can be laid over each other. A lookup finds either its key here, or a link (→) to the next node.',
    },
  ],
  chm: [
    {
      part: 'Graph',
      text: 'A hash turns each key into an edge between two vertices. The labels on those add up, modulo the number of keys, to its slot (=).',
    },
    {
      part: 'Graph',
      text: 'Graphs are drawn until one has no cycle. Its edges can then be peeled off from the loose ends, in the order #.',
    },
    {
      part: 'Graph',
      text: 'In the reverse order, each edge has an end with no label yet. That label can be set to give the edge any sum.',
    },
    {
      part: 'Slots',
      text: 'The sum chosen is the key’s position in your list, so the slots keep its order.',
    },
  ],
  'graph-perfect': [
    {
      part: 'Graph',
      text: 'A hash turns each key into an edge between two vertices. The labels on those add up, modulo the number of keys, to its slot (=).',
    },
    {
      part: 'Graph',
      text: 'With few vertices the graph has cycles. Vertices in shell 2 or higher are labelled first, by guessing until all their sums are new.',
    },
    {
      part: 'Graph',
      text: 'The rest hang off those like branches. Each settles at most one edge, and simply gives it the next free slot.',
    },
    {
      part: 'Slots',
      text: 'Every slot is used, but not in the order of your list. That is the price for storing fewer labels than CHM.',
    },
  ],
};
