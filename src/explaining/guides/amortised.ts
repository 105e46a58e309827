import type { Guides } from './guide-point';

export const amortisedGuides: Guides = {
  'union-find': [
    {
      text: 'The elements fall into groups, called blocks. A union merges two blocks, and a find tells which block an element is in.',
    },
    {
      part: 'Forest',
      text: 'Each block is a tree, and its root is its leader. A find climbs to the root, so two elements are connected if they reach the same one.',
    },
    {
      part: 'Forest',
      text: 'A union hangs the smaller tree under the root of the larger. A find hangs all that it passes directly under the root.',
    },
    {
      part: 'Cost',
      text: 'Both rules keep the trees flat. The mean cost stays at a few steps, for any number of elements that fits in memory.',
    },
  ],
  'interval-split-find': [
    {
      part: 'Intervals',
      text: 'Marks cut a line of positions into intervals, and each mark ends one. A query asks for the first mark at or after a position.',
    },
    {
      part: 'Words',
      text: 'The bottom level has a bit for each position. Setting it splits an interval, and clearing it joins two.',
    },
    {
      part: 'Words',
      text: 'Each level above has a bit for each word below, set if that word has a mark. A query climbs until it sees a set bit ahead, and follows it down.',
    },
    { text: 'A word has 32 bits, so four levels cover a million positions.' },
  ],
  'array-stack': [
    {
      part: 'Array',
      text: 'A push writes to the first free cell. If there is none, all keys are first copied into an array of twice the size.',
    },
    {
      part: 'Account',
      text: 'Copies are costly but rare. Each push pays 3 and spends 1 on its own write, and the savings cover the next copy.',
    },
    {
      part: 'Potential',
      text: 'The same argument without coins: the potential grows as the array gets further from half full. A copy uses it up.',
    },
    {
      text: 'The array halves only when it is a quarter full. Set it to shrink at half, and pushes and pops can copy everything by turns.',
    },
  ],
  'binary-counter': [
    {
      part: 'Bits',
      text: 'An increment clears the ones at the right end, and sets the zero before them. From 0111 to 1000, that is four flips.',
    },
    {
      part: 'Bits',
      text: 'Each increment pays two coins. One sets its bit, and the other (●) stays on that bit to pay for clearing it.',
    },
    {
      part: 'Cost',
      text: 'So every flip is paid for, and the mean stays under 2 despite the spikes. A bound of this kind is called amortised.',
    },
  ],
  'lazy-array': [
    {
      text: 'This array reads as all zeros at first, though its memory was never cleared and is full of garbage.',
    },
    {
      part: 'Arrays',
      text: 'The first write to a cell adds the cell’s number to the log. The cell’s pointer is set to that log entry.',
    },
    {
      part: 'Arrays',
      text: 'A value is real only if its pointer leads into the used part of the log, and that entry points back. Any other cell reads as 0.',
    },
    {
      text: 'A reset just sets the length of the log to 0. The price is the memory for the pointers and the log.',
    },
  ],
  'binary-heap': [
    {
      part: 'Tree',
      text: 'No key is larger than its children, so the smallest is on top. There is no order between left and right.',
    },
    {
      part: 'Array',
      text: 'The tree is only a way to read this array: the children of cell i are 2i + 1 and 2i + 2. No pointers are stored.',
    },
    {
      part: 'Tree',
      text: 'A push adds a key at the end, and swaps it up past larger parents. A pop moves the last key to the top, and swaps it down past smaller children.',
    },
    {
      text: 'Each follows one path, in about log₂ n steps. Taking the top again and again gives the keys in order, which is heapsort.',
    },
  ],
};
