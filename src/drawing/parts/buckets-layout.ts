// Where the rows of buckets and their cells go, in as many columns as fit.
import type { BucketsView, BucketView } from '../../protocol/views';
import { formatNumber } from '../../wording/wording';
import { columnsOf, KEY_CHARACTER_WIDTH, keyLabel, NOTE_CHARACTER_WIDTH } from '../key-label';
import type { Point } from '../shapes';
import { CHIP_HEIGHT, measureChip, withStandIns, type Chip, type DrawnCell } from './chip';
import { measureStack, POINTER_LINE } from './pointers';

export const LINE_HEIGHT = 22;
/** A bucket without cells has only its number. */
const BARE_LINE_HEIGHT = 13;
export const ROW_PADDING = 1;
export const MARGIN = 6;
const CELL_GAP = 4;
export const LINK_GAP = 16;
export const COLUMN_GAP = 10;
export const CLUSTER_BAR = 3;
export const MATRIX_CELL = 14;
const LABEL_COLUMNS = 20;
const FEWEST_ROWS_IN_A_COLUMN = 12;
/** Columns are wide enough for this share of the buckets. The others wrap. */
const SHARE_UNWRAPPED = 0.85;

export interface Metrics {
  /** Where the arrows to a whole bucket end. */
  pointersRight: number;
  indexRight: number;
  cellsLeft: number;
  /** Of the strip that shows a row of a matrix, just before the cells. */
  stripWidth: number;
  gap: number;
  columnWidth: number;
}

export interface Row {
  bucket: BucketView;
  chips: (Chip & Point)[];
  /** Of its first line. */
  middle: number;
  height: number;
}

export function labelOf({ label }: BucketView): string {
  return label ? keyLabel(label, LABEL_COLUMNS) : '';
}

function cellsOf(bucket: BucketView): DrawnCell[] {
  return withStandIns(bucket, (count) => `${formatNumber(count)} more`);
}

export function measure(
  view: BucketsView,
  width: number,
): { metrics: Metrics; columnCount: number } {
  const digits = view.isList ? 0 : String(view.start + view.buckets.length - 1).length;
  const longestLabel = Math.max(...view.buckets.map((bucket) => columnsOf(labelOf(bucket))));
  const pointersRight = Math.max(
    ...view.buckets.map(({ pointers }) => measureStack(pointers).width),
  );
  const indexRight = pointersRight + MARGIN + digits * KEY_CHARACTER_WIDTH;
  const labelWidth = longestLabel > 0 ? MARGIN + longestLabel * NOTE_CHARACTER_WIDTH : 0;
  const stripWidth = Math.min((view.columns ?? 0) * MATRIX_CELL, Math.floor(width / 3));
  const gap = view.linked ? LINK_GAP : CELL_GAP;
  const cellsLeft =
    indexRight +
    labelWidth +
    (stripWidth && stripWidth + MARGIN) +
    (view.linked ? LINK_GAP + 2 : MARGIN + CLUSTER_BAR);

  const chipWidths = view.buckets.map((bucket) =>
    cellsOf(bucket).map((cell) => measureChip(cell, width, width).width),
  );
  const rowWidths = chipWidths
    .map((widths) => widths.reduce((total, chipWidth) => total + chipWidth + gap, -gap))
    .sort((first, second) => first - second);
  const usualRow = rowWidths[Math.floor(SHARE_UNWRAPPED * rowWidths.length)];
  const wanted = cellsLeft + Math.max(usualRow, ...chipWidths.flat()) + MARGIN;
  // The rows of a matrix stay in one column, so that its own columns line up.
  const fitting = view.columns ? 1 : Math.floor((width + COLUMN_GAP) / (wanted + COLUMN_GAP));
  const columnCount = Math.max(
    1,
    Math.min(fitting, Math.ceil(view.buckets.length / FEWEST_ROWS_IN_A_COLUMN)),
  );
  const columnWidth = (width + COLUMN_GAP) / columnCount - COLUMN_GAP;
  return {
    metrics: { pointersRight, indexRight, cellsLeft, stripWidth, gap, columnWidth },
    columnCount,
  };
}

function wrap(bucket: BucketView, { cellsLeft, gap, columnWidth }: Metrics): (Chip & Point)[][] {
  const room = columnWidth - MARGIN - cellsLeft + 1;
  const lines: (Chip & Point)[][] = [[]];
  let x = cellsLeft;
  for (const cell of cellsOf(bucket)) {
    const chip = measureChip(cell, room, room);
    if (x > cellsLeft && x + chip.width > cellsLeft + room) {
      x = cellsLeft;
      lines.push([]);
    }
    lines[lines.length - 1].push({ ...chip, x, y: 0 });
    x += chip.width + gap;
  }
  return lines;
}

export function layOutRow(bucket: BucketView, metrics: Metrics): Row {
  const lines = wrap(bucket, metrics);
  const lineHeight = lines[0].length > 0 || metrics.stripWidth > 0 ? LINE_HEIGHT : BARE_LINE_HEIGHT;
  let bottom = ROW_PADDING;
  for (const line of lines) {
    bottom += Math.max(0, ...line.map(({ headroom }) => headroom)) + lineHeight;
    line.forEach((chip) => (chip.y = bottom - (LINE_HEIGHT + CHIP_HEIGHT) / 2));
  }
  const chips = lines.flat();
  const middle = chips.length > 0 ? chips[0].y + CHIP_HEIGHT / 2 : ROW_PADDING + lineHeight / 2;
  const pointersBottom = middle - POINTER_LINE / 2 + measureStack(bucket.pointers).height;
  return { bucket, chips, middle, height: Math.max(bottom, pointersBottom) + ROW_PADDING };
}

/** Rows run down one column and on into the next, and the columns end at about the same height. */
export function balance(rows: Row[], columnCount: number): Row[][] {
  const columnHeight = rows.reduce((total, row) => total + row.height, 0) / columnCount;
  const columns = Array.from({ length: columnCount }, (): Row[] => []);
  let top = 0;
  for (const row of rows) {
    columns[Math.floor(top / columnHeight)].push(row);
    top += row.height;
  }
  return columns;
}
