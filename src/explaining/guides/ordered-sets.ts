import type { Guides } from './guide-point';

export const orderedSetGuides: Guides = {
  'sorted-array': [
    { part: 'Cells', text: 'The keys lie in ascending order, and nothing else is stored.' },
    {
      part: 'Cells',
      text: 'A search reads the middle cell, and keeps the half that could hold the key. Twice as many keys cost just one more read.',
    },
    {
      part: 'Cells',
      text: 'A search that misses ends between the key’s two neighbours. That gives predecessors, successors and ranges.',
    },
    { text: 'An insert would have to shift every larger key, so this set is fixed.' },
  ],
  'cyclic-table': [
    { text: 'This table takes only a special set: all the integers of an interval but one.' },
    {
      part: 'Cells',
      text: 'The first cell holds the key just after the missing one. The row counts up from there, and wraps round at the end of the interval.',
    },
    {
      part: 'Cells',
      text: 'So the first cell alone tells which integer is missing, and with it the whole set. Every query reads just that cell.',
    },
    {
      text: 'It shows that sorting is not always the best order for a table, if there are very few possible keys.',
    },
  ],
  'ab-tree': [
    {
      part: 'Tree',
      text: 'Every key is a leaf, and all leaves are equally deep. The nodes above hold only guides, which tell a search which branch to take.',
    },
    {
      part: 'Tree',
      text: 'A node has from a to b children, by default 2 to 5. An insert that gives it one too many splits it, and that may split its parent.',
    },
    {
      part: 'Tree',
      text: 'A delete that leaves a node too few fuses it with a sibling, or takes children from one. The height changes only at the root.',
    },
    {
      part: 'Rebalancing',
      text: 'Most updates need no such step, and a few need several. In a (2,5)-tree, one coin for each update pays for them all.',
    },
  ],
  'b-tree': [
    {
      part: 'Tree',
      text: 'Each node holds many keys in order, so the tree is flat. A search reads one node on each level.',
    },
    {
      part: 'Tree',
      text: 'In the default form, b-plus, all keys lie in the leaves, and those above are copies that guide. The leaves are linked, so a range is read from one to the next.',
    },
    {
      part: 'Tree',
      text: 'A node that overflows splits in two and sends a guide up. The tree grows only at the root, so all leaves stay equally deep.',
    },
    { text: 'A node that falls under half full shares with a sibling, or fuses with it.' },
  ],
  'avl-tree': [
    {
      part: 'Tree',
      text: 'Smaller keys lie to the left of a node, and larger ones to the right. A search follows one path down from the root.',
    },
    {
      part: 'Tree',
      text: 'Under each key is its balance: the height on its right minus that on its left. Between updates it is −1, 0 or +1.',
    },
    {
      part: 'Tree',
      text: 'An update can tip a balance to ±2. One or two rotations then lift the higher side, and keep the keys in order.',
    },
    {
      text: 'So no order of inserts can make the tree more than about 1.44 times as high as the flattest one.',
    },
  ],
  treap: [
    {
      part: 'Tree',
      text: 'Smaller keys lie to the left of a node, and larger ones to the right. A search follows one path down from the root.',
    },
    {
      part: 'Tree',
      text: 'Under each key is a priority that it drew at random. No node has a higher one than its parent.',
    },
    {
      part: 'Tree',
      text: 'A new key starts as a leaf, and rotates up past lower priorities. A key to delete rotates down until it is a leaf.',
    },
    {
      text: 'The shape is as if the keys had come in random order, even if they came sorted. It is shallow on average, with no guarantee.',
    },
  ],
  'logarithmic-method': [
    {
      text: 'Some structures, such as a sorted array, can be built but not changed. This method allows inserts by keeping several of them.',
    },
    {
      part: 'Levels',
      text: 'Each row is one such set, with up to 2^i keys on level i. The rows in use match the 1 bits in the number of keys, or its digits in another radix.',
    },
    {
      part: 'Levels',
      text: 'An insert merges the new key and all rows before the first empty one into that row, like a carry. A query asks each row in use.',
    },
    {
      part: 'Rebuilding',
      text: 'Most inserts move few keys, and a rare one moves them all. Each key moves about once for each level, so the mean stays low.',
    },
  ],
  'global-rebuilding': [
    {
      text: 'Some structures, such as a sorted array, can be built but not changed. This method lets one delete, though not insert.',
    },
    {
      part: 'Cells',
      text: 'A delete only marks its key as deleted. The key keeps its cell, so searches can still steer by it.',
    },
    {
      part: 'Cells',
      text: 'Once half the cells are marked, the set is built anew from the keys that remain.',
    },
    {
      part: 'Rebuilding',
      text: 'Delete half the keys to see one costly step. There are as many deletes before it as keys to move, so each pays for one.',
    },
  ],
};
