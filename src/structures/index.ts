// The library: everything that `import … from 'keyscope'` offers.
export { build, catalog, type StructureId, type StructureOf } from './catalog';
export type { AnyStructure, CatalogEntry } from './core/catalog-entry';
export { RefusalError } from './core/errors';
export type { Given, GivenNode } from './core/given';
export { DuplicateKeyError, type IntegerKey, type Key, type KeyType } from './core/key';
export type * from './core/layout';
export { TableFullError } from './core/limits';
export type * from './core/observer';
export type { BuildOptions, MapOptions, OptionSpec } from './core/options';
export type { Figure, Operations, Stats, Structure } from './core/structure';
export type { HashName, HashOptions } from './hash-functions/families';

export * from './dynamic-hashing';
export * from './dynamic-hashing/cuckoo';
export * from './static-hashing';
export * from './ordered-sets';
export * from './integer-sets';
export * from './amortised';
