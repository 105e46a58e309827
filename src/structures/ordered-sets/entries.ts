import { entriesSharing } from '../core/catalog-entry';
import { ORDERED_QUERIES, orderedQueriesAnd } from '../core/ordered-set';
import { AvlTree, avlTreeOptions } from './binary/avl-tree';
import { BinarySearchTree, binarySearchTreeOptions } from './binary/binary-search-tree';
import { createRedBlackTree, redBlackFormOptions } from './binary/red-black-forms';
import { SplayTree, splayTreeOptions } from './binary/splay-tree';
import { Treap } from './binary/treap';
import { treapOptions } from './binary/treap-priorities';
import { CyclicTable, whyNotCyclic } from './cyclic-table';
import { GlobalRebuilding, globalRebuildingOptions } from './dynamized/global-rebuilding';
import { LogarithmicMethod } from './dynamized/logarithmic-method';
import { logarithmicMethodOptions } from './dynamized/logarithmic-options';
import { AbTree, abTreeOptions } from './multiway/ab-tree';
import { bTreeFormOptions, createBTree } from './multiway/b-tree-forms';
import { SortedArray } from './sorted-array';
import { Trie, trieOptions } from './trie/trie';

const orderedSet = {
  family: 'Ordered sets',
  keyTypes: ['string', 'integer'],
  operations: /* @__PURE__ */ orderedQueriesAnd('insert', 'delete'),
  options: [],
} as const;

export const orderedSetEntries = /* @__PURE__ */ entriesSharing(orderedSet, [
  {
    id: 'sorted-array',
    title: 'Sorted array',
    summary: 'Binary search. No space beyond the keys, for a set that does not change.',
    operations: ORDERED_QUERIES,
    create: (keys, options) => new SortedArray(keys, options),
  },
  {
    id: 'cyclic-table',
    title: 'Cyclic table',
    summary: 'One probe for any query, if the set is an interval that lacks one key.',
    keyTypes: ['integer'],
    operations: ORDERED_QUERIES,
    whyNot: whyNotCyclic,
    create: (keys, options) => new CyclicTable(keys, options),
  },
  {
    id: 'ab-tree',
    title: '(a,b)-tree',
    summary: 'Keys in the leaves, balanced by splits, fusions and shares at a constant mean cost.',
    options: abTreeOptions,
    startsFrom: 'tree',
    create: (keys, options) => new AbTree(keys, options),
  },
  {
    id: 'b-tree',
    title: 'B-tree',
    summary: 'Wide nodes and linked leaves. The fast general ordered map.',
    options: bTreeFormOptions,
    startsFrom: 'tree',
    create: (keys, options) => createBTree(keys, options),
  },
  {
    id: 'binary-search-tree',
    title: 'Binary search tree',
    summary: 'No balancing: shallow for keys in random order, and a path for sorted ones.',
    options: binarySearchTreeOptions,
    startsFrom: 'binary tree',
    create: (keys, options) => new BinarySearchTree(keys, options),
  },
  {
    id: 'avl-tree',
    title: 'AVL tree',
    summary: 'A binary tree that rotations keep within 1.44 times the least height.',
    options: avlTreeOptions,
    startsFrom: 'binary tree',
    create: (keys, options) => new AvlTree(keys, options),
  },
  {
    id: 'red-black-tree',
    title: 'Red-black tree',
    summary: 'The tree of std::map. Colours keep it within twice the least height.',
    options: redBlackFormOptions,
    startsFrom: 'binary tree',
    create: (keys, options) => createRedBlackTree(keys, options),
  },
  {
    id: 'splay-tree',
    title: 'Splay tree',
    summary: 'Rotates each key that is used to the root, at a logarithmic amortised cost.',
    operations: /* @__PURE__ */ orderedQueriesAnd('insert', 'delete', 'access'),
    options: splayTreeOptions,
    startsFrom: 'binary tree',
    create: (keys, options) => new SplayTree(keys, options),
  },
  {
    id: 'treap',
    title: 'Treap',
    summary: 'A binary tree balanced by random priorities. It splits and joins along one path.',
    operations: /* @__PURE__ */ orderedQueriesAnd(
      'insert',
      'delete',
      'insertWithPriority',
      'splitOff',
      'rejoin',
    ),
    options: treapOptions,
    startsFrom: 'binary tree',
    takesValues: (options) => options.priorities === 'given',
    create: (keys, options) => new Treap(keys, options),
  },
  {
    id: 'trie',
    title: 'Trie',
    summary: 'Strings by their bytes. A lookup costs the key’s length, and a prefix is a subtree.',
    keyTypes: ['string'],
    operations: /* @__PURE__ */ orderedQueriesAnd('insert', 'delete', 'keysWithPrefix'),
    options: trieOptions,
    create: (keys, options) => new Trie(keys, options),
  },
  {
    id: 'logarithmic-method',
    title: 'Logarithmic method',
    summary: 'Makes a static structure dynamic, as sets of doubling sizes that merge.',
    options: logarithmicMethodOptions,
    create: (keys, options) => new LogarithmicMethod(keys, options),
  },
  {
    id: 'global-rebuilding',
    title: 'Global rebuilding',
    summary: 'Lets a static structure delete: mark the key, and rebuild at half.',
    operations: /* @__PURE__ */ orderedQueriesAnd('delete'),
    options: globalRebuildingOptions,
    create: (keys, options) => new GlobalRebuilding(keys, options),
  },
]);
