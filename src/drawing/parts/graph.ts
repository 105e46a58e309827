// A graph whose edges are keys: each key is a chip with a line to each of its vertices.
import type { ComponentView, EdgeView, Focus, GraphView, VertexView } from '../../protocol/views';
import { capitalize, countOf } from '../../wording/wording';
import { CHIP_HEIGHT, drawBacking, drawChip, markOf, measureChip, type Chip } from './chip';
import { layOutGraph, type LayoutNode } from './graph-layout';
import { KEY_CHARACTER_WIDTH, NOTE_CHARACTER_WIDTH, wrapProse } from '../key-label';
import {
  arrow,
  group,
  message,
  polyline,
  rect,
  text,
  type Picture,
  type Point,
  type Shape,
} from '../shapes';
import { shelve } from './shelves';

const VERTEX_HEIGHT = 22;
const VERTEX_PADDING = 6;
const NOTE_HEIGHT = 12;
const WIDEST_CHIP = 130;
const PADDING = 8;
const GAP = 6;
const HEADING_HEIGHT = 15;
const ARROW_HEAD = 7;
const DENSE_LINKS_PER_NODE = 1.3;
/** Lines from one key to the same vertex are drawn this far apart. */
const PARALLEL_OFFSET = 6;

interface VertexNode extends LayoutNode {
  vertex: VertexView;
  name: string;
  note: string;
}

interface KeyNode extends LayoutNode {
  edge: EdgeView;
  chip: Chip;
  ends: VertexNode[];
}

export function drawGraph(view: GraphView, width: number, focus?: Focus): Picture {
  if (view.components.length === 0) {
    return message('The graph has no edges: the set is empty.', width);
  }
  const { shapes, height } = shelve(
    view.components.map((component) => drawComponent(component, view, width - 2, focus)),
    width - 2,
  );
  return {
    width,
    height,
    shapes: [group(shapes, { offset: { x: 1, y: 0 } })],
    description: view.facts.join(' '),
  };
}

function vertexNode(vertex: VertexView): VertexNode {
  const name =
    vertex.label === undefined ? String(vertex.index) : `${vertex.index}:${vertex.label}`;
  const note = [vertex.note, vertex.hiddenEdges > 0 && `+${vertex.hiddenEdges}`]
    .filter(Boolean)
    .join(' ');
  const textWidth = Math.max(name.length * KEY_CHARACTER_WIDTH, note.length * NOTE_CHARACTER_WIDTH);
  const width = Math.max(VERTEX_HEIGHT, textWidth + 2 * VERTEX_PADDING);
  return {
    vertex,
    name,
    note,
    x: 0,
    y: 0,
    width,
    height: VERTEX_HEIGHT + (note ? NOTE_HEIGHT : 0),
  };
}

export function drawComponent(
  component: ComponentView,
  view: Pick<GraphView, 'unit' | 'isDirected'>,
  maxWidth: number,
  focus: Focus | undefined,
): Omit<Picture, 'description'> {
  const vertices = new Map(component.vertices.map((vertex) => [vertex.index, vertexNode(vertex)]));
  const keys = component.edges.map((edge): KeyNode => {
    const chip = measureChip({ key: edge.key, note: edge.note }, WIDEST_CHIP);
    const ends = edge.ends.flatMap((end) => vertices.get(end) ?? []);
    return { edge, chip, ends, x: 0, y: 0, width: chip.width, height: CHIP_HEIGHT };
  });
  const links = keys.flatMap((key) => key.ends.map((end): [LayoutNode, LayoutNode] => [key, end]));
  const size = layOutGraph([...vertices.values(), ...keys], links, maxWidth - 2 * PADDING);

  const heading = wrapProse(component.heading, maxWidth - 2 * PADDING);
  const width = heading.length > 0 ? maxWidth : size.width + 2 * PADDING;
  const top = PADDING + heading.length * HEADING_HEIGHT;
  const height = top + size.height + PADDING;
  const isVisited = ({ index }: VertexView): boolean =>
    focus?.path.some((place) => place.unit === view.unit && place.index === index) ?? false;
  // Where nearly every edge is on a cycle, thick lines would only blot the picture.
  const isDense = links.length > DENSE_LINKS_PER_NODE * (vertices.size + keys.length);
  const body = [
    ...keys.map((key) =>
      group(drawLines(key, view.isDirected, markOf(key.edge.key, focus) !== undefined), {
        tooltip: meaningOfLines(key.edge, view.isDirected),
      }),
    ),
    ...[...vertices.values()].map((node) => drawVertex(node, view.unit, isVisited(node.vertex))),
    ...keys.flatMap((key) => drawKey(key, focus)),
  ];
  const shapes = [
    rect({ x: 0, y: 0, width, height }, component.isOverfull ? 'overfull' : 'grid', GAP),
    ...heading.map((line, row) =>
      text(line, { x: PADDING, y: PADDING + row * HEADING_HEIGHT + 3 }, 'aside'),
    ),
    group(body, {
      style: isDense ? 'dense' : undefined,
      offset: { x: (width - size.width) / 2, y: top },
    }),
  ];
  return { width, height, shapes };
}

