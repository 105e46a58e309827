// A tree part, cut down to its top and the path of one operation. The rest is folded.
import type { Focus, Landmark, NodeView, TreeView } from '../../protocol/views';
import { countOf, formatNumber } from '../../wording/wording';
import type { TreeNode, TreePart } from '../../structures/core/layout';
import { cellView, isMarked } from './cell-view';
import { pageAround, WHOLE, type WindowRequest } from './paging';
import { Tally } from './tally';
import { TreeIndex } from './tree-index';

const ROOTS_IN_A_PAGE = 24;
/** Cells, since a node with sixteen keys takes the room of many with one. */
const CELLS_IN_A_WINDOW = 80;
const CELLS_IN_A_NODE = 16;
const CHILDREN_OF_A_NODE = 17;
const DEEPEST_LEVEL = 14;
/** Of a longer path, the end is shown. */
const LONGEST_PATH = 70;
const DEPTH_BARS = 9;
/** Of a character and of a cell's frame, in a picture that is zoomed out as far as can be read. */
const CHARACTER_PIXELS = 5;
const FRAME_PIXELS = 13;
const NARROWEST_CHILD_PIXELS = 56;
const LONGEST_KEY = 12;

export function treeWindow(
  part: TreePart,
  request: WindowRequest,
  landmarks: Landmark[] = [],
): TreeView {
  const { title, unit, caption } = part;
  const trail = request.trail?.filter((place) => place.unit === unit).map((place) => place.index);
  const index = trail ? TreeIndex.along(part, trail) : TreeIndex.of(part);
  const visited = (request.focus?.path ?? []).filter(
    (place) => place.unit === unit && index.has(place.index),
  );
  // A union-find is searched from the bottom, and a search tree from the top.
  const lines = [visited[0], visited.at(-1)].map((place) =>
    place ? index.ancestry(place.index) : [],
  );
  const [line] = lines.toSorted((first, second) => second.length - first.length);
  const roots = Array.from(part.roots);
  const { start, end, paging } = pageAround(
    request.start ?? roots.indexOf(line.at(-1) ?? -1),
    roots.length,
    request.isWhole ? WHOLE : ROOTS_IN_A_PAGE,
  );
  const cut = request.start === undefined ? line.at(LONGEST_PATH) : undefined;
  const subtree =
    request.subtree !== undefined && index.has(request.subtree) ? request.subtree : cut;
  const onPath = new Set([
    ...lines.flat(),
    ...visited.map((place) => place.index),
    ...landmarks.flatMap(({ place }) => index.ancestry(place.index)),
  ]);
  const isSmall =
    index.nodes.length <= CELLS_IN_A_WINDOW && index.keysUnder(roots[0]) <= CELLS_IN_A_WINDOW;
  const width = isSmall || roots.length > 1 ? undefined : request.width;
  const unfolding = new Unfolding(part, index, onPath, request.focus, width);
  return {
    kind: 'tree',
    title,
    unit,
    caption,
    start,
    roots: request.isWhole
      ? roots.map((root) => wholeTree(part, root))
      : unfolding.from(subtree === undefined ? roots.slice(start, end) : [subtree]),
    paging:
      subtree === undefined || request.isWhole
        ? paging
        : { label: `from depth ${index.ancestry(subtree).length - 1}`, previous: 0 },
    ...(index.isComplete ? summaryOf(index, roots.length) : { facts: [] }),
  };
}

function wholeTree(part: TreePart, id: number): NodeView {
  const { cells, children, edgeLabels, ...node } = part.nodeAt(id);
  return {
    ...node,
    id,
    cells: cells.map(cellView),
    children: children.map((child, position) =>
      child === undefined ? null : { ...wholeTree(part, child), edgeLabel: edgeLabels?.[position] },
    ),
    ...{ cellsBefore: 0, cellsAfter: 0, foldedChildren: 0, foldedKeys: 0 },
  };
}

function summaryOf(
  { keysAtDepth, nodesAtDepth, nodes: { length: nodeCount } }: TreeIndex,
  rootCount: number,
): Pick<TreeView, 'facts' | 'histogram'> {
  const tally = new Tally(0, Math.max(1, Math.ceil(keysAtDepth.length / DEPTH_BARS)));
  const hasKeys = keysAtDepth.some((keys) => keys > 0);
  (hasKeys ? keysAtDepth : nodesAtDepth).forEach((count, depth) => tally.add(depth, count));
  const nodes = countOf(nodeCount, 'node');
  const facts = [
    rootCount === 1 ? `${nodes}.` : `${nodes} in ${countOf(rootCount, 'tree')}.`,
    `Depths 0 to ${formatNumber(Math.max(0, keysAtDepth.length - 1))}.`,
  ];
  return { facts, histogram: tally.histogram(`${hasKeys ? 'Keys' : 'Nodes'} by depth`) };
}

