// Adjacency lists and maps, and objects that list their neighbours.
import type { NetworkEdge } from '../../protocol/parts';
import { countOf } from '../../wording/wording';
import type { Cell } from '../../structures/core/layout';
import { keyOf } from '../heap/labels';
import { isReference, sampleOf } from '../heap/values';
import { isSymmetric, networkPart } from '../pictures/networks';
import { adjacencyOf, type Vertices } from '../recognition/adjacency';
import {
  doubtsOnEdges,
  edgeListsBeside,
  holdsOnlyWeights,
  weightsBeside,
} from '../recognition/beside-graphs';
import {
  graphsAt,
  ownersFormOf,
  saysReversed,
  verticesOf,
  type Graph,
} from '../recognition/graph-rows';
import { annotationsOf } from '../recognition/columns';
import { arePairs } from '../recognition/entries';
import { indexNamesAt } from '../recognition/index-names';
import { anyWord, hints } from '../recognition/names';
import { Strength, type Proposal, type Reading } from '../recognition/recogniser';
import { rowsAt } from '../recognition/row-forms';
import { itemsAt, type Site } from '../recognition/sites';
import { rowsInUse, vertexCountIn } from '../recognition/vertex-range';
import { edgesByNumberAt, hasOtherVertexCount } from './edge-list';

/** Without a name that says so, at least this share of the edges must end at a listed vertex. */
const MOSTLY = 0.6;
const saysBuckets = anyWord('buckets?|slots|bins|table');
const COST_OF_REVERSAL = 0.5;
const ROWS_TRIED = 5000;

function read(site: Site, graph: Graph, vertices: Vertices, listed: NetworkEdge[][]): Reading {
  const isWeighted = listed.some((row) => row.some(({ label }) => label !== '0'));
  const { heap, pointers, value } = site;
  const { rows } = graph;
  const rowCount = Math.max(listed.length, site.once(itemsAt)?.length ?? 0);
  const isNumbered = !graph.keys && (vertices.nameOf(0) === 0 || vertexCountIn(site) !== undefined);
  const { first, end } = isNumbered
    ? rowsInUse(site, listed, rowCount)
    : { first: 0, end: listed.length };
  const weights = weightsBeside(site);
  const names = rows.form.path.length === 0 && !graph.keys ? site.once(indexNamesAt) : undefined;
  const labelOf = (from: number, { to, label }: NetworkEdge): string | undefined =>
    (isWeighted ? label : undefined) ??
    weights?.labelOf(vertices.nameOf(from), vertices.nameOf(to));
  const edges = listed
    .slice(first, end)
    .map((row, at) =>
      row.map((edge) => ({ to: edge.to - first, label: labelOf(first + at, edge) })),
    );
  const owners = ownersFormOf(site, graph);
  function vertexAt(vertex: number): Cell {
    const [name, head] = [vertices.nameOf(vertex), rows.heads[vertex]];
    const arrows = graph.keys
      ? pointers.to(name, head)
      : pointers.toIndex(value, vertex, rows.isLinked ? null : head);
    return {
      key: keyOf(heap, names?.nameOf(vertex) ?? name),
      value: head && owners ? owners.cellOf(head).value : undefined,
      pointers: arrows,
    };
  }
  const part = networkPart(edges, (vertex) => vertexAt(first + vertex));
  const listedEdges = edges.reduce((total, row) => total + row.length, 0);
  const loops = edges.reduce(
    (total, row, from) => total + row.filter(({ to }) => to === from).length,
    0,
  );
  const edgeCount = part.isDirected ? listedEdges : (listedEdges + loops) / 2;
  // What spare rows lead to is accounted for, and is no part that the picture lacks.
  const { containers, nodes } = (site.once(rowsAt) ?? rows).drawn;
  return {
    what: `${part.isDirected ? 'a directed' : 'an undirected'} graph with ${countOf(edgeCount, 'edge')}`,
    count: edges.length,
    noun: 'vertex',
    measures: [edgeCount, listedEdges, rowCount, rowCount - 1],
    containers: [value, ...containers, weights?.array ?? null, ...(names?.containers ?? [])],
    annotations: [
      ...(site.isCalled(hints.graph) ? annotationsOf(site) : []),
      ...edgeListsBeside(site, [edgeCount, listedEdges]),
    ],
    doubts: doubtsOnEdges(site, [edgeCount, listedEdges]),
    nodes,
    remarks: [
      edges.length < rowCount
        ? `Of its ${rowCount} rows, only ${first} to ${end - 1} are taken to be vertices.`
        : '',
      weights ? `Its weights are in the field ${weights.name}.` : '',
    ],
    draw: () => ({ parts: [part], isIndexed: !graph.keys }),
  };
}

