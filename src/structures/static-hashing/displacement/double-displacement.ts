// Squeezes a sparse square matrix into one row. Shifting each column spreads the entries thinly
// over the rows. Shifting each row, the fullest first, then gives every entry a column of its own.
import { groupBy, membersOf, sizeOfGroup, type Groups } from '../../core/grouping';
import type { ProgressListener } from '../../core/observer';
import { PROGRESS_INTERVAL, stageOf } from '../../core/progress';
import { pairsAmong } from '../../hash-functions/spread';
import type { ShiftChoice } from './shift-choice';

export interface SparseMatrix {
  /** The rows, and as many columns: a power of two, at least twice the entries. */
  side: number;
  /** The columns from this one on are empty. */
  usedColumns: number;
  columnOfEntry: Int32Array;
  rowOfEntry: Int32Array;
}

export interface Shifts {
  columnShifts: Int32Array;
  rowShifts: Int32Array;
}

export interface ShiftListener {
  /** The shifts are all 0 at first, and are filled in as they are chosen. */
  begun(shifts: Shifts): void;
  columnShifted(column: number, shift: number, entryCount: number): void;
  rowShifted(row: number, shift: number, columns: Int32Array): void;
}

/** Shifting all columns, or all rows. */
interface Round {
  /** The positions of the entries in each column, or in each row. */
  lines: Groups;
  shifts: Int32Array;
  choice: ShiftChoice;
  listener: ShiftListener | undefined;
}

export interface Displacement extends Shifts {
  /** Pairs of entries that share a row once the columns are shifted. */
  rowCollisions: number;
  tries: number;
}

export function displace(
  matrix: SparseMatrix,
  newChoice: () => ShiftChoice,
  onProgress: ProgressListener | undefined,
  listener: ShiftListener | undefined,
): Displacement {
  const { side, usedColumns, columnOfEntry, rowOfEntry } = matrix;
  const columnShifts = new Int32Array(usedColumns);
  const rowShifts = new Int32Array(side);
  listener?.begun({ columnShifts, rowShifts });

  const columnChoice = newChoice();
  const columns = groupBy(columnOfEntry, usedColumns, rowOfEntry);
  const columnRound = { lines: columns, shifts: columnShifts, choice: columnChoice, listener };
  shiftColumns(columnRound, stageOf(onProgress, 0, 1 / 2));

  const rowChoice = newChoice();
  const shiftedRows = rowOfEntry.map((row, entry) => row ^ columnShifts[columnOfEntry[entry]]);
  const rows = groupBy(shiftedRows, side, columnOfEntry);
  const rowSizes = new Int32Array(side).map((_, row) => sizeOfGroup(rows, row));
  const rowRound = { lines: rows, shifts: rowShifts, choice: rowChoice, listener };
  shiftFullerRows(rowRound, rowSizes, stageOf(onProgress, 1 / 2, 1));
  shiftSingleRows(rowRound);

  const rowCollisions = rowSizes.reduce((total, size) => total + pairsAmong(size), 0);
  return { columnShifts, rowShifts, rowCollisions, tries: columnChoice.tries + rowChoice.tries };
}

function shiftColumns(
  { lines: columns, shifts, choice, listener }: Round,
  onProgress: ProgressListener | undefined,
): void {
  for (let column = 0; column < shifts.length; column++) {
    shifts[column] = choice.place(membersOf(columns, column));
    listener?.columnShifted(column, shifts[column], sizeOfGroup(columns, column));
    if (column % PROGRESS_INTERVAL === 0) {
      onProgress?.(column / shifts.length);
    }
  }
}

/** In this order each row expects less than one collision, so the shift that it gets has none. */
function shiftFullerRows(
  { lines: rows, shifts, choice, listener }: Round,
  rowSizes: Int32Array,
  onProgress: ProgressListener | undefined,
): void {
  const largestSize = rowSizes.reduce((most, size) => Math.max(most, size), 1);
  const bySize = groupBy(rowSizes, largestSize + 1);
  const fullestFirst = bySize.members.subarray(bySize.starts[2]).reverse();
  fullestFirst.forEach((row, done) => {
    shifts[row] = choice.place(membersOf(rows, row));
    listener?.rowShifted(row, shifts[row], membersOf(rows, row));
    if (done % PROGRESS_INTERVAL === 0) {
      onProgress?.(done / fullestFirst.length);
    }
  });
}

/** A row with one entry needs no search: a shift can take it to any free column. */
function shiftSingleRows({ lines: rows, shifts, choice, listener }: Round): void {
  let nextColumn = 0;
  for (let row = 0; row < shifts.length; row++) {
    if (sizeOfGroup(rows, row) === 1) {
      while (!choice.isFree(nextColumn)) {
        nextColumn++;
      }
      shifts[row] = rows.members[rows.starts[row]] ^ nextColumn++;
      listener?.rowShifted(row, shifts[row], membersOf(rows, row));
    }
  }
}
