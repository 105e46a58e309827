// Any part as a numbered row of items, each with a value, so that one overview serves all kinds.
import type { GridPart, Part } from '../../protocol/parts';
import type { Overview, PartView, Stretch } from '../../protocol/views';
import type {
  ArrayPart,
  BucketsPart,
  Cell,
  TreePart,
  WordsPart,
} from '../../structures/core/layout';
import { isInUse } from './cell-view';
import { GraphIndex } from './graph-index';
import { listRowOf } from './list-row';
import { TreeIndex } from './tree-index';

const MOST_BARS = 64;
/** Cells and words are made on demand, and there can be a billion. A bar looks at this many. */
const SAMPLES_IN_A_BAR = 64;
const SAMPLES_ACROSS_A_GRID = 24;

export interface Extent extends Pick<Overview, 'measure' | 'unit' | 'length'> {
  isSampled?: boolean;
  valueAt(item: number): number;
}

export function extentOf(part: Part): Extent | undefined {
  const { unit } = part;
  switch (part.kind) {
    case 'buckets':
      return bucketsExtent(part);
    case 'graph': {
      const index = GraphIndex.of(part);
      const valueAt = (vertex: number): number => index.degreeOf(vertex);
      return { measure: 'edges', unit, length: part.vertexCount, valueAt };
    }
    case 'tree':
      return treeExtent(part);
    case 'array':
      return arrayExtent(part);
    case 'words':
      return wordsExtent(part);
    case 'network': {
      const valueAt = (vertex: number): number => part.edgesFrom(vertex).length;
      return {
        measure: 'edges',
        unit,
        length: part.vertexCount,
        isSampled: true,
        valueAt,
      };
    }
    case 'grid':
      return gridExtent(part);
    case 'cost':
    case 'objects':
      return undefined;
  }
}

function bucketsExtent(part: BucketsPart): Extent {
  const { unit } = part;
  const list = listRowOf(part);
  if (list) {
    return {
      measure: 'entries',
      unit: 'node',
      length: list.cells.length,
      isSampled: true,
      valueAt: (cell) => Number(isInUse(list.cells[cell])),
    };
  }
  return {
    measure: 'keys',
    unit,
    length: part.length,
    valueAt: (bucket) => part.keyCountAt(bucket),
  };
}

/** Along its longer side. The first few cells across stand for all. */
function gridExtent(part: GridPart): Extent {
  const { rowCount, columnCount } = part;
  const isWide = columnCount > rowCount;
  const cellsAcross = (item: number): (Cell | undefined)[] =>
    Array.from({ length: Math.min(rowCount, columnCount, SAMPLES_ACROSS_A_GRID) }, (_, other) =>
      isWide ? part.cellAt(other, item) : part.cellAt(item, other),
    );
  return {
    measure: 'entries',
    unit: isWide ? 'column' : 'row',
    length: Math.max(rowCount, columnCount),
    isSampled: true,
    valueAt: (item) => cellsAcross(item).filter((cell) => isInUse(cell)).length,
  };
}

function treeExtent(part: TreePart): Extent {
  const { nodes, depths } = TreeIndex.of(part);
  return {
    measure: 'depth',
    unit: 'node',
    length: nodes.length,
    valueAt: (rank) => depths[rank],
  };
}

function arrayExtent(part: ArrayPart): Extent | undefined {
  const row = part.rows.toSorted((first, second) => second.length - first.length).at(0);
  const unit = row?.unit ?? part.unit;
  return (
    row && {
      measure: 'entries',
      unit,
      length: row.length,
      isSampled: true,
      valueAt: (index) => Number(isInUse(row.cellAt(index))),
    }
  );
}

/** One long word is paged by its fields, and so is its overview. */
function wordsExtent(part: WordsPart): Extent {
  const onesIn = ({ bits }: { bits: string }): number => bits.replaceAll('0', '').length;
  const common = { measure: 'set bits', isSampled: true };
  if (part.length === 1) {
    const { fields } = part.wordAt(0);
    return {
      ...common,
      unit: 'field',
      length: fields.length,
      valueAt: (field) => onesIn(fields[field]),
    };
  }
  return {
    ...common,
    unit: part.unit,
    length: part.length,
    valueAt: (word) => part.wordAt(word).fields.reduce((ones, field) => ones + onesIn(field), 0),
  };
}

export function overviewOf(extent: Extent): Overview {
  const { measure, unit, length } = extent;
  const barCount = Math.min(MOST_BARS, length);
  const edgeOf = (bar: number): number => Math.ceil((bar * length) / barCount);
  const bars = Array.from({ length: barCount }, (_, bar) => {
    const items = { start: edgeOf(bar), end: edgeOf(bar + 1) };
    return { ...items, mean: meanOver(extent, items) };
  });
  return { measure, unit, length, bars };
}

function meanOver(extent: Extent, { start, end }: Stretch): number {
  const samples = extent.isSampled ? Math.min(SAMPLES_IN_A_BAR, end - start) : end - start;
  let total = 0;
  for (let sample = 0; sample < samples; sample++) {
    total += extent.valueAt(start + Math.floor((sample * (end - start)) / samples));
  }
  return total / samples;
}

/** The overview's items that `view` shows, if they are a stretch. */
export function shownStretch(view: PartView): Stretch | undefined {
  if (view.kind === 'tree' || view.kind === 'graph' || view.kind === 'network') {
    return undefined;
  }
  if (view.kind === 'grid' && view.columnCount > view.rowCount) {
    return view.columns;
  }
  const { start, paging } = view;
  return paging && { start, end: paging.next ?? Number.MAX_SAFE_INTEGER };
}
