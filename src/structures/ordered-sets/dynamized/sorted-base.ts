// The sorted array as a static structure: built by merging, searched by halving. Marked cells keep
// their keys, so that a search can still steer by them.
import { quoteKey, type Key } from '../../core/key';
import { compareKeys } from '../../core/order';
import { binarySearch, cellBeside, type CellListener } from '../binary-search';
import { RIGHT, type Side } from '../comparison-set';
import { mergeRuns } from './merge';
import type { Construction, Entry, Materials, StaticSet, StaticStructure } from './static-set';

export const sortedBase: StaticStructure = {
  movesPerKey: 1,
  *build<Value>({ runs, cells }: Materials<Value>): Construction<Value> {
    for (const entry of mergeRuns(runs)) {
      cells.push(entry);
      yield;
    }
    return new SortedCells(cells);
  },
};

class SortedCells<Value> implements StaticSet<Value> {
  /** For each marked cell and side, how many more marked cells are known to follow it. */
  private skips: Int32Array | undefined;

  constructor(readonly cells: readonly Entry<Value>[]) {}

  get length(): number {
    return this.cells.length;
  }

  get extraBytes(): number {
    return this.skips?.byteLength ?? 0;
  }

  keyAt(cell: number): Key {
    return this.cells[cell].key;
  }

  lookUp(key: Key, onRead?: CellListener): Entry<Value> | undefined {
    const cell = binarySearch(this, key, onRead);
    return cell < 0 || this.cells[cell].isDeleted ? undefined : this.cells[cell];
  }

  beside(key: Key | undefined, side: Side, onRead?: CellListener): Entry<Value> | undefined {
    const cell = this.firstLive(this.startFor(key, side, false, onRead), side, onRead);
    return this.holds(cell) ? this.cells[cell] : undefined;
  }

  *between(low?: Key, high?: Key, onRead?: CellListener): Iterable<Entry<Value>> {
    let cell = this.firstLive(this.startFor(low, RIGHT, true, onRead), RIGHT, onRead);
    while (this.holds(cell) && (high === undefined || compareKeys(this.keyAt(cell), high) <= 0)) {
      yield this.cells[cell];
      cell = this.firstLive(cell + 1, RIGHT, onRead);
    }
  }

  private startFor(
    key: Key | undefined,
    side: Side,
    orEqual: boolean,
    onRead?: CellListener,
  ): number {
    if (key === undefined) {
      return side === RIGHT ? 0 : this.length - 1;
    }
    return cellBeside(binarySearch(this, key, onRead), side, orEqual);
  }

  private firstLive(start: number, side: Side, onRead?: CellListener): number {
    let cell = start;
    while (this.holds(cell) && this.cells[cell].isDeleted) {
      onRead?.(cell, `Pass over ${quoteKey(this.keyAt(cell))}.`);
      cell = this.skipFrom(cell, side);
    }
    this.shortenSkips(start, cell, side);
    if (this.holds(cell)) {
      onRead?.(cell, `This set offers ${quoteKey(this.keyAt(cell))}.`);
    }
    return cell;
  }

  /** Path compression. Without it, deleting the minimum again and again would take n² steps. */
  private shortenSkips(start: number, end: number, side: Side): void {
    let cell = start;
    while (cell !== end) {
      const next = this.skipFrom(cell, side);
      this.skips ??= new Int32Array(2 * this.length);
      this.skips[skipIndex(cell, side)] = Math.abs(end - cell) - 1;
      cell = next;
    }
  }

  private skipFrom(cell: number, side: Side): number {
    return cell + side * (1 + (this.skips?.[skipIndex(cell, side)] ?? 0));
  }

  private holds(cell: number): boolean {
    return cell >= 0 && cell < this.length;
  }
}

function skipIndex(cell: number, side: Side): number {
  return side === RIGHT ? 2 * cell + 1 : 2 * cell;
}
