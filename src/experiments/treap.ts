import type { Measurement, Study } from '../protocol/studies';
import { Random } from '../structures/core/random';
import { harmonic } from '../structures/ordered-sets/binary/random-depth';
import { Treap } from '../structures/ordered-sets/binary/treap';
import { countEvents } from '../structures/core/observing';
import { formatNumber } from '../structures/core/wording';
import type { Experiment, ExperimentSettings } from './experiment';

const KEY_COUNT = 100;
const RANKS = [1, 2, 3, 5, 10, 25, 50, 76, 91, 96, 98, 99, 100];

/** What is counted for each of the ranks, summed over all treaps. */
type Totals = Record<'path' | 'delete' | 'insert', number[]>;

/** The keys are 1 to n, so each is its own rank. Sorted inserts would ruin a plain search tree. */
function measure(trials: number, random: Random): Totals {
  const keys = Array.from({ length: KEY_COUNT }, (_, index) => index + 1);
  const zeros = (): number[] => RANKS.map(() => 0);
  const totals: Totals = { path: zeros(), delete: zeros(), insert: zeros() };
  for (let trial = 0; trial < trials; trial++) {
    const treap = new Treap(keys, { seed: random.word() >>> 0 });
    RANKS.forEach((key, index) => {
      totals.path[index] += countEvents(treap, 'probe', () => treap.has(key));
      totals.delete[index] += countEvents(treap, 'rotate', () => treap.delete(key));
      totals.insert[index] += countEvents(treap, 'rotate', () => treap.insert(key));
    });
  }
  return totals;
}

function expectedPath(rank: number): number {
  return harmonic(rank) + harmonic(KEY_COUNT - rank + 1) - 1;
}

function expectedRotations(rank: number): number {
  return 2 - 1 / rank - 1 / (KEY_COUNT - rank + 1);
}

export const treapExperiment: Experiment = {
  name: 'treap',
  summary: 'How deep a key lies in a treap, and how many rotations an update takes.',
  run({ seed, quick, onProgress }: ExperimentSettings): Study[] {
    const trials = quick ? 1500 : 30_000;
    onProgress('treaps');
    const totals = measure(trials, new Random(seed));
    const pointsOf = (sums: number[], expected: (rank: number) => number): Measurement[] =>
      RANKS.map((x, index) => ({ x, measured: sums[index] / trials, published: expected(x) }));
    const sample = `${formatNumber(trials)} treaps of n = ${KEY_COUNT} keys, inserted in order.`;
    const x = { label: 'rank k of the key' };
    return [
      {
        title: 'The path to the k-th key of a treap',
        method: `${sample} Seidel and Aragon give H_k + H_(n−k+1) − 1.`,
        x,
        y: { label: 'nodes on the path' },
        series: [{ name: 'lookup', points: pointsOf(totals.path, expectedPath) }],
      },
      {
        title: 'Rotations of a treap update',
        method: `${sample} The key is deleted and inserted again. Either takes 2 − 1/k − 1/(n−k+1) on average.`,
        x,
        y: { label: 'rotations' },
        series: [
          { name: 'delete', points: pointsOf(totals.delete, expectedRotations) },
          { name: 'insert', points: pointsOf(totals.insert, expectedRotations) },
        ],
      },
    ];
  },
};
