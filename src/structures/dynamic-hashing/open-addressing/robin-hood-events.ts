// What a Robin Hood table tells its observer: at each cell, who is further from home.
import { quoteKey, type Key } from '../../core/key';
import type { StructureEvent } from '../../core/observer';
import { NO_CELL } from './cell-table';
import { placeOf, type ProbedCells } from './probed-cells';

/** A key on its way to a cell. */
export interface Traveller<Value = unknown> {
  key: Key;
  value: Value | undefined;
  /** The cell that it gave up, or `NO_CELL` for a new key. */
  from: number;
  /** From its home to the cell that it has reached. */
  distance: number;
}

function whereabouts(distance: number): string {
  return distance === 0 ? 'at home' : `${distance} from home`;
}

export function searchProbe<Value>(
  cells: ProbedCells<Value>,
  cell: number,
  key: Key,
  distance: number,
): StructureEvent {
  const resident = cells.keys.keyAt(cell);
  const probe = { kind: 'probe', at: placeOf(cell), key: resident } as const;
  if (resident === undefined || resident === key) {
    return { ...probe, step: resident === key ? 'match' : 'empty' };
  }
  const residentDistance = cells.distanceAt(cell) ?? 0;
  const facts = `Cell ${cell} holds ${quoteKey(resident)}, ${whereabouts(residentDistance)}. ${quoteKey(key)} would be ${whereabouts(distance)}`;
  return residentDistance < distance
    ? { ...probe, step: 'nearer', text: `${facts}, which is further, so it is in no later cell.` }
    : { ...probe, step: 'pass', text: `${facts}, which is no further, so go on.` };
}

export function carriedProbe<Value>(
  cells: ProbedCells<Value>,
  cell: number,
  { key, distance }: Traveller<Value>,
): StructureEvent {
  const resident = cells.keys.keyAt(cell);
  const probe = { kind: 'probe', at: placeOf(cell), key: resident, step: 'carry' } as const;
  if (resident === undefined) {
    return probe;
  }
  const residentDistance = cells.distanceAt(cell) ?? 0;
  const verdict = residentDistance < distance ? 'gives way' : 'stays';
  const text = `Cell ${cell} holds ${quoteKey(resident)}, ${whereabouts(residentDistance)}. ${quoteKey(key)} is ${whereabouts(distance)} here, so ${quoteKey(resident)} ${verdict}.`;
  return { ...probe, text };
}

export function seating(
  { key, from }: Traveller,
  cell: number,
  evicted: Key | undefined,
): StructureEvent {
  const at = placeOf(cell);
  const event: StructureEvent =
    from === NO_CELL ? { kind: 'write', at, key } : { kind: 'move', from: placeOf(from), at, key };
  if (evicted === undefined) {
    return event;
  }
  const text = `${quoteKey(key)} takes cell ${cell} from ${quoteKey(evicted)}, which was nearer to home and must move on.`;
  return { ...event, text };
}

/** The read of the cell after the gap that a delete has left. */
export function shiftProbe<Value>(cells: ProbedCells<Value>, cell: number): StructureEvent {
  const key = cells.keys.keyAt(cell);
  const probe = { kind: 'probe', at: placeOf(cell), key } as const;
  if (key === undefined) {
    return { ...probe, step: 'shift end', text: `Cell ${cell} is empty, so the shifting ends.` };
  }
  const distance = cells.distanceAt(cell) ?? 0;
  const facts = `Cell ${cell} holds ${quoteKey(key)}, ${whereabouts(distance)}`;
  return distance === 0
    ? { ...probe, step: 'shift end', text: `${facts}, so the shifting ends.` }
    : { ...probe, step: 'later key', text: `${facts}, so it moves back.` };
}
