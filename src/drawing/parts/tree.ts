// Trees and forests, tidy: parents centred over their children, and no two nodes overlapping.
import { hierarchy, tree, type HierarchyPointNode } from 'd3-hierarchy';
import type { Focus, NodeView, TreeView } from '../../protocol/views';
import { formatNumber } from '../../wording/wording';
import { NOTE_CHARACTER_WIDTH } from '../key-label';
import {
  group,
  message,
  polyline,
  rect,
  text,
  type Picture,
  type Point,
  type Shape,
} from '../shapes';
import { actionOfStandIn, CHIP_HEIGHT, drawChip, markOf } from './chip';
import { drawStackBefore } from './pointers';
import { shelve } from './shelves';
import {
  CELL_GAP,
  FOLD_HEIGHT,
  foldLabel,
  heightOf,
  labelWidthOf,
  levelHeightOf,
  measure,
  NOTE_HEIGHT,
  PADDING,
  POINTER_GAP,
  reachDownOf,
  reachLeftOf,
  type Node,
} from './tree-nodes';

const NODE_GAP = 8;

type Placed = HierarchyPointNode<Node>;

export function drawTree(view: TreeView, width: number, focus?: Focus): Picture {
  if (view.roots.length === 0) {
    return message('The tree is empty.', width);
  }
  const visited = new Set(
    focus?.path.filter(({ unit }) => unit === view.unit).map(({ index }) => index),
  );
  const trees = view.roots.map((root) => new TreeDrawing(view.unit, visited, focus).draw(root));
  const shelfWidth = Math.max(width, ...trees.map((drawn) => drawn.width));
  const { shapes, height } = shelve(trees, shelfWidth);
  const offset = { x: trees.length === 1 ? (shelfWidth - trees[0].width) / 2 : 0, y: 0 };
  return {
    width: Math.ceil(shelfWidth),
    height,
    shapes: [group(shapes, { offset })],
    description: view.facts.join(' ') || 'A piece of a large tree.',
  };
}

class TreeDrawing {
  constructor(
    private readonly unit: string,
    private readonly visited: Set<number>,
    private readonly focus: Focus | undefined,
  ) {}

  draw(root: NodeView): Omit<Picture, 'description'> {
    const top = hierarchy(measure(root));
    const ranks = new Map(top.descendants().map(({ data }, rank) => [data, rank]));
    const distance = (first: Node, second: Node): number => {
      const isInOrder = (ranks.get(first) ?? 0) < (ranks.get(second) ?? 0);
      const [left, right] = isInOrder ? [first, second] : [second, first];
      return left.width / 2 + reachLeftOf(right) + NODE_GAP;
    };
    const layOut = tree<Node>()
      .nodeSize([1, levelHeightOf(top.descendants().map(({ data }) => data))])
      .separation((first, second) => distance(first.data, second.data));
    const nodes = layOut(top)
      .descendants()
      .filter(({ data }) => data.view);
    const left = Math.min(...nodes.map(({ x, data }) => x - reachLeftOf(data))) - PADDING;
    const right = Math.max(...nodes.map(({ x, data }) => x + data.width / 2)) + PADDING;
    const bottom = Math.max(...nodes.map(({ y, data }) => y + reachDownOf(data)));
    const shapes = [
      ...nodes.flatMap((node) => this.drawEdge(node)),
      ...nodes.map((node) => this.drawNode(node)),
    ];
    return {
      width: right - left,
      height: top.data.headroom + bottom + 2 * PADDING,
      shapes: [group(shapes, { offset: { x: -left, y: top.data.headroom + PADDING } })],
    };
  }

  private isVisited(node: Placed): boolean {
    return this.visited.has(node.data.view?.id ?? -1);
  }

