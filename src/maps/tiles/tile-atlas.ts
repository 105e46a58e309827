// Tiles in reading order. From afar they are shades, nearer they are sketches, and close by, keys.
import { group } from '../../drawing/shapes';
import type { Camera } from '../../protocol/maps';
import type { Box, Point, Shape, Size } from '../../protocol/pictures';
import type { Focus, Landmark, Stretch } from '../../protocol/views';
import type { Place } from '../../structures/core/observer';
import { countOf, formatNumber, pluralOf } from '../../wording/wording';
import {
  cameraAt,
  centreOf,
  LEGIBLE_SCALE,
  Lens,
  mostZoomOf,
  type Atlas,
  type Drawn,
} from '../atlas';
import { Ink, shadeOf } from '../ink';
import { drawMarkers, markersOfInterest, type Marker } from '../markers';
import type { TileSource } from './tile-source';

const SMALLEST_PATCH = 8;
/** Where tiles have many small cells, text comes later, or a scene would be slow to draw. */
const MOST_CELLS_DRAWN = 600;
const CROWDED_SCALE = 0.95;
const MOST_SKETCHED = 2500;
const SAMPLES_IN_A_PATCH = 2;
const GAP = 0.8;

export interface Tiles {
  source: TileSource;
  /** Of every item, unless there are too many. */
  values: Float32Array | undefined;
  markers: Marker[];
}

export function readTiles(source: TileSource): Tiles {
  const values =
    source.length <= source.mostRead
      ? new Float32Array(source.length).map((_, item) => source.valueAt(item))
      : undefined;
  return { source, values, markers: source.markers(values) };
}

interface Block {
  columns: Stretch;
  rows: Stretch;
}

export class TileAtlas implements Atlas {
  readonly zoomsDown = true;
  readonly mostZoom: number;
  private readonly source: TileSource;
  private readonly columns: number;
  private readonly rows: number;
  private readonly world: Size;

  constructor(
    private readonly tiles: Tiles,
    private readonly frame: Size,
    private readonly landmarks: Landmark[],
  ) {
    const { length, tile, columns } = (this.source = tiles.source);
    const fitting = Math.sqrt((length * tile.height * frame.width) / (tile.width * frame.height));
    this.columns = columns ?? Math.max(1, Math.round(fitting));
    this.rows = Math.ceil(length / this.columns);
    this.world = { width: this.columns * tile.width, height: this.rows * tile.height };
    this.mostZoom = mostZoomOf(this.world, frame);
  }

  draw(camera: Camera, focus: Focus | undefined): Drawn {
    const lens = new Lens(this.world, this.frame, camera);
    const seen = this.rangeIn(lens);
    const count = (seen.columns.end - seen.columns.start) * (seen.rows.end - seen.rows.start);
    const isCrowded = count * (this.source.cellsInATile ?? 1) > MOST_CELLS_DRAWN;
    if (lens.scale >= (isCrowded ? CROWDED_SCALE : LEGIBLE_SCALE)) {
      const shapes = this.itemsIn(seen).map((item) =>
        group(this.source.drawTile(item, focus), {
          offset: lens.pointOf(this.boxOf(item)),
          scale: lens.scale,
        }),
      );
      return { shapes, hasDetail: true, legend: `${this.order}.` };
    }
    const { shapes, legend } =
      count <= MOST_SKETCHED ? this.sketch(lens, seen) : this.shade(lens, seen);
    return { shapes: [...shapes, ...this.drawMarkers(lens, focus)], hasDetail: false, legend };
  }

  cameraOn(path: Place[]): Camera | undefined {
    const item = path
      .map((place) => this.source.itemAt(place))
      .findLast((found) => found !== undefined);

    return item === undefined
      ? undefined
      : cameraAt(centreOf(this.boxOf(item)), 1, this.world, this.frame);
  }

  private get order(): string {
    const { length, unit } = this.source;
    return `${countOf(length, unit)} in rows of ${formatNumber(this.columns)}`;
  }

  private boxOf(item: number): Box {
    const { width, height } = this.source.tile;
    return {
      x: (item % this.columns) * width,
      y: Math.floor(item / this.columns) * height,
      width,
      height,
    };
  }

  private rangeIn({ seen }: Lens): Block {
    const along = (from: number, size: number, step: number, count: number): Stretch => ({
      start: Math.max(0, Math.floor(from / step)),
      end: Math.max(0, Math.min(count, Math.ceil((from + size) / step))),
    });
    const { width, height } = this.source.tile;
    return {
      columns: along(seen.x, seen.width, width, this.columns),
      rows: along(seen.y, seen.height, height, this.rows),
    };
  }

