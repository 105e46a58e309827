// Willard's y-fast trie (1983): an x-fast trie over buckets of about log U keys. Queries still take
// O(log log U) steps, space is linear, and only a split or a fusion of buckets changes the trie.
import type { Key } from '../../core/key';
import { checkOptions, DEFAULT_SEED } from '../../core/options';
import type { Capacity } from '../capacity';
import { IntegerMap, type IntegerMapOptions } from '../integer-set';
import { WIDEST_UNIVERSE_BITS, wideUniverseOptions } from '../universe';
import { YFastStore } from './y-fast-store';

const MOST_KEYS = 2_097_152;

export const yFastTrieCapacity: Capacity = {
  name: 'A y-fast trie',
  maxBits: WIDEST_UNIVERSE_BITS,
  maxKeys: () => MOST_KEYS,
};

export class YFastTrie<Value = unknown> extends IntegerMap<Value> {
  constructor(keys: Iterable<Key> = [], options: IntegerMapOptions<Value> = {}) {
    checkOptions(wideUniverseOptions, options);
    const seed = options.seed ?? DEFAULT_SEED;
    super(keys, options, yFastTrieCapacity, (setting) => new YFastStore(setting, seed));
  }
}
