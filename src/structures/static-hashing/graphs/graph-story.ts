// Tells an observer how graphs are drawn, peeled and labelled. It exists only while someone watches.
import { membersOf } from '../../core/grouping';
import { quoteKey, type Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { Observer, Place, StageListener } from '../../core/observer';
import type { BuildOptions } from '../../core/options';
import { countOf, listed } from '../../core/wording';
import { slotsPart } from '../slots-part';
import { GraphInProgress } from './graph-in-progress';
import type { KeyGraph } from './key-graph';
import type { PeelingListener, PeelingState } from './peeling';

const placeOf = (vertex: number): Place => ({ unit: 'vertex', index: vertex });

export function graphStoryFor(keys: readonly Key[], options: BuildOptions): GraphStory | undefined {
  return options.observer && new GraphStory(keys, options.observer, options.onStage);
}

export class GraphStory implements PeelingListener {
  /** An empty stand-in, until there is a table. */
  private slots: KeyCells;
  private graph: GraphInProgress;
  private graphsDrawn = 0;

  constructor(
    private readonly keys: readonly Key[],
    private readonly observer: Observer,
    onStage: StageListener | undefined,
  ) {
    this.slots = new KeyCells(keys.length);
    this.graph = new GraphInProgress(keys, 0, 0, new Int32Array(0));
    onStage?.(() => [
      this.graph.part(),
      slotsPart(this.slots, 'The keys are stored once every vertex has its label.'),
    ]);
  }

  graphBegun(vertexCount: number, arity: number, ends: Int32Array): void {
    this.graph = new GraphInProgress(this.keys, vertexCount, arity, ends);
    const vertices = countOf(vertexCount, 'vertex');
    this.remark(
      `Graph ${++this.graphsDrawn}: draw hash functions that make each key an edge among ${vertices}.`,
    );
  }

  edgeAdded(edge: number, selector?: number): void {
    const key = this.keys[edge];
    const ends = this.graph.endsOf(edge);
    const choice =
      selector === undefined ? '' : `, since vertex ${ends[0]} has selector bit ${selector}`;
    const text = `${quoteKey(key)} joins vertices ${listed(ends)}${choice}.`;
    this.graph.edges.push(edge);
    this.observer({ kind: 'write', at: placeOf(ends[0]), key, text });
  }

  edgesAdded(edges: Int32Array, selector: number | undefined): void {
    edges.forEach((edge) => this.edgeAdded(edge, selector));
  }

  edgesRefused(vertex: number): void {
    const text = `The edges from vertex ${vertex} would make a loop or a double edge, so give up this graph.`;
    this.observer({ kind: 'select', at: placeOf(vertex), text });
  }

  peelingBegun(graph: KeyGraph, state: PeelingState): void {
    this.graph.peeling = state;
    if (graph.edgeCount < this.keys.length) {
      const key = quoteKey(this.keys[graph.edgeCount]);
      this.remark(`Undo-one needs an odd number of edges, so set ${key} aside for the last slot.`);
    }
    this.remark('Peel the graph: again and again, remove a vertex with the fewest edges left.');
  }

  peeled(graph: KeyGraph, vertex: number, ranksBefore: number): void {
    const { peeling } = this.graph;
    const edges = edgesAt(graph, vertex).filter(
      (edge) => (peeling?.rankOfEdge[edge] ?? 0) > ranksBefore,
    );
    if (edges.length === 0) {
      return;
    }
    const keys = listed(edges.map((edge) => quoteKey(this.keys[edge])));
    const text =
      edges.length === 1
        ? `Vertex ${vertex} has only one edge left: peel off ${keys}.`
        : `No vertex has fewer than ${edges.length} edges left, so vertex ${vertex} is in the ${peeling?.shellOf[vertex]}-core: peel off ${keys}.`;
    this.observer({ kind: 'change', at: placeOf(vertex), what: 'is peeled off', text });
  }

  cycleFound(): void {
    this.remark('A graph with a 2-core has a cycle, which may allow no labels, so give it up.');
  }

  /** `goal` is what the labels of an edge are to add up to. */
  labellingBegun(labels: Int32Array, goal: string): void {
    this.graph.beginLabels(labels);
    this.remark(`Label the vertices, the last peeled first, so that each key adds up to ${goal}.`);
  }

  /** `guesses` is given where the label was found by guessing. */
  labelled(graph: KeyGraph, vertex: number, guesses?: number): void {
    this.graph.markLabelled(vertex);
    const edges = edgesAt(graph, vertex);
    if (edges.length === 0) {
      return;
    }
    const decided = edges.filter((edge) => this.graph.isDecided(edge));
    const effort = guesses === undefined ? '' : ` at guess ${guesses}`;
    const label = `label ${this.graph.labelOf(vertex)}`;
    const what =
      decided.length === 0
        ? `completes no edge yet, so it simply gets ${label}`
        : `gets ${label}${effort}, so that ${listed(decided.map((edge) => this.sumOf(edge)))}`;
    this.observer({ kind: 'change', at: placeOf(vertex), what });
  }

  relabelled(obstacle: number, vertex: number): void {
    const what = `changes to label ${this.graph.labelOf(obstacle)}, which frees a slot that vertex ${vertex} needs`;
    this.observer({ kind: 'change', at: placeOf(obstacle), what });
  }

  noLabelFits(vertex: number): void {
    const text = `No guess for vertex ${vertex} gives its edges free slots, so give up this graph.`;
    this.observer({ kind: 'select', at: placeOf(vertex), text });
  }

  storingBegun(slots: KeyCells): void {
    this.slots = slots;
    this.remark('Every edge has a sum of its own, so store each key in that slot.');
  }

  private sumOf(edge: number): string {
    const { graph } = this;
    const terms = graph.endsOf(edge).map((vertex) => graph.labelOf(vertex));
    const sum = `(${terms.join(' + ')}) mod ${graph.modulus} = ${graph.slotOf(edge)}`;
    return `${quoteKey(this.keys[edge])} gets slot ${sum}`;
  }

  private remark(text: string): void {
    this.observer({ kind: 'compute', name: 'graph', value: this.graphsDrawn, text });
  }
}

function edgesAt(graph: KeyGraph, vertex: number): number[] {
  return Array.from(membersOf(graph.incidence, vertex), (end) => graph.edgeOfEnd(end));
}
