import type { Study } from '../protocol/studies';
import { ChainingTable } from '../structures/dynamic-hashing/chaining';
import { Random } from '../structures/core/random';
import { formatNumber } from '../structures/core/wording';
import type { Experiment, ExperimentSettings } from './experiment';

const CELLS = 365;
const KEY_COUNTS = [5, 10, 15, 20, 23, 30, 40, 50, 60, 70];

/** The number of the first key whose insert finds its bucket occupied. */
function keysUntilCollision(random: Random): number {
  let hasCollided = false;
  const table = new ChainingTable([], {
    cells: CELLS,
    seed: random.word() >>> 0,
    observer: (event) => void (hasCollided ||= event.kind === 'probe' && event.key !== undefined),
  });
  while (!hasCollided) {
    table.insert(random.word());
  }
  return table.size;
}

export const birthdayExperiment: Experiment = {
  name: 'birthday',
  summary: 'How soon two keys share a bucket.',
  run({ seed, quick }: ExperimentSettings): Study[] {
    const random = new Random(seed);
    const trials = Array.from({ length: quick ? 5000 : 100_000 }, () => keysUntilCollision(random));
    const points = KEY_COUNTS.map((count) => ({
      x: count,
      measured: trials.filter((firstCollision) => firstCollision <= count).length / trials.length,
      published: 1 - Math.exp((-count * (count - 1)) / (2 * CELLS)),
    }));
    return [
      {
        title: 'The birthday bound',
        method:
          `${formatNumber(trials.length)} chained tables of m = ${CELLS} buckets, each with its own ` +
          'seed. The published value is the lower bound 1 − e^(−n(n−1)/2m).',
        x: { label: 'keys' },
        y: { label: 'chance of a collision' },
        series: [{ name: 'chaining', points }],
      },
    ];
  },
};
