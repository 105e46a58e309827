export const amortisedFigures = {
  'union-find': {
    blocks: 'How many separate groups the elements form.',
    height:
      'The most links from an element up to its root, beside the bound that weighted unions guarantee, if they are used.',
    'most relabels':
      'The most times that one element got a new label, beside the bound that holds if only the smaller block is relabelled.',
    'steps an operation':
      'The mean number of elements read or relabelled by a find or union, beside (with path compression) the inverse Ackermann function, which bounds it up to a constant factor.',
  },
  'interval-split-find': {
    positions: 'The length of the line on which marks can be set.',
    marks: 'How many positions are marked, each of which ends an interval.',
    levels: 'How many levels of 32-bit words there are, the one with the marks included.',
  },
  'array-stack': {
    load: 'The share of the array’s cells that hold a key.',
    'mean cost':
      'The mean number of writes for each push or pop, copies included, beside the proven bound unless the array shrinks at half.',
    account: 'What pushes and pops have paid in, less the writes that they have cost.',
    potential:
      'How far the array is from half full, as |2·keys − cells|, which stands for work saved up for the next copy.',
  },
  'binary-counter': {
    value: 'The number that the counter has reached.',
    'flips an increment':
      'The mean number of bits that an increment has flipped, beside the proven bound.',
    'most at once': 'The most bits that one increment has flipped.',
    coins: 'The coins saved up, one on each set bit, which will pay for clearing it.',
  },
  'lazy-array': {
    cells: 'The length of the array.',
    written: 'How many cells have been written since the last reset, and so are in the log.',
  },
  'binary-heap': {
    height:
      'The number of links from the top to the deepest key, and so the most swaps in a push or a pop.',
    'comparisons to build': 'How many comparisons of keys it took to make the list into a heap.',
    'to sort':
      'How many comparisons the latest sort took, beside the number of pairs, which is what bubblesort takes.',
  },
};
