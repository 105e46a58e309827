// A graph that is kept as its edges: each item names two vertices, and perhaps a weight.
import type { HeapValue } from '../../protocol/heap';
import type { NetworkEdge } from '../../protocol/parts';
import { countOf } from '../../wording/wording';
import { keyOf, labelOf } from '../heap/labels';
import {
  areDistinct,
  idOf,
  isNothing,
  isReference,
  sampleOf,
  type MaybeValue,
} from '../heap/values';
import { networkPart } from '../pictures/networks';
import { Vertices } from '../recognition/adjacency';
import { arePairs, fieldNamesIn } from '../recognition/entries';
import { fillingOf } from '../recognition/filling';
import { areAlike } from '../recognition/kinship';
import { anyWord, hints, wholeName } from '../recognition/names';
import { Strength, type Proposal, type Reading } from '../recognition/recogniser';
import { type Site } from '../recognition/sites';
import { vertexCountIn } from '../recognition/vertex-range';

const saysEdges = anyWord('edges?|edgelist|arcs|graph|links');
const isEdgesAlone = wholeName('edges|edge ?list|arcs|links');
const isE = wholeName('e');
const isN = wholeName('n');
const saysVertices = wholeName('v|vertices|vertexes|nodes|(?:vertex|node) (?:list|set)');
const saysSource = wholeName(
  '(?:u|from|src|source|start|begin|a|v ?1)(?: (?:node|vertex))?|(?:node|vertex) 1',
);
const saysTarget = wholeName(
  '(?:v|to|dst|dest|destination|target|end|b|v ?2)(?: (?:node|vertex))?|(?:node|vertex) 2',
);
const saysWeight = wholeName('w|wt|weight|cost|dist|distance|length|capacity');

/** The source, the target and the weight of an edge. */
type Ends = (edge: HeapValue) => MaybeValue[];

interface Listing {
  items: HeapValue[];
  endsOf: Ends;
}

/** A count of the vertices that is not that of the rows shows that a row is no vertex. */
export function hasOtherVertexCount({ heap, value, counts, sizes }: Site): boolean {
  const told =
    counts.find(({ name }) => hints.vertexCount(name)) ?? sizes.find(({ name }) => isN(name));
  return told !== undefined && told.value !== heap.countOf(value);
}

function endsIn(site: Site, items: HeapValue[]): Ends | undefined {
  const { heap } = site;
  const sample = sampleOf(items);
  const length = heap.countOf(sample[0]);
  if (arePairs(heap, sample)) {
    // Two rows of two, or three of three, are a matrix, unless there are more vertices.
    const isTooSmall = (vertexCountIn(site)?.value ?? 0) > length;
    return length === items.length && !isTooSmall
      ? undefined
      : (edge): MaybeValue[] => heap.itemsOf(edge) ?? [];
  }
  const fields = fieldNamesIn(heap, sample);
  const names = [saysSource, saysTarget, saysWeight].map((hint) => fields.find(hint));
  return names[0] && names[1]
    ? (edge): MaybeValue[] => names.map((name) => (name ? heap.fieldOf(edge, name) : undefined))
    : undefined;
}

/** A map may keep each edge under a number, which is of another sort than the vertices are. */
export function edgesByNumberAt({ heap, value }: Site): Listing | undefined {
  const { keys = [], values = [] } = heap.entriesOf(value) ?? {};
  const sample = sampleOf(values);
  const isEdge = (edge: HeapValue): boolean =>
    heap.typeOf(edge)?.isTuple === true && typeof heap.itemOf(edge, 0) === 'string';
  return typeof keys[0] === 'number' && arePairs(heap, sample) && sample.every(isEdge)
    ? { items: values, endsOf: (edge) => heap.itemsOf(edge) ?? [] }
    : undefined;
}

/** Or it keeps each weight under the pair of the edge's ends. */
function weightsByEdgeAt({ heap, value }: Site): Listing | undefined {
  const { keys = [], values = [] } = heap.entriesOf(value) ?? {};
  if (!arePairs(heap, sampleOf(keys)) || heap.countOf(keys[0]) !== 2) {
    return undefined;
  }
  const weights = new Map(keys.map((key, at) => [idOf(key), values[at]]));
  return {
    items: keys,
    endsOf: (edge) => [...(heap.itemsOf(edge) ?? []), weights.get(idOf(edge))],
  };
}

