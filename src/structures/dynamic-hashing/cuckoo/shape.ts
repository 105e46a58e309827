// What sets the cuckoo tables apart. Each key has a few places, and a place is a run of cells:
// one cell, a block, or a window. More or wider places let a table fill further, and cost a
// lookup more reads.

export type SearchName = 'breadth-first' | 'walk' | 'two-phase';
export type PlaceKind = 'cell' | 'block' | 'window';

/**
 * How a key's second place is found. The quotient is ⌊k/m⌋ mod m, and a fingerprint is a stored
 * q(x) of the difference rule.
 */
export type SecondPlace = 'own-hash' | 'quotient' | 'difference' | 'fingerprint';

export interface Shape {
  /** Places that are single cells lie in a table each. Blocks and windows share one table. */
  kind: PlaceKind;
  /** Places of a key. */
  choices: number;
  /** Cells of a place. */
  width: number;
  search: SearchName;
  secondPlace: SecondPlace;
  /** A new key takes its first place, also if that evicts a key while another place is free. */
  insistsOnFirst?: boolean;
}

export function usesDifference({ secondPlace }: Shape): boolean {
  return secondPlace === 'difference' || secondPlace === 'fingerprint';
}

/** No cell, place or node. */
export const NONE = -1;

/** The smallest cells/keys − 1 for widths from 2 on, as Weidling measured on 2·10^7 cells. */
const PUBLISHED_SPARE_ROOM = {
  block: [
    0.115584, 0.043228, 0.02061, 0.01102, 0.006375, 0.003828, 0.002393, 0.001551, 0.001024,
    0.000686,
  ],
  window: [
    0.038394, 0.007117, 0.001975, 0.000724, 0.000332, 0.000178, 0.000113, 0.000076, 0.000062,
    0.000048,
  ],
};

/** The highest load for two tables or more (Dietzfelbinger and others, 2010). */
const LOAD_THRESHOLDS = [0.5, 0.917935, 0.97677, 0.992438, 0.99738, 0.999064];

export function publishedSpareRoom(kind: 'block' | 'window', width: number): number | undefined {
  return PUBLISHED_SPARE_ROOM[kind][width - 2];
}

/** The load at which inserts into a large table begin to fail, where that is published. */
export function publishedLoadLimit({ kind, choices, width }: Shape): number | undefined {
  if (kind === 'cell' || width === 1) {
    return LOAD_THRESHOLDS[choices - 2];
  }
  const spareRoom = publishedSpareRoom(kind, width);
  return spareRoom === undefined ? undefined : 1 / (1 + spareRoom);
}

/** The least size from `cells` on that makes equal tables, whole blocks, or one window. */
export function usableCells({ kind, choices, width }: Shape, cells: number): number {
  if (kind === 'window') {
    return Math.max(cells, width);
  }
  const step = kind === 'block' ? width : choices;
  return Math.ceil(cells / step) * step;
}

/** Cells from the start of one place to the start of the next. */
export function strideOf({ kind, width }: Shape): number {
  return kind === 'block' ? width : 1;
}

export function placeCountOf(shape: Shape, cells: number): number {
  return (cells - shape.width) / strideOf(shape) + 1;
}
