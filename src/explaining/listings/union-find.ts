// The five strategies: two that relabel, and three that link trees.
import type { OptionValues } from '../../structures/core/options';
import { line, script, type Line, type Scripts } from './script';

const OPENING = [
  line('a new element starts as its own block', 'write'),
  line('find the leaders of x and y:', 'compute'),
];
const SAME_BLOCK = line('if they are the same: return', 'select');

function tieRule({ tieWinner }: OptionValues): Line {
  return line(`  (on a tie, ${tieWinner === 'first' ? 'x' : 'y'}’s leader stays)`);
}

function labelScripts(options: OptionValues): Scripts {
  const relabelling =
    options.strategy === 'name-array'
      ? [line('scan all elements:'), line('  change x’s label to y’s', 'move')]
      : [
          line('for each element of the smaller block:'),
          line('  give it the other’s label', 'move'),
          tieRule(options),
        ];
  const union = script(
    'Union of x and y',
    OPENING,
    line('  read the label of each', 'probe'),
    SAME_BLOCK,
    relabelling,
  );
  return { find: script('Find x', line('return the label of x', 'probe')), union, build: union };
}

function linking(options: OptionValues): Line[] {
  if (options.strategy === 'forest') {
    return [line('hang x’s root under y’s', 'link')];
  }
  return options.weight === 'rank'
    ? [
        line('hang the lower rank under the higher', 'link'),
        tieRule(options),
        line('  (and its rank rises by 1)'),
      ]
    : [line('hang the smaller tree under the larger', 'link'), tieRule(options)];
}

function forestScripts(options: OptionValues): Scripts {
  const { strategy = 'compressed' } = options;
  const walk = (indent: string): Line[] => [
    line(`${indent}while there is a parent: go to it`, 'climb'),
    line(`${indent}this root is the leader`, 'root'),
    ...(strategy === 'compressed'
      ? [line(`${indent}hang each node passed under it`, 'compress')]
      : []),
  ];
  const union = script('Union of x and y', OPENING, walk('  '), SAME_BLOCK, linking(options));
  return {
    find: script('Find x', line('start at x'), walk(''), line('return the leader')),
    union,
    build: union,
  };
}

export function unionFindScripts(options: OptionValues): Scripts {
  const relabels = options.strategy === 'name-array' || options.strategy === 'relabel-smaller';
  return relabels ? labelScripts(options) : forestScripts(options);
}
