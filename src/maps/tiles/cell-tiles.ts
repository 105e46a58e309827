// Parts whose items are single cells: arrays, long lists, matrices, and the vertices of a network.
import { NOTE_CHARACTER_WIDTH } from '../../drawing/key-label';
import { CHIP_HEIGHT, drawChip, markOf, measureChip } from '../../drawing/parts/chip';
import { drawStackAbove } from '../../drawing/parts/pointers';
import { text } from '../../drawing/shapes';
import { cellView, isInUse } from '../../inspection/windows/cell-view';
import type { ListRow } from '../../inspection/windows/list-row';
import type { GridPart, NetworkPart } from '../../protocol/parts';
import type { Box, Shape, Size } from '../../protocol/pictures';
import type { Focus } from '../../protocol/views';
import type { ArrayPart, BucketsPart, Cell } from '../../structures/core/layout';
import type { Place } from '../../structures/core/observer';
import { formatNumber } from '../../wording/wording';
import { spread } from '../atlas';
import type { Marker } from '../markers';
import type { TileSource } from './tile-source';

const SAMPLED_CELLS = 400;
const SIGNPOSTS = 12;
const WIDEST_CHIP = 160;
const NAME_HEIGHT = 13;
const GAP = 3;

interface Cells extends Pick<TileSource, 'length' | 'columns' | 'unit' | 'itemAt'> {
  cellAt(item: number): Cell | undefined;
  /** What stands over the cell. */
  nameOf(item: number): string;
  weight?: { measure: string; valueAt(item: number): number };
  captions?: Marker[];
}

function tilesOf(cells: Cells): TileSource {
  const { length, cellAt, nameOf, itemAt, weight } = cells;
  const widths = spread(length, SAMPLED_CELLS).flatMap((item) => [
    measureChip(cellView(cellAt(item) ?? {}), WIDEST_CHIP, WIDEST_CHIP).width,
    nameOf(item).length * NOTE_CHARACTER_WIDTH,
  ]);
  const chip: Box = {
    x: 1,
    y: NAME_HEIGHT,
    width: Math.ceil(Math.max(...widths)),
    height: CHIP_HEIGHT,
  };
  const tile: Size = { width: chip.width + GAP, height: NAME_HEIGHT + CHIP_HEIGHT + GAP };
  function drawTile(item: number, focus: Focus | undefined): Shape[] {
    const cell = cellAt(item);
    if (!cell) {
      return [];
    }
    const drawn = measureChip(cellView({ ...cell, pointers: undefined }), chip.width, chip.width);
    const isVisited = focus?.path.some((place) => itemAt(place) === item);
    const mark = markOf(drawn.key, focus) ?? (isVisited ? 'visited' : undefined);
    // There is one line over a cell, and its pointers matter more than its number.
    const heading = cell.pointers?.length
      ? drawStackAbove([cell.pointers.join(', ')], { x: chip.x + chip.width / 2, y: chip.y })
      : [text(nameOf(item), { x: chip.x, y: NAME_HEIGHT / 2 }, 'note')];
    return [...heading, ...drawChip({ ...drawn, width: chip.width }, chip, mark)];
  }
  return {
    ...cells,
    tile,
    measure: weight?.measure ?? 'entries',
    mostRead: 1 << 22,
    valueAt: weight?.valueAt ?? ((item) => Number(isInUse(cellAt(item)))),
    sketchOf: (item) => (isInUse(cellAt(item)) ? [chip] : []),
    drawTile,
    markers: () => cells.captions ?? [],
  };
}

/** A few of the keys, so that a full row is more than one colour from afar. */
function signposts(
  length: number,
  cellAt: (index: number) => Cell,
  placeOf: (index: number) => Place,
): Marker[] {
  return spread(length, SIGNPOSTS).flatMap((index): Marker[] => {
    const { key } = cellAt(index);
    const meaning = `This key is number ${formatNumber(index)}.`;
    return key === undefined
      ? []
      : [{ place: placeOf(index), label: String(key), meaning, kind: 'caption' }];
  });
}

/** One row after another. */
export function arrayTiles(part: ArrayPart): TileSource {
  let length = 0;
  const rows = part.rows.map((row) => {
    length += row.length;
    return { row, unit: row.unit ?? part.unit, first: length - row.length };
  });
  const used = rows.filter(({ row }) => row.length > 0);
  const rowOf = (item: number): (typeof rows)[number] =>
    used.findLast(({ first }) => first <= item) ?? used[0];
  const captions = used.flatMap(({ row: { label }, unit }): Marker[] =>
    label && rows.filter((other) => other.unit === unit).length === 1
      ? [{ place: { unit, index: 0 }, label, meaning: 'This row starts here.', kind: 'caption' }]
      : [],
  );
  return tilesOf({
    length,
    unit: 'cell',
    captions:
      used.length > 1
        ? captions
        : signposts(
            length,
            (index) => used[0].row.cellAt(index),
            (index) => ({ unit: used[0].unit, index }),
          ),
    cellAt: (item) => rowOf(item).row.cellAt(item - rowOf(item).first),
    nameOf(item: number): string {
      const { row, first } = rowOf(item);
      return used.length > 1 && row.label
        ? `${row.label.slice(0, 10)} ${item - first}`
        : `${item - first}`;
    },
    itemAt({ unit, index }: Place): number | undefined {
      const found = used.find(
        (candidate) => candidate.unit === unit && index < candidate.row.length,
      );
      return found && found.first + index;
    },
  });
}

export function listTiles(part: BucketsPart, list: ListRow): TileSource {
  return tilesOf({
    length: list.cells.length,
    unit: 'node',
    captions: signposts(
      list.cells.length,
      (cell) => list.cells[cell],
      (cell) => ({ unit: part.unit, index: list.index, cell }),
    ),
    cellAt: (item) => list.cells[item],
    nameOf: (item) => `${item} →`,
    itemAt: ({ unit, index, cell }) =>
      unit === part.unit && index === list.index ? cell : undefined,
  });
}

export function gridTiles(part: GridPart): TileSource {
  const { rowCount, columnCount } = part;
  return tilesOf({
    length: rowCount * columnCount,
    columns: columnCount,
    unit: 'cell',
    cellAt: (item) => part.cellAt(Math.floor(item / columnCount), item % columnCount),
    nameOf: (item) => `${Math.floor(item / columnCount)},${item % columnCount}`,
    itemAt: ({ unit, index, cell = 0 }) =>
      unit === part.unit ? index * columnCount + cell : undefined,
  });
}

export function networkTiles(part: NetworkPart): TileSource {
  return tilesOf({
    length: part.vertexCount,
    unit: part.unit,
    cellAt: (vertex) => part.vertexAt(vertex),
    nameOf: (vertex) => `→ ${part.edgesFrom(vertex).length}`,
    weight: { measure: 'edges', valueAt: (vertex) => part.edgesFrom(vertex).length },
    itemAt: ({ unit, index }) => (unit === part.unit ? index : undefined),
  });
}
