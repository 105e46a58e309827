// The one row of cells that the sorted array and the cyclic table each consist of.
import type { Entries } from '../core/distinct-keys';
import { quoteKey, type Key } from '../core/key';
import { KeyCells } from '../core/key-cells';
import type { ArrayRow, Layout } from '../core/layout';
import type { StructureEvent } from '../core/observer';
import type { BuildOptions } from '../core/options';
import { listRow } from './sorting';

/** The entries in their order, starting with the one at `first` and wrapping round. */
export function storeInCells<Value>(
  { keys, values }: Entries<Value>,
  first: number,
  { observer, onStage }: BuildOptions,
  layoutOf: (rows: ArrayRow[]) => Layout,
): KeyCells<Value> {
  const cells = new KeyCells<Value>(keys.length);
  onStage?.(() => layoutOf([listRow(keys), rowOfCells(cells, 'cells')]));
  for (let cell = 0; cell < keys.length; cell++) {
    const index = (first + cell) % keys.length;
    cells.put(cell, keys[index], values?.[index]);
    observer?.(copyEvent(keys[index], index, cell));
  }
  return cells;
}

export function rowOfCells(cells: KeyCells<unknown>, label?: string): ArrayRow {
  return { label, length: cells.length, cellAt: (cell) => ({ key: cells.keyAt(cell) }) };
}

export function cellsLayout(rows: ArrayRow[], caption: string): Layout {
  return [{ kind: 'array', title: 'Cells', unit: 'cell', caption, rows }];
}

function copyEvent(key: Key, indexInList: number, cell: number): StructureEvent {
  let opening = 'Copy';
  if (cell === 0 && indexInList > 0) {
    opening = 'Start just after the missing key: copy';
  } else if (cell > 0 && indexInList === 0) {
    opening = 'Wrap round to the smallest key: copy';
  }
  const text = `${opening} ${quoteKey(key)} into cell ${cell}.`;
  return { kind: 'write', at: { unit: 'cell', index: cell }, key, text };
}
