import type { Series, Study } from '../protocol/studies';
import { AbTree } from '../structures/ordered-sets/multiway/ab-tree';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

const A = 2;
const B_VALUES = [3, 5];
const EXPONENTS = [4, 6, 8, 10, 12, 14, 16, 18];
const EXPONENTS_IF_QUICK = EXPONENTS.slice(0, 5);

function stepsOf(tree: AbTree): number {
  const { splits, fusions, shares } = tree.stats();
  return splits + fusions + shares;
}

/** Sorted inserts of 2^h − 1 keys fill every node on the right edge of a (2,3)-tree. */
function stepsAtTheEdge(b: number, count: number): number {
  const keys = Array.from({ length: count }, (_, index) => index);
  const tree = new AbTree(keys, { a: A, b });
  const before = stepsOf(tree);
  for (let pair = 0; pair < count; pair++) {
    tree.insert(count);
    tree.delete(count);
  }
  return (stepsOf(tree) - before) / (2 * count);
}

function stepsAtRandom(b: number, count: number, seed: number): number {
  const keys = randomKeys(2 * count, seed);
  const tree = new AbTree(keys.slice(0, count), { a: A, b });
  const before = stepsOf(tree);
  for (let pair = 0; pair < count; pair++) {
    tree.insert(keys[count + pair]);
    tree.delete(keys[pair]);
  }
  return (stepsOf(tree) - before) / (2 * count);
}

export const rebalancingExperiment: Experiment = {
  name: 'rebalancing',
  summary: 'Why a (2,5)-tree rebalances at a constant cost, and a (2,3)-tree does not.',
  run({ seed, quick, onProgress }: ExperimentSettings): Study[] {
    const counts = (quick ? EXPONENTS_IF_QUICK : EXPONENTS).map((exponent) => 2 ** exponent - 1);
    const seriesOf = (workload: string, steps: (b: number, count: number) => number): Series[] =>
      B_VALUES.map((b) => {
        const name = `(${A},${b})-tree`;
        onProgress(`${name}, ${workload}`);
        return { name, points: counts.map((x) => ({ x, measured: steps(b, x) })) };
      });
    const axes = {
      x: { label: 'keys', isLogarithmic: true },
      y: { label: 'splits, fusions and shares an update' },
    };
    return [
      {
        title: 'Rebalancing when one key comes and goes',
        method:
          'After n sorted inserts, a larger key is inserted and deleted n times. In a (2,3)-tree each ' +
          'update reaches the root. The account of a (2,5)-tree allows one step an update.',
        ...axes,
        series: seriesOf('one key', stepsAtTheEdge),
      },
      {
        title: 'Rebalancing under random updates',
        method: 'Each of n random keys is replaced by a new one. Here both trees are cheap.',
        ...axes,
        series: seriesOf('random keys', (b, count) => stepsAtRandom(b, count, seed)),
      },
    ];
  },
};
