// Buckets as rows of cells, in as many columns as fit.
import type { BucketsView, BucketView, Focus } from '../../protocol/views';
import { countOf, formatNumber } from '../../wording/wording';
import { arrow, group, message, rect, text, type Picture, type Point, type Shape } from '../shapes';
import {
  balance,
  CLUSTER_BAR,
  COLUMN_GAP,
  labelOf,
  layOutRow,
  LINE_HEIGHT,
  LINK_GAP,
  MARGIN,
  MATRIX_CELL,
  measure,
  ROW_PADDING,
  type Metrics,
  type Row,
} from './buckets-layout';
import { actionOfStandIn, CHIP_HEIGHT, drawChip, markOf } from './chip';
import { drawStackBefore } from './pointers';

const NARROWEST_MATRIX_MARK = 3;
const ARROW_CLEARANCE = 2;

/** It comes out wider than `width` only if a single cell does not fit. */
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
  let right = width;
  columns.forEach((rows, column) => {
    const offset = { x: column * (metrics.columnWidth + COLUMN_GAP), y: 1 };
    for (const row of rows) {
      shapes.push(group(drawRow(row, view, metrics, focus), { offset }));
      right = Math.max(right, ...row.chips.map((chip) => offset.x + chip.x + chip.width + 1));
      offset.y += row.height;
    }
    height = Math.max(height, offset.y + 1);
  });
  return { width: Math.ceil(right), height, shapes, description };
}

function describe(view: BucketsView): string {
  const { unit, start, buckets, length, occupancy } = view;
  if (view.isList) {
    const lengths = buckets.map((row) => row.cellsBefore + row.cells.length + row.cellsAfter);
    return lengths.map((cells) => `A list of ${countOf(cells, 'cell')}.`).join(' ');
  }
  if (length === 0) {
    return `There is no ${unit}: the set is empty.`;
  }
  const shown = `${formatNumber(start)} to ${formatNumber(start + buckets.length - 1)}`;
  const fullest = occupancy
    ? ` The fullest holds ${countOf(occupancy.fullest.keyCount, 'key')}.`
    : '';
  return `${countOf(length, unit)}, of which ${shown} are shown.${fullest}`;
}

export function drawRow(
  { bucket, chips, middle, height }: Row,
  view: BucketsView,
  metrics: Metrics,
  focus: Focus | undefined,
): Shape[] {
  const visits =
    focus?.path.filter(({ unit, index }) => unit === view.unit && index === bucket.index) ?? [];
  const box = { x: 0.5, y: 0, width: metrics.columnWidth - 1, height };
  const shapes: Shape[] = [];
  if (visits.length > 0 || bucket.index % 2 === 0) {
    shapes.push(rect(box, visits.length > 0 ? 'on-path' : 'stripe', 3));
  }
  shapes.push(
    ...drawStackBefore(bucket.pointers, { x: metrics.pointersRight + ARROW_CLEARANCE, y: middle }),
  );
  if (!view.isList) {
    shapes.push(text(String(bucket.index), { x: metrics.indexRight, y: middle }, 'index', 'end'));
  }
  if (bucket.label) {
    shapes.push(text(labelOf(bucket), { x: metrics.indexRight + MARGIN, y: middle }, 'note'));
  }
  if (bucket.isInCluster) {
    const bar = rect({ x: metrics.cellsLeft - MARGIN, y: 0, width: CLUSTER_BAR, height }, 'bar');
    shapes.push(group([bar], { tooltip: 'Part of a run of full cells.' }));
  }
  if (view.columns) {
    shapes.push(...drawMatrixRow(bucket, view.columns, metrics, focus));
  }
  const firstCell = bucket.cellsBefore > 0 ? bucket.cellsBefore - 1 : 0;
  chips.forEach((chip, position) => {
    if (view.linked) {
      shapes.push(...drawLinkTo(chip, position > 0 && view.linkedBack === true));
    }
    const isVisited = visits.some(({ cell }) => cell === firstCell + position);
    const mark = markOf(chip.key, focus) ?? (isVisited ? 'visited' : undefined);
    const action = actionOfStandIn(chip, view.unit, bucket.index);
    shapes.push(...drawChip(chip, { x: chip.x, y: chip.y }, mark, action));
  });
  return shapes;
}

function drawLinkTo(corner: Point, isTwoWay: boolean): Shape[] {
  const y = corner.y + CHIP_HEIGHT / 2;
  const tail = { x: corner.x - LINK_GAP + ARROW_CLEARANCE, y };
  const tip = { x: corner.x - ARROW_CLEARANCE, y };
  return [arrow(tail, tip, 'line'), ...(isTwoWay ? [arrow(tip, tail, 'line')] : [])];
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
