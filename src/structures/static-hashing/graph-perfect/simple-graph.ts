// Draws a graph without loops or double edges. The naive way draws two hash functions and hopes,
// which fails ever more often as the graph gets denser. With a selector bit, each vertex chooses
// between two functions for the other ends of the edges that start at it, which nearly always works.
import { scaleToRange } from '../../core/bits';
import { groupBy, membersOf, type Groups } from '../../core/grouping';
import type { Key } from '../../core/key';
import type { Random } from '../../core/random';
import { hashKey } from '../../hash-functions/default-hash';
import type { GraphStory } from '../graphs/graph-story';
import { wordOfLatestHash, type EdgeHash } from '../graphs/key-graph';

export const GRAPH_KINDS = ['naive', 'selector-bit'] as const;
export type GraphKind = (typeof GRAPH_KINDS)[number];

const BITS_PER_BYTE = 8;
const NO_VERTEX = -1;

class PairHash implements EdgeHash {
  readonly arity = 2;
  readonly bytes: number;
  private readonly selectors: Uint8Array | undefined;

  constructor(
    readonly vertexCount: number,
    kind: GraphKind,
    private readonly seed: number,
  ) {
    this.bytes = kind === 'naive' ? 0 : Math.ceil(vertexCount / BITS_PER_BYTE);
    this.selectors = kind === 'naive' ? undefined : new Uint8Array(this.bytes);
  }

  writeEnds(key: Key, ends: Int32Array, offset: number): void {
    const first = this.firstEndOf(key);
    ends[offset] = first;
    ends[offset + 1] = this.secondEndOfLatest(this.selectorAt(first) ?? 0);
  }

  firstEndOf(key: Key): number {
    hashKey(key, this.seed);
    return scaleToRange(wordOfLatestHash(0), this.vertexCount);
  }

  secondEndOfLatest(selector: number): number {
    return scaleToRange(wordOfLatestHash(1 + selector), this.vertexCount);
  }

  selectorAt(vertex: number): number | undefined {
    const byte = this.selectors?.[Math.floor(vertex / BITS_PER_BYTE)];
    return byte === undefined ? undefined : (byte >> (vertex % BITS_PER_BYTE)) & 1;
  }

  setSelector(vertex: number, selector: number): void {
    if (this.selectors) {
      this.selectors[Math.floor(vertex / BITS_PER_BYTE)] |= selector << (vertex % BITS_PER_BYTE);
    }
  }
}

export interface SimpleGraph {
  hash: EdgeHash;
  /** Two for each key. */
  ends: Int32Array;
}

/** One draw, or nothing if it left a loop or a double edge. */
export function drawSimpleGraph(
  keys: readonly Key[],
  vertexCount: number,
  kind: GraphKind,
  random: Random,
  story: GraphStory | undefined,
): SimpleGraph | undefined {
  const hash = new PairHash(vertexCount, kind, random.word());
  const selectorCount = kind === 'naive' ? 1 : 2;
  const edges = new GrowingEdges(keys, hash, selectorCount);
  story?.graphBegun(vertexCount, hash.arity, edges.ends);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    let selector = random.below(selectorCount);
    let triesLeft = selectorCount;
    while (!edges.tryToAdd(vertex, selector)) {
      if (--triesLeft === 0) {
        story?.edgesRefused(vertex);
        return undefined;
      }
      selector = 1 - selector;
    }
    hash.setSelector(vertex, selector);
    story?.edgesAdded(edges.from(vertex), hash.selectorAt(vertex));
  }
  return { hash, ends: edges.ends };
}

/** The chance that a naive draw for a large set succeeds. */
export function naiveSuccessChance(space: number): number {
  const expectedLoops = 1 / space;
  const expectedDoubleEdges = expectedLoops ** 2;
  return Math.exp(-expectedLoops - expectedDoubleEdges);
}

/** The edges, added one first vertex at a time. */
class GrowingEdges {
  readonly ends: Int32Array;
  private readonly byFirstEnd: Groups;
  /** For each value of the selector, the second end of each edge. */
  private readonly candidates: Int32Array[];

  constructor(keys: readonly Key[], hash: PairHash, selectorCount: number) {
    const firstEnds = new Int32Array(keys.length);
    this.candidates = Array.from({ length: selectorCount }, () => new Int32Array(keys.length));
    for (let edge = 0; edge < keys.length; edge++) {
      firstEnds[edge] = hash.firstEndOf(keys[edge]);
      for (let selector = 0; selector < selectorCount; selector++) {
        this.candidates[selector][edge] = hash.secondEndOfLatest(selector);
      }
    }
    this.byFirstEnd = groupBy(firstEnds, hash.vertexCount);
    this.ends = new Int32Array(2 * keys.length).fill(NO_VERTEX);
  }

  from(vertex: number): Int32Array {
    return membersOf(this.byFirstEnd, vertex);
  }

  /** Adds all edges that start at `vertex`, or none. */
  tryToAdd(vertex: number, selector: number): boolean {
    const { starts, members } = this.byFirstEnd;
    for (let member = starts[vertex]; member < starts[vertex + 1]; member++) {
      const edge = members[member];
      const other = this.candidates[selector][edge];
      if (other === vertex || this.leadsTo(vertex, other) || this.leadsTo(other, vertex)) {
        this.removeEdgesFrom(vertex);
        return false;
      }
      this.ends[2 * edge] = vertex;
      this.ends[2 * edge + 1] = other;
    }
    return true;
  }

  private leadsTo(first: number, second: number): boolean {
    const { starts, members } = this.byFirstEnd;
    for (let member = starts[first]; member < starts[first + 1]; member++) {
      if (this.ends[2 * members[member] + 1] === second) {
        return true;
      }
    }
    return false;
  }

  private removeEdgesFrom(vertex: number): void {
    const { starts, members } = this.byFirstEnd;
    for (let member = starts[vertex]; member < starts[vertex + 1]; member++) {
      this.ends[2 * members[member] + 1] = NO_VERTEX;
    }
  }
}
