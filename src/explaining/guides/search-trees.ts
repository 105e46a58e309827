import type { GuidePoint, Guides } from './guide-point';

const SEARCH_ORDER: GuidePoint = {
  part: 'Tree',
  text: 'Smaller keys lie to the left of a node, and larger ones to the right. A search follows one path down from the root.',
};

export const searchTreeGuides: Guides = {
  'binary-search-tree': [
    SEARCH_ORDER,
    {
      part: 'Tree',
      text: 'A new key becomes a leaf where its search ends, and nothing else moves. So the order of the list decides the shape.',
    },
    {
      part: 'Tree',
      text: 'A deleted key with two children gives its place to its successor. Any other is replaced by its child, if it has one.',
    },
    {
      text: 'Keys in random order lie about 2 ln n deep. Sorted keys make one long path, which is what balanced trees prevent.',
    },
  ],
  'red-black-tree': [
    SEARCH_ORDER,
    {
      part: 'Tree',
      text: 'Each node is red (R) or black (B). No red node has a red child, and every path down passes equally many black nodes.',
    },
    {
      part: 'Tree',
      text: 'A new key is a red leaf. Under a red parent, a red uncle means recolouring further up, and otherwise one or two rotations end the repair.',
    },
    {
      part: 'Tree',
      text: 'Deleting a black node leaves some paths one black short. Recolouring and at most three rotations make up for it.',
    },
    { text: 'At most every second node of a path is red, so the height is at most 2 log₂(n + 1).' },
  ],
  'splay-tree': [
    SEARCH_ORDER,
    {
      part: 'Tree',
      text: 'A find, insert or delete splays its key: rotations lift it to the root. A hover only looks, and changes nothing.',
    },
    {
      part: 'Tree',
      text: 'In line with its parent, a node rises after it (zig-zig), and otherwise twice by itself (zig-zag). One last level is a zig.',
    },
    {
      part: 'Splaying',
      text: 'A long splay about halves the depths on its path, so the potential falls. That pays for it, and leaves at most 3 log₂ n + 1 for each splay.',
    },
  ],
  trie: [
    {
      part: 'Tree',
      text: 'Each edge has one byte of UTF-8, and the path down to a key spells it. Keys that start alike share the start of their paths.',
    },
    {
      part: 'Tree',
      text: 'A lookup follows one edge for each byte, and compares no whole keys. Its cost is the key’s length, however many keys there are.',
    },
    {
      part: 'Tree',
      text: 'All keys with one prefix lie under one node, in order from left to right.',
    },
    {
      text: 'Long paths that never branch take much room. With compressed paths each is one edge, which leaves at most two nodes for each key.',
    },
  ],
};
