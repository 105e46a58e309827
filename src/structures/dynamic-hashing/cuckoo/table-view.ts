// What numbering and events read of a cuckoo table. The table calls them, so they cannot import it.
import type { Key } from '../../core/key';
import type { Observer } from '../../core/observer';
import type { Cells } from './cells';
import type { Locator } from './locator';
import type { Shape } from './shape';

export interface Dimensions {
  readonly shape: Shape;
  readonly cellCount: number;
  readonly width: number;
  readonly stride: number;
}

export interface TableView extends Dimensions {
  readonly observer: Observer | undefined;
  readonly cells: Cells;
  readonly locator: Locator;
  readonly places: Int32Array;
  readonly choicesTried: number;
  residentOf(cell: number): Key;
  freeCellOf(place: number): number;
}
