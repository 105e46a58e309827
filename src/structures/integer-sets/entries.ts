import { entriesSharing } from '../core/catalog-entry';
import { orderedQueriesAnd } from '../core/ordered-set';
import { BitVector, bitVectorCapacity, bitVectorOptions } from './bit-vector';
import { whyNotFor } from './capacity';
import { PackedBTree, packedBTreeCapacity, packedBTreeOptions } from './packed/packed-b-tree';
import { PackedSet, packedSetCapacity } from './packed/packed-set';
import { BinaryTrie, binaryTrieCapacity } from './tries/binary-trie';
import { XFastTrie, xFastTrieCapacity } from './tries/x-fast-trie';
import { YFastTrie, yFastTrieCapacity } from './tries/y-fast-trie';
import { wideUniverseOptions } from './universe';
import {
  vanEmdeBoasCapacity,
  vanEmdeBoasOptions,
  VanEmdeBoasTree,
} from './van-emde-boas/van-emde-boas';

const integerSet = {
  family: 'Integer sets and packed words',
  keyTypes: ['integer'],
  operations: /* @__PURE__ */ orderedQueriesAnd('insert', 'delete'),
} as const;

export const integerSetEntries = /* @__PURE__ */ entriesSharing(integerSet, [
  {
    id: 'bit-vector',
    title: 'Bit vector',
    summary: 'One bit for each possible key. One read a lookup, in a small universe.',
    options: bitVectorOptions,
    whyNot: /* @__PURE__ */ whyNotFor(bitVectorCapacity),
    create: (keys, options) => new BitVector(keys, options),
  },
  {
    id: 'packed-set',
    title: 'Packed set',
    summary: 'The whole set in one long word, searched by four operations.',
    options: wideUniverseOptions,
    whyNot: /* @__PURE__ */ whyNotFor(packedSetCapacity),
    create: (keys, options) => new PackedSet(keys, options),
  },
  {
    id: 'packed-b-tree',
    title: 'Packed B-tree',
    summary: 'A B-tree with each node in one word, and rank by word arithmetic.',
    options: packedBTreeOptions,
    whyNot: /* @__PURE__ */ whyNotFor(packedBTreeCapacity),
    create: (keys, options) => new PackedBTree(keys, options),
  },
  {
    id: 'binary-trie',
    title: 'Binary trie',
    summary: 'A key’s bits are its path, and linked leaves give its neighbours.',
    options: wideUniverseOptions,
    whyNot: /* @__PURE__ */ whyNotFor(binaryTrieCapacity),
    create: (keys, options) => new BinaryTrie(keys, options),
  },
  {
    id: 'van-emde-boas',
    title: 'Van Emde Boas tree',
    summary: 'Halves the key at each step. The fastest predecessor for 32-bit keys.',
    options: vanEmdeBoasOptions,
    whyNot: /* @__PURE__ */ whyNotFor(vanEmdeBoasCapacity),
    create: (keys, options) => new VanEmdeBoasTree(keys, options),
  },
  {
    id: 'x-fast-trie',
    title: 'X-fast trie',
    summary: 'A hash table for each level of a trie, and a binary search over the levels.',
    options: wideUniverseOptions,
    whyNot: /* @__PURE__ */ whyNotFor(xFastTrieCapacity),
    create: (keys, options) => new XFastTrie(keys, options),
  },
  {
    id: 'y-fast-trie',
    title: 'Y-fast trie',
    summary: 'An x-fast trie over buckets: the same few steps, in linear space.',
    options: wideUniverseOptions,
    whyNot: /* @__PURE__ */ whyNotFor(yFastTrieCapacity),
    create: (keys, options) => new YFastTrie(keys, options),
  },
]);
