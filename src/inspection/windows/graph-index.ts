// What must be known of a whole graph to show a piece of it: neighbours, components and cycles.
import { groupBy, membersOf, sizeOfGroup, type Groups } from '../../structures/core/grouping';
import type { GraphPart } from '../../structures/core/layout';
import { IntegerList } from '../../keys/integer-list';

export interface Component {
  firstVertex: number;
  vertexCount: number;
  edgeCount: number;
  hasCycle: boolean;
}

const indexes = new WeakMap<GraphPart, GraphIndex>();

export class GraphIndex {
  /** The largest first. A vertex without edges is in none. */
  readonly components: Component[] = [];
  /** For each edge, 1 if it survives peeling: it lies on a cycle or between two. */
  readonly isCyclic: Uint8Array;

  private readonly edgesByVertex: Groups;
  /** A part works the ends of an edge out anew each time, so they are asked for only once. */
  private readonly ends: Groups;
  private readonly componentByVertex: (Component | undefined)[];

  static of(part: GraphPart): GraphIndex {
    const index = indexes.get(part) ?? new GraphIndex(part);
    indexes.set(part, index);
    return index;
  }

  private constructor(readonly part: GraphPart) {
    const vertices = new IntegerList();
    const edges = new IntegerList();
    const starts = new Int32Array(part.edgeCount + 1);
    for (let edge = 0; edge < part.edgeCount; edge++) {
      for (const end of part.endsOf(edge)) {
        vertices.push(end);
        edges.push(edge);
      }
      starts[edge + 1] = vertices.length;
    }
    this.ends = { starts, members: vertices.toArray() };
    this.edgesByVertex = groupBy(vertices.toArray(), part.vertexCount, edges.toArray());
    this.isCyclic = this.peel();
    this.componentByVertex = new Array<Component | undefined>(part.vertexCount).fill(undefined);
    const isCounted = new Uint8Array(part.edgeCount);
    for (let vertex = 0; vertex < part.vertexCount; vertex++) {
      if (!this.componentByVertex[vertex] && this.degreeOf(vertex) > 0) {
        this.components.push(this.explore(vertex, isCounted));
      }
    }
    this.components.sort((first, second) => second.edgeCount - first.edgeCount);
  }

  /** An edge comes once for each of its ends at the vertex. */
  edgesAt(vertex: number): Int32Array {
    return membersOf(this.edgesByVertex, vertex);
  }

  firstEndOf(edge: number): number {
    return this.ends.members[this.ends.starts[edge]];
  }

  degreeOf(vertex: number): number {
    return sizeOfGroup(this.edgesByVertex, vertex);
  }

  componentOf(vertex: number): Component | undefined {
    return this.componentByVertex[vertex];
  }

  /** The vertices that evictions from `starts` can reach, and the keys that sit in them. */
  reachFrom(starts: number[]): { vertexCount: number; keyCount: number } {
    const isReached = new Uint8Array(this.part.vertexCount);
    const queue = [...new Set(starts)];
    let keyCount = 0;
    queue.forEach((vertex) => (isReached[vertex] = 1));
    for (const vertex of queue) {
      const residents = [...new Set(this.edgesAt(vertex))]
        .map((edge) => this.part.endsOf(edge))
        .filter(([home]) => home === vertex);
      keyCount += residents.length;
      for (const end of residents.flat()) {
        if (!isReached[end]) {
          isReached[end] = 1;
          queue.push(end);
        }
      }
    }
    return { vertexCount: queue.length, keyCount };
  }

  /** Takes away the edge of a vertex that has only one, for as long as there is such a vertex. */
  private peel(): Uint8Array {
    const remains = new Uint8Array(this.part.edgeCount).fill(1);
    const degrees = new Int32Array(this.part.vertexCount).map((_, vertex) => this.degreeOf(vertex));
    const leaves: number[] = [];
    degrees.forEach((degree, vertex) => degree === 1 && leaves.push(vertex));
    for (const leaf of leaves) {
      const edge = this.firstEdgeAt(leaf, remains);
      if (edge === undefined) {
        continue;
      }
      remains[edge] = 0;
      for (let at = this.ends.starts[edge]; at < this.ends.starts[edge + 1]; at++) {
        if (--degrees[this.ends.members[at]] === 1) {
          leaves.push(this.ends.members[at]);
        }
      }
    }
    return remains;
  }

  private firstEdgeAt(vertex: number, remains: Uint8Array): number | undefined {
    const { starts, members } = this.edgesByVertex;
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      if (remains[members[at]] === 1) {
        return members[at];
      }
    }
    return undefined;
  }

  private explore(firstVertex: number, isCounted: Uint8Array): Component {
    const component = { firstVertex, vertexCount: 0, edgeCount: 0, hasCycle: false };
    const { starts, members } = this.edgesByVertex;
    const queue = [firstVertex];
    this.componentByVertex[firstVertex] = component;
    for (const vertex of queue) {
      for (let link = starts[vertex]; link < starts[vertex + 1]; link++) {
        const edge = members[link];
        if (isCounted[edge]) {
          continue;
        }
        isCounted[edge] = 1;
        component.edgeCount++;
        component.hasCycle ||= this.isCyclic[edge] === 1;
        for (let at = this.ends.starts[edge]; at < this.ends.starts[edge + 1]; at++) {
          const end = this.ends.members[at];
          if (!this.componentByVertex[end]) {
            this.componentByVertex[end] = component;
            queue.push(end);
          }
        }
      }
    }
    component.vertexCount = queue.length;
    return component;
  }
}
