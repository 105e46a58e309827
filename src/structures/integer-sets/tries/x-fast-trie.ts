// Willard's x-fast trie (1983): a binary trie whose levels are hash tables, so that a query takes
// O(log log U) lookups. An update still touches every level, and space is O(n log U).
import type { Key } from '../../core/key';
import { checkOptions, DEFAULT_SEED } from '../../core/options';
import type { Capacity } from '../capacity';
import { IntegerMap, type IntegerMapOptions } from '../integer-set';
import { WIDEST_UNIVERSE_BITS, wideUniverseOptions } from '../universe';
import { XFastStore } from './x-fast-store';

/** A key can take a node and a table entry for each of its bits. */
const MOST_KEY_BITS = 4_194_304;

export const xFastTrieCapacity: Capacity = {
  name: 'An x-fast trie',
  maxBits: WIDEST_UNIVERSE_BITS,
  maxKeys: (bits) => Math.floor(MOST_KEY_BITS / bits),
};

export class XFastTrie<Value = unknown> extends IntegerMap<Value> {
  constructor(keys: Iterable<Key> = [], options: IntegerMapOptions<Value> = {}) {
    checkOptions(wideUniverseOptions, options);
    const seed = options.seed ?? DEFAULT_SEED;
    super(keys, options, xFastTrieCapacity, (setting) => new XFastStore(setting, seed));
  }
}
