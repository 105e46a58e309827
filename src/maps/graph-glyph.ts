// The shape of a component without its text: a spanning tree in rings, and the other links across it.
import type { GraphIndex } from '../inspection/windows/graph-index';
import type { Point } from '../protocol/pictures';

export interface Glyph {
  /** Within a circle of radius 1 around 0, 0. */
  vertices: Point[];
  links: { from: Point; to: Point; isCyclic: boolean }[];
}

/** Of a larger component, the piece around one vertex stands for all. */
export const MOST_VERTICES = 900;

interface Twig {
  vertex: number;
  depth: number;
  parent: Twig | undefined;
  leaves: number;
  /** Where its next child's share of the circle starts, in leaves. */
  next: number;
}

function spanningTree(index: GraphIndex, root: number): Map<number, Twig> {
  const twigs = new Map<number, Twig>([
    [root, { vertex: root, depth: 0, parent: undefined, leaves: 0, next: 0 }],
  ]);
  for (const twig of twigs.values()) {
    if (twigs.size >= MOST_VERTICES) {
      break;
    }
    for (const edge of index.edgesAt(twig.vertex)) {
      for (const vertex of index.part.endsOf(edge).filter((end) => !twigs.has(end))) {
        twigs.set(vertex, { vertex, depth: twig.depth + 1, parent: twig, leaves: 0, next: 0 });
      }
    }
  }
  return twigs;
}

/** Halfway along a longest path, so that the rings are few. */
function middleOf(index: GraphIndex, start: number): number {
  const farthestFrom = (root: number): Twig =>
    [...spanningTree(index, root).values()].at(-1) as Twig;
  let twig = farthestFrom(farthestFrom(start).vertex);
  for (const half = Math.ceil(twig.depth / 2); twig.parent && twig.depth > half;) {
    twig = twig.parent;
  }
  return twig.vertex;
}

export function glyphOf(index: GraphIndex, start: number): Glyph {
  const { part } = index;
  const twigs = [...spanningTree(index, middleOf(index, start)).values()];
  for (const twig of twigs.toReversed()) {
    twig.leaves ||= 1;
    if (twig.parent) {
      twig.parent.leaves += twig.leaves;
    }
  }
  const rings = Math.max(1, twigs[twigs.length - 1].depth);
  const points = new Map<number, Point>();
  for (const twig of twigs) {
    if (twig.parent) {
      twig.next = twig.parent.next;
      twig.parent.next += twig.leaves;
    }
    const angle = (2 * Math.PI * (twig.next + twig.leaves / 2)) / twigs[0].leaves;
    const radius = twig.depth / rings;
    points.set(twig.vertex, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
  }
  const edges = new Set(twigs.flatMap(({ vertex }) => [...index.edgesAt(vertex)]));
  const links = [...edges].flatMap((edge) => {
    const [from, ...others] = part.endsOf(edge).flatMap((end) => points.get(end) ?? []);
    return others.map((to) => ({ from, to, isCyclic: index.isCyclic[edge] === 1 }));
  });
  return { vertices: [...points.values()], links };
}
