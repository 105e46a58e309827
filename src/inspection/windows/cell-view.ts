import type { CellView } from '../../protocol/views';
import type { Cell } from '../../structures/core/layout';

/** More than any picture or tooltip shows. A program's string can have megabytes. */
const LONGEST_TEXT = 1500;

export function shortened(text: string): string {
  return text.slice(0, LONGEST_TEXT);
}

/** The key stays whole, since a click on it looks it up. */
export function cellView(cell: Cell): CellView {
  const view = { ...cell, key: cell.key?.toString() };
  return cell.value === undefined ? view : { ...view, value: shortened(cell.value) };
}

export type Marks = Pick<Cell, 'pointers' | 'fault'>;

export function isMarked({ pointers, fault }: Marks): boolean {
  return fault !== undefined || (pointers !== undefined && pointers.length > 0);
}

export function isInUse(cell: Cell | undefined): boolean {
  return cell !== undefined && (cell.key !== undefined || cell.isLive === true);
}
