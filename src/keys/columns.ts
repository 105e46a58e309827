import { RefusalError } from '../structures/core/errors';
import { quoteKey } from '../structures/core/key';

/** The column that the user names: by its exact name, its name in any case, or its number. */
export function findColumn(wanted: string, names: string[]): number {
  const fold = (name: string): string => name.trim().normalize().toLowerCase();
  const exact = names.indexOf(wanted);
  const byName = exact >= 0 ? exact : names.findIndex((name) => fold(name) === fold(wanted));
  const isNumber = /^[1-9]\d*$/.test(wanted) && Number(wanted) <= names.length;
  return byName < 0 && isNumber ? Number(wanted) - 1 : byName;
}

export function columnIndex(wanted: string, names: string[]): number {
  const index = findColumn(wanted, names);
  if (index < 0) {
    const known = names.map(quoteKey).join(', ');
    throw new RefusalError(`There is no column ${quoteKey(wanted)}. The columns are: ${known}.`);
  }
  return index;
}
