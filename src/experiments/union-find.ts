import type { Series, Study } from '../protocol/studies';
import {
  STRATEGIES,
  UnionFind,
  type Strategy,
} from '../structures/amortised/union-find/union-find';
import { Random } from '../structures/core/random';
import type { Experiment, ExperimentSettings } from './experiment';

const SIZES = [64, 256, 1024, 4096, 16_384];
const QUICK_SIZES = SIZES.slice(0, 3);

type Workload = (blocks: UnionFind, random: Random) => void;

const randomPairs: Workload = (blocks, random) => {
  for (let round = 0; round < blocks.size; round++) {
    blocks.union(random.below(blocks.size), random.below(blocks.size));
    blocks.find(random.below(blocks.size));
  }
};

/** Blocks of equal size merge, which is the worst case for weighting. */
const tournament: Workload = (blocks) => {
  for (let width = 1; width < blocks.size; width *= 2) {
    for (let first = 0; first < blocks.size; first += 2 * width) {
      blocks.union(first + width - 1, first + 2 * width - 1);
    }
  }
};

function run(
  strategy: Strategy,
  size: number,
  workload: Workload,
  seed: number,
): Record<string, number> {
  const blocks = new UnionFind(new Array(size).keys(), { strategy });
  workload(blocks, new Random(seed));
  return blocks.stats();
}

export const unionFindExperiment: Experiment = {
  name: 'union-find',
  summary: 'The five strategies of union-find, and the bound of log2 n on two of them.',
  run({ seed, quick }: ExperimentSettings): Study[] {
    const sizes = quick ? QUICK_SIZES : SIZES;
    const x = { label: 'elements', isLogarithmic: true };
    const worstCase = (strategy: Strategy, stat: string): Series => ({
      name: `${strategy}: ${stat === 'height' ? 'height' : 'most relabels'}`,
      points: sizes.map((size) => ({
        x: size,
        measured: run(strategy, size, tournament, seed)[stat],
        published: Math.log2(size),
      })),
    });
    return [
      {
        title: 'Steps an operation',
        method:
          'n unions of random pairs, each followed by a random find. A step reads or relabels one element.',
        x,
        y: { label: 'mean steps', isLogarithmic: true },
        series: STRATEGIES.map((strategy) => ({
          name: strategy,
          points: sizes.map((size) => ({
            x: size,
            measured: run(strategy, size, randomPairs, seed).meanSteps,
          })),
        })),
      },
      {
        title: 'The worst case',
        method:
          'Blocks of equal size merge until one is left. The published value is the bound log2 n.',
        x,
        y: { label: 'height or relabels' },
        series: [worstCase('relabel-smaller', 'mostRelabels'), worstCase('weighted', 'height')],
      },
    ];
  },
};
