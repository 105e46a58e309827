// A list, taken in the way that a structure wants it.
import type { KeyList } from '../keys/key-list';
import { pairsOf } from '../keys/pairs';
import { catalog } from '../structures/catalog';
import type { AnyStructure, CatalogEntry, KeyProfile } from '../structures/core/catalog-entry';
import { RefusalError } from '../structures/core/errors';
import type { IntegerKey, Key } from '../structures/core/key';
import type { BuildOptions, MapOptions, OptionValues } from '../structures/core/options';

export type BuildableEntry = Omit<CatalogEntry, 'family'>;

export function listFor(entry: BuildableEntry, listAsRead: KeyList): KeyList {
  return entry.takes === 'pairs' ? pairsOf(listAsRead) : listAsRead;
}

/** The list must come from `listFor`. */
export function createFrom(
  list: KeyList,
  entry: BuildableEntry,
  options: BuildOptions,
): AnyStructure {
  if (list.size > 0 && !entry.keyTypes.includes(list.type)) {
    throw new RefusalError(
      `${entry.title} takes only ${entry.keyTypes[0]}s, and these keys are ${list.type}s.`,
    );
  }
  const structure = entry.create(keysFor(entry, list), withValues(list, entry, options));
  const elements = entry.takes === 'pairs' ? list.sequence() : [];
  for (let second = 1; second < elements.length; second += 2) {
    // An element that stands alone is its own partner.
    if (elements[second - 1] !== elements[second]) {
      structure.union?.(elements[second - 1], elements[second]);
    }
  }
  return structure;
}

function keysFor(entry: BuildableEntry, list: KeyList): Iterable<Key> {
  if (entry.takes === 'sequence') {
    return list.sequence();
  }
  return entry.takesColumn ? list.column : list.keys;
}

function withValues(
  list: KeyList,
  entry: BuildableEntry,
  options: BuildOptions,
): MapOptions<string | undefined> {
  return entry.takesValues?.(options as OptionValues)
    ? { ...options, values: list.keys.map((_, position) => list.valueAt(position) || undefined) }
    : options;
}

function profileOf({ type, size: count, column }: KeyList): KeyProfile {
  if (type === 'string' || count === 0) {
    return { type, count };
  }
  let least = column.at(0) as IntegerKey;
  let most = least;
  for (let position = 1; position < count; position++) {
    const key = column.at(position) as IntegerKey;
    least = key < least ? key : least;
    most = key > most ? key : most;
  }
  return { type, count, bounds: { least: BigInt(least), most: BigInt(most) } };
}

/** By id, why a structure cannot take this list. */
export function unfitStructures(list: KeyList): Record<string, string> {
  const profile = profileOf(list);
  const reasons = catalog.map((entry) => {
    const isOfWrongType = profile.count > 0 && !entry.keyTypes.includes(list.type);
    return [entry.id, isOfWrongType ? `takes only ${entry.keyTypes[0]}s` : entry.whyNot?.(profile)];
  });
  return Object.fromEntries(reasons.filter(([, reason]) => reason !== undefined)) as Record<
    string,
    string
  >;
}