/** Lists of small numbers are many things. Those of a graph seldom name their own row, or one twice. */
function strengthOf(
  site: Site,
  { rows, keys }: Graph,
  { known, isNamed }: { known: number; isNamed: boolean },
  edges: NetworkEdge[][],
): number {
  const ends = edges.flatMap((row) => row.map(({ to }) => to));
  const repeats = edges.reduce(
    (total, row) => total + row.length - new Set(row.map(({ to }) => to)).size,
    0,
  );
  const loops = edges.filter((row, from) => row.some(({ to }) => to === from)).length;
  const isSquare = rows.heads.every((_, row) => rows.sizeOf(row) === rows.length);
  const isDeep = sampleOf(rows.values).some((value) =>
    site.heap.entriesOf(value)?.values.some(isReference),
  );
  // Pairs that name their own row, or are not as many as the vertices, are edges themselves.
  const areEdges =
    !keys &&
    !rows.lengths &&
    arePairs(site.heap, sampleOf(rows.heads)) &&
    (loops > 1 || hasOtherVertexCount(site));
  // A graph may keep its vertices in a hash table of the program's own.
  const areBuckets = saysBuckets(site.ownName) && site.path.length > 1;
  if (areEdges || areBuckets || holdsOnlyWeights(site) || (keys && edgesByNumberAt(site))) {
    return Strength.offered;
  }
  if (!keys && (known < 1 || (isSquare && repeats > 0))) {
    return Strength.offered;
  }
  if (
    isNamed &&
    ends.length === 0 &&
    rows.form.path.length > 0 &&
    !rows.form.path.some(hints.graph)
  ) {
    return Strength.offered;
  }
  const cost = [site.ownName, ...rows.form.path].some(saysReversed) ? COST_OF_REVERSAL : 0;
  if (isNamed) {
    return (ends.length > 0 ? Strength.proved : Strength.fitting) - cost;
  }
  const isShared = new Set(ends).size < ends.length;
  const isRagged = rows.heads.some((_, row) => rows.sizeOf(row) !== rows.sizeOf(0));
  const isTelling = keys
    ? ends.length > 0
    : isShared && (isRagged || rows.form.path.length > 0 || isSymmetric(edges));
  const isSimple =
    repeats === 0 && (loops === 0 || (keys !== undefined && 2 * loops < rows.length));
  return known >= MOSTLY && isTelling && isSimple && !isDeep
    ? Strength.proved - cost
    : Strength.offered;
}

function proposalFor(site: Site, graph: Graph): Proposal[] {
  if (graph.rows.revisits > 0) {
    return [];
  }
  const vertices = verticesOf(site, graph, ownersFormOf(site, graph));
  const isNamed = site.isCalled(hints.graph) || graph.rows.form.path.some(hints.graph);
  const { known, arePlain, edgesOf } = adjacencyOf(site.heap, graph.rows, vertices, isNamed);
  const isNamedMap =
    graph.keys !== undefined && hints.graph(site.ownName) && graph.rows.values.length === 0;
  const mayHaveSinks = arePlain && (isNamedMap || (known > 0 && isNamed));
  if (known < MOSTLY && !mayHaveSinks) {
    return [];
  }
  const strength = strengthOf(site, graph, { known, isNamed }, edgesOf(ROWS_TRIED));
  return [
    {
      shape: 'graph',
      strength,
      outlastsSteps: true,
      read(chooser) {
        const chosenVertices = verticesOf(site, graph, ownersFormOf(site, graph));
        const chosen = adjacencyOf(site.heap, graph.rows, chosenVertices, isNamed, chooser);
        const reading = read(site, graph, chosenVertices, chosen.edgesOf(Infinity));
        return { ...reading, remarks: [...chosen.remarks, ...(reading.remarks ?? [])] };
      },
    },
  ];
}

export function recogniseGraph(site: Site): Proposal | undefined {
  const proposals = graphsAt(site).flatMap((graph) => proposalFor(site, graph));
  return proposals.sort((first, second) => second.strength - first.strength).at(0);
}