function cornerOf({ x, y, width, height }: LayoutNode): Point {
  return { x: x - width / 2, y: y - height / 2 };
}

function drawKey(key: KeyNode, focus: Focus | undefined): Shape[] {
  const corner = cornerOf(key);
  return [
    drawBacking(key.chip, corner),
    ...drawChip(key.chip, corner, markOf(key.edge.key, focus)),
  ];
}

function drawVertex(node: VertexNode, unit: string, isVisited: boolean): Shape {
  const corner = cornerOf(node);
  const shapes = [
    rect({ ...corner, width: node.width, height: node.height }, 'vertex', VERTEX_HEIGHT / 2),
    text(node.name, { x: node.x, y: corner.y + VERTEX_HEIGHT / 2 }, 'label', 'middle'),
    text(node.note, { x: node.x, y: corner.y + VERTEX_HEIGHT + 2 }, 'note', 'middle'),
  ];
  const { index, label, hiddenEdges } = node.vertex;
  const sentences = [
    `${capitalize(unit)} ${index}${label === undefined ? '' : ` stores ${label}`}.`,
    hiddenEdges > 0 && `Left out: ${countOf(hiddenEdges, 'key')} that can use it.`,
    isVisited && 'The latest operation came here.',
  ];
  return group(shapes, {
    style: isVisited ? 'visited' : undefined,
    tooltip: sentences.filter(Boolean).join(' '),
  });
}

function meaningOfLines({ isHomeless, isCyclic }: EdgeView, isDirected: boolean): string {
  if (isHomeless) {
    return 'This key found no room in any of these.';
  }
  const sits = isDirected ? ', and the arrow to the one where it sits' : '';
  return `The lines lead to the places of this key${sits}.${isCyclic ? ' It lies on a cycle, or between two.' : ''}`;
}

function drawLines(key: KeyNode, isDirected: boolean, isMarked: boolean): Shape[] {
  const { isCyclic, isHomeless } = key.edge;
  const style = ['edge', isCyclic && 'cyclic', isMarked && 'marked', isHomeless && 'homeless']
    .filter(Boolean)
    .join(' ');
  return key.ends.map((end, position) => {
    const shift =
      key.ends.slice(0, position).filter((other) => other === end).length * PARALLEL_OFFSET;
    const angle = Math.atan2(end.y - key.y, end.x - key.x);
    const aside = ({ x, y }: Point): Point => ({
      x: x - shift * Math.sin(angle),
      y: y + shift * Math.cos(angle),
    });
    const isHome = isDirected && position === 0 && !isHomeless;
    return isHome
      ? arrow(key, borderOf(end, key), style, ARROW_HEAD)
      : polyline([aside(key), aside(end)], `${style} ${isDirected ? 'spare' : ''}`);
  });
}

/** Where the line from `from` meets the node's box. */
function borderOf(node: LayoutNode, from: Point): Point {
  const [dx, dy] = [from.x - node.x, from.y - node.y];
  const share = Math.min(node.width / 2 / Math.abs(dx), node.height / 2 / Math.abs(dy));
  return { x: node.x + share * dx, y: node.y + share * dy };
}
