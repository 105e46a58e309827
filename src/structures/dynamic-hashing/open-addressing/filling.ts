// Puts keys into a table of open addressing: one for an insert, or all for a build or a rehash.
import { RefusalError } from '../../core/errors';
import type { Key } from '../../core/key';
import { TableFullError } from '../../core/limits';
import type { Observer } from '../../core/observer';
import { arrivalOf } from '../common-events';
import type { CellTable } from './cell-table';

/** Keys that all collide take quadratic time to place. Past this many probes they are refused. */
const PROBES_FOR_ANY_TABLE = 50_000_000;
const PROBES_PER_KEY = 60;

/** A row of distinct keys, which may have gaps. */
export interface Source<Value> {
  length: number;
  keyAt(position: number): Key | undefined;
  valueAt(position: number): Value | undefined;
}

export function fill<Value>(
  cells: CellTable<Value>,
  source: Source<Value>,
  keyCount: number,
  observer: Observer | undefined,
): void {
  let probesLeft = PROBES_FOR_ANY_TABLE + PROBES_PER_KEY * keyCount;
  for (let position = 0; position < source.length && probesLeft > 0; position++) {
    const key = source.keyAt(position);
    if (key !== undefined) {
      observer?.(arrivalOf(key, cells.startOf(key)));
      cells.probeFor(key, observer);
      placeAfterSearch(cells, key, source.valueAt(position), observer);
      probesLeft -= cells.probes;
    }
  }
  if (probesLeft <= 0) {
    throw new RefusalError(
      'These keys collide so often that placing them takes quadratic time. Use the default hash, or more cells.',
    );
  }
}

export function placeAfterSearch<Value>(
  cells: CellTable<Value>,
  key: Key,
  value: Value | undefined,
  observer: Observer | undefined,
): void {
  if (!cells.place(key, value, observer)) {
    observer?.({ kind: 'stuck', key, choices: [cells.startOf(key)] });
    throw new TableFullError(
      key,
      `Every cell that it can reach is taken. Use more than ${cells.length} cells, or let the table grow.`,
    );
  }
}
