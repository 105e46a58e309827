// A graph of which some vertices have labels. An edge between two of those has their sum, modulo
// the number of edges, as its value, and no two edges may have the same one.
import type { KeyGraph } from '../graphs/key-graph';

export const NONE = -1;

export class PartialLabelling {
  readonly modulus: number;
  readonly labels: Int32Array;
  /** The labels around the vertex last passed to `focusOn`, up to `knownCount`. */
  readonly knownLabels: number[] = [];
  knownCount = 0;

  private readonly starts: Int32Array;
  /** In the order of the graph's incidence lists. */
  private readonly neighbours: Int32Array;
  /** Says no more than `edgeOfValue`, but is what every try reads, and fits the cache better. */
  private readonly isTaken: Uint8Array;
  private readonly edgeOfValue: Int32Array;
  private focus = NONE;

  constructor(private readonly graph: KeyGraph) {
    this.modulus = graph.edgeCount;
    this.labels = new Int32Array(graph.vertexCount).fill(NONE);
    this.starts = graph.incidence.starts;
    // The two ends of an edge differ in their lowest bit.
    this.neighbours = graph.incidence.members.map((end) => graph.ends[end ^ 1]);
    this.isTaken = new Uint8Array(this.modulus);
    this.edgeOfValue = new Int32Array(this.modulus);
  }

  /** Gathers the labels around an unlabelled vertex once, for the many tries that follow. */
  focusOn(vertex: number): void {
    this.focus = vertex;
    this.knownCount = 0;
    for (let link = this.starts[vertex]; link < this.starts[vertex + 1]; link++) {
      const label = this.labels[this.neighbours[link]];
      if (label !== NONE) {
        this.knownLabels[this.knownCount++] = label;
      }
    }
  }

  /** Whether the focused vertex can take this label. */
  accepts(label: number): boolean {
    for (let known = 0; known < this.knownCount; known++) {
      if (this.isTaken[this.add(label, this.knownLabels[known])]) {
        return false;
      }
    }
    return !this.dooms(label);
  }

  setLabel(vertex: number, label: number): void {
    this.labels[vertex] = label;
    this.markValues(vertex, 1);
  }

  clearLabel(vertex: number): void {
    this.markValues(vertex, 0);
    this.labels[vertex] = NONE;
  }

  /** The edge that has this value, or `NONE`. */
  edgeWith(value: number): number {
    return this.isTaken[value] ? this.edgeOfValue[value] : NONE;
  }

  areNeighbours(vertex: number, other: number): boolean {
    for (let link = this.starts[vertex]; link < this.starts[vertex + 1]; link++) {
      if (this.neighbours[link] === other) {
        return true;
      }
    }
    return false;
  }

  add(first: number, second: number): number {
    // Without a branch: on random labels it would be mispredicted every other time.
    const excess = first + second - this.modulus;
    return excess + ((excess >> 31) & this.modulus);
  }

  subtract(first: number, second: number): number {
    return this.add(first, this.modulus - second);
  }

  /** An unlabelled vertex between two equal labels could never give its edges different values. */
  private dooms(label: number): boolean {
    for (let link = this.starts[this.focus]; link < this.starts[this.focus + 1]; link++) {
      const neighbour = this.neighbours[link];
      if (this.labels[neighbour] === NONE && this.isNextTo(neighbour, label)) {
        return true;
      }
    }
    return false;
  }

  private isNextTo(vertex: number, label: number): boolean {
    for (let link = this.starts[vertex]; link < this.starts[vertex + 1]; link++) {
      if (this.labels[this.neighbours[link]] === label) {
        return true;
      }
    }
    return false;
  }

  private markValues(vertex: number, isTaken: 0 | 1): void {
    for (let link = this.starts[vertex]; link < this.starts[vertex + 1]; link++) {
      const other = this.labels[this.neighbours[link]];
      if (other !== NONE) {
        const value = this.add(this.labels[vertex], other);
        this.isTaken[value] = isTaken;
        this.edgeOfValue[value] = this.graph.edgeOfEnd(this.graph.incidence.members[link]);
      }
    }
  }
}
