// Each bucket as a tile, drawn as its row is in any other picture.
import { drawRow } from '../../drawing/parts/buckets';
import {
  layOutRow,
  LINE_HEIGHT,
  MARGIN,
  measure,
  ROW_PADDING,
  type Metrics,
  type Row,
} from '../../drawing/parts/buckets-layout';
import { CHIP_HEIGHT, measureChip } from '../../drawing/parts/chip';
import { drawStackBefore, POINTER_LINE } from '../../drawing/parts/pointers';
import { bucketsWindow, occupancyOf } from '../../inspection/windows/buckets-window';
import { cellView } from '../../inspection/windows/cell-view';
import type { Box, Shape, Size } from '../../protocol/pictures';
import type { BucketsView, BucketView, Focus } from '../../protocol/views';
import type { BucketsPart } from '../../structures/core/layout';
import type { Place } from '../../structures/core/observer';
import { capitalize, countOf, formatNumber } from '../../wording/wording';
import { quantile, spread } from '../atlas';
import type { Marker } from '../markers';
import type { TileSource } from './tile-source';

const SAMPLED_BUCKETS = 200;
const MOST_CELLS = 8;
const CELLS_IN_A_LINE = 2;
const WIDEST_CHIP = 170;
const NARROWEST_CHIP = 40;
const ROW_WIDTH = 420;
const TILE_GAP = 6;
/** Tiles have room for this share of the buckets. The others show their first keys. */
const SHARE_IN_FULL = 0.95;
const WORST_MARKED = 5;

export class BucketTiles implements TileSource {
  readonly length: number;
  readonly unit: string;
  readonly measure = 'keys';
  readonly mostRead = 1 << 25;
  readonly tile: Size;

  private readonly view: BucketsView;
  private readonly metrics: Metrics;
  private readonly capacity: number;
  private readonly cellsInALine: number;
  private readonly chipWidth: number;

  constructor(private readonly part: BucketsPart) {
    this.length = part.length;
    this.unit = part.unit;
    this.view = bucketsWindow(part, {});
    const { fullest, firstUsed } = occupancyOf(part);
    const indexes = [...spread(part.length, SAMPLED_BUCKETS), fullest.index, firstUsed];
    const sample = indexes.map((index) => this.viewOf(index, MOST_CELLS, undefined));
    const cells = sample.flatMap((bucket) => bucket.cells).filter(({ key }) => key !== undefined);
    const widths = cells.map((cell) => measureChip(cell, WIDEST_CHIP, WIDEST_CHIP).width);
    const usualCount = quantile(
      sample.map((bucket) => bucket.cells.length),
      SHARE_IN_FULL,
    );
    // A fuller bucket needs room for a key and for the count of the others.
    this.capacity = Math.max(usualCount, Math.min(2, fullest.keyCount), 1);
    this.cellsInALine = Math.min(this.capacity, CELLS_IN_A_LINE);
    this.chipWidth = Math.max(
      NARROWEST_CHIP,
      quantile(widths, this.capacity > 1 ? SHARE_IN_FULL : 1),
    );
    const { metrics } = measure(
      { ...this.view, start: part.length - sample.length, buckets: sample },
      ROW_WIDTH,
    );
    const columnWidth =
      metrics.cellsLeft + this.cellsInALine * (this.chipWidth + metrics.gap) + MARGIN;
    this.metrics = { ...metrics, columnWidth };
    const lines = Math.ceil(this.capacity / this.cellsInALine);
    this.tile = { width: columnWidth + TILE_GAP, height: lines * LINE_HEIGHT + 2 * ROW_PADDING };
  }

  valueAt(bucket: number): number {
    return this.part.keyCountAt(bucket);
  }

  sketchOf(bucket: number): Box[] {
    const step = this.tile.width / this.cellsInALine;
    return Array.from({ length: Math.min(this.capacity, this.valueAt(bucket)) }, (_, cell) => ({
      x: (cell % this.cellsInALine) * step + TILE_GAP,
      y: Math.floor(cell / this.cellsInALine) * LINE_HEIGHT + LINE_HEIGHT - CHIP_HEIGHT,
      width: step - 2 * TILE_GAP,
      height: CHIP_HEIGHT - 2 * ROW_PADDING,
    }));
  }

  drawTile(bucket: number, focus: Focus | undefined): Shape[] {
    const row = { ...this.rowOf(bucket, focus), height: this.tile.height - ROW_PADDING };
    const { pointers = [], cells } = this.part.bucketAt(bucket);
    const names = [...pointers, ...cells.flatMap((cell) => cell.pointers ?? [])];
    const corner = { x: this.metrics.columnWidth, y: this.tile.height - POINTER_LINE / 2 };
    return [
      ...drawRow(row, this.view, this.metrics, focus),
      ...drawStackBefore(names.length > 0 ? [names.join(', ')] : [], corner, '←'),
    ];
  }

