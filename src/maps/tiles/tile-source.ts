import type { Box, Shape, Size } from '../../protocol/pictures';
import type { Focus } from '../../protocol/views';
import type { Place } from '../../structures/core/observer';
import type { Marker } from '../markers';

/** Numbered items that each take a tile of one size. */
export interface TileSource {
  length: number;
  /** Set if the items have columns of their own. */
  columns?: number;
  tile: Size;
  /** About how many, if more than a few. */
  cellsInATile?: number;
  /** The noun for an item, and the plural of what its value counts. */
  unit: string;
  measure: string;
  /** The values of more items than this would take too long to read, and are sampled. */
  mostRead: number;
  valueAt(item: number): number;
  /** Boxes that hint at the content of a tile that is too small to read. */
  sketchOf(item: number): Box[];
  drawTile(item: number, focus: Focus | undefined): Shape[];
  itemAt(place: Place): number | undefined;
  markers(values: Float32Array | undefined): Marker[];
}
