// The library: everything that `import … from 'keyscope'` offers.
export { build, catalog, type StructureId, type StructureOf } from './catalog';
export type { AnyStructure, CatalogEntry } from './core/catalog-entry';
export { RefusalError } from './core/errors';
export { DuplicateKeyError, type IntegerKey, type Key, type KeyType } from './core/key';
export type * from './core/layout';
export type * from './core/observer';
export type { BuildOptions, MapOptions, OptionSpec } from './core/options';
export type { Figure, Operations, Stats, Structure } from './core/structure';
export type { HashName, HashOptions } from './hash-functions/families';

export { FksTable, type FksOptions } from './static-hashing/fks/fks-table';
export { PerfectHash, type PerfectHashOptions } from './static-hashing/perfect-hash/perfect-hash';
export { PerfectHashTable } from './static-hashing/perfect-hash/perfect-hash-table';

export { ChainingTable, type ChainingOptions } from './dynamic-hashing/chaining';
