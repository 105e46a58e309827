// Binary search in a sorted row, and the sentence for one comparison.
import { quoteKey, type Key } from '../core/key';
import { compareKeys } from '../core/order';
import { RIGHT, type Side } from './comparison-set';

/** Told of each cell that a search reads. There is one only while somebody observes. */
export type CellListener = (cell: number, text: string, step?: string) => void;

export interface KeyRow {
  readonly length: number;
  keyAt(cell: number): Key | undefined;
}

/** The key's cell. For a key that is missing, `~cell` of the first larger key, which is negative. */
export function binarySearch(row: KeyRow, key: Key, onRead?: CellListener): number {
  let low = 0;
  let high = row.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const found = row.keyAt(middle) as Key;
    const order = compareKeys(key, found);
    onRead?.(middle, describeComparison(key, found), stepOfComparison(order));
    if (order === 0) {
      return middle;
    }
    if (order < 0) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return ~low;
}

/** From the result of a search, the cell of the key's neighbour. It may lie just outside the row. */
export function cellBeside(result: number, side: Side, orEqual: boolean): number {
  if (result >= 0) {
    return orEqual ? result : result + side;
  }
  return side === RIGHT ? ~result : ~result - 1;
}

/** The branch that a search takes when its key compares so with the one that it has read. */
export function stepOfComparison(order: number): string {
  if (order === 0) {
    return 'match';
  }
  return order < 0 ? 'left' : 'right';
}

export function describeComparison(key: Key, found: Key): string {
  const order = compareKeys(key, found);
  if (order === 0) {
    return `Here is ${quoteKey(key)}.`;
  }
  return order < 0
    ? `${quoteKey(key)} < ${quoteKey(found)}, so go left.`
    : `${quoteKey(key)} > ${quoteKey(found)}, so go right.`;
}
