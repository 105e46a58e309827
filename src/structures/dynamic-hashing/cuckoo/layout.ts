// Two views of a cuckoo table with the same numbering: its memory, and the graph in which each
// key joins its places. An insert must fail when a part of the graph has more keys than cells.
import { quoteKey, type Key } from '../../core/key';
import type { Bucket, BucketsPart, Cell, GraphPart, Layout } from '../../core/layout';
import type { FixedTable } from './fixed-table';
import { cellsOfPlace, itemsOfPlaces, placeOfCell, sheetNameOfCell, unitOf } from './numbering';
import { choiceOf, placesOf } from './survey';

export function layoutOf(table: FixedTable): Layout {
  return [bucketsPart(table), graphPart(table)];
}

function captionOf({ shape, cellCount }: FixedTable): string {
  switch (shape.kind) {
    case 'block':
      return 'A key sits in one of its two blocks; ⇄ names the other.';
    case 'window':
      return `A key sits in one of its two windows of ${shape.width} cells; ⇄ names the first cell of the other.`;
    case 'cell':
      return `${shape.choices} tables of ${cellCount / shape.choices} cells, end to end. A key has one cell in each; ⇄ names where else it can go.`;
  }
}

/** Only in the middle of an insert is there a key in the hand. */
function remarkOnHand(table: FixedTable): string {
  const key = table.cells.keyAt(table.hand);
  return key === undefined ? '' : ` ${quoteKey(key)} is waiting for a cell.`;
}

function describeCell(table: FixedTable, cell: number): Cell {
  const key = table.cells.keyAt(cell);
  if (key === undefined) {
    return {};
  }
  const places = placesOf(table, key);
  const own = choiceOf(table, cell, places);
  return { key, note: `⇄${places.filter((_, choice) => choice !== own).join(',')}` };
}

function bucketsPart(table: FixedTable): BucketsPart {
  const hasBlocks = table.shape.kind === 'block';
  const cellsOf = (index: number): number[] => (hasBlocks ? cellsOfPlace(table, index) : [index]);
  return {
    kind: 'buckets',
    title: hasBlocks ? 'Blocks' : 'Cells',
    unit: unitOf(table.shape),
    caption: captionOf(table) + remarkOnHand(table),
    groupsKeys: hasBlocks,
    length: table.cellCount / table.stride,
    keyCountAt: (index: number): number =>
      cellsOf(index).filter((cell) => table.cells.keyAt(cell) !== undefined).length,
    bucketAt: (index: number): Bucket => ({
      label: sheetNameOfCell(table, index),
      cells: cellsOf(index).map((cell) => describeCell(table, cell)),
    }),
  };
}

function occupiedCells(table: FixedTable): Int32Array {
  // A new key is reported before it is counted.
  const occupied = new Int32Array(table.count + 1);
  let found = 0;
  for (let cell = 0; cell < table.cellCount; cell++) {
    if (table.cells.keyAt(cell) !== undefined) {
      occupied[found++] = cell;
    }
  }
  return occupied.subarray(0, found);
}

function endsOfKeyIn(table: FixedTable, cell: number): number[] {
  const own = placeOfCell(table, cell).index;
  const ends = itemsOfPlaces(table, placesOf(table, table.residentOf(cell)));
  ends.splice(ends.indexOf(own), 1);
  // A key with one place twice is a loop.
  return ends.length === 0 ? [own, own] : [own, ...ends];
}

function graphPart(table: FixedTable): GraphPart {
  const unit = unitOf(table.shape);
  const cellOfEdge = occupiedCells(table);
  return {
    kind: 'graph',
    title: 'Cuckoo graph',
    unit,
    caption: `Each key joins the ${unit}s that it may use, and points to the one where it sits.${remarkOnHand(table)}`,
    vertexCount: table.cellCount / table.stride,
    edgeCount: cellOfEdge.length,
    capacity: table.stride,
    endsOf: (edge: number): number[] => endsOfKeyIn(table, cellOfEdge[edge]),
    edgeAt: (edge: number): { key: Key } => ({ key: table.residentOf(cellOfEdge[edge]) }),
  };
}