/** Opens nodes level by level while there is room, and those on the path in any case. */
class Unfolding {
  private cellsLeft = CELLS_IN_A_WINDOW;

  constructor(
    private readonly part: TreePart,
    private readonly index: TreeIndex,
    private readonly onPath: Set<number>,
    private readonly focus: Focus | undefined,
    private readonly width = Infinity,
  ) {}

  from(roots: number[]): NodeView[] {
    const views = roots.map((root) => this.viewOf(root));
    let level = views;
    for (let depth = 0; level.length > 0 && depth <= LONGEST_PATH; depth++) {
      // A level opens as a whole or not at all, or the left of the tree would look deeper.
      const hasRoom = depth < DEEPEST_LEVEL && this.hasRoomUnder(level);
      this.cellsLeft = hasRoom ? this.cellsLeft : 0;
      const opens = (view: NodeView): boolean => hasRoom || depth === 0 || this.onPath.has(view.id);
      level = level.filter(opens).flatMap((view) => this.open(view));
    }
    return views;
  }

  private hasRoomUnder(level: NodeView[]): boolean {
    const nodes = level
      .flatMap(({ id }) => this.shownChildren(this.part.nodeAt(id)))
      .flatMap(({ child }) => (child === undefined ? [] : [this.part.nodeAt(child)]));
    const total = (size: (node: TreeNode) => number): number =>
      nodes.reduce((sum, node) => sum + size(node), 0);
    return total(widthOf) <= this.cellsLeft && total(pixelsOf) <= this.width;
  }

  private shownChildren({
    children,
    edgeLabels,
  }: TreeNode): { child: number | undefined; edgeLabel?: string }[] {
    return children
      .map((child, position) => ({ child, edgeLabel: edgeLabels?.[position] }))
      .filter(
        ({ child }, position) =>
          position < Math.min(CHILDREN_OF_A_NODE, this.width / NARROWEST_CHILD_PIXELS) ||
          (child !== undefined && this.onPath.has(child)),
      );
  }

  private open(view: NodeView): NodeView[] {
    const shown = this.shownChildren(this.part.nodeAt(view.id));
    const isRoomy = this.cellsLeft > 0;
    view.children = shown.map(({ child, edgeLabel }) =>
      child === undefined
        ? null
        : { ...this.viewOf(child, isRoomy || this.onPath.has(child)), edgeLabel },
    );
    const opened = view.children.filter((child) => child !== null);
    if (view.foldedKeys !== undefined) {
      view.foldedKeys -= this.keysUnder(opened.map(({ id }) => id));
    }
    view.foldedChildren -= opened.length;
    return opened;
  }

  private keysUnder(nodes: number[]): number {
    return nodes.reduce((keys, node) => keys + this.index.keysUnder(node), 0);
  }

  /** Beside a path, a node with many keys is only hinted at by its first. */
  private viewOf(id: number, isInFull = true): NodeView {
    const node = this.part.nodeAt(id);
    const children = node.children.filter((child) => child !== undefined);
    const room = isInFull ? CELLS_IN_A_NODE : 1;
    const focused = node.cells.findIndex(
      ({ key }) => key !== undefined && String(key) === this.focus?.key,
    );
    const probed =
      this.focus?.path.findLast(({ unit, index }) => unit === this.part.unit && index === id)
        ?.cell ?? node.cells.findIndex(isMarked);
    const first =
      room *
      Math.floor(
        Math.max(0, Math.min(focused < 0 ? probed : focused, node.cells.length - 1)) / room,
      );
    const cells = node.cells.slice(first, first + room).map(cellView);
    this.cellsLeft -= widthOf(node);
    return {
      id,
      label: node.label,
      note: node.note,
      pointers: node.pointers,
      cells,
      cellsBefore: first,
      children: [],
      cellsAfter: node.cells.length - first - cells.length,
      foldedChildren: children.length,
      foldedKeys: this.index.isComplete ? this.keysUnder(children) : undefined,
    };
  }
}

function widthOf({ cells }: TreeNode): number {
  return Math.max(1, Math.min(CELLS_IN_A_NODE, cells.length));
}

function pixelsOf(node: TreeNode): number {
  const characters = String(node.label ?? node.cells[0]?.key ?? '').length;
  return widthOf(node) * (Math.min(LONGEST_KEY, characters) * CHARACTER_PIXELS + FRAME_PIXELS);
}
