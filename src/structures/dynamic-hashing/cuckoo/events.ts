// What a cuckoo table tells its observer. One probe is one place read: a cell, block or window.
import { hexWord } from '../../core/bits';
import { quoteKey, type Key } from '../../core/key';
import type { StructureEvent } from '../../core/observer';
import { listed } from '../../core/wording';
import {
  itemsOfPlaces,
  nameOfCell,
  numberOfPlace,
  placeOfCell,
  sheetNameOfCell,
  unitOf,
} from './numbering';
import { NONE } from './shape';
import type { TableView } from './table-view';

/** Names every place of the located key, since a lookup may stop before it has read them all. */
export function reportPlaces(table: TableView): void {
  const { observer, shape, places, locator } = table;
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
    const sheetName = sheetNameOfCell(table, place);
    const text = sheetName && `The ${name} is ${sheetName}, which is cell ${place}.`;
    observer?.({
      kind: 'compute',
      name,
      value: numberOfPlace(table, place),
      step: `hash ${choice + 1}`,
      ...(text && { text }),
    });
  });
}

/** Opens the insertion of the located key in a build, which reads its places only for room. */
export function reportArrival(table: TableView, key: Key): void {
  const { shape, places } = table;
  const names = Array.from(places, (place) => numberOfPlace(table, place));
  table.observer?.({
    kind: 'compute',
    name: 'next key',
    value: quoteKey(key),
    text: `Insert ${quoteKey(key)}, which hashes to ${shape.kind}s ${listed(names)}.`,
  });
  for (const place of places.subarray(0, table.choicesTried)) {
    const free = table.freeCellOf(place);
    table.observer?.({ ...probeOf(table, place, describeRoom(free)), step: 'own place' });
    if (free !== NONE) {
      return;
    }
  }
}

export function reportLookupProbe(table: TableView, choice: number, found: number): void {
  const place = table.places[choice];
  const step = `read ${choice + 1}`;
  if (found === NONE) {
    table.observer?.({ ...probeOf(table, place, describeOthers(table, place)), step });
  } else {
    table.observer?.({
      kind: 'probe',
      at: placeOfCell(table, found),
      key: table.residentOf(found),
      step,
    });
  }
}

export function reportRoomProbe(table: TableView, place: number, free: number): void {
  table.observer?.({ ...probeOf(table, place, describeRoom(free)), step: 'other place' });
}

/** A breadth-first search reads a place to which the key in `cell` could move. */
export function reportWayOut(table: TableView, cell: number, place: number, free: number): void {
  const target = `${table.shape.kind} ${numberOfPlace(table, place)}`;
  const verdict = free === NONE ? 'but that is full' : 'which has room';
  table.observer?.({
    ...probeOf(table, place, describeRoom(free)),
    text: `${quoteKey(table.residentOf(cell))} could move from ${nameOfCell(table, cell)} to ${target}, ${verdict}.`,
  });
}

export function reportMove(table: TableView, key: Key, from: number, to: number): void {
  const at = placeOfCell(table, to);
  table.observer?.({ kind: 'move', from: placeOfCell(table, from), at, key });
}

/** `table` is empty, and follows one that had no room for `homeless`. */
export function reportRetry(table: TableView, homeless: Key): void {
  table.observer?.({
    kind: 'change',
    at: placeOfCell(table, 0),
    what: 'is empty again',
    text: `There was no room for ${quoteKey(homeless)}, so start again with new hash functions and ${table.cellCount} cells.`,
    step: 'give up',
  });
}

/** `key` is the one that was last located. */
export function reportStuck(table: TableView, key: Key, step: string): void {
  const unit = unitOf(table.shape);
  const choices = itemsOfPlaces(table, table.places).map((index) => ({ unit, index }));
  table.observer?.({ kind: 'stuck', key, choices, step });
}

function probeOf(table: TableView, place: number, content: string): StructureEvent {
  const at = { unit: unitOf(table.shape), index: place };
  if (table.width === 1) {
    return { kind: 'probe', at, key: table.cells.keyAt(place) };
  }
  if (table.shape.kind === 'block') {
    return { kind: 'probe', at, value: content };
  }
  const text = `Window ${numberOfPlace(table, place)} holds ${content}.`;
  return { kind: 'probe', at, value: content, text };
}

function describeRoom(free: number): string {
  return free === NONE ? 'no free cell' : 'a free cell';
}

function describeOthers({ cells, stride, width }: TableView, place: number): string {
  let taken = 0;
  for (let offset = 0; offset < width; offset++) {
    taken += cells.keyAt(place * stride + offset) === undefined ? 0 : 1;
  }
  if (taken === 0) {
    return 'no key';
  }
  return taken === 1 ? 'one other key' : `${taken} other keys`;
}
