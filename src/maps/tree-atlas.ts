// The outline of a whole tree. It stretches sideways, and every level in view stays on the screen,
// so the way from the root to a key is never lost.
import {
  columnsOf,
  KEY_CHARACTER_WIDTH,
  keyLabel,
  NOTE_CHARACTER_WIDTH,
} from '../drawing/key-label';
import { CHIP_HEIGHT, drawBacking, drawChip, markOf, measureChip } from '../drawing/parts/chip';
import { drawStackAbove } from '../drawing/parts/pointers';
import { group, rect, text } from '../drawing/shapes';
import { cellView } from '../inspection/windows/cell-view';
import type { Camera } from '../protocol/maps';
import type { Box, Point, Shape, Size } from '../protocol/pictures';
import type { Focus, Landmark } from '../protocol/views';
import type { TreeNode, TreePart } from '../structures/core/layout';
import type { Place } from '../structures/core/observer';
import { countOf } from '../wording/wording';
import { keptInside, quantile, spread, type Atlas, type Drawn } from './atlas';
import { Ink, shadeOf } from './ink';
import { drawMarkers, markersOfInterest } from './markers';
import { drawDepthScale, GUTTER } from './tree-gutter';
import type { TreeSpans } from './tree-spans';
import { COLUMN_WIDTH, survey, type Ruler, type SeenNode, type Survey } from './tree-survey';

const SAMPLED_NODES = 300;
const WIDEST_CHIP = 130;
const NEVER_CUT = 85;
const SHARE_UNCUT = 0.93;
const CHIP_GAP = 3;
const DOT = 3;
const NOTE_DROP = 17;
const LABEL_PADDING = 8;

function chipPixelsOf(part: TreePart, { index }: TreeSpans): number {
  const nodes = spread(index.nodes.length, SAMPLED_NODES).map((rank) =>
    part.nodeAt(index.nodes[rank]),
  );
  const widths = nodes.flatMap(({ cells, label = '' }) => [
    Math.min(WIDEST_CHIP, columnsOf(label) * KEY_CHARACTER_WIDTH + LABEL_PADDING),
    ...[cells[0], cells.at(-1)].map(
      (cell) => measureChip(cellView(cell ?? {}), WIDEST_CHIP, WIDEST_CHIP).width,
    ),
  ]);
  // A few long keys are cut, so that the others need not be as wide.
  const usual = Math.max(NEVER_CUT, quantile(widths, SHARE_UNCUT));
  return Math.ceil(Math.min(usual, Math.max(...widths))) + CHIP_GAP;
}

export class TreeAtlas implements Atlas {
  readonly zoomsDown = false;
  readonly mostZoom: number;
  private readonly chipPixels: number;
  /** At a zoom of 1. */
  private readonly cellPixels: number;

  constructor(
    private readonly part: TreePart,
    private readonly spans: TreeSpans,
    private readonly frame: Size,
    private readonly landmarks: Landmark[],
  ) {
    this.chipPixels = chipPixelsOf(part, spans);
    this.cellPixels = (frame.width - GUTTER) / spans.total;
    this.mostZoom = Math.max(1, this.chipPixels / this.cellPixels);
  }

  draw({ zoom, x }: Camera, focus: Focus | undefined): Drawn {
    const cellPixels = zoom * this.cellPixels;
    // The gutter does not grow, so the tree is shifted by what it would have gained.
    const slack = (GUTTER * (zoom - 1) * -x) / (this.frame.width * (zoom - 1) || 1);
    const xOf = (cells: number): number => GUTTER + x + slack + cells * cellPixels;
    const ruler: Ruler = {
      left: GUTTER,
      right: this.frame.width,
      cellPixels,
      chipPixels: this.chipPixels,
      xOf,
    };
    const seen = survey(this.spans, ruler, this.frame.height - LABEL_PADDING);
    const visited = new Set(this.ranksOf(focus?.path ?? []));
    const labelled = [...seen.nodes.values()].filter(({ form }) => form !== 'dot');
    const hasDetail = cellPixels >= this.chipPixels - 1;
    const shapes = [
      ...this.drawOutline(seen, visited),
      ...labelled.flatMap((node) =>
        this.drawNode(node, seen.levels[node.depth], visited.has(node.rank), focus),
      ),
      ...labelled.flatMap(({ rank, x: middle, depth }) =>
        drawStackAbove(this.nodeAt(rank).pointers, {
          x: middle,
          y: seen.levels[depth] - CHIP_HEIGHT / 2,
        }),
      ),
      ...(hasDetail ? [] : this.drawMarkers(seen, ruler, focus)),
      ...drawDepthScale(this.spans, seen.levels, this.frame.height),
    ];
    const fill = this.spans.mostCells > 1 ? ' Stronger shades are fuller nodes.' : '';
    const legend = `${countOf(this.spans.index.nodes.length, 'node')} in order, each at its depth.`;
    return {
      shapes,
      hasDetail,
      legend:
        seen.columns.size > 0 ? `${legend} Columns reach down to the deepest leaf.${fill}` : legend,
    };
  }

