// A B-tree with all keys of a node in one word (Andersson's packed B-tree, 1995). The child to
// follow is the key's rank in the word, which takes six operations however many keys there are.
// A longer word or a smaller universe makes the tree flatter.
import type { Key } from '../../core/key';
import { checkOptions, type OptionSpec } from '../../core/options';
import type { Capacity } from '../capacity';
import { IntegerSet, refuseValues, type IntegerSetOptions } from '../integer-set';
import { universeBitsOption, WIDEST_UNIVERSE_BITS } from '../universe';
import { PackedTreeStore } from './packed-tree-store';

export interface PackedBTreeOptions extends IntegerSetOptions {
  wordBits?: number;
}

const MOST_KEYS = 1_048_576;
const MACHINE_WORD_BITS = 64;
/** A node that splits must leave a key on each side. */
const FEWEST_FIELDS = 2;
const FEWEST_FIELDS_BY_DEFAULT = 4;

export const packedBTreeCapacity: Capacity = {
  name: 'A packed B-tree',
  maxBits: WIDEST_UNIVERSE_BITS,
  maxKeys: () => MOST_KEYS,
};

export const packedBTreeOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ universeBitsOption(WIDEST_UNIVERSE_BITS),
  {
    name: 'wordBits',
    title: 'word bits',
    description:
      'The length of a node’s word. A key takes one bit more than the universe has. ' +
      'If not set, 64, doubled until four keys fit.',
    kind: 'integer',
    min: 4,
    max: 4096,
  },
];

export class PackedBTree extends IntegerSet {
  constructor(keys: Iterable<Key> = [], options: PackedBTreeOptions = {}) {
    checkOptions(packedBTreeOptions, options);
    refuseValues(packedBTreeCapacity, options);
    const { wordBits } = options;
    super(keys, options, capacityWith(wordBits), (setting) => {
      return new PackedTreeStore(setting, wordBits ?? defaultWordBits(setting.universe.bits));
    });
  }
}

function capacityWith(wordBits: number | undefined): Capacity {
  const maxBits = Math.floor((wordBits ?? Infinity) / FEWEST_FIELDS) - 1;
  if (maxBits >= WIDEST_UNIVERSE_BITS) {
    return packedBTreeCapacity;
  }
  const name = `A packed B-tree with ${wordBits}-bit words`;
  return { ...packedBTreeCapacity, name, maxBits, widerWith: 'Raise wordBits or leave it unset' };
}

function defaultWordBits(universeBits: number): number {
  let wordBits = MACHINE_WORD_BITS;
  while (wordBits < FEWEST_FIELDS_BY_DEFAULT * (universeBits + 1)) {
    wordBits *= 2;
  }
  return wordBits;
}