function listingAt(site: Site): Listing | undefined {
  const { heap, value, counts } = site;
  if (heap.entriesOf(value)) {
    return edgesByNumberAt(site) ?? weightsByEdgeAt(site);
  }
  const all = heap.itemsOf(value) ?? [];
  const told = counts.find(({ name }) => hints.edgeCount(name));
  const { count, usesSize } = fillingOf(site, all);
  // In a graph, `n` is the number of the vertices.
  const isOfVertices = usesSize && site.sizes.some(({ name }) => isN(name));
  const items = all.slice(0, told?.value ?? (isOfVertices ? all.length : count));
  const endsOf = endsIn(site, all);
  return endsOf && { items, endsOf };
}

/** The collection beside the edges that has all their ends, and so also the vertices with no edge. */
function verticesBeside(
  { heap, siblings }: Site,
  ends: MaybeValue[],
): { container: HeapValue; names: HeapValue[] } | undefined {
  const collections = siblings
    .filter(([name]) => saysVertices(name))
    .flatMap(([, container]) =>
      [
        heap.itemsOf(container),
        heap.entriesOf(container)?.keys,
        heap.entriesOf(container)?.values,
      ].map((all = []) => ({ container, names: all.filter((name) => !isNothing(name)) })),
    );
  return collections.find(({ names }) => {
    const vertices = new Vertices(heap, names, []);
    return (
      names.length > 0 &&
      areDistinct(names) &&
      ends.every((end) => vertices.find(end) !== undefined)
    );
  });
}

function read(site: Site, { items, endsOf }: Listing): Reading {
  const { heap } = site;
  const used = items.filter((item) => !isNothing(item));
  const listed = verticesBeside(
    site,
    used.flatMap((edge) => endsOf(edge).slice(0, 2)),
  );
  const vertices = new Vertices(heap, listed?.names ?? [], []);
  const edges: NetworkEdge[][] = [];
  for (const [source = null, target = null, weight] of used.map(endsOf)) {
    const [from, to] = [vertices.findOrAdd(source), vertices.findOrAdd(target)];
    (edges[from] ??= []).push({
      to,
      label: weight === undefined ? undefined : labelOf(heap, weight),
    });
  }
  const rows = Array.from({ length: vertices.count }, (_, vertex) => edges[vertex] ?? []);
  const part = networkPart(rows, (vertex) => ({ key: keyOf(heap, vertices.nameOf(vertex)) }));
  return {
    what: `a graph, as a list of ${countOf(used.length, 'edge')}`,
    count: vertices.count,
    noun: 'vertex',
    measures: [used.length, heap.countOf(site.value)],
    containers: [site.value, listed?.container ?? null],
    remarks: [
      'Each is taken to lead from its first vertex to its second.',
      listed ? '' : 'A vertex with no edge is not seen.',
    ],
    draw: () => ({ parts: [{ ...part, caption: 'Each line is one item of the list.' }] }),
  };
}

export function recogniseEdgeList(site: Site): Proposal | undefined {
  const listing =
    saysEdges(site.ownName) ||
    (site.isCalled(hints.graph) && (isE(site.ownName) || hasOtherVertexCount(site)))
      ? listingAt(site)
      : undefined;
  const ends = listing ? sampleOf(listing.items).map(listing.endsOf) : [];
  const areOfOneSort = ends.every(
    ([from, to]) =>
      typeof from === typeof to &&
      !isNothing(from) &&
      (!isReference(from) || areAlike(site.heap, from, to)),
  );
  // Beside the edges themselves, `hiddenEdges` or `treeEdges` are only some.
  const isPart =
    !isEdgesAlone(site.ownName) &&
    site.siblings.some(([name, value]) => isEdgesAlone(name) && site.heap.countOf(value) > 0);
  if (!listing || !areOfOneSort || isPart) {
    return undefined;
  }
  // Adjacency lists may all happen to be of one length, and then prove themselves.
  return {
    shape: 'edge-list',
    strength: Strength.proved - 1 / 4,
    read: () => read(site, listing),
  };
}