  cameraOn(path: Place[], key: string | undefined): Camera | undefined {
    const ranks = this.ranksOf(path);
    const cellIn = (rank: number): number =>
      this.nodeAt(rank).cells.findIndex((cell) => !cell.isGuide && cell.key?.toString() === key);
    const rank =
      ranks.findLast((candidate) => key !== undefined && cellIn(candidate) >= 0) ?? ranks.at(-1);
    if (rank === undefined) {
      return undefined;
    }
    const cell = cellIn(rank) >= 0 ? cellIn(rank) + 0.5 : this.spans.ownWidthOf(rank) / 2;
    const { width } = this.frame;
    const along = (this.spans.slots[rank] + cell) * this.chipPixels;
    const x = (((width - GUTTER) / 2 - along) * width) / (width - GUTTER);
    return keptInside({ zoom: this.mostZoom, x, y: 0 }, this.frame);
  }

  private nodeAt(rank: number): TreeNode {
    return this.part.nodeAt(this.spans.index.nodes[rank]);
  }

  private ranksOf(path: Place[]): number[] {
    return path.flatMap(({ unit, index }) =>
      unit === this.part.unit ? (this.spans.index.rankOf(index) ?? []) : [],
    );
  }

  private drawOutline({ nodes, columns, levels }: Survey, visited: Set<number>): Shape[] {
    const { index, mostCells } = this.spans;
    const ink = new Ink();
    const hangerOf = (depth: number): number =>
      depth > 0 ? (levels[depth - 1] + levels[depth]) / 2 : levels[0];
    columns.forEach(({ top, bottom, nodes: count, cells }, strip) => {
      const box = {
        x: strip * COLUMN_WIDTH,
        y: hangerOf(top),
        width: COLUMN_WIDTH,
        height: levels[bottom] - hangerOf(top) + DOT,
      };
      ink.box(box, mostCells > 1 ? shadeOf(cells / count, mostCells) : 'shade-3');
    });
    // A tree that is a path has far more nodes in view than pixels.
    const drawn = new Set<string>();
    for (const node of nodes.values()) {
      const at = { x: node.x, y: levels[node.depth] };
      const parent = nodes.get(index.parentAt(node.rank));
      const pixel = `${Math.round(at.x)} ${Math.round(at.y)}`;
      if (parent && !drawn.has(pixel)) {
        const isMarked = visited.has(node.rank) && visited.has(parent.rank);
        const x = Math.max(
          parent.x - parent.width / 2,
          Math.min(parent.x + parent.width / 2, at.x),
        );
        ink.line(
          { x: this.spans.ownWidthOf(parent.rank) > 1 ? x : parent.x, y: levels[parent.depth] },
          at,
          isMarked ? 'edge marked' : 'edge',
        );
      }
      if (node.form === 'dot' && !drawn.has(pixel)) {
        const width = Math.max(DOT, node.width);
        const shade = mostCells > 1 ? shadeOf(index.cellCountAt(node.rank), mostCells) : 'shade-6';
        ink.box(
          { x: at.x - width / 2, y: at.y - DOT / 2, width, height: mostCells > 1 ? 3 * DOT : DOT },
          shade,
        );
      }
      drawn.add(pixel);
    }
    return [group(ink.shapes)];
  }