  private itemsIn({ columns, rows }: Block): number[] {
    const items: number[] = [];
    for (let row = rows.start; row < rows.end; row++) {
      const first = row * this.columns;
      const end = Math.min(first + columns.end, this.source.length);
      for (let item = first + columns.start; item < end; item++) {
        items.push(item);
      }
    }
    return items;
  }

  private sketch(lens: Lens, seen: Block): Omit<Drawn, 'hasDetail'> {
    const ink = new Ink();
    for (const item of this.itemsIn(seen)) {
      const tile = this.boxOf(item);
      ink.box(inset(lens.boxOf(tile)), 'shade-0');
      for (const box of this.source.sketchOf(item)) {
        ink.box(lens.boxOf({ ...box, x: tile.x + box.x, y: tile.y + box.y }), 'shade-5');
      }
    }
    return {
      shapes: ink.shapes,
      legend: `${this.order}. The marks are their ${this.source.measure}.`,
    };
  }

  /** Patches of whole tiles, which keep their place while the map is panned. */
  private shade(lens: Lens, seen: Block): Omit<Drawn, 'hasDetail'> {
    const { tile, unit, measure } = this.source;
    const across = Math.ceil(SMALLEST_PATCH / (tile.width * lens.scale));
    const down = Math.ceil(SMALLEST_PATCH / (tile.height * lens.scale));
    const patches: { box: Box; mean: number }[] = [];
    for (const rows of stretchesOf(seen.rows, down, this.rows)) {
      for (const columns of stretchesOf(seen.columns, across, this.columns)) {
        const mean = this.meanOver({ columns, rows });
        const corner = this.boxOf(rows.start * this.columns + columns.start);
        const size = {
          width: (columns.end - columns.start) * tile.width,
          height: (rows.end - rows.start) * tile.height,
        };
        if (!Number.isNaN(mean)) {
          patches.push({ box: lens.boxOf({ ...corner, ...size }), mean });
        }
      }
    }
    const largest = patches.reduce((most, { mean }) => Math.max(most, mean), 0);
    const ink = new Ink();
    patches.forEach(({ box, mean }) => ink.box(inset(box), shadeOf(mean, largest)));
    const patch =
      across * down > 1 ? `A patch is ${formatNumber(across * down)} ${pluralOf(unit)}. ` : '';
    const basis = this.tiles.values ? '' : ', by samples, which may miss rare ones';
    const legend = `${this.order}. ${patch}Shades show their ${measure}, up to a mean of ${formatNumber(largest)}${basis}.`;
    return { shapes: ink.shapes, legend };
  }

  /** NaN beyond the last item. */
  private meanOver({ columns, rows }: Block): number {
    const { values, source } = this.tiles;
    const stepOver = ({ start, end }: Stretch): number =>
      values ? 1 : Math.ceil((end - start) / SAMPLES_IN_A_PATCH);
    const [rowStep, columnStep] = [stepOver(rows), values ? 1 : columns.end - columns.start];
    let [total, count] = [0, 0];
    for (let row = rows.start; row < rows.end; row += rowStep) {
      const first = row * this.columns;
      const end = Math.min(first + columns.end, source.length);
      for (let item = first + columns.start; item < end; item += columnStep) {
        total += values ? values[item] : source.valueAt(item);
        count++;
      }
    }
    return total / count;
  }

  private drawMarkers(lens: Lens, focus: Focus | undefined): Shape[] {
    const focused = focus?.path.findLast((place) => this.source.itemAt(place) !== undefined);
    const markers = [...markersOfInterest(focus, focused, this.landmarks), ...this.tiles.markers];
    const pointOf = (place: Place): Point | undefined => {
      const item = this.source.itemAt(place);
      return item === undefined ? undefined : lens.pointOf(centreOf(this.boxOf(item)));
    };
    return drawMarkers(markers, pointOf, this.frame);
  }
}

/** Leaves a hair between neighbours. */
function inset(box: Box): Box {
  return { ...box, width: Math.max(GAP, box.width - GAP), height: Math.max(GAP, box.height - GAP) };
}

function stretchesOf({ start, end }: Stretch, step: number, limit: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let first = start - (start % step); first < end; first += step) {
    stretches.push({ start: first, end: Math.min(limit, first + step) });
  }
  return stretches;
}
