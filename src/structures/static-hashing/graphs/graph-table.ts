// A minimal perfect hash that is a labelled graph: each key is an edge, and the labels of its
// vertices add up to its slot. The structures that extend this differ in how they find the labels.
import type { Entries } from '../../core/distinct-keys';
import { invariant } from '../../core/errors';
import { canonicalKey, type Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { GraphPart, Layout } from '../../core/layout';
import type { Observer } from '../../core/observer';
import { mean, type Stats } from '../../core/structure';
import { latestHashAsText } from '../../hash-functions/default-hash';
import { slotsPart } from '../slots-part';
import { NOT_FOUND, StaticTable } from '../static-table';
import type { GraphStory } from './graph-story';
import type { EdgeHash } from './key-graph';
import type { Peeling } from './peeling';

export interface LabelledGraph {
  hash: EdgeHash;
  labels: Int32Array;
  /** Edge e is the key at position e. */
  peeling: Peeling;
  /** The two vertices of the last key, if it was left out. It then has the last slot. */
  edgeSetAside?: Int32Array;
  graphsDrawn: number;
  story: GraphStory | undefined;
}

export abstract class GraphTable<Value> extends StaticTable<Value> {
  protected readonly slots: KeyCells<Value>;
  private readonly hash: EdgeHash;
  private readonly labels: Int32Array;
  private readonly edgeSetAside: Int32Array | undefined;
  private readonly modulus: number;
  /** The vertices of the latest key. Returning them would allocate. */
  private readonly ends: Int32Array;

  // Lookups need none of these. They are kept to show how the build went.
  private readonly shellOf: Uint16Array;
  private readonly rankOfSlot: Int32Array;
  private readonly buildStats: Record<string, number>;

  constructor(entries: Entries<Value>, graph: LabelledGraph, observer: Observer | undefined) {
    super(entries.keys.length);
    const { shellOf, rankOfEdge, edgesOutsideTwoCore, deepestCore } = graph.peeling;
    this.hash = graph.hash;
    this.labels = graph.labels;
    this.edgeSetAside = graph.edgeSetAside;
    this.modulus = rankOfEdge.length;
    this.ends = new Int32Array(graph.hash.arity);
    this.shellOf = shellOf;
    this.buildStats = { graphsDrawn: graph.graphsDrawn, edgesOutsideTwoCore, deepestCore };

    const slotOfKey = new Int32Array(this.size).map((_, key) => this.slotOf(entries.keys[key]));
    this.observer = observer;
    this.slots = new KeyCells(this.size);
    graph.story?.storingBegun(this.slots);
    slotOfKey.forEach((slot, position) => this.store(slot, entries, position));
    this.rankOfSlot = new Int32Array(this.modulus);
    rankOfEdge.forEach((rank, edge) => {
      this.rankOfSlot[slotOfKey[edge]] = rank;
    });
  }

  index(anyKey: Key): number {
    const key = canonicalKey(anyKey);
    return this.size === 0 ? NOT_FOUND : this.confirm(this.slotOf(key), key);
  }

  stats(): Stats {
    const functionBytes = this.labels.byteLength + this.hash.bytes;
    const displayBytes = this.shellOf.byteLength + this.rankOfSlot.byteLength;
    return {
      bytes: functionBytes + displayBytes + this.slots.bytes,
      functionBytes,
      vertices: this.labels.length,
      wordsPerKey: mean(this.labels.length, this.size),
      ...this.buildStats,
    };
  }

  layout(): Layout {
    return [this.graphPart(), slotsPart(this.slots, 'Every slot holds exactly one key.')];
  }

  override check(): void {
    super.check();
    const labelLimit = Math.max(1, this.modulus);
    const areInRange = this.labels.every((label) => label >= 0 && label < labelLimit);
    invariant(areInRange, 'every vertex has a label below the modulus');
  }

  private slotOf(key: Key): number {
    this.hash.writeEnds(key, this.ends, 0);
    this.observer?.({ kind: 'compute', name: 'hash', value: latestHashAsText() });
    let sum = this.readFirstLabel(this.ends[0]);
    for (let end = 1; end < this.ends.length; end++) {
      sum += this.readLabel(this.ends[end]);
    }
    if (this.isLatestEdgeSetAside()) {
      this.observer?.({ kind: 'compute', name: 'edge', value: 'the one set aside' });
      return this.size - 1;
    }
    const slot = sum % this.modulus;
    this.observer?.({ kind: 'compute', name: 'sum', value: this.describeSum(slot) });
    return slot;
  }

  private readFirstLabel(vertex: number): number {
    const label = this.readLabel(vertex);
    const selector = this.observer && this.hash.selectorAt(vertex);
    if (selector !== undefined) {
      this.observer?.({ kind: 'compute', name: 'selector bit', value: selector });
    }
    return label;
  }

  private readLabel(vertex: number): number {
    const label = this.labels[vertex];
    this.observer?.({
      kind: 'probe',
      at: { unit: 'vertex', index: vertex },
      value: `label ${label}`,
    });
    return label;
  }

  private isLatestEdgeSetAside(): boolean {
    const aside = this.edgeSetAside;
    return aside !== undefined && aside[0] === this.ends[0] && aside[1] === this.ends[1];
  }

  private describeSum(slot: number): string {
    const terms = Array.from(this.ends, (vertex) => this.labels[vertex]);
    return `(${terms.join(' + ')}) mod ${this.modulus} = ${slot}`;
  }

  /** An edge is numbered by its slot. */
  private graphPart(): GraphPart {
    // Not `this.ends`: an observer may draw in the middle of a lookup.
    const ends = new Int32Array(this.hash.arity);
    return {
      kind: 'graph',
      title: 'Graph',
      unit: 'vertex',
      caption:
        'The labels of a key’s vertices add up to its slot (=). Edges were peeled off in the ' +
        'order #, and labelled in reverse.',
      vertexCount: this.labels.length,
      edgeCount: this.size,
      endsOf: (slot: number): number[] => {
        this.hash.writeEnds(this.keyIn(slot), ends, 0);
        return Array.from(ends);
      },
      edgeAt: (slot: number) => ({
        key: this.keyIn(slot),
        note: slot < this.modulus ? `=${slot} #${this.rankOfSlot[slot]}` : `=${slot} aside`,
      }),
      vertexAt: (vertex: number) => ({
        label: String(this.labels[vertex]),
        note: `shell ${this.shellOf[vertex]}`,
      }),
    };
  }

  private keyIn(slot: number): Key {
    const key = this.slots.keyAt(slot);
    invariant(key !== undefined, `slot ${slot} holds a key`);
    return key;
  }
}
