// A list, taken in the way that a structure wants it.
import type { KeyList } from '../keys/key-list';
import { pairsOf } from '../keys/pairs';
import { catalog } from '../structures/catalog';
import type { AnyStructure, CatalogEntry, KeyProfile } from '../structures/core/catalog-entry';
import { RefusalError } from '../structures/core/errors';
import type { IntegerKey } from '../structures/core/key';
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
  if (list.keys.length > 0 && !entry.keyTypes.includes(list.type)) {
    throw new RefusalError(
      `${entry.title} takes only ${entry.keyTypes[0]}s, and these keys are ${list.type}s.`,
    );
  }
  const keys = entry.takes === 'sequence' ? list.sequence() : list.keys;
  const structure = entry.create(keys, withValues(list, entry, options));
  const elements = entry.takes === 'pairs' ? list.sequence() : [];
  for (let second = 1; second < elements.length; second += 2) {
    // An element that stands alone is its own partner.
    if (elements[second - 1] !== elements[second]) {
      structure.union?.(elements[second - 1], elements[second]);
    }
  }
  return structure;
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

function profileOf({ type, keys }: KeyList): KeyProfile {
  if (type === 'string' || keys.length === 0) {
    return { type, count: keys.length };
  }
  const integers = keys as readonly IntegerKey[];
  const least = integers.reduce((best, key) => (key < best ? key : best));
  const most = integers.reduce((best, key) => (key > best ? key : best));
  return { type, count: keys.length, bounds: { least: BigInt(least), most: BigInt(most) } };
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
