// What a cuckoo table tells its observer. One probe is one place read: a cell, block or window.
// Blocks are numbered as blocks; windows overlap, so they go by their first cell.
import { hexWord } from '../../core/bits';
import type { Key } from '../../core/key';
import type { Place } from '../../core/observer';
import type { FixedTable } from './fixed-table';
import { NONE, type Shape } from './shape';

export function unitOf(shape: Shape): string {
  return shape.kind === 'block' ? 'block' : 'cell';
}

export function placeOfCell({ shape, width }: FixedTable, cell: number): Place {
  return shape.kind === 'block'
    ? { unit: 'block', index: Math.floor(cell / width), cell: cell % width }
    : { unit: 'cell', index: cell };
}

export function cellsOfPlace({ stride, width }: FixedTable, place: number): number[] {
  return Array.from({ length: width }, (_, offset) => place * stride + offset);
}

/** The items of the layout that these places stand for: a window is all of its cells. */
export function itemsOfPlaces(table: FixedTable, places: Iterable<number>): number[] {
  return table.shape.kind === 'window'
    ? [...new Set([...places].flatMap((place) => cellsOfPlace(table, place)))]
    : [...places];
}

/** Names every place of the located key, since a lookup may stop before it has read them all. */
export function reportPlaces({ observer, shape, places, locator }: FixedTable): void {
  if (shape.secondPlace === 'fingerprint') {
    observer?.({
      kind: 'compute',
      name: 'fingerprint',
      value: `0x${hexWord(locator.fingerprint)}`,
    });
  }
  places.forEach((place, choice) => {
    const ordinal = choice === 0 ? 'first' : 'second';
    const name = shape.kind === 'cell' ? `cell in table ${choice + 1}` : `${ordinal} ${shape.kind}`;
    const value = shape.kind === 'window' ? `${place}–${place + shape.width - 1}` : place;
    observer?.({ kind: 'compute', name, value });
  });
}

export function reportLookupProbe(table: FixedTable, place: number, found: number): void {
  if (found === NONE) {
    reportProbe(table, place, describeOthers(table, place));
  } else {
    table.observer?.({
      kind: 'probe',
      at: placeOfCell(table, found),
      key: table.residentOf(found),
    });
  }
}

export function reportRoomProbe(table: FixedTable, place: number, free: number): void {
  reportProbe(table, place, free === NONE ? 'no free cell' : 'a free cell');
}

export function reportMove(table: FixedTable, key: Key, from: number, to: number): void {
  const at = placeOfCell(table, to);
  table.observer?.({ kind: 'move', from: placeOfCell(table, from), at, key });
}

/** `key` is the one that was last located. */
export function reportStuck(table: FixedTable, key: Key): void {
  const unit = unitOf(table.shape);
  const choices = itemsOfPlaces(table, table.places).map((index) => ({ unit, index }));
  table.observer?.({ kind: 'stuck', key, choices });
}

function reportProbe(table: FixedTable, place: number, content: string): void {
  const at = { unit: unitOf(table.shape), index: place };
  if (table.width === 1) {
    table.observer?.({ kind: 'probe', at, key: table.cells.keyAt(place) });
  } else {
    const value = table.shape.kind === 'window' ? `the start of a window with ${content}` : content;
    table.observer?.({ kind: 'probe', at, value });
  }
}

function describeOthers({ cells, stride, width }: FixedTable, place: number): string {
  let taken = 0;
  for (let offset = 0; offset < width; offset++) {
    taken += cells.keyAt(place * stride + offset) === undefined ? 0 : 1;
  }
  if (taken === 0) {
    return 'no key';
  }
  return taken === 1 ? 'one other key' : `${taken} other keys`;
}
