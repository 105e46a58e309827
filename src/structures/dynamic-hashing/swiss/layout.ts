// Two views of a Swiss table with the same numbering: the keys, and their control bytes.
import type { Key } from '../../core/key';
import type { KeyCells } from '../../core/key-cells';
import type { Bucket, Cell, Field, Layout, Word } from '../../core/layout';
import type { Place } from '../../core/observer';
import { byteAt, Control, Group } from './control-bytes';

const UNIT = 'group';

/** What pictures and events read of a table. */
export interface GroupsView {
  readonly groupCount: number;
  readonly keys: Pick<KeyCells, 'keyAt'>;
  readonly control: Int32Array;
}

export function placeOfGroup(group: number): Place {
  return { unit: UNIT, index: group };
}

export function placeOfCell(cell: number): Required<Place> {
  return { unit: UNIT, index: Math.floor(cell / Group.Cells), cell: cell % Group.Cells };
}

export function bitsOf(byte: number): string {
  return byte.toString(2).padStart(Control.Bits, '0');
}

function cellsOf(group: number): number[] {
  return Array.from({ length: Group.Cells }, (_, offset) => group * Group.Cells + offset);
}

function fieldAt({ keys, control }: GroupsView, cell: number): Field {
  const byte = byteAt(control, cell);
  const key: Key | undefined = keys.keyAt(cell);
  const bits = bitsOf(byte);
  return key === undefined
    ? { bits, note: byte === Control.Empty ? 'empty' : 'deleted' }
    : { bits, key };
}

export function controlFields(table: GroupsView, group: number): Field[] {
  return cellsOf(group).map((cell) => fieldAt(table, cell));
}

function cellAt({ keys, control }: GroupsView, cell: number): Cell {
  return { key: keys.keyAt(cell), isTombstone: byteAt(control, cell) === Control.Deleted };
}

export function layoutOf(table: GroupsView): Layout {
  return [
    {
      kind: 'buckets',
      title: 'Groups',
      unit: UNIT,
      caption:
        'A key takes a free cell of the group that its hash picks, or of a later one if that is full.',
      groupsKeys: true,
      length: table.groupCount,
      keyCountAt: (group: number): number =>
        cellsOf(group).filter((cell) => table.keys.keyAt(cell) !== undefined).length,
      bucketAt: (group: number): Bucket => ({
        cells: cellsOf(group).map((cell) => cellAt(table, cell)),
      }),
    },
    {
      kind: 'words',
      title: 'Control bytes',
      unit: UNIT,
      caption:
        'A byte for each cell: 0 and seven bits of its key’s hash, or a leading 1 if it has no key.',
      length: table.groupCount,
      wordAt: (group: number): Word => ({
        label: `group ${group}`,
        fields: controlFields(table, group),
      }),
    },
  ];
}
