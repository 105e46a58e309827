import { entriesSharing } from '../core/catalog-entry';
import { chmOptions, ChmTable } from './chm/chm-table';
import { displacementOptions, DisplacementTable } from './displacement/displacement-table';
import { FksTable, fksOptions } from './fks/fks-table';
import { graphPerfectOptions, GraphPerfectTable } from './graph-perfect/graph-perfect-table';
import { KeywordTable, keywordTableOptions } from './keyword-table/keyword-table';
import { perfectHashOptions } from './perfect-hash/options';
import { PerfectHashTable } from './perfect-hash/perfect-hash-table';
import { quadraticPerfectOptions, QuadraticPerfectTable } from './quadratic-perfect-table';

const perfectHashing = {
  family: 'Static hashing',
  keyTypes: ['string', 'integer'],
  operations: ['has', 'index'],
} as const;

export const staticHashingEntries = /* @__PURE__ */ entriesSharing(perfectHashing, [
  {
    id: 'perfect-hash',
    title: 'Minimal perfect hash',
    summary: 'The default for a fixed set: n keys in n slots, at about 2.4 bits a key.',
    options: perfectHashOptions,
    takesColumn: true,
    create: (keys, options) => new PerfectHashTable(keys, options),
  },
  {
    id: 'keyword-table',
    title: 'Keyword table',
    summary: 'The hash of exported code: a dozen instructions lead to the key’s place in the list.',
    options: keywordTableOptions,
    create: (keys, options) => new KeywordTable(keys, options),
  },
  {
    id: 'quadratic-perfect',
    title: 'Quadratic perfect hash',
    summary: 'The simplest perfect hash: one function and one read, for n² slots.',
    options: quadraticPerfectOptions,
    create: (keys, options) => new QuadraticPerfectTable(keys, options),
  },
  {
    id: 'fks',
    title: 'Two-level perfect hash (FKS)',
    summary: 'The classic proof that a fixed set needs only two reads and linear space.',
    options: fksOptions,
    create: (keys, options) => new FksTable(keys, options),
  },
  {
    id: 'displacement',
    title: 'Double displacement',
    summary: 'A trie squeezed into linear space by XOR shifts, also without randomness.',
    options: displacementOptions,
    create: (keys, options) => new DisplacementTable(keys, options),
  },
  {
    id: 'chm',
    title: 'Order-preserving perfect hash (CHM)',
    summary: 'Gives each key its position in the input, from the labels of an acyclic graph.',
    options: chmOptions,
    create: (keys, options) => new ChmTable(keys, options),
  },
  {
    id: 'graph-perfect',
    title: 'Perfect hash on a graph with cycles',
    summary: 'Two labels add up to the index, in as little as 0.33 words a key.',
    options: graphPerfectOptions,
    create: (keys, options) => new GraphPerfectTable(keys, options),
  },
]);
