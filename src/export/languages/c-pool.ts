// A pool of strings in C and C++. It has rows, since C99 promises only so long a literal.
import { isWorthPooling } from '../pool';
import { byteLengthOf, fillLines, type Lines } from '../text';
import { cString } from './c-hash';

export const LONGEST_LITERAL = 4095;
export const ROW_BYTES = LONGEST_LITERAL + 1;

export interface Pool {
  rowCount: number;
  /** The initialiser of a `char[rowCount][ROW_BYTES]`. Each string ends in a zero. */
  rows: Lines;
  offsets: number[];
}

/** Undefined if the strings are few, or one of them fits no row. */
export function cPoolOf(items: string[], isFirstEdition: boolean): Pool | undefined {
  if (!isWorthPooling(items, isFirstEdition)) {
    return undefined;
  }
  const rows: string[][] = [[]];
  const offsets: number[] = [];
  let used = 0;
  for (const item of items) {
    const size = byteLengthOf(item) + 1;
    if (size > LONGEST_LITERAL) {
      return undefined;
    }
    if (used + size > LONGEST_LITERAL) {
      rows.push([]);
      used = 0;
    }
    offsets.push((rows.length - 1) * ROW_BYTES + used);
    rows[rows.length - 1].push(`${cString(item).slice(0, -1)}\\0"`);
    used += size;
  }
  return { rowCount: rows.length, rows: rows.map((row) => `${fillLines(row, '  ')},`), offsets };
}
