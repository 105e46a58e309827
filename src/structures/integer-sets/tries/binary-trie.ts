// The binary trie (de la Briandais, 1959; Fredkin, 1960): a key's bits are its path from the root.
// It compares no keys and never rebalances, but each key costs a step and up to a node for a bit.
import type { Key } from '../../core/key';
import { checkOptions } from '../../core/options';
import type { Capacity } from '../capacity';
import { IntegerMap, type IntegerMapOptions } from '../integer-set';
import { WIDEST_UNIVERSE_BITS, wideUniverseOptions } from '../universe';
import { TrieStore } from './trie-store';

/** A key can take a node for each of its bits. */
const MOST_KEY_BITS = 33_554_432;

export const binaryTrieCapacity: Capacity = {
  name: 'A binary trie',
  maxBits: WIDEST_UNIVERSE_BITS,
  maxKeys: (bits) => Math.floor(MOST_KEY_BITS / bits),
};

export class BinaryTrie<Value = unknown> extends IntegerMap<Value> {
  constructor(keys: Iterable<Key> = [], options: IntegerMapOptions<Value> = {}) {
    checkOptions(wideUniverseOptions, options);
    super(keys, options, binaryTrieCapacity, (setting) => new TrieStore(setting));
  }
}
