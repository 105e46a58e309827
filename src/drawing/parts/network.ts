// A graph whose vertices are keys. Each connected piece is laid out by itself.
import type { Focus, NetworkEdgeView, NetworkVertexView, NetworkView } from '../../protocol/views';
import { countOf, formatNumber } from '../../wording/wording';
import { arrowHead } from '../curves';
import { keyLabel } from '../key-label';
import { group, message, polyline, rect, text } from '../shapes';
import type { Box, Picture, Point, Shape } from '../shapes';
import { CHIP_HEIGHT, drawBacking, drawChip, markOf, measureChip, type Chip } from './chip';
import { smallTextWidth } from './chip-text';
import { layOutGraph, type LayoutNode } from './graph-layout';
import { lineThrough, Router } from './network-lines';
import { POINTER_LINE } from './pointers';
import { shelve } from './shelves';

const WIDEST_CHIP = 130;
const WIDEST_RECORD = 200;
/** Around a vertex, for its arrows. One pointer fits in it, and so moves without moving the graph. */
const VERTEX_MARGIN = { x: 4, y: POINTER_LINE + 2 };
const LABEL_HEIGHT = 13;
const LABEL_COLUMNS = 14;
const TOOLTIP_COLUMNS = 300;
const PADDING = 2;
/** A piece may be this wide for the root of its number of nodes, even if the panel is narrower. */
const ROOM_FOR_A_NODE = 90;

interface VertexNode extends LayoutNode {
  index: number;
  chip: Chip;
}

interface Edge extends NetworkEdgeView {
  /** A label takes part in the layout, and so does the far end of a loop. */
  waypoint?: LayoutNode;
}

/** It can come out wider than `width`. */
export function drawNetwork(view: NetworkView, width: number, focus?: Focus): Picture {
  if (view.vertices.length === 0) {
    return message('The graph has no vertices.', width);
  }
  const pieces = piecesOf(view).map((vertices) => drawPiece(vertices, view, width, focus));
  const shelfWidth = Math.ceil(Math.max(width, ...pieces.map((piece) => piece.width)));
  const { shapes, height } = shelve(pieces, shelfWidth);
  const offset = { x: pieces.length === 1 ? (shelfWidth - pieces[0].width) / 2 : 0, y: 0 };
  const shown = `${countOf(view.vertices.length, 'vertex')} and ${countOf(view.edges.length, 'edge')}`;
  const description = `The picture has ${shown}.`;
  return { width: shelfWidth, height, shapes: [group(shapes, { offset })], description };
}

/** The connected pieces, the largest first. */
function piecesOf({ vertices, edges }: NetworkView): NetworkVertexView[][] {
  const pieceOf = new Map(vertices.map(({ index }) => [index, index]));
  for (const { from, to } of edges) {
    const [kept, merged] = [pieceOf.get(from) ?? from, pieceOf.get(to)];
    pieceOf.forEach((piece, vertex) => piece === merged && pieceOf.set(vertex, kept));
  }
  return [...new Set(pieceOf.values())]
    .map((piece) => vertices.filter(({ index }) => pieceOf.get(index) === piece))
    .sort((first, second) => second.length - first.length);
}

function vertexNode({ index, cell, hiddenEdges }: NetworkVertexView): VertexNode {
  const notes = [cell.note, hiddenEdges > 0 && `+${formatNumber(hiddenEdges)}`];
  const note = notes.filter(Boolean).join(' ');
  const chip = measureChip({ ...cell, note }, WIDEST_CHIP, WIDEST_RECORD);
  const height = CHIP_HEIGHT + 2 * Math.max(VERTEX_MARGIN.y, chip.headroom + PADDING);
  return { index, chip, x: 0, y: 0, width: chip.width + 2 * VERTEX_MARGIN.x, height };
}

function withWaypoint(edge: NetworkEdgeView): Edge {
  if (edge.label === undefined && edge.from !== edge.to) {
    return edge;
  }
  const width = Math.max(LABEL_HEIGHT, smallTextWidth(keyLabel(edge.label ?? '·', LABEL_COLUMNS)));
  return { ...edge, waypoint: { x: 0, y: 0, width, height: LABEL_HEIGHT } };
}

