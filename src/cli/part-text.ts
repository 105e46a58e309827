// A part of a layout, for the terminal.
import { keyLabel } from '../drawing/key-label';
import { barLabels } from '../drawing/occupancy';
import { capitalize, countOf, formatNumber } from '../protocol/wording';
import type { BucketsView, BucketView, CellView, PartView } from '../protocol/views';
import { alignColumns } from './output';

const MOST_ROWS = 40;
const MOST_CELLS = 8;
const KEY_COLUMNS = 24;
const LONGEST_BAR = 40;

export function partAsText(view: PartView): string[] {
  return view.length === 0 ? [] : [...bucketLines(view), '', ...histogramLines(view)];
}

function bucketLines(view: BucketsView): string[] {
  const shown = view.buckets.slice(0, MOST_ROWS);
  const digits = String(shown.length - 1).length;
  const rows = shown.map((bucket) => [
    `${String(bucket.index).padStart(digits)}${bucket.label ? `  ${bucket.label}` : ''}`,
    cellsAsText(bucket, view.linked),
  ]);
  const rest = view.length - shown.length;
  return [
    `${view.title}. ${view.caption}`,
    ...alignColumns(rows, '  '),
    ...(rest > 0 ? [`  … and ${countOf(rest, `more ${view.unit}`)}`] : []),
  ];
}

function cellsAsText({ cells, cellsAfter }: BucketView, linked: boolean): string {
  const cellAsText = ({ key, note }: CellView): string =>
    [key === undefined ? '·' : keyLabel(key, KEY_COLUMNS), note].filter(Boolean).join(' ');
  const texts = cells.slice(0, MOST_CELLS).map(cellAsText);
  const rest = cells.length - texts.length + cellsAfter;
  return [...texts, ...(rest > 0 ? [`… ${formatNumber(rest)} more`] : [])].join(
    linked ? ' → ' : ' | ',
  );
}

function histogramLines(view: BucketsView): string[] {
  const { histogram } = view.occupancy;
  const largest = Math.max(...histogram);
  const rows = barLabels(view).map((label, bar) => [
    label,
    `${'█'.repeat(Math.ceil((LONGEST_BAR * histogram[bar]) / largest))} ${formatNumber(histogram[bar])}`.trim(),
  ]);
  return [`${capitalize(view.unit)}s by number of keys`, ...alignColumns(rows, '  ')];
}
