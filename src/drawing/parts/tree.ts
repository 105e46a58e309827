// Trees and forests, tidy: parents centred over their children, and no two nodes overlapping.
import { hierarchy, tree, type HierarchyPointNode } from 'd3-hierarchy';
import type { Focus, NodeView, TreeView } from '../../protocol/views';
import { formatNumber } from '../../protocol/wording';
import { CHIP_HEIGHT, drawChip, markOf, measureChip, withStandIns, type Chip } from './chip';
import { columnsOf, KEY_CHARACTER_WIDTH, NOTE_CHARACTER_WIDTH } from '../key-label';
import { group, message, polyline, rect, text, type Picture, type Shape } from '../shapes';
import { shelve } from './shelves';

const EDGE_HEIGHT = 28;
const NOTE_HEIGHT = 13;
const FOLD_HEIGHT = 17;
const NODE_GAP = 8;
const CELL_GAP = 1;
const PADDING = 5;
const WIDEST_CHIP = 100;
/** The room of a missing child, which keeps its sibling visibly to the left or right. */
const GAP_WIDTH = 10;

interface Node {
  view: NodeView | null;
  chips: Chip[];
  /** Of the row of cells, and of all that is drawn for the node. */
  boxWidth: number;
  width: number;
  children: Node[];
}

type Placed = HierarchyPointNode<Node>;

function foldLabel({ foldedChildren, foldedKeys }: NodeView): string {
  return foldedChildren > 0 ? `+${formatNumber(foldedKeys)}` : '';
}

function measure(view: NodeView | null): Node {
  if (!view) {
    return { view, chips: [], boxWidth: GAP_WIDTH, width: GAP_WIDTH, children: [] };
  }
  const chips = withStandIns(view, (count) => `+${count}`).map((cell) =>
    measureChip(cell, WIDEST_CHIP),
  );
  const labelWidth =
    view.label !== undefined || chips.length === 0
      ? columnsOf(view.label || ' ') * KEY_CHARACTER_WIDTH + 2 * PADDING
      : 0;
  const boxWidth = chips.reduce((total, chip) => total + chip.width + CELL_GAP, labelWidth);
  const notes = [view.note ?? '', view.edgeLabel ?? '', `${foldLabel(view)}__`];
  const width = Math.max(boxWidth, ...notes.map((note) => columnsOf(note) * NOTE_CHARACTER_WIDTH));
  return {
    view,
    chips,
    boxWidth,
    width,
    children: view.children.some(Boolean) ? view.children.map(measure) : [],
  };
}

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
    description: view.facts.join(' '),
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
    const layOut = tree<Node>()
      .nodeSize([1, levelHeightOf(top.descendants().map(({ data }) => data))])
      .separation((first, second) => (first.data.width + second.data.width) / 2 + NODE_GAP);
    const nodes = layOut(top)
      .descendants()
      .filter(({ data }) => data.view);
    const left = Math.min(...nodes.map(({ x, data }) => x - data.width / 2)) - PADDING;
    const right = Math.max(...nodes.map(({ x, data }) => x + data.width / 2)) + PADDING;
    const bottom = Math.max(...nodes.map(({ y, data }) => y + heightOf(data.view as NodeView)));
    const shapes = [
      ...nodes.flatMap((node) => this.drawEdge(node)),
      ...nodes.map((node) => this.drawNode(node)),
    ];
    return {
      width: right - left,
      height: bottom + 2 * PADDING,
      shapes: [group(shapes, { offset: { x: -left, y: PADDING } })],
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
    return [
      polyline([from, { x: node.x, y: node.y - (label ? NOTE_HEIGHT : 0) }], style),
      ...(label ? [text(label, { x: node.x, y: node.y - NOTE_HEIGHT / 2 }, 'note', 'middle')] : []),
    ];
  }

  private drawNode(node: Placed): Shape {
    const { chips, boxWidth } = node.data;
    const view = node.data.view as NodeView;
    const chipsWidth = chips.reduce((total, chip) => total + chip.width + CELL_GAP, 0);
    const label = { x: -boxWidth / 2, y: 0, width: boxWidth - chipsWidth, height: CHIP_HEIGHT };
    const shapes: Shape[] = [];
    if (label.width > CELL_GAP) {
      const name = text(
        view.label ?? '',
        { x: label.x + label.width / 2, y: CHIP_HEIGHT / 2 },
        'label',
        'middle',
      );
      shapes.push(
        group([rect(label, 'vertex', PADDING), name], {
          style: this.isVisited(node) ? 'visited' : undefined,
        }),
      );
    }
    const probed =
      this.focus?.path.filter(({ unit, index }) => unit === this.unit && index === view.id) ?? [];
    const firstCell = Math.max(0, view.cellsBefore - 1);
    let x = label.x + label.width;
    chips.forEach((chip, position) => {
      const isProbed = probed.some(
        ({ cell }) => cell === undefined || cell === firstCell + position,
      );
      const mark = chip.isGuide ? undefined : markOf(chip.key, this.focus);
      shapes.push(drawChip(chip, { x, y: 0 }, mark ?? (isProbed ? 'visited' : undefined)));
      x += chip.width + CELL_GAP;
    });
    if (view.note) {
      shapes.push(text(view.note, { x: 0, y: CHIP_HEIGHT + NOTE_HEIGHT / 2 }, 'note', 'middle'));
    }
    return group([...shapes, ...drawFold(view)], { offset: node });
  }
}

/** Edges keep their slope, however much is written under a parent and over its children. */
function levelHeightOf(nodes: Node[]): number {
  const parents = nodes.flatMap(({ view, children }) =>
    view && children.length > 0 ? [view] : [],
  );
  const hasEdgeLabels = nodes.some(({ view }) => view?.edgeLabel);
  return (
    Math.max(CHIP_HEIGHT, ...parents.map(heightOf)) +
    EDGE_HEIGHT +
    (hasEdgeLabels ? NOTE_HEIGHT : 0)
  );
}

function heightOf(view: NodeView): number {
  return CHIP_HEIGHT + (view.note ? NOTE_HEIGHT : 0) + (view.foldedChildren > 0 ? FOLD_HEIGHT : 0);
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
      tooltip: `${formatNumber(view.foldedKeys)} keys below. Click to open.`,
      action: { kind: 'openSubtree', node: view.id },
    }),
  ];
}
