// Draws graphs and labels them until one works or the effort is spent. A space that the user has
// set is kept to; otherwise a small set that needs more room gets it.
import { RefusalError } from '../../core/errors';
import type { Key } from '../../core/key';
import { DEFAULT_SEED, type BuildOptions } from '../../core/options';
import { attemptOf } from '../../core/progress';
import { Random } from '../../core/random';
import { pairsAmong } from '../../hash-functions/spread';
import { graphStoryFor } from '../graphs/graph-story';
import type { LabelledGraph } from '../graphs/graph-table';
import { checkVertexCount, grown, KeyGraph } from '../graphs/key-graph';
import { peel } from '../graphs/peeling';
import { Labeller, type Labelling } from './labeller';
import { drawSimpleGraph, naiveSuccessChance, type GraphKind } from './simple-graph';

export interface Plan extends BuildOptions {
  space?: number;
  graph: GraphKind;
  labelling: Labelling;
}

export interface Construction extends LabelledGraph {
  /** Over all graphs, also those that were given up. */
  tries: number;
  moves: number;
  /** Of the last graph. */
  triesInThreeCore: number;
  expectedTries: number;
}

/** The least space at which each labelling is proven to take linear time on large sets. */
export const PROVEN_SPACE: Record<Labelling, number> = { cores: 1.152, 'undo-one': 0.9353 };

// The bounds on effort. Small sets get more than their share, because it costs little.
const TRIES_PER_KEY = 500;
const LEAST_TRIES = 20_000_000;
const EDGES_DRAWN = 4_000_000;
const LEAST_DRAWS = 128;
const MOST_DRAWS = 20_000;

const DRAWS_BEFORE_GROWING = 48;
/** Naive drawing is not begun unless the bound allows this many times the expected draws. */
const NAIVE_MARGIN = 4;

export function construct(keys: readonly Key[], plan: Plan): Construction {
  const random = new Random(plan.seed ?? DEFAULT_SEED);
  const maxTries = Math.max(LEAST_TRIES, TRIES_PER_KEY * keys.length);
  const maxDraws = Math.min(MOST_DRAWS, Math.max(LEAST_DRAWS, EDGES_DRAWN / keys.length));
  let vertexCount = firstVertexCount(keys.length, plan);
  checkNaiveChance(plan, maxDraws);

  const story = graphStoryFor(keys, plan);
  let tries = 0;
  let graphsDrawn = 0;
  while (graphsDrawn < maxDraws && tries < maxTries) {
    if (++graphsDrawn % DRAWS_BEFORE_GROWING === 0 && plan.space === undefined) {
      vertexCount = grown(vertexCount);
    }
    checkVertexCount(vertexCount);
    const drawn = drawSimpleGraph(keys, vertexCount, plan.graph, random, story);
    if (!drawn) {
      continue;
    }
    const { graph, edgeSetAside } = graphToLabel(vertexCount, drawn.ends, plan.labelling);
    const peeling = peel(graph, story);
    const labeller = new Labeller(graph, plan.labelling, random, maxTries - tries, story);
    const labels = labeller.run(peeling, attemptOf(plan.onProgress, graphsDrawn));
    tries += labeller.tries;
    if (labels) {
      const { moves, triesInThreeCore, expectedTries } = labeller;
      const effort = { graphsDrawn, tries, moves, triesInThreeCore, expectedTries };
      return { hash: drawn.hash, labels, peeling, edgeSetAside, story, ...effort };
    }
  }
  throw new RefusalError(
    `Gave up on ${keys.length} keys in ${vertexCount} vertices, after ${graphsDrawn} graphs and ` +
      `${tries} tries. Raise space, or leave it unset, which works for any set. ` +
      'A space of 0.5 works from about 100 keys on, 0.4 from about 10,000, and 0.33 on a million.',
  );
}

function firstVertexCount(keyCount: number, { space, labelling }: Plan): number {
  const wanted = Math.ceil((space ?? PROVEN_SPACE[labelling]) * keyCount);
  let vertexCount = wanted;
  while (pairsAmong(vertexCount) < keyCount) {
    vertexCount++;
  }
  if (space !== undefined && vertexCount > wanted) {
    throw new RefusalError(
      `At space ${space} there are too few vertices to give each key its own pair: ${wanted}, ` +
        `where it takes ${vertexCount}. Raise space, or leave it unset, which works for any set.`,
    );
  }
  return vertexCount;
}

function checkNaiveChance({ graph, space }: Plan, maxDraws: number): void {
  if (graph !== 'naive' || space === undefined) {
    return;
  }
  const expectedDraws = 1 / naiveSuccessChance(space);
  if (NAIVE_MARGIN * expectedDraws > maxDraws) {
    throw new RefusalError(
      `At space ${space} only one naive graph in ${Math.round(expectedDraws)} has no loop and no ` +
        'double edge. Set graph to selector-bit, or raise space.',
    );
  }
}

/** The proof for undo-one needs an odd modulus, so of an even number of keys the last stays out. */
function graphToLabel(
  vertexCount: number,
  ends: Int32Array,
  labelling: Labelling,
): { graph: KeyGraph; edgeSetAside?: Int32Array } {
  const edgeCount = ends.length / 2;
  if (labelling === 'cores' || edgeCount === 0 || edgeCount % 2 === 1) {
    return { graph: new KeyGraph(vertexCount, 2, ends) };
  }
  const graph = new KeyGraph(vertexCount, 2, ends.subarray(0, -2));
  return { graph, edgeSetAside: ends.slice(-2) };
}
