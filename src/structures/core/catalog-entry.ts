import type { Key, KeyType } from './key';
import type { BuildOptions, OptionSpec, OptionValues } from './options';
import type { OperationName, Operations, Structure } from './structure';

export type Family =
  | 'Static hashing'
  | 'Dynamic hashing'
  | 'Ordered sets'
  | 'Integer sets and packed words'
  | 'Partitions and amortisation';

/** What is known of a list before anything is built from it. */
export interface KeyProfile {
  type: KeyType;
  count: number;
  /** For integers, if there are any. */
  bounds?: { least: bigint; most: bigint };
}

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
  /**
   * How a selection is taken, if not as a set. A `sequence` keeps its repeats and its order.
   * `pairs` are the elements, followed by a `union` of each pair.
   */
  readonly takes?: 'sequence' | 'pairs';
  /** It builds from a `KeyColumn` without making its keys. */
  readonly takesColumn?: boolean;
  /** The kind of given shape that the structure can `adopt`. */
  readonly startsFrom?: 'binary tree' | 'tree' | 'table';
  /** With these options the values of a list shape the structure, so it is built with them. */
  takesValues?(options: OptionValues): boolean;
  /** Why the default options cannot take such keys, in a few words, or undefined if they can. */
  whyNot?(keys: KeyProfile): string | undefined;
  create(keys: Iterable<Key>, options: BuildOptions): AnyStructure;
}

/**
 * The entries of a family, each with the `shared` fields that it does not set itself. Unlike a
 * spread in each entry, a call that is marked as pure lets a bundler drop the catalog.
 */
export function entriesSharing<
  const Shared extends Partial<CatalogEntry>,
  const Entries extends readonly (Omit<CatalogEntry, keyof Shared> & Partial<CatalogEntry>)[],
>(shared: Shared, entries: Entries): (Shared & Entries[number])[] {
  return entries.map((entry) => ({ ...shared, ...entry }));
}
