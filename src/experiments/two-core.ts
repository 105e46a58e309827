// How much of a random graph peels away before its 2-core. Those edges need no guessing, and while
// they are at least half, labelling is proven to take linear time.
import type { Measurement, Study } from '../protocol/studies';
import { GraphPerfectTable } from '../structures';
import { shareOutsideTwoCore } from '../structures/static-hashing/graph-perfect/two-core';
import { formatNumber } from '../structures/core/wording';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

const FULL_KEY_COUNT = 300_000;
const QUICK_KEY_COUNT = 20_000;

const DEGREE_AT_HALF = 1.7366;
const MEAN_DEGREES = [0.5, 1, 1.25, 1.5, DEGREE_AT_HALF, 2, 2.5, 3, 4];

function run({ seed, quick, onProgress }: ExperimentSettings): Study[] {
  const keys = randomKeys(quick ? QUICK_KEY_COUNT : FULL_KEY_COUNT, seed);
  const points = MEAN_DEGREES.map((meanDegree): Measurement => {
    onProgress(`mean degree ${meanDegree}`);
    const stats = new GraphPerfectTable(keys, { space: 2 / meanDegree, seed }).stats();
    return {
      x: meanDegree,
      measured: stats.edgesOutsideTwoCore / keys.length,
      published: shareOutsideTwoCore(meanDegree),
    };
  });
  return [
    {
      title: 'Edges outside the 2-core',
      method:
        `One graph-perfect table of ${formatNumber(keys.length)} random keys for each ` +
        'mean degree d. The formula is 1 − x², where x is the largest solution of ' +
        `x = 1 − e^(−dx). It gives a half at d = ${DEGREE_AT_HALF}, which is a space of 1.152.`,
      x: { label: 'mean degree' },
      y: { label: 'share of edges' },
      series: [{ name: 'outside the 2-core', points }],
    },
  ];
}

export const twoCoreExperiment: Experiment = {
  name: 'two-core',
  summary: 'The share of a random graph’s edges that lie outside its 2-core.',
  run,
};
