// Sizing and rehashing. A new table is filled beside the old one, which takes memory for both,
// but means that a rehash that fails has lost nothing.
import type { Entries } from '../../core/distinct-keys';
import type { Key } from '../../core/key';
import { MAX_CELLS } from '../../core/limits';
import { Random } from '../../core/random';
import { reportArrival } from './events';
import { FixedTable, type Blueprint } from './fixed-table';
import { cellsOfPlace } from './numbering';
import { publishedLoadLimit, usableCells, type Shape } from './shape';

// Shares of the load at which inserts fail. Evictions grow long just below it.
const SHARE_WHEN_BUILT = 0.92;
const SHARE_BEFORE_GROWING = 0.95;

const SMALLEST_TABLE = 8;
const ATTEMPTS_PER_SIZE = 4;
const ATTEMPTS = 12;

/** Keys that fail in a table this many times too large fail for their hash function. */
const MOST_OVERSIZE = 8;

export type Contents<Value> = Entries<Value | undefined>;

function loadLimit(shape: Shape): number {
  return publishedLoadLimit(shape) ?? 1;
}

/** The size in which `count` keys settle easily. */
export function cellsFor(shape: Shape, count: number): number {
  return Math.max(SMALLEST_TABLE, Math.ceil(count / (SHARE_WHEN_BUILT * loadLimit(shape))));
}

export function keysBeforeGrowing({ shape, cellCount }: FixedTable): number {
  const share = cellCount < MAX_CELLS ? SHARE_BEFORE_GROWING * loadLimit(shape) : 1;
  return Math.floor(share * cellCount);
}

/** Returns the first key that finds no room, if there is one. */
export function fill<Value>(table: FixedTable<Value>, contents: Contents<Value>): Key | undefined {
  const { keys, values } = contents;
  for (let position = 0; position < keys.length; position++) {
    table.locate(keys[position]);
    if (table.observer) {
      reportArrival(table, keys[position]);
    }
    if (!table.addLocated(keys[position], values?.[position])) {
      return keys[position];
    }
  }
  return undefined;
}

/** The last table that was tried, and the key that it had no room for, if it failed. */
export interface Attempt<Value> {
  table: FixedTable<Value>;
  homeless: Key | undefined;
}

/** Told of each empty table before it is filled, and of the key that the one before failed on. */
export type AttemptListener<Value> = (table: FixedTable<Value>, homeless: Key | undefined) => void;

/** Draws new hash functions, and now and then doubles the size, until all keys have a place. */
export function rebuild<Value>(
  blueprint: Blueprint,
  contents: Contents<Value>,
  leastCells: number,
  seed: number,
  onAttempt: AttemptListener<Value> | undefined,
): Attempt<Value> {
  const { shape } = blueprint;
  // The complement keeps these seeds apart from the words that a table draws from its own.
  const random = new Random(~seed);
  const mostCells = Math.max(leastCells, MOST_OVERSIZE * cellsFor(shape, contents.keys.length));
  let homeless: Key | undefined;
  for (let attempt = 0; ; attempt++) {
    const doublings = Math.floor(attempt / ATTEMPTS_PER_SIZE);
    const cells = Math.min(leastCells * 2 ** doublings, mostCells, MAX_CELLS);
    const table = new FixedTable<Value>(blueprint, usableCells(shape, cells), random.word());
    onAttempt?.(table, homeless);
    homeless = fill(table, contents);
    if (homeless === undefined || attempt + 1 === ATTEMPTS) {
      return { table, homeless };
    }
  }
}

/**
 * The table's contents and the key that was last located. That key and its rivals come first, so
 * that a hash function that cannot part them fails at once, and not after all the other keys.
 */
export function contentsWith<Value>(
  table: FixedTable<Value>,
  key: Key,
  value: Value | undefined,
): Contents<Value> {
  const keys = [key];
  const values = table.values || value !== undefined ? [value] : undefined;
  const isTaken = new Uint8Array(table.cellCount);
  const take = (cell: number): void => {
    const resident = table.cells.keyAt(cell);
    if (resident !== undefined && !isTaken[cell]) {
      isTaken[cell] = 1;
      keys.push(resident);
      values?.push(table.values?.[cell]);
    }
  };
  table.places.forEach((place) => cellsOfPlace(table, place).forEach(take));
  for (let cell = 0; cell < table.cellCount; cell++) {
    take(cell);
  }
  return { keys, values };
}
