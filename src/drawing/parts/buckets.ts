// Buckets as rows of cells, in as many columns as fit.
import { countOf, formatNumber } from '../../protocol/wording';
import type { BucketsView, BucketView, CellView, Focus } from '../../protocol/views';
import { CHIP_HEIGHT, drawChip, markOf, measureChip, withStandIns, type Chip } from './chip';
import { KEY_CHARACTER_WIDTH, NOTE_CHARACTER_WIDTH } from '../key-label';
import { arrow, group, message, rect, text, type Picture, type Point, type Shape } from '../shapes';

const LINE_HEIGHT = 24;
const ROW_PADDING = 1;
const MARGIN = 6;
const CELL_GAP = 4;
const LINK_GAP = 16;
const COLUMN_GAP = 10;
const CLUSTER_BAR = 3;
const MATRIX_CELL = 14;
const NARROWEST_MATRIX_MARK = 3;
const FEWEST_ROWS_IN_A_COLUMN = 12;
/** Columns are wide enough for this share of the buckets. The others wrap. */
const SHARE_UNWRAPPED = 0.85;

interface Metrics {
  indexRight: number;
  cellsLeft: number;
  /** Of the strip that shows a row of a matrix, just before the cells. */
  stripWidth: number;
  gap: number;
  columnWidth: number;
}

interface Row {
  bucket: BucketView;
  chips: (Chip & Point)[];
  height: number;
}

export function drawBuckets(view: BucketsView, width: number, focus?: Focus): Picture {
  const description = describe(view);
  if (view.buckets.length === 0) {
    return message(description, width);
  }
  const { metrics, columnCount } = measure(view, width);
  const columns = balance(
    view.buckets.map((bucket) => layOutRow(bucket, metrics)),
    columnCount,
  );
  const shapes: Shape[] = [];
  let height = 0;
  columns.forEach((rows, column) => {
    const offset = { x: column * (metrics.columnWidth + COLUMN_GAP), y: 1 };
    for (const row of rows) {
      shapes.push(group(drawRow(row, view, metrics, focus), { offset }));
      offset.y += row.height;
    }
    height = Math.max(height, offset.y + 1);
  });
  return { width, height, shapes, description };
}

function describe({ unit, start, buckets, length, occupancy: { fullest } }: BucketsView): string {
  if (length === 0) {
    return `There is no ${unit}: the set is empty.`;
  }
  const shown = `${formatNumber(start)} to ${formatNumber(start + buckets.length - 1)}`;
  return `${countOf(length, unit)}, of which ${shown} are shown. The fullest holds ${countOf(fullest.keyCount, 'key')}.`;
}

function cellsOf(bucket: BucketView): CellView[] {
  return withStandIns(bucket, (count) => `${formatNumber(count)} more`);
}

