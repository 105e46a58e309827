import type { Key, KeyType } from './key';
import type { BuildOptions, OptionSpec } from './options';
import type { OperationName, Operations, Structure } from './structure';

export type Family = 'Static hashing' | 'Dynamic hashing';

/** A structure of any kind. Its catalog entry tells which operations it has. */
export type AnyStructure = Structure & Partial<Operations>;

export interface CatalogEntry {
  readonly id: string;
  readonly title: string;
  readonly family: Family;
  /** One line on what the structure is good for. */
  readonly summary: string;
  readonly keyTypes: readonly KeyType[];
  readonly operations: readonly OperationName[];
  readonly options: readonly OptionSpec[];
  create(keys: Iterable<Key>, options: BuildOptions): AnyStructure;
}
