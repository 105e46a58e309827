// Takes a graph apart in linear time, always removing a vertex of least degree with its edges
// (Matula and Beck). The k-core is what is left once every degree is at least k. Labelling in the
// reverse order meets each vertex while as few of its edges as possible are decided.
import { groupBy, sizeOfGroup } from '../../core/grouping';
import type { KeyGraph } from './key-graph';

export interface Peeling {
  /** The vertices in the order of their removal. */
  order: Int32Array;
  /** The largest k whose k-core has the vertex. */
  shellOf: Uint16Array;
  /** Each edge's place in the order of removal, from 1. */
  rankOfEdge: Int32Array;
  edgesOutsideTwoCore: number;
  /** The largest shell. Below 2, the graph has no cycle. */
  deepestCore: number;
}

export const NOT_REMOVED = 0;

/** What is filled in while the peeling runs. */
export type PeelingState = Pick<Peeling, 'shellOf' | 'rankOfEdge'>;

export interface PeelingListener {
  peelingBegun(graph: KeyGraph, state: PeelingState): void;
  /** The edges that went with the vertex have ranks above `ranksBefore`. */
  peeled(graph: KeyGraph, vertex: number, ranksBefore: number): void;
}

export function peel(graph: KeyGraph, listener?: PeelingListener): Peeling {
  const queue = new DegreeQueue(graph);
  const { starts, members } = graph.incidence;
  const shellOf = new Uint16Array(graph.vertexCount);
  const rankOfEdge = new Int32Array(graph.edgeCount);
  let removedEdges = 0;
  let edgesOutsideTwoCore = 0;
  let shell = 0;
  listener?.peelingBegun(graph, { shellOf, rankOfEdge });
  for (let step = 0; step < graph.vertexCount; step++) {
    const vertex = queue.takeLeast();
    const ranksBefore = removedEdges;
    shell = Math.max(shell, queue.degreeOf[vertex]);
    shellOf[vertex] = shell;
    for (let member = starts[vertex]; member < starts[vertex + 1]; member++) {
      const edge = graph.edgeOfEnd(members[member]);
      if (rankOfEdge[edge] === NOT_REMOVED) {
        rankOfEdge[edge] = ++removedEdges;
        queue.removeEdge(edge, vertex);
      }
    }
    listener?.peeled(graph, vertex, ranksBefore);
    if (shell < 2) {
      edgesOutsideTwoCore = removedEdges;
    }
  }
  return { order: queue.order, shellOf, rankOfEdge, edgesOutsideTwoCore, deepestCore: shell };
}

/** The vertices sorted by degree. Lowering a degree is one swap (Batagelj and Zaveršnik). */
class DegreeQueue {
  readonly degreeOf: Int32Array;
  readonly order: Int32Array;
  private readonly positionOf: Int32Array;
  /** Where each degree starts in `order`, unless that is among the vertices already taken. */
  private readonly startOfDegree: Int32Array;
  private taken = 0;

  constructor(private readonly graph: KeyGraph) {
    const { vertexCount, incidence } = graph;
    this.degreeOf = new Int32Array(vertexCount).map((_, vertex) => sizeOfGroup(incidence, vertex));
    const largestDegree = this.degreeOf.reduce((most, degree) => Math.max(most, degree), 0);
    const byDegree = groupBy(this.degreeOf, largestDegree + 1);
    this.order = byDegree.members;
    this.startOfDegree = byDegree.starts;
    this.positionOf = new Int32Array(vertexCount);
    this.order.forEach((vertex, position) => this.place(vertex, position));
  }

  takeLeast(): number {
    return this.order[this.taken++];
  }

  removeEdge(edge: number, takenVertex: number): void {
    const { arity, ends } = this.graph;
    for (let end = edge * arity; end < (edge + 1) * arity; end++) {
      if (ends[end] !== takenVertex) {
        this.lowerDegree(ends[end]);
      }
    }
  }

  /** The vertex becomes the first of its degree, and the border then moves past it. */
  private lowerDegree(vertex: number): void {
    const degree = this.degreeOf[vertex]--;
    const first = Math.max(this.startOfDegree[degree], this.taken);
    this.place(this.order[first], this.positionOf[vertex]);
    this.place(vertex, first);
    this.startOfDegree[degree] = first + 1;
  }

  private place(vertex: number, position: number): void {
    this.order[position] = vertex;
    this.positionOf[vertex] = position;
  }
}
