// A network part: whole if it is small, and else some vertices with their neighbours.
import type { NetworkPart } from '../../protocol/parts';
import type { NetworkEdgeView, NetworkView, ViewRequest } from '../../protocol/views';
import { formatNumber } from '../../wording/wording';
import { cellView, shortened } from './cell-view';
import { edgesAt } from './network-edges';
import { pageAround } from './paging';

const VERTICES_IN_A_WINDOW = 36;
const VERTICES_IN_A_PAGE = 12;
const VERTICES_AROUND_ONE = 24;
const EDGES_IN_A_WINDOW = 100;

type Choice = Pick<NetworkView, 'start' | 'paging'> & { shown: Set<number> };

export function networkWindow(part: NetworkPart, request: ViewRequest): NetworkView {
  const { title, unit, caption, isDirected, vertexCount } = part;
  const focused = request.focus?.path.findLast(
    (place) => place.unit === unit && place.index < vertexCount,
  )?.index;
  const { shown, start, paging } = chooseVertices(part, request.start, focused);
  const edges = edgesAmong(part, shown, focused);
  const vertices = [...shown].map((index) => {
    const drawn = edges.filter(({ from, to }) => from === index || (!isDirected && to === index));
    const hiddenEdges = Math.max(0, edgesAt(part, index).length - drawn.length);
    return { index, cell: cellView(part.vertexAt(index)), hiddenEdges };
  });
  const facts = [
    shown.size < vertexCount && `${shown.size} of ${formatNumber(vertexCount)} vertices are shown.`,
    vertices.some(({ hiddenEdges }) => hiddenEdges > 0) && '+n counts the edges left out.',
  ].filter((fact) => fact !== false);
  return {
    kind: 'network',
    title,
    unit,
    caption,
    isDirected,
    start,
    paging,
    vertices,
    edges,
    facts,
  };
}

function numbersFrom(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}

function chooseVertices(
  part: NetworkPart,
  wanted: number | undefined,
  focused: number | undefined,
): Choice {
  if (part.vertexCount <= VERTICES_IN_A_WINDOW) {
    return { start: 0, shown: new Set(numbersFrom(0, part.vertexCount)) };
  }
  if (wanted === undefined && focused !== undefined) {
    const { start, end } = pageAround(focused, part.vertexCount, VERTICES_IN_A_PAGE);
    const paging = {
      label: 'a neighbourhood',
      previous: start > 0 ? start - 1 : undefined,
      next: end < part.vertexCount ? end : start,
    };
    return { start: focused, paging, shown: grow(part, [focused], VERTICES_AROUND_ONE) };
  }
  const { start, end, paging } = pageAround(wanted ?? 0, part.vertexCount, VERTICES_IN_A_PAGE);
  return { start, paging, shown: grow(part, numbersFrom(start, end), VERTICES_IN_A_WINDOW) };
}

/** The seeds and the vertices nearest to them. */
function grow(part: NetworkPart, seeds: number[], most: number): Set<number> {
  const shown = new Set(seeds);
  for (const vertex of shown) {
    for (const { to } of part.edgesFrom(vertex)) {
      if (shown.size >= most) {
        return shown;
      }
      shown.add(to);
    }
  }
  return shown;
}

/** If there are too many, those of the vertex in focus come first. */
function edgesAmong(
  part: NetworkPart,
  shown: Set<number>,
  focused: number | undefined,
): NetworkEdgeView[] {
  const edges = [...shown].flatMap((from) =>
    edgesAt(part, from)
      .filter(({ to }) => shown.has(to) && (part.isDirected || from <= to))
      .map(({ to, label }) => ({ from, to, label: label && shortened(label) })),
  );
  if (edges.length <= EDGES_IN_A_WINDOW) {
    return edges;
  }
  const rankOf = ({ from, to }: NetworkEdgeView): number =>
    from === focused || to === focused ? 0 : 1;
  return edges.sort((first, second) => rankOf(first) - rankOf(second)).slice(0, EDGES_IN_A_WINDOW);
}
