import type { CatalogEntry } from '../core/catalog-entry';
import { FksTable, fksOptions } from './fks/fks-table';
import { perfectHashOptions } from './perfect-hash/perfect-hash';
import { PerfectHashTable } from './perfect-hash/perfect-hash-table';

const perfectHashing = {
  family: 'Static hashing',
  keyTypes: ['string', 'integer'],
  operations: ['has', 'index'],
} as const;

export const staticHashingEntries = [
  {
    ...perfectHashing,
    id: 'perfect-hash',
    title: 'Minimal perfect hash',
    summary: 'The default for a fixed set: n keys in n slots, at about 2.4 bits a key.',
    options: perfectHashOptions,
    create: (keys, options) => new PerfectHashTable(keys, options),
  },
  {
    ...perfectHashing,
    id: 'fks',
    title: 'Two-level perfect hash (FKS)',
    summary: 'The classic proof that a fixed set needs only two reads and linear space.',
    options: fksOptions,
    create: (keys, options) => new FksTable(keys, options),
  },
] as const satisfies readonly CatalogEntry[];
