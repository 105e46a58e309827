// Draws a graph from the arrays that its construction is still filling.
import type { Key } from '../../core/key';
import type { GraphPart } from '../../core/layout';
import { NOT_REMOVED, type PeelingState } from './peeling';

export class GraphInProgress {
  /** Those that have their ends so far. Edge e is the key at position e. */
  readonly edges: number[] = [];
  peeling: PeelingState | undefined;
  private labels: Int32Array = new Int32Array(0);
  private isLabelled = new Uint8Array(0);

  constructor(
    private readonly keys: readonly Key[],
    private readonly vertexCount: number,
    private readonly arity: number,
    private readonly ends: Int32Array,
  ) {}

  /** An edge that is set aside does not count. */
  get modulus(): number {
    return this.peeling?.rankOfEdge.length ?? this.keys.length;
  }

  beginLabels(labels: Int32Array): void {
    this.labels = labels;
    this.isLabelled = new Uint8Array(labels.length);
  }

  markLabelled(vertex: number): void {
    this.isLabelled[vertex] = 1;
  }

  labelOf(vertex: number): number {
    return this.labels[vertex];
  }

  endsOf(edge: number): number[] {
    return Array.from(this.ends.subarray(edge * this.arity, (edge + 1) * this.arity));
  }

  isDecided(edge: number): boolean {
    return this.endsOf(edge).every((vertex) => this.isLabelled[vertex] === 1);
  }

  slotOf(edge: number): number {
    return this.endsOf(edge).reduce((sum, vertex) => sum + this.labels[vertex], 0) % this.modulus;
  }

  part(): GraphPart {
    const { edges, keys } = this;
    return {
      kind: 'graph',
      title: 'Graph',
      unit: 'vertex',
      caption:
        'An edge that is peeled off has its number in that order (#). Once its vertices have ' +
        'labels, they add up to its slot (=).',
      vertexCount: this.vertexCount,
      edgeCount: edges.length,
      endsOf: (shown: number): number[] => this.endsOf(edges[shown]),
      edgeAt: (shown: number) => ({ key: keys[edges[shown]], note: this.noteOn(edges[shown]) }),
      vertexAt: (vertex: number) => this.vertexAt(vertex),
    };
  }

  private noteOn(edge: number): string | undefined {
    if (edge >= this.modulus) {
      return 'aside';
    }
    const rank = this.peeling?.rankOfEdge[edge] ?? NOT_REMOVED;
    if (rank === NOT_REMOVED) {
      return undefined;
    }
    return this.isDecided(edge) ? `=${this.slotOf(edge)} #${rank}` : `#${rank}`;
  }

  private vertexAt(vertex: number): { label?: string; note?: string } {
    const shell = this.peeling?.shellOf[vertex] ?? 0;
    return {
      label: this.isLabelled[vertex] === 1 ? String(this.labels[vertex]) : undefined,
      note: shell > 0 ? `shell ${shell}` : undefined,
    };
  }
}