  private drawNode(
    { rank, x, width, form }: SeenNode,
    y: number,
    isVisited: boolean,
    focus: Focus | undefined,
  ): Shape[] {
    const { cells, label = '', note = '' } = this.nodeAt(rank);
    const box: Box = {
      x: x - width / 2,
      y: y - CHIP_HEIGHT / 2,
      width: width - CHIP_GAP,
      height: CHIP_HEIGHT,
    };
    if (form === 'summary' || cells.length === 0) {
      return [
        this.drawBox(rank, box, form === 'summary' ? summariesOf(cells) : [label], isVisited),
      ];
    }
    const step = width / cells.length;
    const chips = cells.flatMap((cell, position) => {
      const at = { x: box.x + position * step, y: box.y };
      const chip = {
        ...measureChip(cellView(cell), step - CHIP_GAP, step - CHIP_GAP),
        width: step - CHIP_GAP,
      };
      const mark =
        (cell.isGuide ? undefined : markOf(chip.key, focus)) ?? (isVisited ? 'visited' : undefined);
      const isInView = at.x + step > 0 && at.x < this.frame.width + step;
      return isInView ? [drawBacking(chip, at), ...drawChip(chip, at, mark)] : [];
    });
    const noteColumns = Math.floor(width / NOTE_CHARACTER_WIDTH);
    return note
      ? [
          ...chips,
          text(keyLabel(note, noteColumns), { x, y: y + NOTE_DROP }, 'note halo', 'middle'),
        ]
      : chips;
  }

  /** With the first of `labels` that fits, or else the last, cut. */
  private drawBox(rank: number, box: Box, labels: string[], isVisited: boolean): Shape {
    const { index, mostCells } = this.spans;
    const columns = Math.floor((box.width - DOT) / NOTE_CHARACTER_WIDTH);
    const label =
      labels.find((candidate) => columnsOf(candidate) <= columns) ?? labels[labels.length - 1];
    const cellCount = index.cellCountAt(rank);
    const shapes = [
      rect(box, 'vertex', DOT),
      rect({ ...box, width: (box.width * cellCount) / (mostCells || 1) }, 'shade-2', DOT),
      ...(label
        ? [
            text(
              keyLabel(label, columns),
              { x: box.x + box.width / 2, y: box.y + box.height / 2 },
              'note order',
              'middle',
            ),
          ]
        : []),
    ];
    const place = { unit: this.part.unit, index: index.nodes[rank] };
    const tooltip = `A node with ${countOf(cellCount, 'key')}, and ${countOf(this.spans.nodeCounts[rank] - 1, 'node')} under it. Click to zoom in.`;
    return group(shapes, {
      style: isVisited ? 'visited' : undefined,
      tooltip,
      action: { kind: 'zoomTo', place },
    });
  }

  private drawMarkers({ levels, nodes }: Survey, ruler: Ruler, focus: Focus | undefined): Shape[] {
    const { index, slots } = this.spans;
    const pointOf = (place: Place): Point | undefined => {
      const [rank] = this.ranksOf([place]);
      const y = rank === undefined ? undefined : levels[index.depths[rank]];
      return y === undefined
        ? undefined
        : { x: ruler.xOf(slots[rank] + this.spans.ownWidthOf(rank) / 2), y };
    };
    const taken = [...nodes.values()]
      .filter(({ form }) => form !== 'dot')
      .map(({ x, width, depth }) => ({
        x: x - width / 2,
        y: levels[depth] - CHIP_HEIGHT / 2,
        width,
        height: CHIP_HEIGHT,
      }));
    const focused = focus?.path.findLast((place) => this.ranksOf([place]).length > 0);
    return drawMarkers(
      markersOfInterest(focus, focused, this.landmarks),
      pointOf,
      this.frame,
      taken,
    );
  }
}

function summariesOf(cells: TreeNode['cells']): string[] {
  const [first, last] = [cells[0], cells[cells.length - 1]].map(({ key }) =>
    keyLabel(String(key ?? ''), 16),
  );
  return [`${first} … ${last}`, countOf(cells.length, 'key'), `${cells.length}`];
}
