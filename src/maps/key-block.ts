// A component that is too large to draw with lines, as a block of its keys, each beside its vertices.
import { keyLabel } from '../drawing/key-label';
import { CHIP_HEIGHT, drawChip, markOf, measureChip } from '../drawing/parts/chip';
import { group, rect, text } from '../drawing/shapes';
import type { GraphIndex } from '../inspection/windows/graph-index';
import type { Box, Shape } from '../protocol/pictures';
import type { Focus } from '../protocol/views';
import type { Lens } from './atlas';
import { KEY_TILE } from './gallery';
import type { Ink } from './ink';

const CHIP_WIDTH = 110;
const ENDS_COLUMNS = 21;
const PADDING = 3;

export class KeyBlock {
  /** Of a key's tile, in the world. */
  readonly scale: number;
  private readonly columns: number;

  constructor(
    private readonly index: GraphIndex,
    private readonly edges: Int32Array,
    private readonly box: Box,
  ) {
    const { width, height } = KEY_TILE;
    this.columns = Math.ceil(Math.sqrt((edges.length * box.width * height) / (box.height * width)));
    const rows = Math.ceil(edges.length / this.columns);
    this.scale = Math.min(box.width / (this.columns * width), box.height / (rows * height));
  }

  tileOf(position: number): Box {
    const [width, height] = [KEY_TILE.width * this.scale, KEY_TILE.height * this.scale];
    const [column, row] = [position % this.columns, Math.floor(position / this.columns)];
    return { x: this.box.x + column * width, y: this.box.y + row * height, width, height };
  }

  /** The keys on cycles come first, and are the stronger share of the block. */
  shade(ink: Ink, lens: Lens, cyclicCount: number): void {
    const cyclicHeight = (this.box.height * cyclicCount) / this.edges.length;
    ink.box(lens.boxOf(lens.cut(this.box)), 'shade-0');
    ink.box(lens.boxOf(lens.cut({ ...this.box, height: cyclicHeight })), 'shade-1');
  }

  sketch(ink: Ink, lens: Lens): void {
    for (const position of this.positionsIn(lens)) {
      const tile = lens.boxOf(this.tileOf(position));
      const chip = {
        ...tile,
        width: (tile.width * CHIP_WIDTH) / KEY_TILE.width,
        height: (tile.height * CHIP_HEIGHT) / KEY_TILE.height,
      };
      ink.box(chip, this.index.isCyclic[this.edges[position]] ? 'shade-5' : 'shade-2');
    }
  }

  drawKeys(lens: Lens, focus: Focus | undefined): Shape[] {
    const scale = this.scale * lens.scale;
    return this.positionsIn(lens).map((position) =>
      group(this.drawKey(this.edges[position], focus), {
        offset: lens.pointOf(this.tileOf(position)),
        scale,
      }),
    );
  }

  private positionsIn(lens: Lens): number[] {
    const { height } = this.tileOf(0);
    const first = this.columns * Math.max(0, Math.floor((lens.seen.y - this.box.y) / height));
    const end = Math.min(
      this.edges.length,
      first + this.columns * (Math.ceil(lens.seen.height / height) + 1),
    );
    const rows = Array.from({ length: Math.max(0, end - first) }, (_, offset) => first + offset);
    return rows.filter((position) => lens.sees(this.tileOf(position)));
  }

  private drawKey(edge: number, focus: Focus | undefined): Shape[] {
    const { part, isCyclic } = this.index;
    const { key, note } = part.edgeAt(edge);
    const ends = part.endsOf(edge);
    const chip = measureChip({ key: String(key), note }, CHIP_WIDTH, CHIP_WIDTH);
    const cycle = isCyclic[edge] ? ' It lies on a cycle, or between two.' : '';
    const label = text(
      keyLabel(ends.join(isCyclic[edge] ? '═' : '─'), ENDS_COLUMNS),
      { x: CHIP_WIDTH + 2 * PADDING, y: KEY_TILE.height / 2 },
      'note',
    );
    const area = rect(
      {
        x: CHIP_WIDTH + PADDING,
        y: PADDING,
        width: KEY_TILE.width - CHIP_WIDTH - 2 * PADDING,
        height: CHIP_HEIGHT,
      },
      'hit-area',
    );
    return [
      ...drawChip(chip, { x: PADDING, y: PADDING }, markOf(chip.key, focus)),
      group([area, label], {
        tooltip: `This key joins ${ends.join(' and ')}.${cycle} Click to see its neighbourhood.`,
        action: { kind: 'goTo', place: { unit: part.unit, index: ends[0] } },
      }),
    ];
  }
}
