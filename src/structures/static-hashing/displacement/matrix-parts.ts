// The matrix before and after displacement. It is not stored, but each slot knows its row, and
// undoing the two shifts gives back where the entry came from.
import { groupBy, membersOf } from '../../core/grouping';
import type { KeyCells } from '../../core/key-cells';
import type { Bucket, BucketsPart, Cell, PartHeading } from '../../core/layout';
import { slotsPart } from '../slots-part';
import { NO_CHILD } from './trie';

export const NO_ROW = -1;

export interface DisplacedTrie<Value> {
  base: number;
  columnShifts: Int32Array;
  rowShifts: Int32Array;
  rowOfSlot: Int32Array;
  childOfSlot: Int32Array;
  slots: KeyCells<Value>;
}

export function matrixParts<Value>(trie: DisplacedTrie<Value>): BucketsPart[] {
  const { base, columnShifts, rowShifts, rowOfSlot, childOfSlot, slots } = trie;
  const usedSlots = rowOfSlot.map((_, slot) => slot).filter((slot) => rowOfSlot[slot] !== NO_ROW);
  const nodeOf = (slot: number): number => slot ^ rowShifts[rowOfSlot[slot]];
  const digitOf = (slot: number): number => rowOfSlot[slot] ^ columnShifts[nodeOf(slot)];
  const contentOf = (slot: number): Cell =>
    childOfSlot[slot] === NO_CHILD ? { key: slots.keyAt(slot) } : { note: `→${childOfSlot[slot]}` };

  function part(
    heading: PartHeading & { length: number; columns?: number },
    bucketOf: (slot: number) => number,
    columnOf?: (slot: number) => number,
    shifts?: Int32Array,
  ): BucketsPart {
    const groups = groupBy(usedSlots.map(bucketOf), heading.length, usedSlots);
    const cellOf = (slot: number): Cell => ({ ...contentOf(slot), column: columnOf?.(slot) });
    return {
      kind: 'buckets',
      ...heading,
      keyCountAt: (index: number): number =>
        membersOf(groups, index).reduce((count, slot) => count + (slots.isEmpty(slot) ? 0 : 1), 0),
      bucketAt: (index: number): Bucket => ({
        label: shifts && `xor ${shifts[index]}`,
        cells: Array.from(membersOf(groups, index), cellOf),
      }),
    };
  }

  const nodeCount = columnShifts.length;
  return [
    part({ ...BEFORE, length: base, columns: nodeCount }, digitOf, nodeOf),
    part(
      { ...AFTER, length: rowShifts.length, columns: slots.length },
      (slot) => rowOfSlot[slot],
      (slot) => slot,
      rowShifts,
    ),
    part({ ...NODES, length: nodeCount }, nodeOf, undefined, columnShifts),
    {
      ...slotsPart(slots, 'The shifted rows laid over each other: keys, and links to nodes (→).'),
      bucketAt: (slot: number): Bucket => ({ cells: [contentOf(slot)] }),
    },
  ];
}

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
