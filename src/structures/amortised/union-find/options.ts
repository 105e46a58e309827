// The strategies of union-find, and the rules of a union on which textbooks differ.
import type { BuildOptions, OptionSpec } from '../../core/options';

export const STRATEGIES = [
  'name-array',
  'relabel-smaller',
  'forest',
  'weighted',
  'compressed',
] as const;
export type Strategy = (typeof STRATEGIES)[number];

export interface UnionFindOptions extends BuildOptions {
  strategy?: Strategy;
  weight?: 'size' | 'rank';
  tieWinner?: 'first' | 'second';
}

export const unionFindOptions: readonly OptionSpec[] = [
  {
    name: 'strategy',
    title: 'strategy',
    description:
      'Relabel by a scan, or only the smaller half; or link trees: plain, weighted, or weighted with path compression.',
    kind: 'choice',
    choices: STRATEGIES,
    default: 'compressed',
  },
  {
    name: 'weight',
    title: 'union by',
    description: 'The tree of smaller size, or of smaller rank, is hung under the other.',
    kind: 'choice',
    choices: ['size', 'rank'],
    default: 'size',
    onlyWith: { option: 'strategy', values: ['compressed', 'weighted'] },
  },
  {
    name: 'tieWinner',
    title: 'on a tie keep',
    description: 'Whose leader remains when a union joins two blocks of equal weight.',
    kind: 'choice',
    choices: ['second', 'first'],
    default: 'second',
    onlyWith: { option: 'strategy', values: ['compressed', 'weighted', 'relabel-smaller'] },
  },
];
