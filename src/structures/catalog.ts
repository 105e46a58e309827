// Every structure, by id. Pickers, option forms, CLI help, tests and docs are made from this list.
import { amortisedEntries } from './amortised/entries';
import type { AnyStructure, CatalogEntry } from './core/catalog-entry';
import { RefusalError } from './core/errors';
import { quoteKey, type Key } from './core/key';
import type { MapOptions } from './core/options';
import { cuckooEntries } from './dynamic-hashing/cuckoo/entries';
import { dynamicHashingEntries } from './dynamic-hashing/entries';
import { integerSetEntries } from './integer-sets/entries';
import { orderedSetEntries } from './ordered-sets/entries';
import { staticHashingEntries } from './static-hashing/entries';

const families = [
  staticHashingEntries,
  dynamicHashingEntries,
  cuckooEntries,
  orderedSetEntries,
  integerSetEntries,
  amortisedEntries,
] as const;

type KnownEntry = (typeof families)[number][number];
export type StructureId = KnownEntry['id'];

/** The class behind an id, where the compiler knows the id. */
export type StructureOf<Id extends string> = Id extends StructureId
  ? ReturnType<Extract<KnownEntry, { id: Id }>['create']>
  : AnyStructure;

export const DEFAULT_STRUCTURE: StructureId = 'perfect-hash';

export const catalog: readonly CatalogEntry[] = /* @__PURE__ */ families.flat();

export function catalogEntry(id: string): CatalogEntry {
  const entry = catalog.find((candidate) => candidate.id === id);
  if (!entry) {
    const ids = catalog.map((candidate) => candidate.id).join(', ');
    throw new RefusalError(`There is no structure ${quoteKey(id)}. The structures are: ${ids}.`);
  }
  return entry;
}

/** Builds the structure `id`. Like a `Set`, it keeps one of each repeated key. */
export function build<Id extends string>(
  id: Id,
  keys: Iterable<Key>,
  options: MapOptions<unknown> & Record<string, unknown> = {},
): StructureOf<Id> {
  return catalogEntry(id).create(keys, options) as StructureOf<Id>;
}