function measure(view: BucketsView, width: number): { metrics: Metrics; columnCount: number } {
  const digits = String(view.start + view.buckets.length - 1).length;
  const longestLabel = Math.max(...view.buckets.map(({ label }) => label?.length ?? 0));
  const indexRight = MARGIN + digits * KEY_CHARACTER_WIDTH;
  const labelWidth = longestLabel > 0 ? MARGIN + longestLabel * NOTE_CHARACTER_WIDTH : 0;
  const stripWidth = Math.min((view.columns ?? 0) * MATRIX_CELL, Math.floor(width / 3));
  const gap = view.linked ? LINK_GAP : CELL_GAP;
  const cellsLeft =
    indexRight +
    labelWidth +
    (stripWidth && stripWidth + MARGIN) +
    (view.linked ? LINK_GAP + 2 : MARGIN + CLUSTER_BAR);

  const chipWidths = view.buckets.map((bucket) =>
    cellsOf(bucket).map((cell) => measureChip(cell, width).width),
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
  return { metrics: { indexRight, cellsLeft, stripWidth, gap, columnWidth }, columnCount };
}

function layOutRow(bucket: BucketView, { cellsLeft, gap, columnWidth }: Metrics): Row {
  const right = columnWidth - MARGIN;
  const next = { x: cellsLeft, y: ROW_PADDING + (LINE_HEIGHT - CHIP_HEIGHT) / 2 };
  let lineCount = 1;
  const chips = cellsOf(bucket).map((cell) => {
    const chip = measureChip(cell, right - cellsLeft + 1);
    if (next.x > cellsLeft && next.x + chip.width > right + 1) {
      next.x = cellsLeft;
      next.y += LINE_HEIGHT;
      lineCount++;
    }
    const placed = { ...chip, ...next };
    next.x += chip.width + gap;
    return placed;
  });
  return { bucket, chips, height: lineCount * LINE_HEIGHT + 2 * ROW_PADDING };
}

/** Rows run down one column and on into the next, and the columns end at about the same height. */
function balance(rows: Row[], columnCount: number): Row[][] {
  const columnHeight = rows.reduce((total, row) => total + row.height, 0) / columnCount;
  const columns = Array.from({ length: columnCount }, (): Row[] => []);
  let top = 0;
  for (const row of rows) {
    columns[Math.floor(top / columnHeight)].push(row);
    top += row.height;
  }
  return columns;
}

function drawRow(
  { bucket, chips, height }: Row,
  view: BucketsView,
  metrics: Metrics,
  focus: Focus | undefined,
): Shape[] {
  const visits =
    focus?.path.filter(({ unit, index }) => unit === view.unit && index === bucket.index) ?? [];
  const box = { x: 0.5, y: 0, width: metrics.columnWidth - 1, height };
  const middle = ROW_PADDING + LINE_HEIGHT / 2;
  const shapes: Shape[] = [];
  if (visits.length > 0 || bucket.index % 2 === 0) {
    shapes.push(rect(box, visits.length > 0 ? 'on-path' : 'stripe', 3));
  }
  shapes.push(text(String(bucket.index), { x: metrics.indexRight, y: middle }, 'index', 'end'));
  if (bucket.label) {
    shapes.push(text(bucket.label, { x: metrics.indexRight + MARGIN, y: middle }, 'note'));
  }
  if (bucket.isInCluster) {
    shapes.push(rect({ x: metrics.cellsLeft - MARGIN, y: 0, width: CLUSTER_BAR, height }, 'bar'));
  }
  if (view.columns) {
    shapes.push(...drawMatrixRow(bucket, view.columns, metrics, focus));
  }
  const firstCell = bucket.cellsBefore > 0 ? bucket.cellsBefore - 1 : 0;
  chips.forEach((chip, position) => {
    if (view.linked) {
      const y = chip.y + CHIP_HEIGHT / 2;
      shapes.push(arrow({ x: chip.x - LINK_GAP + 2, y }, { x: chip.x - 2, y }, 'line'));
    }
    const isVisited = visits.some(({ cell }) => cell === firstCell + position);
    const mark = markOf(chip.key, focus) ?? (isVisited ? 'visited' : undefined);
    shapes.push(drawChip(chip, { x: chip.x, y: chip.y }, mark));
  });
  return shapes;
}

/** The whole row in small, with a mark in the column of each key. */
function drawMatrixRow(
  bucket: BucketView,
  columns: number,
  { cellsLeft, stripWidth }: Metrics,
  focus: Focus | undefined,
): Shape[] {
  const strip = {
    x: cellsLeft - MARGIN - stripWidth,
    y: ROW_PADDING + (LINE_HEIGHT - MATRIX_CELL) / 2,
    width: stripWidth,
    height: MATRIX_CELL,
  };
  const width = Math.max(NARROWEST_MATRIX_MARK, stripWidth / columns);
  const step = (stripWidth - width) / Math.max(1, columns - 1);
  const marks = bucket.cells.flatMap(({ key, column }) =>
    column === undefined
      ? []
      : [
          rect(
            { ...strip, x: strip.x + column * step, width },
            markOf(key, focus) === 'focus' ? 'bar marked' : 'bar',
          ),
        ],
  );
  return [rect(strip, 'line'), ...marks];
}
