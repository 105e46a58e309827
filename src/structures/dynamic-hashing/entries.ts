import { entriesSharing } from '../core/catalog-entry';
import { ChainingTable } from './chaining';
import { chainingOptions } from './chaining-options';
import { DynamicPerfectTable } from './dynamic-perfect/dynamic-perfect-table';
import { dynamicPerfectOptions } from './dynamic-perfect/options';
import { doubleHashingOptions, DoubleHashingTable } from './open-addressing/double-hashing';
import { linearProbingOptions, LinearProbingTable } from './open-addressing/linear-probing';
import { openAddressingOptions } from './open-addressing/open-addressing-table';
import {
  quadraticProbingOptions,
  QuadraticProbingTable,
} from './open-addressing/quadratic-probing';
import { RobinHoodTable } from './open-addressing/robin-hood';
import { SwissTable, swissTableOptions } from './swiss/swiss-table';

const dictionary = {
  family: 'Dynamic hashing',
  keyTypes: ['string', 'integer'],
  operations: ['has', 'insert', 'delete'],
} as const;

export const dynamicHashingEntries = /* @__PURE__ */ entriesSharing(dictionary, [
  {
    id: 'chaining',
    title: 'Chaining',
    summary: 'A list in each bucket. Simple, works at any load, and forgives a poor hash.',
    options: chainingOptions,
    startsFrom: 'table',
    create: (keys, options) => new ChainingTable(keys, options),
  },
  {
    id: 'linear-probing',
    title: 'Linear probing',
    summary: 'One array, and the next cell on a collision. Fast until clusters form.',
    options: linearProbingOptions,
    startsFrom: 'table',
    create: (keys, options) => new LinearProbingTable(keys, options),
  },
  {
    id: 'quadratic-probing',
    title: 'Quadratic probing',
    summary: 'Growing jumps to either side, which keep clusters from merging.',
    options: quadraticProbingOptions,
    startsFrom: 'table',
    create: (keys, options) => new QuadraticProbingTable(keys, options),
  },
  {
    id: 'double-hashing',
    title: 'Double hashing',
    summary: 'Each key has its own step. The fewest probes in a crowded array.',
    options: doubleHashingOptions,
    startsFrom: 'table',
    create: (keys, options) => new DoubleHashingTable(keys, options),
  },
  {
    id: 'robin-hood',
    title: 'Robin Hood hashing',
    summary: 'Linear probing in which the key nearer to home gives way. No search is long.',
    options: openAddressingOptions,
    startsFrom: 'table',
    create: (keys, options) => new RobinHoodTable(keys, options),
  },
  {
    id: 'swiss-table',
    title: 'Swiss table',
    summary: 'A control byte for each cell, matched eight at a time. A miss seldom reads a key.',
    options: swissTableOptions,
    create: (keys, options) => new SwissTable(keys, options),
  },
  {
    id: 'dynamic-perfect',
    title: 'Dynamic perfect hash',
    summary: 'Two reads for every lookup in a changing set, at a high price in space.',
    options: dynamicPerfectOptions,
    create: (keys, options) => new DynamicPerfectTable(keys, options),
  },
]);
