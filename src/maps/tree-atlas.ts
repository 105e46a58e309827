// The outline of a whole tree. It stretches sideways, and every level in view stays on the screen,
// so the way from the root to a key is never lost.
import { CHIP_HEIGHT } from '../drawing/parts/chip';
import { drawStackAbove } from '../drawing/parts/pointers';
import { group } from '../drawing/shapes';
import type { Camera } from '../protocol/maps';
import type { Point, Shape, Size } from '../protocol/pictures';
import type { Focus, Landmark } from '../protocol/views';
import type { TreeNode, TreePart } from '../structures/core/layout';
import type { Place } from '../structures/core/observer';
import { countOf } from '../wording/wording';
import { keptInside, type Atlas, type Drawn } from './atlas';
import { Ink, shadeOf } from './ink';
import { drawMarkers, markersOfInterest } from './markers';
import { drawDepthScale, GUTTER } from './tree-gutter';
import { chipPixelsOf, TreeLabels } from './tree-labels';
import type { TreeSpans } from './tree-spans';
import { COLUMN_WIDTH, survey, type Ruler, type Survey } from './tree-survey';

const DOT = 3;
/** For the note under a node of the last level. */
const BOTTOM_MARGIN = 8;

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
    // The camera pans over the whole frame, and the tree has only what the gutter leaves.
    const slack = (-x * GUTTER) / this.frame.width;
    const xOf = (cells: number): number => GUTTER + x + slack + cells * cellPixels;
    const ruler: Ruler = {
      left: GUTTER,
      right: this.frame.width,
      cellPixels,
      chipPixels: this.chipPixels,
      xOf,
    };
    const seen = survey(this.spans, ruler, this.frame.height - BOTTOM_MARGIN);
    const visited = new Set(this.ranksOf(focus?.path ?? []));
    const labelled = [...seen.nodes.values()].filter(({ form }) => form !== 'dot');
    const labels = new TreeLabels(this.part, this.spans, this.frame);
    const hasDetail = cellPixels >= this.chipPixels - 1;
    const shapes = [
      ...this.drawOutline(seen, visited),
      ...labelled.flatMap((node) =>
        labels.drawNode(node, seen.levels[node.depth], visited.has(node.rank), focus),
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
