// Squeezes a sparse square matrix into one row. Shifting each column spreads the entries thinly
// over the rows. Shifting each row, the fullest first, then gives every entry a column of its own.
import { groupBy, membersOf, sizeOfGroup, type Groups } from '../../core/grouping';
import type { ProgressListener } from '../../core/observer';
import { pairsAmong } from '../../hash-functions/spread';
import { PROGRESS_INTERVAL, stageOf } from '../progress';
import type { ShiftChoice } from './shift-choice';

export interface SparseMatrix {
  /** The rows, and as many columns: a power of two, at least twice the entries. */
  side: number;
  /** The columns from this one on are empty. */
  usedColumns: number;
  columnOfEntry: Int32Array;
  rowOfEntry: Int32Array;
}

export interface Displacement {
  columnShifts: Int32Array;
  rowShifts: Int32Array;
  /** Pairs of entries that share a row once the columns are shifted. */
  rowCollisions: number;
  tries: number;
}

export function displace(
  matrix: SparseMatrix,
  newChoice: () => ShiftChoice,
  onProgress: ProgressListener | undefined,
): Displacement {
  const { side, usedColumns, columnOfEntry, rowOfEntry } = matrix;
  const columnChoice = newChoice();
  const columns = groupBy(columnOfEntry, usedColumns, rowOfEntry);
  const columnShifts = shiftColumns(columns, columnChoice, stageOf(onProgress, 0, 1 / 2));

  const rowChoice = newChoice();
  const shiftedRows = rowOfEntry.map((row, entry) => row ^ columnShifts[columnOfEntry[entry]]);
  const rows = groupBy(shiftedRows, side, columnOfEntry);
  const rowSizes = new Int32Array(side).map((_, row) => sizeOfGroup(rows, row));
  const rowShifts = shiftFullerRows(rows, rowSizes, rowChoice, stageOf(onProgress, 1 / 2, 1));
  shiftSingleRows(rows, rowChoice, rowShifts);

  const rowCollisions = rowSizes.reduce((total, size) => total + pairsAmong(size), 0);
  return { columnShifts, rowShifts, rowCollisions, tries: columnChoice.tries + rowChoice.tries };
}

function shiftColumns(
  columns: Groups,
  choice: ShiftChoice,
  onProgress: ProgressListener | undefined,
): Int32Array {
  const shifts = new Int32Array(columns.starts.length - 1);
  for (let column = 0; column < shifts.length; column++) {
    shifts[column] = choice.place(membersOf(columns, column));
    if (column % PROGRESS_INTERVAL === 0) {
      onProgress?.(column / shifts.length);
    }
  }
  return shifts;
}

/** In this order each row expects less than one collision, so the shift that it gets has none. */
function shiftFullerRows(
  rows: Groups,
  rowSizes: Int32Array,
  choice: ShiftChoice,
  onProgress: ProgressListener | undefined,
): Int32Array {
  const largestSize = rowSizes.reduce((most, size) => Math.max(most, size), 1);
  const bySize = groupBy(rowSizes, largestSize + 1);
  const fullestFirst = bySize.members.subarray(bySize.starts[2]).reverse();
  const shifts = new Int32Array(rowSizes.length);
  fullestFirst.forEach((row, done) => {
    shifts[row] = choice.place(membersOf(rows, row));
    if (done % PROGRESS_INTERVAL === 0) {
      onProgress?.(done / fullestFirst.length);
    }
  });
  return shifts;
}

/** A row with one entry needs no search: a shift can take it to any free column. */
function shiftSingleRows(rows: Groups, choice: ShiftChoice, shifts: Int32Array): void {
  let nextColumn = 0;
  for (let row = 0; row < shifts.length; row++) {
    if (sizeOfGroup(rows, row) === 1) {
      while (!choice.isFree(nextColumn)) {
        nextColumn++;
      }
      shifts[row] = rows.members[rows.starts[row]] ^ nextColumn++;
    }
  }
}
