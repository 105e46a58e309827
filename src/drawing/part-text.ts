// A part of a layout, as lines of text: for the terminal, and as the alternative to its picture.
import { cellAsText, cellsAsText, keyAsText, remarkAsText, type Room } from './cell-text';
import { alignColumns } from './columns';
import { drawPart } from './draw-part';
import { describeFaults } from './faults';
import { pointersAsText } from './parts/pointers';
import { gridLines, networkLines, objectLines } from './variable-text';
import { countOf, formatNumber } from '../wording/wording';
import type {
  ArrayRowView,
  ArrayView,
  BucketsView,
  BucketView,
  GraphView,
  Histogram,
  NodeView,
  PartView,
  TreeView,
  WordView,
} from '../protocol/views';

const LONGEST_BAR = 40;
const PROSE_WIDTH = 600;

const TERMINAL: Room = { rows: 40, cells: 8 };
export const WHOLE_WINDOW: Room = { rows: Infinity, cells: Infinity };

export function partAsText(view: PartView, room = TERMINAL): string[] {
  const faults = describeFaults(view);
  return [...linesOf(view, room), ...(faults ? ['', faults] : [])];
}

function linesOf(view: PartView, room: Room): string[] {
  switch (view.kind) {
    case 'buckets':
      if (view.isList) {
        return listLines(view, room);
      }
      return view.length === 0
        ? []
        : [...bucketLines(view, room), '', ...histogramLines(view.occupancy?.histogram)];
    case 'graph':
      return [...graphLines(view, room), '', ...histogramLines(view.histogram)];
    case 'tree':
      return [...treeLines(view, room), '', ...histogramLines(view.histogram)];
    case 'words':
      return [`${view.title}. ${view.caption}`, ...wordLines(view.words, room)];
    case 'array':
      return [`${view.title}. ${view.caption}`, ...arrayLines(view, room)];
    case 'cost':
      return [`${view.title}. ${drawPart(view, PROSE_WIDTH).description}`];
    case 'objects':
      return [`${view.title}. ${view.caption}`, ...objectLines(view, room)];
    case 'network':
      return [`${view.title}. ${view.caption}`, ...networkLines(view, room)];
    case 'grid':
      return [`${view.title}. ${view.caption}`, ...gridLines(view, room)];
  }
}

function treeLines(view: TreeView, room: Room): string[] {
  const linesUnder = (node: NodeView | null, indent: string): string[] => {
    if (!node) {
      return [`${indent}·`];
    }
    const folded =
      node.foldedChildren > 0 &&
      `+${node.foldedKeys === undefined ? '…' : formatNumber(node.foldedKeys)} below`;
    const name = [
      node.edgeLabel !== undefined && `${keyAsText(node.edgeLabel)}:`,
      remarkAsText(node.label),
      cellsAsText(node, room),
      node.note && `(${remarkAsText(node.note)})`,
      pointersAsText(node.pointers),
      folded,
    ];
    const children = node.children.some(Boolean) ? node.children : [];
    return [
      indent + name.filter(Boolean).join(' '),
      ...children.flatMap((child) => linesUnder(child, `${indent}│ `)),
    ];
  };
  return [
    `${view.title}. ${view.caption}`,
    ...view.roots.flatMap((root) => linesUnder(root, '  ')),
  ];
}

export function wordLines(words: WordView[], room = TERMINAL): string[] {
  const fieldCount = Math.min(room.cells, Math.max(0, ...words.map(({ fields }) => fields.length)));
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

function arrayLines({ rows }: ArrayView, room: Room): string[] {
  const cellsOf = ({ cells, length }: ArrayRowView): string =>
    cellsAsText({ cells, cellsBefore: 0, cellsAfter: length - cells.length }, room);
  return alignColumns(
    rows.map((row) => [remarkAsText(row.label), cellsOf(row)]),
    '  ',
  );
}

function graphLines(view: GraphView, room: Room): string[] {
  const rows = view.components.flatMap(({ vertices, edges }) => {
    const nameOf = (end: number): string => {
      const label = vertices.find(({ index }) => index === end)?.label;
      return label === undefined ? String(end) : `${end} (${label})`;
    };
    return edges.map((edge) => [cellAsText(edge), edge.ends.map(nameOf).join(' – ')]);
  });
  return [
    `${view.title}. ${view.facts.join(' ')}`,
    ...alignColumns(rows.slice(0, room.rows), '  '),
  ];
}

function rowAsText(bucket: BucketView, view: BucketsView, room: Room): string {
  const link = view.linkedBack ? ' ⇄ ' : ' → ';
  const cells = cellsAsText(bucket, room, view.linked ? link : ' | ');
  return [cells, pointersAsText(bucket.pointers)].filter(Boolean).join('  ');
}

function listLines(view: BucketsView, room: Room): string[] {
  const lines = view.buckets.map((row) => {
    const earlier = row.cellsBefore > 0 && `${formatNumber(row.cellsBefore)} earlier …`;
    return `  ${[remarkAsText(row.label), earlier, rowAsText(row, view, room)].filter(Boolean).join('  ')}`;
  });
  return [`${view.title}. ${view.caption}`, ...lines];
}

function bucketLines(view: BucketsView, room: Room): string[] {
  const shown = view.buckets.slice(0, room.rows);
  const digits = String(view.start + shown.length - 1).length;
  const rows = shown.map((bucket) => [
    `${String(bucket.index).padStart(digits)}${bucket.label ? `  ${remarkAsText(bucket.label)}` : ''}`,
    rowAsText(bucket, view, room),
  ]);
  const rest = view.length - shown.length;
  return [
    `${view.title}. ${view.caption}`,
    ...alignColumns(rows, '  '),
    ...(rest > 0 ? [`  … and ${countOf(rest, `more ${view.unit}`)}`] : []),
  ];
}

function histogramLines(histogram: Histogram | undefined): string[] {
  if (!histogram) {
    return [];
  }
  const { title, bars } = histogram;
  const largest = Math.max(1, ...bars.map(({ count }) => count));
  const barOf = (count: number): string => '█'.repeat(Math.ceil((LONGEST_BAR * count) / largest));
  const rows = bars.map(({ label, count }) => [
    label,
    `${barOf(count)} ${formatNumber(count)}`.trim(),
  ]);
  return [title, ...alignColumns(rows, '  ')];
}
