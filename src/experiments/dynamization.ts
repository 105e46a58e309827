// The logarithmic method trades the cost of a query against that of an insert, by its radix.
import type { Series, Study } from '../protocol/studies';
import { LogarithmicMethod } from '../structures';
import { formatNumber } from '../structures/core/wording';
import { FAVOURS, type Favour } from '../structures/ordered-sets/dynamized/level-shape';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

/** Each size is a power of every radix, so that all levels go through all of their digits. */
const FULL = { keyCount: 2 ** 18, radices: [2, 4, 8, 64] };
const QUICK = { keyCount: 2 ** 12, radices: [2, 4, 8, 16] };

interface Costs {
  /** The mean number of sets that a query must ask. */
  sets: number;
  /** The mean number of keys that an insert moves. */
  moves: number;
}

function measure(keys: number[], radix: number, favour: Favour): Costs {
  const set = new LogarithmicMethod([], { mode: 'amortised', radix, favour });
  let sets = 0;
  for (const key of keys) {
    set.insert(key);
    sets += set.setCount;
  }
  return { sets: sets / keys.length, moves: set.stats().movesPerUpdate };
}

/** The means over all numbers of that many digits. */
function expected(keyCount: number, radix: number, favour: Favour): Costs {
  const digits = Math.log2(keyCount) / Math.log2(radix);
  const digitsNotZero = (digits * (radix - 1)) / radix;
  const digitSum = (digits * (radix - 1)) / 2;
  // The last insert carries every key once more.
  return favour === 'queries'
    ? { sets: digitsNotZero, moves: digitSum + 1 }
    : { sets: digitSum, moves: digitsNotZero + 1 };
}

function run({ seed, quick, onProgress }: ExperimentSettings): Study[] {
  const { keyCount, radices } = quick ? QUICK : FULL;
  const keys = randomKeys(keyCount, seed);
  const trials = FAVOURS.map((favour) =>
    radices.map((radix) => {
      onProgress(`radix ${radix} in favour of ${favour}`);
      return { radix, costs: measure(keys, radix, favour) };
    }),
  );
  const seriesOf = (cost: keyof Costs): Series[] =>
    FAVOURS.map((favour, position) => ({
      name: `favour: ${favour}`,
      points: trials[position].map(({ radix, costs }) => ({
        x: radix,
        measured: costs[cost],
        published: expected(keyCount, radix, favour)[cost],
      })),
    }));
  const x = { label: 'radix b', isLogarithmic: true };
  return [
    {
      title: 'Sets that a query asks',
      method:
        `The mean while ${formatNumber(keyCount)} random keys are inserted. With k = log_b n ` +
        'levels, the formula is k(b − 1)/b in favour of queries, and k(b − 1)/2 in favour of inserts.',
      x,
      y: { label: 'sets', isLogarithmic: true },
      series: seriesOf('sets'),
    },
    {
      title: 'Keys that an insert moves',
      method: 'Of the same inserts. The two formulas change places, and the last carry adds 1.',
      x,
      y: { label: 'moves', isLogarithmic: true },
      series: seriesOf('moves'),
    },
  ];
}

export const dynamizationExperiment: Experiment = {
  name: 'dynamization',
  summary: 'The logarithmic method trades queries against inserts, by the radix of its levels.',
  run,
};
