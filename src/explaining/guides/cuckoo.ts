import type { Guides } from './guide-point';

export const cuckooGuides: Guides = {
  cuckoo: [
    {
      part: 'Cells',
      text: 'Two tables lie end to end, and two hashes give each key one cell in each. It always sits in one of them, so a lookup reads at most two.',
    },
    {
      part: 'Cells',
      text: 'If both cells of a new key are taken, it pushes a key out. That one moves to its other cell (⇄), and may push out the next.',
    },
    {
      part: 'Cuckoo graph',
      text: 'Each key is an edge between its two cells, and evictions follow the edges. A connected part with more keys than cells cannot be placed.',
    },
    {
      text: 'Then the table starts over with new hashes. Past half full that becomes the rule, so it grows before then.',
    },
  ],
  'cuckoo-dary': [
    {
      part: 'Cells',
      text: 'Three tables lie end to end, and each key has one cell in each. It sits in one of them, and ⇄ names the others.',
    },
    {
      part: 'Cells',
      text: 'If all cells of a new key are taken, a search follows the ⇄ notes to the nearest free cell. Each key on that path then moves one step.',
    },
    {
      part: 'Cuckoo graph',
      text: 'Each key joins all the cells that it may use. With more ways out of each cell, even a crowded table has a path to a free one.',
    },
    {
      text: 'Three tables can fill to about 91%, where two reach 50%. In return a miss reads one cell in every table.',
    },
  ],
  'cuckoo-block': [
    {
      part: 'Blocks',
      text: 'Each key has two blocks of four cells, and may sit in any cell of either. A lookup reads at most those two blocks.',
    },
    {
      part: 'Blocks',
      text: 'If both are full, a search finds the shortest row of keys that can each move to their other block (⇄) and so free a cell.',
    },
    {
      part: 'Cuckoo graph',
      text: 'Each key is an edge between its two blocks, and points to the one where it sits. At most four edges can point to one block.',
    },
    {
      text: 'Blocks even out the luck of the hash, so the table can fill to about 98%. The cells of a block are neighbours in memory, and cheap to read together.',
    },
  ],
  'cuckoo-window': [
    {
      part: 'Cells',
      text: 'Each key has two windows of four neighbouring cells, and sits in one of them. The note ⇄ names the first cell of the other.',
    },
    {
      part: 'Cells',
      text: 'Unlike a block, a window may start at any cell. Windows overlap, so a key can also make room by moving within its own.',
    },
    {
      part: 'Cuckoo graph',
      text: 'Each key joins all cells of both its windows. An insert searches these links for the nearest free cell.',
    },
    { text: 'The table can fill beyond 99%. In return a window may straddle two cache lines.' },
  ],
  'cuckoo-strings': [
    {
      part: 'Blocks',
      text: 'Each string has two blocks of four cells, and sits in one of them. Its cell also keeps a fingerprint, a short hash of the string.',
    },
    {
      text: 'A lookup compares fingerprints first. It reads a stored string only when they match.',
    },
    {
      part: 'Blocks',
      text: 'A key’s other block (⇄) follows from its present block and its fingerprint. So moving it does not hash the string again.',
    },
    {
      part: 'Cuckoo graph',
      text: 'Each key is an edge between its two blocks. An insert into full blocks moves keys along the shortest path to one with room.',
    },
  ],
};
