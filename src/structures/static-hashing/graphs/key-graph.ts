// Keys as the edges of a random graph: a key's hash names the vertices that its edge joins.
import { GOLDEN_STEP, scramble } from '../../core/bits';
import { RefusalError } from '../../core/errors';
import { groupBy, type Groups } from '../../core/grouping';
import type { Key } from '../../core/key';
import { MAX_CELLS } from '../../core/limits';
import { HIGH, latestHash, LOW } from '../../hash-functions/default-hash';

export interface EdgeHash {
  /** How many vertices an edge joins. */
  readonly arity: number;
  readonly vertexCount: number;
  readonly bytes: number;
  /** Writes the key's vertices to `ends`, from `offset` on. Leaves its hash in `latestHash`. */
  writeEnds(key: Key, ends: Int32Array, offset: number): void;
  /** The bit with which an edge's first vertex picks the second, if vertices have one. */
  selectorAt(vertex: number): number | undefined;
}

export class KeyGraph {
  readonly edgeCount: number;
  /** For each vertex, the positions in `ends` that name it. */
  readonly incidence: Groups;

  /** Edge e joins the `arity` vertices from `ends[e * arity]` on. */
  constructor(
    readonly vertexCount: number,
    readonly arity: number,
    readonly ends: Int32Array,
  ) {
    this.edgeCount = ends.length / arity;
    this.incidence = groupBy(ends, vertexCount);
  }

  edgeOfEnd(end: number): number {
    return Math.floor(end / this.arity);
  }
}

/** One of any number of independent-looking words, all made from the latest 64-bit hash. */
export function wordOfLatestHash(which: number): number {
  const salt = scramble((latestHash[LOW] + Math.imul(which, GOLDEN_STEP)) | 0);
  return scramble(latestHash[HIGH] ^ salt);
}

const GROWTH_SHARE = 0.05;

/** Small graphs are far from the limits that hold for large ones, and may need more room. */
export function grown(vertexCount: number): number {
  return vertexCount + Math.ceil(GROWTH_SHARE * vertexCount);
}

export function checkVertexCount(vertexCount: number): void {
  if (vertexCount > MAX_CELLS) {
    throw new RefusalError(
      `The graph would have ${vertexCount} vertices, and the limit is ${MAX_CELLS}. ` +
        'Use fewer vertices for each key, or perfect-hash.',
    );
  }
}
