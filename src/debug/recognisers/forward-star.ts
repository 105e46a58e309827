// A graph whose edges lie in arrays: each vertex names its first edge, and each edge the next.
import type { HeapValue } from '../../protocol/heap';
import type { NetworkEdge } from '../../protocol/parts';
import { countOf } from '../../wording/wording';
import { labelOf } from '../heap/labels';
import { isInteger, isNothing, type MaybeValue } from '../heap/values';
import { networkPart } from '../pictures/networks';
import { hints, wholeName, type Hint } from '../recognition/names';
import { Strength, type Proposal } from '../recognition/recogniser';
import { itemsAt, type Site } from '../recognition/sites';
import { rowsInUse } from '../recognition/vertex-range';

const saysFirstEdge = wholeName('(?:head|heads|first|last|h|hd)(?: (?:edge|arc|out))?');
const saysNextEdge = wholeName('(?:next|nxt|ne|nex)(?: (?:edge|arc|out))?');
const saysTarget = wholeName('to|v|e|ver|target|dest|dst|end|endp|endpoint|adjvex');
const saysWeight = wholeName('w|wt|weights?|costs?|val|len|cap');

interface Column {
  array: HeapValue;
  valueAt(edge: number): MaybeValue;
}

/** The array has them, or the records of the vertices do. */
function firstEdgesAt(site: Site): HeapValue[] | undefined {
  const { heap, value, ownName } = site;
  const field = heap.classOf(heap.itemOf(value, 0))?.fields.find(saysFirstEdge);
  if (field !== undefined) {
    return site.once(itemsAt)?.map((vertex) => heap.fieldOf(vertex, field) ?? null);
  }
  return saysFirstEdge(ownName) ? site.once(itemsAt) : undefined;
}

/** An array of its own, or a field of the records in one. */
function columnBeside({ heap, siblings }: Site, hint: Hint): Column | undefined {
  for (const [name, array] of siblings.filter(([, value]) => heap.isSequence(value))) {
    const field = heap.classOf(heap.itemOf(array, heap.countOf(array) - 1))?.fields.find(hint);
    if (field !== undefined) {
      return { array, valueAt: (edge) => heap.fieldOf(heap.itemOf(array, edge), field) };
    }
    if (hint(name) && !heap.classOf(heap.itemOf(array, 0))) {
      return { array, valueAt: (edge) => heap.itemOf(array, edge) };
    }
  }
  return undefined;
}

/** For each vertex, the numbers of its edges. Undefined if an edge is met twice, or is not there. */
function edgeNumbersOf(firsts: HeapValue[], next: Column): number[][] | undefined {
  const isEnd = (edge: MaybeValue): boolean => edge === null || edge === -1;
  const endsAtZero = !firsts.some(isEnd) && !isEnd(next.valueAt(0));
  const seen = new Set<number>();
  const rows = firsts.map((): number[] => []);
  for (const [vertex, first] of firsts.entries()) {
    let edge: MaybeValue = first;
    for (; !isEnd(edge) && !(endsAtZero && edge === 0); edge = next.valueAt(edge)) {
      if (!isInteger(edge) || seen.has(edge)) {
        return undefined;
      }
      seen.add(edge);
      rows[vertex].push(edge);
    }
  }
  return seen.size > 0 ? rows : undefined;
}

export function recogniseForwardStar(site: Site): Proposal | undefined {
  const { heap, value, pointers } = site;
  const firsts = firstEdgesAt(site);
  const [next, target, weight] = [saysNextEdge, saysTarget, saysWeight].map(
    (hint) => firsts && columnBeside(site, hint),
  );
  const numbers = firsts && next && edgeNumbersOf(firsts, next);
  const isVertex = (end: MaybeValue): boolean =>
    isInteger(end) && end >= 0 && end < heap.countOf(value);
  if (!numbers || !target || !numbers.flat().map(target.valueAt).every(isVertex)) {
    return undefined;
  }
  function edgeAt(edge: number): NetworkEdge {
    const label = weight?.valueAt(edge);
    return {
      to: Number(target?.valueAt(edge)),
      label: isNothing(label) ? undefined : labelOf(heap, label),
    };
  }
  const listed = numbers.map((row) => row.map(edgeAt));
  const { first, end } = rowsInUse(site, listed, listed.length);
  const edges = listed
    .slice(first, end)
    .map((row) => row.map((edge) => ({ ...edge, to: edge.to - first })));
  const edgeCount = edges.flat().length;
  return {
    shape: 'graph',
    strength: site.isCalled(hints.graph) ? Strength.proved + 1 : Strength.proved,
    read: () => ({
      what: `a graph with ${countOf(edgeCount, 'edge')} that are linked by index`,
      count: edges.length,
      noun: 'vertex',
      measures: [edgeCount, edgeCount + 1, edgeCount / 2, listed.length],
      containers: [value, next.array, target.array, weight?.array ?? null],
      draw: () => ({
        parts: [
          networkPart(edges, (vertex) => ({
            key: first + vertex,
            pointers: pointers.toIndex(value, first + vertex),
          })),
        ],
        isIndexed: true,
      }),
    }),
  };
}
