import type { Guides } from './guide-point';

export const integerSetGuides: Guides = {
  'bit-vector': [
    {
      part: 'Bits',
      text: 'Every integer that could be a key has one bit, counted from the left. It is 1 if the integer is in the set.',
    },
    {
      part: 'Bits',
      text: 'The key itself tells which word and which bit. So a lookup, an insert and a delete each touch one word.',
    },
    {
      part: 'Bits',
      text: 'A predecessor is found by scanning back for a 1, 32 bits at a time. Long runs of zeros make that slow.',
    },
    {
      text: 'The space depends on the range of the keys, not on their number. That suits a dense set of small integers.',
    },
  ],
  'packed-set': [
    {
      part: 'The word',
      text: 'All keys lie side by side in one long word, in order. Before each stands a spare bit, the sentinel.',
    },
    {
      text: 'A lookup copies the wanted key into every field by one multiplication. XOR then leaves zeros only in a field that matches.',
    },
    {
      part: 'The word',
      text: 'One subtraction tests all fields at once. The sentinels catch the borrows, and so show which field is zero.',
    },
    {
      text: 'That is four operations for any number of keys. But a real machine has short words, so each takes longer as the set grows.',
    },
  ],
  'packed-b-tree': [
    {
      part: 'Tree',
      text: 'This is a B-tree: each node holds several keys in order, with a branch between each two.',
    },
    {
      part: 'Words',
      text: 'All keys of a node are packed into one word, each behind a sentinel bit.',
    },
    {
      part: 'Words',
      text: 'One subtraction compares a key with all of them, and the sentinels show how many are smaller. That count is the branch to take.',
    },
    {
      part: 'Tree',
      text: 'Shorter keys or a longer word put more keys in a node, which makes the tree flatter.',
    },
  ],
  'binary-trie': [
    {
      part: 'Trie',
      text: 'A key’s bits, from the highest, spell its path: 0 leads left and 1 right. The keys are the leaves.',
    },
    {
      part: 'Trie',
      text: 'Keys that begin with the same bits share the top of their paths. The shape does not depend on the order of inserts.',
    },
    {
      part: 'Trie',
      text: 'Where the path of an absent key breaks off, the outermost leaf below is one neighbour. Its link to the next leaf gives the other.',
    },
    { text: 'Nothing is ever rebalanced. But each bit of a key costs a step, and up to one node.' },
  ],
  'van-emde-boas': [
    {
      part: 'Summaries and clusters',
      text: 'A node cuts a key into high and low bits. The high bits pick a cluster, a smaller tree of the same kind that stores the low bits.',
    },
    {
      part: 'Summaries and clusters',
      text: 'The branch marked “summary” holds the numbers of the clusters in use. It finds the next such cluster without a scan.',
    },
    {
      part: 'Summaries and clusters',
      text: 'A node keeps its smallest and largest key to itself. They let a query go on in either a cluster or the summary, and not both.',
    },
    {
      text: 'So each step about halves the bits that are left. At five bits or fewer a set is one machine word, but the classic form halves on to a universe of 2.',
    },
  ],
  'x-fast-trie': [
    {
      part: 'Trie',
      text: 'A key’s bits spell its path: 0 leads left and 1 right. Each node stands for a prefix of some key.',
    },
    {
      part: 'Level tables',
      text: 'Each level keeps its prefixes in a cuckoo table. A lookup of at most two cells tells whether a path gets that far.',
    },
    {
      part: 'Level tables',
      text: 'If a prefix is there, so are all shorter ones. A binary search over the levels thus finds where a path breaks off.',
    },
    {
      part: 'Trie',
      text: 'That node points to its outermost leaves, and the leaves are linked, which gives both neighbours. An update still visits every level.',
    },
  ],
  'y-fast-trie': [
    {
      part: 'Buckets',
      text: 'The keys lie in order, cut into buckets. A bucket holds at most twice as many keys as a key has bits.',
    },
    {
      part: 'Trie',
      text: 'Only the integer at which each bucket starts is in this trie. So it is far smaller than a trie of all keys.',
    },
    {
      part: 'Level tables',
      text: 'A binary search over these hash tables of prefixes finds the right bucket. A second one, in the bucket, finds the key.',
    },
    {
      text: 'Most updates change just one bucket. The trie changes only when buckets split or fuse.',
    },
  ],
};
