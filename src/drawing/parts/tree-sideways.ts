// A tree on its side, for one that is too wide to stand: the root is at the left, and keys rise
// from top to bottom. Leaves wrap their keys into lines.
import type { Focus, NodeView, TreeView } from '../../protocol/views';
import { columnsOf, NOTE_CHARACTER_WIDTH, PROSE_CHARACTER_WIDTH } from '../key-label';
import { group, polyline, text, type Picture, type Point, type Shape } from '../shapes';
import { CHIP_HEIGHT } from './chip';
import { drawStackAbove, measureStack } from './pointers';
import { drawCellsOf } from './tree';
import { CELL_GAP, labelWidthOf, measure, PADDING, type Node } from './tree-nodes';

const LEVEL_GAP = 18;
const ROW_GAP = 2;
const LINE = CHIP_HEIGHT + CELL_GAP;
/** Keeps the sibling of a missing child visibly above or below its parent. */
const GAP_HEIGHT = 8;
const NARROWEST_LEAF = 200;
const REMARK = 'On its side: left is up.';
const REMARK_HEIGHT = 11;

interface Block extends Point {
  node: Node;
  children: Block[];
  /** The corner of each chip, from the block's own. */
  corners: Point[];
  width: number;
  height: number;
  headroom: number;
}

/** A wide leaf wraps within `room`. The keys of an inner node stand one under another. */
function blockOf(node: Node, room: number): Block {
  const labelWidth = labelWidthOf(node);
  const next = { x: labelWidth, y: 0 };
  let width = labelWidth;
  const corners = node.chips.map((chip, position) => {
    if (position > 0 && (node.children.length > 0 || next.x + chip.width > room)) {
      Object.assign(next, { x: labelWidth, y: next.y + LINE });
    }
    const corner = { ...next };
    next.x += chip.width + CELL_GAP;
    width = Math.max(width, next.x);
    return corner;
  });
  const headroom = Math.max(node.headroom, measureStack(node.view?.pointers).height);
  const height = node.view ? next.y + CHIP_HEIGHT : GAP_HEIGHT;
  return { node, children: [], corners, width, height, headroom, x: 0, y: 0 };
}

function textWidthOf(content: string | undefined): number {
  return content ? columnsOf(content) * NOTE_CHARACTER_WIDTH + PADDING : 0;
}

class SidewaysLayout {
  readonly blocks: Block[] = [];
  /** For each depth, where the next block may start. */
  private readonly floors: number[] = [];
  private readonly lefts: number[] = [PADDING];

  constructor(
    roots: Node[],
    private readonly width: number,
  ) {
    for (let level = roots; level.length > 0; level = level.flatMap(({ children }) => children)) {
      const depth = this.lefts.length - 1;
      const widths = level.map(
        (node) => this.measure(node, depth).width + textWidthOf(node.view?.note),
      );
      const labels = level.flatMap(({ children }) =>
        children.map(({ view }) => textWidthOf(view?.edgeLabel)),
      );
      this.lefts.push(this.lefts[depth] + Math.max(...widths) + LEVEL_GAP + Math.max(0, ...labels));
    }
    roots.forEach((root) => this.place(root, 0));
  }

  private measure(node: Node, depth: number): Block {
    return blockOf(node, Math.max(NARROWEST_LEAF, this.width - PADDING - this.lefts[depth]));
  }

  /** Level with the middle of its children, or lower if an earlier block is there: then they follow. */
  private place(node: Node, depth: number): Block {
    const block = this.measure(node, depth);
    const firstBelow = this.blocks.length;
    block.children = node.children.map((child) => this.place(child, depth + 1));
    const [first, last] = [block.children[0], block.children.at(-1)];
    const floor = (this.floors[depth] ?? REMARK_HEIGHT) + block.headroom + ROW_GAP;
    const level = last ? (middleOf(first) + middleOf(last) - block.height) / 2 : floor;
    Object.assign(block, { x: this.lefts[depth], y: Math.max(floor, level) });
    for (const below of this.blocks.slice(firstBelow)) {
      below.y += block.y - level;
      const belowDepth = this.lefts.indexOf(below.x);
      this.floors[belowDepth] = Math.max(this.floors[belowDepth], below.y + below.height);
    }
    this.floors[depth] = block.y + block.height;
    this.blocks.push(block);
    return block;
  }
}

function middleOf({ y, height }: Block): number {
  return y + height / 2;
}

function rightOf({ x, width, node }: Block): number {
  return x + width + textWidthOf(node.view?.note);
}

/** An edge leaves a node of several keys between the two that bound its child. */
function drawEdges(block: Block, isVisited: (view: NodeView | null) => boolean): Shape[] {
  const { children, corners, node } = block;
  const isBetweenKeys = corners.length > 1 && children.length === corners.length + 1;
  return children.flatMap((child, position) => {
    const { view } = child.node;
    const label = view?.edgeLabel;
    const from = {
      x: rightOf(block),
      y: isBetweenKeys ? block.y + position * LINE : middleOf(block),
    };
    const to = { x: child.x - textWidthOf(label), y: middleOf(child) };
    const edge = polyline(
      [from, to],
      isVisited(node.view) && isVisited(view) ? 'edge marked' : 'edge',
    );
    return view
      ? [edge, ...(label ? [text(label, { x: child.x - CELL_GAP, y: to.y }, 'note', 'end')] : [])]
      : [];
  });
}

/** Keys that stand one under another are equally wide, so that every edge meets one. */
function evened({ node, width }: Block): Node {
  if (node.children.length === 0 || node.chips.length < 2) {
    return node;
  }
  const step = width - labelWidthOf(node);
  const chips = node.chips.map((chip) => ({ ...chip, width: step - CELL_GAP }));
  return { ...node, chips, boxWidth: labelWidthOf(node) + chips.length * step };
}

export function drawTreeSideways(view: TreeView, width: number, focus?: Focus): Picture {
  const { blocks } = new SidewaysLayout(view.roots.map(measure), width);
  const isVisited = (node: NodeView | null): boolean =>
    focus?.path.some(({ unit, index }) => unit === view.unit && index === node?.id) ?? false;
  const drawn = blocks.filter(({ node }) => node.view);
  const nodes = drawn.map((block) => {
    const { note, pointers } = block.node.view as NodeView;
    const shapes = [
      ...drawCellsOf(evened(block), { x: 0, y: 0 }, block.corners, view.unit, focus),
      ...(note ? [text(note, { x: block.width + CELL_GAP, y: CHIP_HEIGHT / 2 }, 'note')] : []),
      ...drawStackAbove(pointers, { x: block.width / 2, y: 0 }),
    ];
    return group(shapes, { offset: block });
  });
  return {
    width: Math.ceil(
      Math.max(REMARK.length * PROSE_CHARACTER_WIDTH, ...drawn.map(rightOf)) + PADDING,
    ),
    height: Math.ceil(Math.max(...drawn.map(({ y, height }) => y + height)) + ROW_GAP),
    shapes: [
      text(REMARK, { x: PADDING, y: REMARK_HEIGHT / 2 }, 'aside'),
      group(drawn.flatMap((block) => drawEdges(block, isVisited))),
      ...nodes,
    ],
    description: `${view.facts.join(' ')} ${REMARK}`,
  };
}
