// A part of a layout, for the terminal.
import { keyLabel } from '../drawing/key-label';
import { countOf, formatNumber } from '../protocol/wording';
import type {
  BucketsView,
  BucketView,
  CellView,
  GraphView,
  Histogram,
  PartView,
} from '../protocol/views';
import { alignColumns } from './output';

const MOST_ROWS = 40;
const MOST_CELLS = 8;
const KEY_COLUMNS = 24;
const LONGEST_BAR = 40;

export function partAsText(view: PartView): string[] {
  switch (view.kind) {
    case 'buckets':
      return view.length === 0
        ? []
        : [...bucketLines(view), '', ...histogramLines(view.occupancy.histogram)];
    case 'graph':
      return [...graphLines(view), '', ...histogramLines(view.histogram)];
  }
}

function graphLines(view: GraphView): string[] {
  const rows = view.components.flatMap(({ vertices, edges }) => {
    const nameOf = (end: number): string => {
      const label = vertices.find(({ index }) => index === end)?.label;
      return label === undefined ? String(end) : `${end} (${label})`;
    };
    return edges.map((edge) => [cellAsText(edge), edge.ends.map(nameOf).join(' – ')]);
  });
  return [
    `${view.title}. ${view.facts.join(' ')}`,
    ...alignColumns(rows.slice(0, MOST_ROWS), '  '),
  ];
}

function cellAsText({ key, note, isTombstone }: CellView): string {
  const vacancy = isTombstone ? '†' : '·';
  return [key === undefined ? vacancy : keyLabel(key, KEY_COLUMNS), note].filter(Boolean).join(' ');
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
  const texts = cells.slice(0, MOST_CELLS).map(cellAsText);
  const rest = cells.length - texts.length + cellsAfter;
  return [...texts, ...(rest > 0 ? [`… ${formatNumber(rest)} more`] : [])].join(
    linked ? ' → ' : ' | ',
  );
}

function histogramLines({ title, bars }: Histogram): string[] {
  const largest = Math.max(1, ...bars.map(({ count }) => count));
  const barOf = (count: number): string => '█'.repeat(Math.ceil((LONGEST_BAR * count) / largest));
  const rows = bars.map(({ label, count }) => [
    label,
    `${barOf(count)} ${formatNumber(count)}`.trim(),
  ]);
  return [title, ...alignColumns(rows, '  ')];
}
