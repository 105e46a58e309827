// Draws graphs until one can be peeled completely. In reverse order each edge then has a vertex
// that no earlier edge touches, whose label can give the edge any value at all.
import { scaleToRange } from '../../core/bits';
import { RefusalError } from '../../core/errors';
import type { Key } from '../../core/key';
import { DEFAULT_SEED, type BuildOptions } from '../../core/options';
import { attemptOf } from '../../core/progress';
import { Random } from '../../core/random';
import { hashKey } from '../../hash-functions/default-hash';
import { graphStoryFor, type GraphStory } from '../graphs/graph-story';
import type { LabelledGraph } from '../graphs/graph-table';
import {
  checkVertexCount,
  grown,
  KeyGraph,
  wordOfLatestHash,
  type EdgeHash,
} from '../graphs/key-graph';
import { peel, type Peeling } from '../graphs/peeling';

export type Arity = 2 | 3;

/** Vertices for each key: just above 2 and 1.222, below which a large graph has a 2-core. */
export const SPACE_OF_ARITY: Record<Arity, number> = { 2: 2.1, 3: 1.23 };

const DRAWS_BEFORE_GROWING = 24;
const MAX_DRAWS = 10 * DRAWS_BEFORE_GROWING;

/** Each end has a segment of the vertices to itself, so no edge is a loop. */
class SegmentedHash implements EdgeHash {
  readonly vertexCount: number;
  readonly bytes = 0;

  constructor(
    readonly arity: number,
    private readonly segmentSize: number,
    private readonly seed: number,
  ) {
    this.vertexCount = arity * segmentSize;
  }

  writeEnds(key: Key, ends: Int32Array, offset: number): void {
    hashKey(key, this.seed);
    for (let segment = 0; segment < this.arity; segment++) {
      const withinSegment = scaleToRange(wordOfLatestHash(segment), this.segmentSize);
      ends[offset + segment] = segment * this.segmentSize + withinSegment;
    }
  }

  selectorAt(): undefined {
    return undefined;
  }
}

export function labelAcyclicGraph(
  keys: readonly Key[],
  arity: Arity,
  options: BuildOptions,
): LabelledGraph {
  const random = new Random(options.seed ?? DEFAULT_SEED);
  const story = graphStoryFor(keys, options);
  let segmentSize = Math.ceil((SPACE_OF_ARITY[arity] * keys.length) / arity);
  for (let graphsDrawn = 1; graphsDrawn <= MAX_DRAWS; graphsDrawn++) {
    const onProgress = attemptOf(options.onProgress, graphsDrawn);
    const hash = new SegmentedHash(arity, segmentSize, random.word());
    const graph = graphOf(keys, hash, story);
    onProgress?.(1 / 2);
    const peeling = peel(graph, story);
    onProgress?.(1);
    if (peeling.deepestCore < 2) {
      return { hash, labels: labelByPosition(graph, peeling, story), peeling, graphsDrawn, story };
    }
    story?.cycleFound();
    if (graphsDrawn % DRAWS_BEFORE_GROWING === 0) {
      segmentSize = grown(segmentSize);
    }
  }
  throw new RefusalError(`None of ${MAX_DRAWS} graphs was free of cycles. Try another seed.`);
}

function graphOf(keys: readonly Key[], hash: EdgeHash, story: GraphStory | undefined): KeyGraph {
  checkVertexCount(hash.vertexCount);
  const ends = new Int32Array(keys.length * hash.arity);
  story?.graphBegun(hash.vertexCount, hash.arity, ends);
  keys.forEach((key, edge) => {
    hash.writeEnds(key, ends, edge * hash.arity);
    story?.edgeAdded(edge);
  });
  return new KeyGraph(hash.vertexCount, hash.arity, ends);
}

/** Labels under which edge e adds up to e. */
function labelByPosition(
  graph: KeyGraph,
  { order }: Peeling,
  story: GraphStory | undefined,
): Int32Array {
  const { starts, members } = graph.incidence;
  const labels = new Int32Array(graph.vertexCount);
  const labelledEnds = new Uint8Array(graph.edgeCount);
  story?.labellingBegun(labels, 'its position in the list');
  for (let step = order.length - 1; step >= 0; step--) {
    const vertex = order[step];
    for (let member = starts[vertex]; member < starts[vertex + 1]; member++) {
      const edge = graph.edgeOfEnd(members[member]);
      // Without a 2-core, a vertex is the last end of at most one edge.
      if (++labelledEnds[edge] === graph.arity) {
        labels[vertex] = shortfall(graph, labels, edge);
      }
    }
    story?.labelled(graph, vertex);
  }
  return labels;
}

function shortfall({ arity, ends, edgeCount }: KeyGraph, labels: Int32Array, edge: number): number {
  let sum = 0;
  for (let end = edge * arity; end < (edge + 1) * arity; end++) {
    sum += labels[ends[end]];
  }
  return (edge + edgeCount - (sum % edgeCount)) % edgeCount;
}
