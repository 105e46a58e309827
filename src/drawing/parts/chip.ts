// One cell: a key in a box, with its note.
import type { CellView, CellWindow, Focus } from '../../protocol/views';
import { columnsOf, KEY_CHARACTER_WIDTH, keyLabel, NOTE_CHARACTER_WIDTH } from '../key-label';
import { group, rect, text, type Point, type Shape } from '../shapes';

export const CHIP_HEIGHT = 20;
const PADDING = 5;
const CORNER = 3;
const EMPTY_WIDTH = 18;
const NOTE_GAP = 4;
const MOST_COLUMNS = 28;
const FEWEST_COLUMNS = 6;
const TOOLTIP_COLUMNS = 300;

export interface Chip extends CellView {
  label: string;
  width: number;
}

export type Mark = 'focus' | 'visited';

/** How a key is pointed out: as the one operated on, or as one that had to move. */
export function markOf(key: string | undefined, focus: Focus | undefined): Mark | undefined {
  if (key === undefined || !focus) {
    return undefined;
  }
  if (key === focus.key) {
    return 'focus';
  }
  return focus.moved.includes(key) ? 'visited' : undefined;
}

/** The cells to draw, with a stand-in for those that are cut off at either end. */
export function withStandIns(
  { cells, cellsBefore, cellsAfter }: CellWindow,
  noteFor: (count: number) => string,
): CellView[] {
  const standIn = (count: number): CellView[] => (count > 0 ? [{ note: noteFor(count) }] : []);
  return [...standIn(cellsBefore), ...cells, ...standIn(cellsAfter)];
}

export function measureChip(cell: CellView, maxWidth: number): Chip {
  const noteWidth = cell.note ? cell.note.length * NOTE_CHARACTER_WIDTH + NOTE_GAP : 0;
  const room = Math.floor((maxWidth - 2 * PADDING - noteWidth) / KEY_CHARACTER_WIDTH);
  const columns = Math.max(FEWEST_COLUMNS, Math.min(MOST_COLUMNS, room));
  const keylessLabel = cell.isTombstone ? '†' : '';
  const label = cell.key === undefined ? keylessLabel : keyLabel(cell.key, columns);
  const width = columnsOf(label) * KEY_CHARACTER_WIDTH + noteWidth + 2 * PADDING;
  return { ...cell, label, width: Math.ceil(Math.max(EMPTY_WIDTH, width)) };
}

function boxStyleOf({ key, note, isGuide, isLive }: Chip): string {
  if (key !== undefined || isLive) {
    return isGuide ? 'cell guide' : 'cell';
  }
  return note ? 'field' : 'hole';
}

/** `at` is the top left corner. */
export function drawChip(chip: Chip, at: Point, mark?: Mark): Shape {
  const { key, label, note, width } = chip;
  const middle = at.y + CHIP_HEIGHT / 2;
  const shapes = [rect({ ...at, width, height: CHIP_HEIGHT }, boxStyleOf(chip), CORNER)];
  if (note) {
    shapes.push(text(note, { x: at.x + width - PADDING, y: middle }, 'note', 'end'));
  }
  if (key === undefined) {
    const tombstone = label
      ? [text(label, { x: at.x + width / 2, y: middle }, 'index', 'middle')]
      : [];
    return group([...shapes, ...tombstone], { style: mark, tooltip: label && 'tombstone' });
  }
  shapes.push(text(label, { x: at.x + PADDING, y: middle }, 'key'));
  return group(shapes, {
    style: mark,
    tooltip: keyLabel(key, TOOLTIP_COLUMNS),
    action: { kind: 'showKey', key },
  });
}