  itemAt({ unit, index }: Place): number | undefined {
    return unit === this.unit && index < this.length ? index : undefined;
  }

  /** Where all buckets that are in use are alike, none is the worst. */
  markers(values: Float32Array | undefined): Marker[] {
    const worst: number[] = [];
    let fewest = Infinity;
    values?.forEach((keyCount, bucket) => {
      fewest = keyCount > 0 ? Math.min(fewest, keyCount) : fewest;
      if (worst.length < WORST_MARKED || keyCount > values[worst[WORST_MARKED - 1]]) {
        worst.push(bucket);
        worst.sort((first, second) => values[second] - values[first]).splice(WORST_MARKED);
      }
    });
    const crowded = worst.filter(
      (bucket) =>
        this.valueAt(bucket) > fewest && this.part.groupsKeys && this.overflowsItsTile(bucket),
    );
    return [...crowded.map((bucket) => this.fullestMarker(bucket)), ...this.clusterMarkers(values)];
  }

  /** A block that is merely full is no worse than the other full ones. */
  private overflowsItsTile(bucket: number): boolean {
    return this.part.bucketAt(bucket).cells.length > this.capacity;
  }

  private fullestMarker(index: number): Marker {
    const label = countOf(this.valueAt(index), 'key');
    const meaning = `${capitalize(this.unit)} ${formatNumber(index)} is among the fullest, with ${label}. ${this.part.caption}`;
    return { place: { unit: this.unit, index }, label, meaning, kind: 'worst' };
  }

  /** The longest runs of occupied buckets, in a table where such runs cost probes. */
  private clusterMarkers(values: Float32Array | undefined): Marker[] {
    const longest: { index: number; length: number }[] = [];
    let length = 0;
    values?.forEach((keyCount, bucket) => {
      length = keyCount > 0 ? length + 1 : 0;
      const endsHere = length > 1 && !values[bucket + 1];
      if (endsHere && length > (longest[WORST_MARKED - 1]?.length ?? 0)) {
        longest.push({ index: bucket - length + 1, length });
        longest.sort((first, second) => second.length - first.length).splice(WORST_MARKED);
      }
    });
    return longest
      .filter(({ index }) => this.part.bucketAt(index).isInCluster)
      .map(({ index, length: keyCount }) => ({
        place: { unit: this.unit, index },
        label: `run of ${formatNumber(keyCount)}`,
        meaning: 'One of the longest runs of full cells starts here.',
        kind: 'worst',
      }));
  }

  /** As many cells as fit the tile. */
  private rowOf(index: number, focus: Focus | undefined): Row {
    for (let room = this.capacity; room > 0; room--) {
      const row = layOutRow(this.viewOf(index, room, focus), this.metrics);
      if (row.height <= this.tile.height) {
        return row;
      }
    }
    return this.crampedRowOf(this.viewOf(index, 1, focus));
  }

  /** One key, cut to leave room on its line for the count of the others. */
  private crampedRowOf(bucket: BucketView): Row {
    const { cellsLeft, columnWidth, gap } = this.metrics;
    const others = bucket.cellsBefore + bucket.cellsAfter;
    const row = layOutRow({ ...bucket, cellsBefore: 0, cellsAfter: others }, this.metrics);
    const [key, count] = row.chips;
    const room = columnWidth - MARGIN - cellsLeft - (count ? count.width + gap : 0);
    const cut = { ...key, ...measureChip({ ...bucket.cells[0], note: undefined }, room, room) };
    return {
      ...row,
      chips: count ? [cut, { ...count, x: cut.x + cut.width + gap, y: cut.y }] : [cut],
    };
  }

  /** The key in focus is among the cells. Pointers have no room over them. */
  private viewOf(index: number, room: number, focus: Focus | undefined): BucketView {
    const { cells, ...bucket } = this.part.bucketAt(index);
    const focused = cells.findIndex(({ key }) => key !== undefined && String(key) === focus?.key);
    const first = focused < room ? 0 : focused - room + 1;
    const shown = cells
      .slice(first, first + room)
      .map((cell) => cellView({ ...cell, pointers: undefined }));
    const cellsAfter = cells.length - first - shown.length;
    return { ...bucket, pointers: undefined, index, cells: shown, cellsBefore: first, cellsAfter };
  }
}
