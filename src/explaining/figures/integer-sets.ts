/** `bound` says what stands beside the measured probes. */
function figuresWith(bound: string, own: Record<string, string>): Record<string, string> {
  return {
    'universe bits': 'The width of a key: the set has room for U = 2^bits integers in a row.',
    'most probes in sampled predecessors': `The most reads that any of a sample of predecessor queries took, beside ${bound}.`,
    ...own,
  };
}

const trie = {
  'nodes a key':
    'The trie nodes below the root for each key, beside the number if no two keys shared a prefix.',
};

export const integerSetFigures = {
  'bit-vector': figuresWith('the worst case: every word, or one read with the predecessor table', {
    'bits set': 'The share of the integers in the universe that are keys.',
  }),
  'packed-set': figuresWith('the one word that there is to read', {
    'bits in the word':
      'The length of the word that holds the set: the bits of every key, and a sentinel bit for each.',
  }),
  'packed-b-tree': figuresWith('the most levels that a tree of so many keys can have', {
    'keys a word': 'The mean number of keys in a node, beside the most that one word has room for.',
  }),
  'binary-trie': figuresWith('the worst case, which grows with the bits of a key', trie),
  'van-emde-boas': figuresWith('the worst case, which grows as the key can be halved', {}),
  'x-fast-trie': figuresWith(
    'the worst case of a binary search over the levels, with two cells in each table',
    trie,
  ),
  'y-fast-trie': figuresWith('the worst case of one search over the levels and one in a bucket', {
    'keys a bucket':
      'The mean number of keys in a bucket, beside the most that one holds without a split.',
    'trie nodes a key': 'The nodes of the trie over the buckets, divided by the number of keys.',
  }),
};
