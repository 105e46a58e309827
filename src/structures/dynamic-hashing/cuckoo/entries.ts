import { entriesSharing } from '../../core/catalog-entry';
import { blockOptions, daryOptions, sizedOptions, twoTableOptions } from './options';
import {
  BlockCuckooTable,
  CuckooTable,
  DaryCuckooTable,
  StringCuckooTable,
  WindowCuckooTable,
} from './variants';

const cuckoo = {
  family: 'Dynamic hashing',
  keyTypes: ['string', 'integer'],
  operations: ['has', 'insert', 'delete'],
} as const;

export const cuckooEntries = /* @__PURE__ */ entriesSharing(cuckoo, [
  {
    id: 'cuckoo',
    title: 'Cuckoo hashing',
    summary: 'Two tables, and one cell for a key in each. Two reads a lookup, up to half full.',
    options: twoTableOptions,
    startsFrom: 'table',
    create: (keys, options) => new CuckooTable(keys, options),
  },
  {
    id: 'cuckoo-dary',
    title: 'd-ary cuckoo hashing',
    summary: 'Three tables or more. Fills beyond 90%, for one more read with each table.',
    options: daryOptions,
    create: (keys, options) => new DaryCuckooTable(keys, options),
  },
  {
    id: 'cuckoo-block',
    title: 'Cuckoo hashing with blocks',
    summary: 'Two blocks for each key. Fast, nearly full, and four bytes a cell for 32-bit keys.',
    options: blockOptions,
    create: (keys, options) => new BlockCuckooTable(keys, options),
  },
  {
    id: 'cuckoo-window',
    title: 'Cuckoo hashing with windows',
    summary: 'Two windows for each key, which may overlap others. The fullest of the tables.',
    options: sizedOptions,
    create: (keys, options) => new WindowCuckooTable(keys, options),
  },
  {
    id: 'cuckoo-strings',
    title: 'Cuckoo hashing with fingerprints',
    summary: 'Blocks of fingerprints. A string is read only to confirm a hit, and not to move it.',
    keyTypes: ['string'],
    options: sizedOptions,
    create: (keys, options) => new StringCuckooTable(keys, options),
  },
]);
