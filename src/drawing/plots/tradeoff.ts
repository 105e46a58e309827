// Space against cost, a point for each structure. The best lie towards the lower left.
import { BASELINE, type Measured } from '../../protocol/comparison';
import { cellOf, type Column } from '../../wording/comparison-columns';
import { Axes, PLOT_BOTTOM } from './axes';
import { NOTE_CHARACTER_WIDTH } from '../key-label';
import {
  group,
  overlap,
  polyline,
  rect,
  text,
  type Box,
  type Picture,
  type Point,
  type Shape,
} from '../shapes';

const RADIUS = 4;
const LABEL_HEIGHT = 11;
const LABEL_DISTANCES = [RADIUS + 2, 16, 28, 42];
const LABEL_DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const AXIS_LABEL_ROOM = 38;

function dotAt({ x, y }: Point): Box {
  return { x: x - RADIUS, y: y - RADIUS, width: 2 * RADIUS, height: 2 * RADIUS };
}

/** Beside the point, or else further off at the end of a line. */
function labelPlaces(
  { x, y }: Point,
  label: string,
): { box: Box; anchor: Point; isFar: boolean }[] {
  const width = label.length * NOTE_CHARACTER_WIDTH;
  return LABEL_DISTANCES.flatMap((distance, ring) =>
    LABEL_DIRECTIONS.map(([across, down]) => {
      const anchor = { x: x + across * distance, y: y + down * distance };
      const corner = {
        x: anchor.x + ((across - 1) * width) / 2,
        y: anchor.y + ((down - 1) * LABEL_HEIGHT) / 2,
      };
      return { box: { ...corner, width, height: LABEL_HEIGHT }, anchor, isFar: ring > 0 };
    }),
  );
}

/** A point whose name finds no room has only its tooltip. The `favourites` are named first. */
export function drawTradeoff(
  allRows: Measured[],
  cost: Column,
  favourites: string[],
  width: number,
  titleOf: (structure: string) => string,
): Picture {
  const rows = allRows.filter((row) => row[cost.field] !== undefined);
  const costOf = (row: Measured): number => row[cost.field] as number;
  const axes = new Axes(
    { label: 'bytes/key', isLogarithmic: true, values: rows.map((row) => row.bytesPerKey) },
    { label: cost.axis, isLogarithmic: true, values: rows.map(costOf) },
    width,
  );
  const points = rows
    .map((row) => ({
      row,
      isFavourite: favourites.includes(row.structure),
      ...axes.place(row.bytesPerKey, costOf(row)),
    }))
    .filter(({ x, y }) => Number.isFinite(x + y))
    .sort((first, second) => Number(second.isFavourite) - Number(first.isFavourite));
  const taken = points.map(dotAt);
  const shapes = points.flatMap((point): Shape[] => {
    const { structure, bytesPerKey } = point.row;
    const dot = group(
      [
        rect(
          dotAt(point),
          point.isFavourite ? 'bar marked' : 'bar',
          point.isFavourite ? 0 : RADIUS,
        ),
      ],
      {
        tooltip: `${titleOf(structure)}: ${bytesPerKey.toPrecision(3)} bytes/key, ${cost.title} ${cellOf(point.row, cost)}`,
        action: structure === BASELINE ? undefined : { kind: 'openStructure', structure },
      },
    );
    const place = labelPlaces(point, titleOf(structure)).find(
      ({ box }) => axes.contains(box) && !taken.some((other) => overlap(box, other)),
    );
    if (!place) {
      return [dot];
    }
    const { box, anchor, isFar } = place;
    taken.push(box);
    const style = point.isFavourite ? 'note order' : 'note';
    const name = text(titleOf(structure), { x: box.x, y: box.y + LABEL_HEIGHT / 2 - 1 }, style);
    return [...(isFar ? [polyline([point, anchor], 'line')] : []), dot, name];
  });
  return {
    width,
    height: PLOT_BOTTOM + AXIS_LABEL_ROOM,
    shapes: [...axes.draw(), ...shapes],
    description: `${cost.axis} against bytes a key. The table has the same figures.`,
  };
}
