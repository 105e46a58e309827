// The keys in order, searched by halving. No space beyond the keys, and ⌈log2(n+1)⌉ probes, which
// no table of bare keys beats in a large universe (Yao, "Should tables be sorted?", 1981). In
// return the set is fixed.
import { bitLength } from '../core/bits';
import type { Key } from '../core/key';
import type { KeyCells } from '../core/key-cells';
import type { ArrayRow, Layout } from '../core/layout';
import type { Place } from '../core/observer';
import { checkOptions, type MapOptions } from '../core/options';
import { bytesPerKeyFigure, mean } from '../core/structure';
import type { Figure, Stats, Structure } from '../core/structure';
import { binarySearch, cellBeside, type CellListener } from './binary-search';
import { cellsLayout, rowOfCells, storeInCells } from './cell-row';
import { LEFT, NONE, type Side } from './comparison-set';
import { PositionedSet } from './positioned-set';
import { sortedEntries } from './sorting';

export class SortedArray<Value = unknown> extends PositionedSet<Value> implements Structure {
  readonly size: number;
  private readonly cells: KeyCells<Value>;

  constructor(keys: Iterable<Key> = [], options: MapOptions<Value> = {}) {
    super();
    checkOptions([], options);
    const entries = sortedEntries(keys, options, layoutOf);
    this.observer = options.observer;
    this.size = entries.keys.length;
    this.example = entries.keys[0] ?? 0;
    this.cells = storeInCells(entries, 0, options, layoutOf);
  }

  stats(): Stats {
    let totalProbes = 0;
    let mostProbes = 0;
    for (const key of this.cells.keys()) {
      const before = totalProbes;
      binarySearchCounting(this.cells, key, () => totalProbes++);
      mostProbes = Math.max(mostProbes, totalProbes - before);
    }
    return { bytes: this.cells.bytes, meanHitProbes: mean(totalProbes, this.size), mostProbes };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const bound = { label: '⌈log2(n+1)⌉ =', value: bitLength(this.size) };
    return [
      { label: 'most probes', value: stats.mostProbes, beside: bound },
      { label: 'probes a hit', value: stats.meanHitProbes },
      bytesPerKeyFigure(stats, this.size),
    ];
  }

  layout(): Layout {
    return layoutOf([rowOfCells(this.cells)]);
  }

  check(): void {
    this.checkOrder();
  }

  protected locate(key: Key): number {
    return Math.max(NONE, binarySearch(this.cells, key, this.observer && this.listener()));
  }

  protected neighbour(key: Key, side: Side, orEqual: boolean): number {
    const result = binarySearch(this.cells, key, this.observer && this.listener());
    const cell = cellBeside(result, side, orEqual);
    if (cell < 0 || cell >= this.size) {
      return NONE;
    }
    // A search that misses has read both neighbours already.
    if (result >= 0 && cell !== result) {
      this.probe(cell, 'is in the cell beside it');
    }
    return cell;
  }

  protected extreme(side: Side): number {
    const cell = side === LEFT ? 0 : this.size - 1;
    this.probe(cell, side === LEFT ? 'is in the first cell' : 'is in the last cell');
    return cell;
  }

  protected next(cell: number): number {
    if (cell + 1 === this.size) {
      return NONE;
    }
    this.probe(cell + 1, 'comes next');
    return cell + 1;
  }

  protected keyAt(cell: number): Key {
    return this.cells.keyAt(cell) as Key;
  }

  protected valueAt(cell: number): Value | undefined {
    return this.cells.valueAt(cell);
  }

  protected placeOf(cell: number): Place {
    return { unit: 'cell', index: cell };
  }

  private listener(): CellListener {
    return (cell, text, step) =>
      this.observer?.({ kind: 'probe', at: this.placeOf(cell), key: this.keyAt(cell), text, step });
  }
}

/** Counts through the row rather than a listener, which would have each probe put in words. */
function binarySearchCounting(cells: KeyCells<unknown>, key: Key, count: () => void): void {
  const keyAt = (cell: number): Key | undefined => {
    count();
    return cells.keyAt(cell);
  };
  binarySearch({ length: cells.length, keyAt }, key);
}

function layoutOf(rows: ArrayRow[]): Layout {
  return cellsLayout(rows, 'Each probe reads the middle of what is left, and halves it.');
}
