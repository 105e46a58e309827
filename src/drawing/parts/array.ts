// Rows of numbered cells, wrapped to the width. The cells that an operation read are numbered too.
import type { ArrayRowView, ArrayView, Focus } from '../../protocol/views';
import { countOf, formatNumber } from '../../wording/wording';
import { CHIP_HEIGHT, drawChip, markOf, measureChip } from './chip';
import { keyLabel, NOTE_CHARACTER_WIDTH, PROSE_CHARACTER_WIDTH } from '../key-label';
import { drawStackAbove } from './pointers';
import { message, text, type Picture, type Shape } from '../shapes';

const INDEX_HEIGHT = 13;
const LINE_HEIGHT = CHIP_HEIGHT + INDEX_HEIGHT + 3;
const LABEL_HEIGHT = 18;
const CELL_GAP = 2;
const WIDEST_CHIP = 130;
const ORDER_MARKS = '①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳';

export function drawArray(view: ArrayView, width: number, focus?: Focus): Picture {
  const shapes: Shape[] = [];
  let bottom = 0;
  for (const row of view.rows) {
    const heading = headingOf(row);
    if (heading) {
      const columns = Math.floor(width / PROSE_CHARACTER_WIDTH);
      shapes.push(
        text(keyLabel(heading, columns), { x: 0, y: bottom + LABEL_HEIGHT / 2 }, 'aside'),
      );
      bottom += LABEL_HEIGHT;
    }
    bottom = drawCells(shapes, row, bottom, width, focus);
  }
  const description = view.rows
    .map(({ label, length }) => `${label ?? view.title}: ${countOf(length, 'cell')}.`)
    .join(' ');
  return shapes.length === 0
    ? message('There is no cell.', width)
    : { width, height: bottom + 1, shapes, description };
}

function headingOf({ label, start, cells, length }: ArrayRowView): string {
  const window = `${formatNumber(start)}–${formatNumber(start + cells.length - 1)} of ${formatNumber(length)}`;
  return [label, label && cells.length < length && window, label && length === 0 && 'empty']
    .filter(Boolean)
    .join(' · ');
}

/** Returns the new bottom. */
function drawCells(
  shapes: Shape[],
  row: ArrayRowView,
  top: number,
  width: number,
  focus: Focus | undefined,
): number {
  const visits = [
    ...new Set(focus?.path.filter(({ unit }) => unit === row.unit).map(({ index }) => index)),
  ];
  const chips = row.cells.map((cell) => measureChip(cell, WIDEST_CHIP, width - 2));
  const indexWidth = (String(row.start + chips.length).length + 2) * NOTE_CHARACTER_WIDTH;
  const cellWidth = Math.ceil(Math.max(indexWidth, ...chips.map((chip) => chip.width)));
  const cellsInALine = Math.max(1, Math.floor((width - 2) / (cellWidth + CELL_GAP)));
  let y = top - LINE_HEIGHT;
  chips.forEach((chip, offset) => {
    if (offset % cellsInALine === 0) {
      const line = chips.slice(offset, offset + cellsInALine);
      y += LINE_HEIGHT + Math.max(...line.map(({ headroom }) => headroom));
    }
    const index = row.start + offset;
    const x = 1 + (offset % cellsInALine) * (cellWidth + CELL_GAP);
    const order = visits.indexOf(index);
    const orderMark = visits.length > 1 ? (ORDER_MARKS[order] ?? '') : '';
    shapes.push(
      text(
        `${index}${orderMark}`,
        { x: x + 1, y: y + INDEX_HEIGHT / 2 },
        orderMark ? 'note order' : 'note',
      ),
    );
    const mark =
      (chip.isGuide ? undefined : markOf(chip.key, focus)) ?? (order >= 0 ? 'visited' : undefined);
    // The pointers stand over the cell's number.
    const bare = { ...chip, width: cellWidth, pointers: undefined };
    shapes.push(
      ...drawChip(bare, { x, y: y + INDEX_HEIGHT }, mark),
      ...drawStackAbove(chip.pointers, { x: x + cellWidth / 2, y: y + 1 }),
    );
  });
  return y + LINE_HEIGHT;
}
