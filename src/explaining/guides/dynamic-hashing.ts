import type { Guides } from './guide-point';

export const dynamicHashingGuides: Guides = {
  chaining: [
    {
      part: 'Buckets',
      text: 'A hash picks a bucket for each key. Keys that get the same bucket are linked in a chain.',
    },
    {
      part: 'Buckets',
      text: 'A lookup walks one chain from the left. The longest chain is its worst case, and a miss reads a whole chain.',
    },
    { text: 'An insert links one node and a delete unlinks one. No other key has to move.' },
    {
      text: 'When there are more keys than buckets, the table doubles and links every key anew. That keeps the chains short.',
    },
  ],
  'linear-probing': [
    {
      part: 'Cells',
      text: 'All keys lie in one array, and a hash gives each a home cell. If that is taken, the key goes to the next free cell.',
    },
    {
      part: 'Cells',
      text: 'A key marked +2 lies two cells past its home. A lookup walks the same way, and gives up at an empty cell.',
    },
    {
      part: 'Cells',
      text: 'A bar joins taken cells into a cluster. A long cluster catches more new keys, so it grows faster still.',
    },
    {
      text: 'A delete leaves a tombstone, since an empty cell would cut off the keys behind it. The table is rebuilt when keys and tombstones fill three quarters.',
    },
  ],
  'quadratic-probing': [
    {
      part: 'Cells',
      text: 'All keys lie in one array, and a hash gives each a home cell. If that is taken, the key tries the cells +1, −1, +4, −4, +9 and so on from there.',
    },
    {
      part: 'Cells',
      text: 'The note +n counts a key’s jumps, not the cells between. A lookup makes the same jumps, and gives up at an empty cell.',
    },
    {
      part: 'Cells',
      text: 'The growing jumps soon leave a cluster, so the bars tend to be shorter than with linear probing. Keys with the same home still share a path.',
    },
    {
      text: 'The size is a prime of the form 4k + 3, for which the jumps reach every cell. A delete leaves a tombstone that searches pass.',
    },
  ],
  'double-hashing': [
    {
      part: 'Cells',
      text: 'All keys lie in one array. One hash gives a key its home cell, and a second gives it a step to jump by while cells are taken.',
    },
    {
      part: 'Cells',
      text: 'The note +n counts a key’s jumps. Keys with the same home mostly have different steps, so they part at once.',
    },
    {
      part: 'Cells',
      text: 'Taken cells still lie side by side, but by chance: a search does not walk along them. It takes fewer probes, each far from the last.',
    },
    {
      text: 'The size is a prime, so any step reaches every cell. A delete leaves a tombstone that searches pass.',
    },
  ],
  'robin-hood': [
    {
      part: 'Cells',
      text: 'As in linear probing, a key walks on from its home cell. The note +n says how far it has come.',
    },
    {
      part: 'Cells',
      text: 'A new key takes the cell of the first key that is nearer to home than itself, and that key walks on. So the distances even out, though their mean stays.',
    },
    {
      part: 'Cells',
      text: 'Along a cluster, the notes rise by at most one from cell to cell. A lookup gives up at a key that is nearer to home than the wanted one would be.',
    },
    {
      text: 'A delete shifts the following keys back by one, up to an empty cell or a key that is at home. It leaves no tombstone.',
    },
  ],
  'swiss-table': [
    {
      part: 'Groups',
      text: 'The cells come in groups of eight. One part of a key’s hash picks a group, and the key takes any free cell of it.',
    },
    {
      part: 'Control bytes',
      text: 'Seven other bits of the hash are the key’s tag, kept in a control byte for its cell. A byte that starts with 1 means empty or deleted.',
    },
    {
      part: 'Control bytes',
      text: 'A lookup matches its tag with all eight bytes by a few word operations. It reads a key only where they match, which 1 in 128 other keys does.',
    },
    {
      part: 'Groups',
      text: 'A search ends at a group with an empty cell, and otherwise jumps 1, 2, 3 and more groups on. So only a delete from a group with none leaves a tombstone.',
    },
  ],
  'dynamic-perfect': [
    {
      part: 'Buckets',
      text: 'A first hash picks a bucket. The bucket has its own table and a second hash under which none of its keys collide.',
    },
    {
      part: 'Buckets',
      text: 'A label such as “2 of 4” gives the keys and the capacity. The table has nearly capacity² slots, so a new key mostly finds its slot free.',
    },
    {
      text: 'If the slot is taken, only that bucket is rebuilt with a new hash. A full bucket doubles its capacity.',
    },
    {
      text: 'When the set has grown or shrunk a lot, or the buckets take too much room, all is rebuilt. A lookup never takes more than two reads.',
    },
  ],
};
