// How layouts and events number the cells and places of a cuckoo table.
// Blocks are numbered as blocks; windows overlap, so they go by their first cell.
import type { Place } from '../../core/observer';
import type { Shape } from './shape';
import type { Dimensions } from './table-view';

export function unitOf(shape: Shape): string {
  return shape.kind === 'block' ? 'block' : 'cell';
}

export function placeOfCell({ shape, width }: Dimensions, cell: number): Place {
  return shape.kind === 'block'
    ? { unit: 'block', index: Math.floor(cell / width), cell: cell % width }
    : { unit: 'cell', index: cell };
}

export function cellsOfPlace({ stride, width }: Dimensions, place: number): number[] {
  return Array.from({ length: width }, (_, offset) => place * stride + offset);
}

/** The items of the layout that these places stand for: a window is all of its cells. */
export function itemsOfPlaces(table: Dimensions, places: Iterable<number>): number[] {
  return table.shape.kind === 'window'
    ? [...new Set([...places].flatMap((place) => cellsOfPlace(table, place)))]
    : [...places];
}

export function numberOfPlace({ shape }: Dimensions, place: number): number | string {
  return shape.kind === 'window' ? `${place}–${place + shape.width - 1}` : place;
}

export function nameOfCell(table: Dimensions, cell: number): string {
  const at = placeOfCell(table, cell);
  return at.cell === undefined ? `cell ${cell}` : `cell ${at.cell} of block ${at.index}`;
}

/** Exercise sheets number each table from 0. Undefined unless the table is set up as one. */
export function sheetNameOfCell(
  { shape, cellCount }: Dimensions,
  cell: number,
): string | undefined {
  const size = cellCount / shape.choices;
  const isExercise = shape.secondPlace === 'quotient';
  return isExercise ? `T${Math.floor(cell / size) + 1}[${cell % size}]` : undefined;
}
