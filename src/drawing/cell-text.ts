// Cells as text.
import type { CellView, CellWindow } from '../protocol/views';
import { formatNumber } from '../wording/wording';
import { keyLabel } from './key-label';
import { pointersAsText } from './parts/pointers';
import { isRecord, recordLabel } from './record-label';

const KEY_COLUMNS = 24;
const RECORD_COLUMNS = 60;
const PROSE_COLUMNS = 60;

/** How much of a window is written out. */
export interface Room {
  rows: number;
  cells: number;
}

export function keyAsText(key: string): string {
  return isRecord(key) ? recordLabel(key, RECORD_COLUMNS) : keyLabel(key, KEY_COLUMNS);
}

/** Of a label or a note, which may be missing. */
export function remarkAsText(remark: string | undefined): string {
  return remark ? keyLabel(remark, PROSE_COLUMNS) : '';
}

export function cellAsText(cell: CellView): string {
  const { key, value, note, isTombstone, colour, fault, pointers } = cell;
  const vacancy = isTombstone ? '†' : '·';
  const name = key === undefined ? vacancy : keyAsText(key);
  const words = [
    fault !== undefined && '!',
    value === undefined ? name : `${name}: ${keyAsText(value)}`,
    remarkAsText(note),
    colour && `(${colour})`,
    pointersAsText(pointers),
  ];
  return words.filter(Boolean).join(' ');
}

export function cellsAsText({ cells, cellsAfter }: CellWindow, room: Room, joint = ' | '): string {
  const texts = cells.slice(0, room.cells).map(cellAsText);
  const rest = cells.length - texts.length + cellsAfter;
  return [...texts, ...(rest > 0 ? [`… ${formatNumber(rest)} more`] : [])].join(joint);
}
