import type { Study } from '../protocol/studies';
import { ArrayStack } from '../structures/amortised/array-stack';
import type { Experiment, ExperimentSettings } from './experiment';

const SIZES = [16, 64, 256, 1024, 4096];
const POLICIES = ['never', 'half', 'quarter'] as const;

function meanCost(size: number, shrink: (typeof POLICIES)[number]): number {
  const stack = new ArrayStack(new Array(size).keys(), { shrink });
  for (let round = 0; round < size; round++) {
    stack.push(round);
    stack.pop();
  }
  return stack.stats().meanCost;
}

export const stackExperiment: Experiment = {
  name: 'stack',
  summary: 'A stack that halves its array at half thrashes; at a quarter it does not.',
  run({ quick }: ExperimentSettings): Study[] {
    const sizes = quick ? SIZES.slice(0, 3) : SIZES;
    const series = POLICIES.map((shrink) => ({
      name: `shrink: ${shrink}`,
      points: sizes.map((size) => ({
        x: size,
        measured: meanCost(size, shrink),
        published: shrink === 'half' ? undefined : 3,
      })),
    }));
    const method =
      'n pushes fill the array, and then n pushes and n pops take turns. The published value is the amortised bound.';
    return [
      {
        title: 'Writes an operation',
        method,
        x: { label: 'n', isLogarithmic: true },
        y: { label: 'mean writes', isLogarithmic: true },
        series,
      },
    ];
  },
};
