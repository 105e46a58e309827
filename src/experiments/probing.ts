import type { Measurement, Series, Study } from '../protocol/studies';
import { build } from '../structures/catalog';
import type { AnyStructure } from '../structures/core/catalog-entry';
import { doubleScheme } from '../structures/dynamic-hashing/open-addressing/double-hashing';
import { linearScheme } from '../structures/dynamic-hashing/open-addressing/linear-probing';
import { quadraticScheme } from '../structures/dynamic-hashing/open-addressing/quadratic-probing';
import { countProbes } from '../structures/core/observing';
import { formatNumber } from '../structures/core/wording';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

const LOADS = [0.1, 0.25, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9];

const FORMULAS = {
  chaining: {
    expectedHit: (load: number) => 1 + load / 2,
    expectedMiss: (load: number) => 1 + load,
  },
  'linear-probing': linearScheme,
  'quadratic-probing': quadraticScheme,
  'double-hashing': doubleScheme,
};

/** Both are primes of the form 4k + 3, which every scheme can use. */
const FULL = { cells: 1_000_003, lookups: 100_000 };
const QUICK = { cells: 50_023, lookups: 10_000 };

function meanProbes(table: AnyStructure, keys: number[]): number {
  return countProbes(table, () => keys.forEach((key) => table.has(key))) / keys.length;
}

function measure(
  id: keyof typeof FORMULAS,
  { seed, quick }: ExperimentSettings,
): Record<'hits' | 'misses', Series> {
  const { cells, lookups } = quick ? QUICK : FULL;
  const keys = randomKeys(cells + lookups, seed);
  const strangers = keys.slice(cells);
  const table = build(id, [], { cells, seed });
  const hits: Measurement[] = [];
  const misses: Measurement[] = [];
  for (const load of LOADS) {
    while (table.size < load * cells) {
      table.insert(keys[table.size]);
    }
    // Early keys are cheaper than late ones, so the sample is spread over all.
    const members = strangers.map((_, index) => keys[Math.floor((index * table.size) / lookups)]);
    hits.push({
      x: load,
      measured: meanProbes(table, members),
      published: FORMULAS[id].expectedHit(load),
    });
    misses.push({
      x: load,
      measured: meanProbes(table, strangers),
      published: FORMULAS[id].expectedMiss(load),
    });
  }
  return { hits: { name: id, points: hits }, misses: { name: id, points: misses } };
}

export const probingExperiment: Experiment = {
  name: 'probing',
  summary: 'Probes against load, for chaining and the three probing schemes.',
  run(settings: ExperimentSettings): Study[] {
    const { cells, lookups } = settings.quick ? QUICK : FULL;
    const results = (Object.keys(FORMULAS) as (keyof typeof FORMULAS)[]).map((id) => {
      settings.onProgress(id);
      return measure(id, settings);
    });
    const method =
      `One table of ${formatNumber(cells)} cells filled with random integers, and ` +
      `${formatNumber(lookups)} lookups at each load. Published values are the textbook ` +
      'formulas; those for quadratic probing are approximations.';
    const axes = { x: { label: 'load' }, y: { label: 'mean probes', isLogarithmic: true } };
    return [
      { title: 'Probes for a hit', method, ...axes, series: results.map(({ hits }) => hits) },
      { title: 'Probes for a miss', method, ...axes, series: results.map(({ misses }) => misses) },
    ];
  },
};
