// The first step of a structure that is laid out from sorted keys. The sort is the language's own,
// so an observer sees the list before and after it.
import { distinctEntries, type Entries } from '../core/distinct-keys';
import type { Key } from '../core/key';
import type { ArrayRow, Layout } from '../core/layout';
import type { StructureEvent } from '../core/observer';
import type { MapOptions } from '../core/options';
import { compareKeys } from '../core/order';

const LIST_UNIT = 'list item';

/** What a constructor was given, checked, without repeats and in order. */
export function sortedEntries<Value>(
  anyKeys: Iterable<Key>,
  { values, observer, onStage }: MapOptions<Value>,
  layoutOf: (rows: ArrayRow[]) => Layout,
): Entries<Value> {
  const given = distinctEntries(anyKeys, values);
  if (given.keys.length === 0) {
    return given;
  }
  onStage?.(() => layoutOf([listRow(given.keys, 'list')]));
  observer?.(listEvent('Start with the keys in the order of the list.'));
  const sorted = inOrder(given);
  onStage?.(() => layoutOf([listRow(sorted.keys)]));
  observer?.(listEvent('Sort the list.'));
  return sorted;
}

export function listRow(keys: readonly Key[], label = 'sorted list'): ArrayRow {
  return { label, unit: LIST_UNIT, length: keys.length, cellAt: (item) => ({ key: keys[item] }) };
}

function listEvent(text: string): StructureEvent {
  return { kind: 'select', at: { unit: LIST_UNIT, index: 0 }, text };
}

function inOrder<Value>({ keys, values }: Entries<Value>): Entries<Value> {
  if (!values) {
    return { keys: keys.toSorted(compareKeys), values };
  }
  const order = Array.from(keys.keys());
  order.sort((first, second) => compareKeys(keys[first], keys[second]));
  return { keys: order.map((index) => keys[index]), values: order.map((index) => values[index]) };
}