  /** An edge leaves a node of several keys between the two that bound its child. */
  private drawEdge(node: Placed): Shape[] {
    const { parent } = node;
    if (!parent?.children || !parent.data.view) {
      return [];
    }
    const { chips, boxWidth, view } = parent.data;
    const position = parent.children.indexOf(node);
    const isBetweenKeys = chips.length > 1 && parent.children.length === chips.length + 1;
    const after = chips.slice(position).reduce((total, chip) => total + chip.width + CELL_GAP, 0);
    const from = {
      x: parent.x + (isBetweenKeys ? boxWidth / 2 - after : 0),
      y: parent.y + heightOf(view),
    };
    const label = node.data.view?.edgeLabel;
    const style = this.isVisited(node) && this.isVisited(parent) ? 'edge marked' : 'edge';
    const top = node.y - (label ? node.data.headroom : 0);
    return [
      polyline([from, { x: node.x, y: top - (label ? NOTE_HEIGHT : 0) }], style),
      ...(label ? [text(label, { x: node.x, y: top - NOTE_HEIGHT / 2 }, 'note', 'middle')] : []),
    ];
  }

  private drawNode(node: Placed): Shape {
    const { chips, boxWidth } = node.data;
    const view = node.data.view as NodeView;
    let next = -boxWidth / 2 + labelWidthOf(node.data);
    const corners = chips.map(({ width }) => {
      const corner = { x: next, y: 0 };
      next += width + CELL_GAP;
      return corner;
    });
    const shapes = drawCellsOf(
      node.data,
      { x: -boxWidth / 2, y: 0 },
      corners,
      this.unit,
      this.focus,
    );
    if (view.note) {
      shapes.push(text(view.note, { x: 0, y: CHIP_HEIGHT + NOTE_HEIGHT / 2 }, 'note', 'middle'));
    }
    const pointers = drawPointersTo(node.data);
    return group([...shapes, ...drawFold(view), ...pointers], { offset: node });
  }
}

/** The node's label at `origin`, and its chips at their `corners`. */
export function drawCellsOf(
  node: Node,
  origin: Point,
  corners: Point[],
  unit: string,
  focus: Focus | undefined,
): Shape[] {
  const view = node.view as NodeView;
  const probed =
    focus?.path.filter((place) => place.unit === unit && place.index === view.id) ?? [];
  const box = { ...origin, width: labelWidthOf(node), height: CHIP_HEIGHT };
  const name = text(
    view.label ?? '',
    { x: box.x + box.width / 2, y: box.y + CHIP_HEIGHT / 2 },
    'label',
    'middle',
  );
  const label = group([rect(box, 'vertex', PADDING), name], {
    style: probed.length > 0 ? 'visited' : undefined,
  });
  const firstCell = Math.max(0, view.cellsBefore - 1);
  const chips = node.chips.flatMap((chip, position) => {
    const isProbed = probed.some(({ cell }) => cell === undefined || cell === firstCell + position);
    const mark = chip.isGuide ? undefined : markOf(chip.key, focus);
    return drawChip(
      chip,
      corners[position],
      mark ?? (isProbed ? 'visited' : undefined),
      actionOfStandIn(chip, unit, view.id),
    );
  });
  return box.width > CELL_GAP ? [label, ...chips] : chips;
}

/** The first stands beside the cells. Those under it must also clear the node's note. */
function drawPointersTo({ view, width, boxWidth }: Node): Shape[] {
  const reach = (view?.pointers?.length === 1 ? boxWidth : width) / 2 + POINTER_GAP;
  return drawStackBefore(view?.pointers, { x: -reach, y: CHIP_HEIGHT / 2 });
}

/** A small trapezium with the number of keys that are folded away under the node. */
function drawFold(view: NodeView): Shape[] {
  const label = foldLabel(view);
  if (label === '') {
    return [];
  }
  const bottom = heightOf(view);
  const top = bottom - FOLD_HEIGHT + 2;
  const half = (label.length * NOTE_CHARACTER_WIDTH) / 2;
  const corners = [
    [-half, top],
    [half, top],
    [half + PADDING, bottom],
    [-half - PADDING, bottom],
    [-half, top],
  ];
  const shapes = [
    polyline(
      corners.map(([x, y]) => ({ x, y })),
      'fold',
    ),
    text(label, { x: 0, y: (top + bottom) / 2 }, 'note', 'middle'),
  ];
  return [
    group(shapes, {
      tooltip:
        view.foldedKeys === undefined
          ? 'More keys are below.'
          : `${formatNumber(view.foldedKeys)} keys below. Click to open.`,
      action: { kind: 'openSubtree', node: view.id },
    }),
  ];
}
