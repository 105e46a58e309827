import type { CatalogEntry } from '../core/catalog-entry';
import { chainingOptions, ChainingTable } from './chaining';

const dictionary = {
  family: 'Dynamic hashing',
  keyTypes: ['string', 'integer'],
  operations: ['has', 'insert', 'delete'],
} as const;

export const dynamicHashingEntries = [
  {
    ...dictionary,
    id: 'chaining',
    title: 'Chaining',
    summary: 'A list in each bucket. Simple, works at any load, and forgives a poor hash.',
    options: chainingOptions,
    create: (keys, options) => new ChainingTable(keys, options),
  },
] as const satisfies readonly CatalogEntry[];
