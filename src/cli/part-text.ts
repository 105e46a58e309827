// A part of a layout, for the terminal.
import { drawPart } from '../drawing/draw-part';
import { keyLabel } from '../drawing/key-label';
import { countOf, formatNumber } from '../protocol/wording';
import type {
  ArrayRowView,
  ArrayView,
  BucketsView,
  CellView,
  CellWindow,
  GraphView,
  Histogram,
  NodeView,
  PartView,
  TreeView,
  WordView,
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
    case 'tree':
      return [...treeLines(view), '', ...histogramLines(view.histogram)];
    case 'words':
      return [`${view.title}. ${view.caption}`, ...wordLines(view.words)];
    case 'array':
      return [`${view.title}. ${view.caption}`, ...arrayLines(view)];
    case 'cost':
      return [`${view.title}. ${drawPart(view, 0).description}`];
  }
}

function treeLines(view: TreeView): string[] {
  const linesOf = (node: NodeView | null, indent: string): string[] => {
    if (!node) {
      return [`${indent}·`];
    }
    const folded = node.foldedChildren > 0 && `+${formatNumber(node.foldedKeys)} below`;
    const name = [
      node.edgeLabel && `${node.edgeLabel}:`,
      node.label,
      cellsAsText(node, false),
      node.note && `(${node.note})`,
      folded,
    ];
    const children = node.children.some(Boolean) ? node.children : [];
    return [
      indent + name.filter(Boolean).join(' '),
      ...children.flatMap((child) => linesOf(child, `${indent}│ `)),
    ];
  };
  return [`${view.title}. ${view.caption}`, ...view.roots.flatMap((root) => linesOf(root, '  '))];
}

export function wordLines(words: WordView[]): string[] {
  const fieldCount = Math.min(MOST_CELLS, Math.max(0, ...words.map(({ fields }) => fields.length)));
  const marked = Math.max(
    ...words.map(({ fields }) => fields.findIndex(({ isMarked }) => isMarked)),
  );
  const rows = words.map(({ label, fields, fieldsBefore, fieldsAfter }) => {
    const first = Math.max(0, Math.min(marked, fields.length - fieldCount));
    const shown = fields.slice(first, first + fieldCount).map(({ bits }) => bits);
    const isCut = shown.length < fields.length + fieldsBefore + fieldsAfter;
    return [
      label,
      ...new Array<string>(fieldCount - shown.length).fill(''),
      ...shown,
      isCut ? '…' : '',
    ];
  });
  return alignColumns(rows, '  ');
}

function arrayLines({ rows }: ArrayView): string[] {
  const cellsOf = ({ cells, length }: ArrayRowView): string =>
    cellsAsText({ cells, cellsBefore: 0, cellsAfter: length - cells.length }, false);
  return alignColumns(
    rows.map((row) => [row.label ?? '', cellsOf(row)]),
    '  ',
  );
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

function cellsAsText({ cells, cellsAfter }: CellWindow, linked: boolean): string {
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
