// The one row of cells that the sorted array and the cyclic table each consist of.
import type { Entries } from '../core/distinct-keys';
import { KeyCells } from '../core/key-cells';
import type { ArrayPart } from '../core/layout';
import type { Observer } from '../core/observer';

/** The entries in their order, starting with the one at `first` and wrapping round. */
export function storeInCells<Value>(
  { keys, values }: Entries<Value>,
  first: number,
  observer: Observer | undefined,
): KeyCells<Value> {
  const cells = new KeyCells<Value>(keys.length);
  for (let cell = 0; cell < keys.length; cell++) {
    const index = (first + cell) % keys.length;
    cells.put(cell, keys[index], values?.[index]);
    observer?.({ kind: 'write', at: { unit: 'cell', index: cell }, key: keys[index] });
  }
  return cells;
}

export function cellsPart(cells: KeyCells<unknown>, caption: string): ArrayPart {
  return {
    kind: 'array',
    title: 'Cells',
    unit: 'cell',
    caption,
    rows: [{ length: cells.length, cellAt: (cell: number) => ({ key: cells.keyAt(cell) }) }],
  };
}
