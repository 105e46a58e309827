// Where every key of a part stands, as CSV.
import { edgesOwnedBy } from '../inspection/windows/network-edges';
import { TreeIndex } from '../inspection/windows/tree-index';
import { csvOf, type CsvRow as Row } from '../wording/csv';
import type { GridPart, NetworkPart, Part } from '../protocol/parts';
import { RefusalError } from '../structures/core/errors';
import type { Cell } from '../structures/core/layout';

const VALUE = 'value';

/** Of the part with that title, or else of the first that shows keys. */
export function placementsCsv(layout: Part[], title?: string): string {
  const wanted = layout.filter((part) => part.title === title);
  for (const part of [...wanted, ...layout]) {
    const rows = Array.from(rowsOf(part));
    if (rows.length > 1) {
      return csvOf(withoutUnusedValues(rows));
    }
  }
  throw new RefusalError('This structure shows no keys, so there are no placements.');
}

/** Only a map keeps the column of values, which is the last. */
function withoutUnusedValues(rows: Row[]): Row[] {
  const [heading, ...members] = rows;
  const isUnused = heading.at(-1) === VALUE && members.every((row) => row.at(-1) === undefined);
  return isUnused ? rows.map((row) => row.slice(0, -1)) : rows;
}

function* members(cells: Cell[], place: Row): Generator<Row> {
  for (const [position, { key, note, value, isGuide }] of cells.entries()) {
    if (key !== undefined && !isGuide) {
      yield [key, ...place, position, note, value];
    }
  }
}

/** The heading, and then a row for each key. */
function* rowsOf(part: Part): Generator<Row> {
  switch (part.kind) {
    case 'buckets':
      yield ['key', part.unit, 'position', 'note', VALUE];
      for (let index = 0; index < part.length; index++) {
        yield* members(part.bucketAt(index).cells, [index]);
      }
      break;
    case 'words':
      yield ['key', part.unit, 'field', 'note', VALUE];
      for (let index = 0; index < part.length; index++) {
        yield* members(part.wordAt(index).fields, [index]);
      }
      break;
    case 'tree': {
      const { nodes, depths } = TreeIndex.of(part);
      yield ['key', 'node in preorder', 'depth', 'position', 'note', VALUE];
      for (const [rank, node] of nodes.entries()) {
        yield* members(part.nodeAt(node).cells, [rank, depths[rank]]);
      }
      break;
    }
    case 'graph':
      for (let edge = 0; edge < part.edgeCount; edge++) {
        const ends = part.endsOf(edge);
        if (edge === 0) {
          yield ['key', ...ends.map((_, end) => `${part.unit} ${end + 1}`), 'note'];
        }
        const { key, note } = part.edgeAt(edge);
        yield [key, ...ends, note];
      }
      break;
    case 'array':
      yield ['key', 'row', part.unit, 'note', VALUE];
      for (const row of part.rows) {
        for (let index = 0; index < row.length; index++) {
          const { key, note, value, isGuide } = row.cellAt(index);
          yield* key === undefined || isGuide ? [] : [[key, row.label, index, note, value]];
        }
      }
      break;
    case 'network':
      yield* edgeRows(part);
      break;
    case 'grid':
      yield* gridRows(part);
      break;
    case 'cost':
    case 'objects':
      break;
  }
}

/** A vertex without edges has a row to itself. */
function* edgeRows(part: NetworkPart): Generator<Row> {
  yield ['key', part.isDirected ? 'leads to' : 'neighbour', 'label'];
  for (let vertex = 0; vertex < part.vertexCount; vertex++) {
    const { key } = part.vertexAt(vertex);
    if (part.edgesFrom(vertex).length === 0) {
      yield [key, undefined, undefined];
    }
    for (const { to, label } of edgesOwnedBy(part, vertex)) {
      yield [key, part.vertexAt(to).key, label];
    }
  }
}

function* gridRows(part: GridPart): Generator<Row> {
  yield ['key', 'row', 'column', 'note', VALUE];
  for (let row = 0; row < part.rowCount; row++) {
    for (let column = 0; column < part.columnCount; column++) {
      const { key, note, value, isGuide } = part.cellAt(row, column) ?? {};
      if (key !== undefined && !isGuide) {
        yield [key, part.rowLabel?.(row) ?? row, column, note, value];
      }
    }
  }
}
