// How full a cuckoo table gets before an insert fails, beside Weidling's density table.
import type { Series, Study } from '../protocol/studies';
import { build, TableFullError, type Key } from '../structures';
import { publishedSpareRoom } from '../structures/dynamic-hashing/cuckoo/shape';
import { formatNumber } from '../structures/core/wording';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

const BLOCK_SIZES = [2, 3, 4, 8];
const KINDS = ['block', 'window'] as const;
const CELLS = { full: 1_000_000, quick: 30_000 };

/** Inserts keys until one finds no room. */
export function fillUntilStuck(table: { insert(key: Key): boolean }, keys: readonly Key[]): void {
  try {
    keys.forEach((key) => table.insert(key));
  } catch (error) {
    if (!(error instanceof TableFullError)) {
      throw error;
    }
  }
}

function run({ seed, quick, onProgress }: ExperimentSettings): Study[] {
  const cells = quick ? CELLS.quick : CELLS.full;
  const keys = randomKeys(cells, seed);
  const series = KINDS.map((kind): Series => ({
    name: `cuckoo-${kind}`,
    points: BLOCK_SIZES.map((blockSize) => {
      onProgress(`${kind}s of ${blockSize}`);
      const table = build(`cuckoo-${kind}`, [], {
        cells,
        blockSize,
        search: 'breadth-first',
        seed,
      });
      fillUntilStuck(table, keys);
      const measured = 1 / table.stats().load - 1;
      return { x: blockSize, measured, published: publishedSpareRoom(kind, blockSize) };
    }),
  }));
  const fillsUp = series.some(({ points }) => points.some(({ measured }) => measured === 0));
  return [
    {
      title: 'Spare room when the first insert fails',
      method:
        `Random keys go into ${formatNumber(cells)} cells by breadth-first search. ` +
        'Published: Weidling’s dissertation, table 3.6, by random walk on 20 million cells.',
      x: { label: 'block size' },
      // With wide windows a table can fill to its last cell, and 0 has no logarithm.
      y: { label: 'ε = cells/keys − 1', isLogarithmic: !fillsUp },
      series,
    },
  ];
}

export const cuckooDensityExperiment: Experiment = {
  name: 'cuckoo-density',
  summary: 'How full cuckoo tables with blocks and with windows get before an insert fails.',
  run,
};
