// One cell: a key in a box, with its value and its note.
import type { CellView, CellWindow, Focus } from '../../protocol/views';
import { faultSentence } from '../faults';
import { columnsOf, KEY_CHARACTER_WIDTH, keyLabel } from '../key-label';
import { group, rect, text, type Action, type Point, type Shape } from '../shapes';
import { fitText, smallTextWidth, widthOfText, type ChipText } from './chip-text';
import { drawStackAbove, measureStack } from './pointers';

export const CHIP_HEIGHT = 20;
const PADDING = 5;
const CORNER = 3;
const EMPTY_WIDTH = 18;
const TOOLTIP_COLUMNS = 300;
/** With a record for its key, a value and a note. It fits a narrow panel. */
const WIDEST_CHIP = 360;

/** A cell, or what stands for cells that are cut off. */
export interface DrawnCell extends CellView {
  /** Of a stand-in: the nearest of the cells that it stands for. */
  leadsTo?: number;
}

export interface Chip extends DrawnCell, ChipText {
  /** It is at least that of the pointers, so those of neighbours never meet. */
  width: number;
  /** The room that its pointers take above it. */
  headroom: number;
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
): DrawnCell[] {
  const standIn = (count: number, leadsTo: number): DrawnCell[] =>
    count > 0 ? [{ note: noteFor(count), leadsTo }] : [];
  return [
    ...standIn(cellsBefore, cellsBefore - 1),
    ...cells,
    ...standIn(cellsAfter, cellsBefore + cells.length),
  ];
}

/** A plain key keeps to `usualWidth`. Records and values may go on to `mostWidth`. */
export function measureChip(cell: DrawnCell, usualWidth: number, mostWidth = WIDEST_CHIP): Chip {
  const content = fitText(cell, usualWidth - 2 * PADDING, mostWidth - 2 * PADDING);
  const pointers = measureStack(cell.pointers);
  const width = Math.max(EMPTY_WIDTH, widthOfText(content) + 2 * PADDING, pointers.width);
  return { ...cell, ...content, width: Math.ceil(width), headroom: pointers.height };
}

function boxStyleOf({ key, note, isGuide, isLive, colour, fault }: Chip): string {
  const keyless = note ? 'field' : 'hole';
  const isFilled = key !== undefined || isLive;
  const styles = [
    isFilled ? 'cell' : keyless,
    isFilled && isGuide && 'guide',
    colour,
    fault !== undefined && 'fault',
  ];
  return styles.filter(Boolean).join(' ');
}

function tooltipOf({ key, label, value, note, noteLabel, colour, fault }: Chip): string {
  const whole = (content: string): string => keyLabel(content, TOOLTIP_COLUMNS);
  const name = key === undefined ? label && 'tombstone' : whole(key);
  const lines = [
    value === undefined ? name : `${name}: ${whole(value)}`,
    note && note !== noteLabel && whole(note),
    colour,
    fault !== undefined && faultSentence(fault),
  ];
  return lines.filter(Boolean).join('\n');
}

const MEANINGS_OF_MARKS: Record<Mark, string> = {
  focus: 'The key of the latest operation.',
  visited: 'Read, moved or changed by the latest operation.',
};

function meaningsOf(
  { key, isGuide, isTombstone, leadsTo }: Chip,
  mark: Mark | undefined,
): string[] {
  const meanings = [
    mark && MEANINGS_OF_MARKS[mark],
    key !== undefined && isGuide && 'Not a member here: it only steers searches, or was deleted.',
    isTombstone && 'A key was deleted here, and searches go on past it.',
    leadsTo !== undefined && 'Cells that are left out. Click to see them.',
  ];
  return meanings.filter((meaning) => typeof meaning === 'string');
}

function drawText(chip: Chip, at: Point): Shape[] {
  const { key, badge, label, valueLabel, noteLabel, width } = chip;
  const y = at.y + CHIP_HEIGHT / 2;
  const x = at.x + PADDING + smallTextWidth(badge);
  const isTombstone = key === undefined && label !== '';
  const isAlone = !badge && !valueLabel && !noteLabel;
  const shapes = [
    badge && text(badge, { x: at.x + PADDING, y }, 'note badge'),
    noteLabel && text(noteLabel, { x: at.x + width - PADDING, y }, 'note', 'end'),
    isTombstone && isAlone && text(label, { x: at.x + width / 2, y }, 'index', 'middle'),
    isTombstone && !isAlone && text(label, { x, y }, 'index'),
    key !== undefined && text(label, { x, y }, 'key'),
    valueLabel && text(valueLabel, { x: x + columnsOf(label) * KEY_CHARACTER_WIDTH, y }, 'value'),
  ];
  return shapes.filter((shape) => typeof shape === 'object');
}

/** `at` is the top left corner of its box. `action` is for a click on a chip without a key. */
export function drawChip(chip: Chip, at: Point, mark?: Mark, action?: Action): Shape[] {
  const { key, width } = chip;
  const box = rect({ ...at, width, height: CHIP_HEIGHT }, boxStyleOf(chip), CORNER);
  return [
    group([box, ...drawText(chip, at)], {
      style: mark,
      tooltip: [tooltipOf(chip), ...meaningsOf(chip, mark)].filter(Boolean).join('\n'),
      action: key === undefined ? action : { kind: 'showKey', key },
    }),
    ...drawStackAbove(chip.pointers, { x: at.x + width / 2, y: at.y }),
  ];
}

/** A chip's own fill is translucent, and lines behind it must not show through. */
export function drawBacking({ width }: Chip, at: Point): Shape {
  return rect({ ...at, width, height: CHIP_HEIGHT }, 'paper', CORNER);
}

/** What a click on a stand-in in that row or node asks for. */
export function actionOfStandIn(
  { leadsTo }: Chip,
  unit: string,
  index: number,
): Action | undefined {
  return leadsTo === undefined
    ? undefined
    : { kind: 'goTo', place: { unit, index, cell: leadsTo } };
}
