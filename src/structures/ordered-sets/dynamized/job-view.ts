// A block in the making, as a row of a layout and as events.
import { quoteKey } from '../../core/key';
import type { ArrayRow, Cell } from '../../core/layout';
import type { Observer } from '../../core/observer';
import type { Job, PlacementListener } from './blocks';

/** Its keys are copies until it is complete. */
export function rowOfJob({ cells, count }: Job<unknown>, label: string, unit: string): ArrayRow {
  const cellAt = (cell: number): Cell =>
    cell < cells.length ? { key: cells[cell].key, isGuide: true } : {};
  return { label, unit, length: count, cellAt };
}

export function placementReporter(observer: Observer, unit: string): PlacementListener {
  return (index, key) => {
    const text = `Copy ${quoteKey(key)} into cell ${index} of the new set.`;
    observer({ kind: 'write', at: { unit, index }, key, text });
  };
}
