// Read-only passes over a whole cuckoo table: its measurements and its invariants.
import { DistinctKeys } from '../../core/distinct-keys';
import { invariant } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import { spreadWarnings } from '../../hash-functions/spread';
import type { FixedTable } from './fixed-table';
import { cellsOfPlace } from './numbering';
import { NONE } from './shape';

/** Leaves the locator as it was, because an observer may draw in the middle of an operation. */
export function placesOf(table: FixedTable, key: Key): Int32Array {
  const places = new Int32Array(table.shape.choices);
  const { fingerprint } = table.locator;
  table.locator.locate(key, places);
  table.locator.fingerprint = fingerprint;
  return places;
}

/** `places` is reused from one key to the next. */
function forEachKey(table: FixedTable, visit: (cell: number, places: Int32Array) => void): void {
  const places = new Int32Array(table.shape.choices);
  for (let cell = 0; cell < table.cellCount; cell++) {
    const key = table.cells.keyAt(cell);
    if (key !== undefined) {
      table.locator.locate(key, places);
      visit(cell, places);
    }
  }
}

/** Which of its places holds the key in `cell`, or -1. */
export function choiceOf(table: FixedTable, cell: number, places: Int32Array): number {
  return places.findIndex((place) => table.covers(place, cell));
}

/** The cell of a stored key. Unlike a lookup, this is neither reported nor counted. */
export function cellHolding(table: FixedTable, key: Key): number {
  const cells = [...placesOf(table, key)].flatMap((place) => cellsOfPlace(table, place));
  return cells.find((cell) => table.cells.keyAt(cell) === key) ?? NONE;
}

/** The probes that it takes to find every key once. */
export function totalHitProbes(table: FixedTable): number {
  let total = 0;
  forEachKey(table, (cell, places) => (total += choiceOf(table, cell, places) + 1));
  return total;
}

/** Judges the first hash function, which is the one that the option `hash` gives unmixed. */
export function warningsOf(table: FixedTable): string[] {
  const tables = table.shape.kind === 'cell' ? table.shape.choices : 1;
  const keyCounts = new Int32Array(table.placeCount / tables);
  forEachKey(table, (_, places) => keyCounts[places[0]]++);
  return spreadWarnings(keyCounts);
}

export function checkTable(table: FixedTable): void {
  const seen = new DistinctKeys(table.count);
  const hasFingerprints = table.shape.secondPlace === 'fingerprint';
  forEachKey(table, (cell, places) => {
    const key = table.residentOf(cell);
    const isFresh =
      !hasFingerprints || table.cells.fingerprintAt(cell) === table.locator.fingerprint;
    invariant(isFresh, `cell ${cell} has the fingerprint of its key`);
    invariant(choiceOf(table, cell, places) >= 0, `cell ${cell} is in a place of its key`);
    invariant(seen.add(key) < 0, `${quoteKey(key)} is stored once`);
  });
  invariant(seen.keys.length === table.count, 'size is the number of keys');
  invariant(table.cells.keyAt(table.hand) === undefined, 'no key is left without a cell');
}
