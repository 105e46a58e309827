// The matrix before and after displacement, and the slots that it ends up in.
import { groupBy, membersOf } from '../../core/grouping';
import type { KeyCells } from '../../core/key-cells';
import type { Bucket, BucketsPart, Cell, PartHeading } from '../../core/layout';
import { slotsPart } from '../slots-part';
import type { Shifts } from './double-displacement';
import { NO_CHILD } from './trie';

export const NO_ROW = -1;

const BEFORE: PartHeading = {
  title: 'Matrix before',
  unit: 'row',
  caption: 'A column for each trie node and a row for each digit: keys, and links to nodes (→).',
};

const AFTER: PartHeading = {
  title: 'Matrix after',
  unit: 'shifted row',
  caption: 'With each column and then each row shifted by XOR, no column has two entries.',
};

const NODES: PartHeading = {
  title: 'Trie nodes',
  unit: 'node',
  caption: 'A node stores only the shift of its column, which takes a digit to a shifted row.',
};

export interface SlotContents<Value> {
  rowOfSlot: Int32Array;
  childOfSlot: Int32Array;
  slots: KeyCells<Value>;
}

/** The entries of the matrix before any shift, each known by one of `ids`. */
export interface MatrixEntries {
  ids: Int32Array;
  base: number;
  nodeOf(id: number): number;
  digitOf(id: number): number;
  contentOf(id: number): Cell;
}

export function linkTo(node: number): Cell {
  return { note: `→${node}` };
}

function contentOfSlot<Value>({ childOfSlot, slots }: SlotContents<Value>, slot: number): Cell {
  return childOfSlot[slot] === NO_CHILD ? { key: slots.keyAt(slot) } : linkTo(childOfSlot[slot]);
}

/** The matrix is not stored, but each slot knows its row, and both shifts can be undone. */
export function entriesInSlots<Value>(
  base: number,
  { columnShifts, rowShifts }: Shifts,
  table: SlotContents<Value>,
): MatrixEntries {
  const { rowOfSlot } = table;
  const nodeOf = (slot: number): number => slot ^ rowShifts[rowOfSlot[slot]];
  return {
    ids: rowOfSlot.map((_, slot) => slot).filter((slot) => rowOfSlot[slot] !== NO_ROW),
    base,
    nodeOf,
    digitOf: (slot: number): number => rowOfSlot[slot] ^ columnShifts[nodeOf(slot)],
    contentOf: (slot: number): Cell => contentOfSlot(table, slot),
  };
}

export function matrixParts<Value>(
  { ids, base, nodeOf, digitOf, contentOf }: MatrixEntries,
  { columnShifts, rowShifts }: Shifts,
  table: SlotContents<Value>,
): BucketsPart[] {
  const rowOf = (id: number): number => digitOf(id) ^ columnShifts[nodeOf(id)];
  const slotOf = (id: number): number => nodeOf(id) ^ rowShifts[rowOf(id)];
  const keysIn = (id: number): number => (contentOf(id).key === undefined ? 0 : 1);

  function part(
    heading: PartHeading & { length: number; columns?: number },
    bucketOf: (id: number) => number,
    columnOf?: (id: number) => number,
    shifts?: Int32Array,
  ): BucketsPart {
    const groups = groupBy(ids.map(bucketOf), heading.length, ids);
    const cellOf = (id: number): Cell => ({ ...contentOf(id), column: columnOf?.(id) });
    return {
      kind: 'buckets',
      ...heading,
      keyCountAt: (index: number): number =>
        membersOf(groups, index).reduce((count, id) => count + keysIn(id), 0),
      bucketAt: (index: number): Bucket => ({
        label: shifts && `xor ${shifts[index]}`,
        cells: Array.from(membersOf(groups, index), cellOf),
      }),
    };
  }

  const { slots } = table;
  const nodeCount = columnShifts.length;
  return [
    part({ ...BEFORE, length: base, columns: nodeCount }, digitOf, nodeOf),
    part({ ...AFTER, length: rowShifts.length, columns: slots.length }, rowOf, slotOf, rowShifts),
    part({ ...NODES, length: nodeCount }, nodeOf, undefined, columnShifts),
    {
      ...slotsPart(slots, 'The shifted rows laid over each other: keys, and links to nodes (→).'),
      bucketAt: (slot: number): Bucket => ({ cells: [contentOfSlot(table, slot)] }),
    },
  ];
}