function drawPiece(
  vertices: NetworkVertexView[],
  view: NetworkView,
  width: number,
  focus: Focus | undefined,
): Omit<Picture, 'description'> {
  const nodes = new Map(vertices.map((vertex) => [vertex.index, vertexNode(vertex)]));
  const edges = view.edges.filter(({ from }) => nodes.has(from)).map(withWaypoint);
  const links = edges.flatMap(({ from, to, waypoint }): [LayoutNode, LayoutNode][] => {
    const [tail, head] = [nodes.get(from), nodes.get(to)] as [VertexNode, VertexNode];
    return waypoint
      ? [
          [tail, waypoint],
          [waypoint, head],
        ]
      : [[tail, head]];
  });
  const all = [...nodes.values(), ...edges.flatMap(({ waypoint }) => waypoint ?? [])];
  const room = Math.max(width - 2 * PADDING, ROOM_FOR_A_NODE * Math.sqrt(all.length));
  layOutGraph(all, links, room);
  leadWithFirst(all);

  const lines = routeEdges(edges, nodes);
  const shapes = [
    ...lines.flatMap((line) => drawLine(line, view.isDirected)),
    ...edges.flatMap(drawLabel),
    ...[...nodes.values()].flatMap((node) => drawVertex(node, view.unit, focus)),
  ];
  return framed(shapes, [...all.flatMap(cornersOf), ...lines.flat()]);
}

/** Mirrors the piece so that its first vertex is towards the top left, where one starts to read. */
function leadWithFirst(nodes: LayoutNode[]): void {
  for (const axis of ['x', 'y'] as const) {
    const mean = nodes.reduce((total, node) => total + node[axis], 0) / nodes.length;
    if (nodes[0][axis] > mean) {
      nodes.forEach((node) => (node[axis] = -node[axis]));
    }
  }
}

function routeEdges(edges: Edge[], nodes: Map<number, VertexNode>): Point[][] {
  const boxes = new Map(
    [...nodes].map(([index, { x, y, chip }]) => [
      index,
      { x, y, width: chip.width, height: CHIP_HEIGHT },
    ]),
  );
  const router = new Router(
    [...boxes.values()],
    edges.flatMap(({ waypoint }) => waypoint ?? []),
  );
  return edges.map(({ from, to, waypoint }) => {
    const [tail, head] = [boxes.get(from), boxes.get(to)] as [Box, Box];
    return waypoint ? lineThrough(tail, waypoint, head) : router.route(tail, head);
  });
}

function cornersOf({ x, y, width, height }: LayoutNode): Point[] {
  return [-1, 1].map((side) => ({ x: x + (side * width) / 2, y: y + (side * height) / 2 }));
}

/** Lines can bend out of the room that the nodes take. */
function framed(shapes: Shape[], points: Point[]): Omit<Picture, 'description'> {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const offset = { x: PADDING - Math.min(...xs), y: PADDING - Math.min(...ys) };
  return {
    width: Math.max(...xs) + offset.x + PADDING,
    height: Math.max(...ys) + offset.y + PADDING,
    shapes: [group(shapes, { offset })],
  };
}

function drawLine(line: Point[], isDirected: boolean): Shape[] {
  const [before, tip] = line.slice(-2);
  return [polyline(line, 'edge'), ...(isDirected ? [arrowHead(before, tip)] : [])];
}

function drawLabel({ label, waypoint }: Edge): Shape[] {
  if (label === undefined || !waypoint) {
    return [];
  }
  const shapes = [
    rect({ ...waypoint, ...cornersOf(waypoint)[0] }, 'paper'),
    text(keyLabel(label, LABEL_COLUMNS), waypoint, 'note order', 'middle'),
  ];
  return [group(shapes, { tooltip: keyLabel(label, TOOLTIP_COLUMNS) })];
}

function drawVertex({ index, chip, x, y }: VertexNode, unit: string, focus?: Focus): Shape[] {
  const corner = { x: x - chip.width / 2, y: y - CHIP_HEIGHT / 2 };
  const isVisited = focus?.path.some((place) => place.unit === unit && place.index === index);
  const mark = markOf(chip.key, focus) ?? (isVisited ? 'visited' : undefined);
  return [drawBacking(chip, corner), ...drawChip(chip, corner, mark)];
}
