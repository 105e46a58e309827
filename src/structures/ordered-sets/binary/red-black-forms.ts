// One catalog entry for the two kinds of red-black tree.
import type { Key } from '../../core/key';
import { checkOptions, type OptionSpec } from '../../core/options';
import { replacementOption, type ReplacementOptions } from '../replacement';
import { LeftLeaningTree } from './left-leaning-tree';
import { RedBlackTree } from './red-black-tree';

const FORMS = ['classic', 'left-leaning'] as const;

export interface RedBlackFormOptions extends ReplacementOptions {
  form?: (typeof FORMS)[number];
}

export const redBlackFormOptions: readonly OptionSpec[] = [
  {
    name: 'form',
    title: 'form',
    description:
      'classic is the tree of CLRS and std::map. left-leaning is Sedgewick’s, in which only left ' +
      'children are red.',
    kind: 'choice',
    choices: FORMS,
    default: 'classic',
  },
  /* @__PURE__ */ replacementOption('successor', { option: 'form', values: ['classic'] }),
];

export function createRedBlackTree(
  keys: Iterable<Key>,
  options: RedBlackFormOptions,
): RedBlackTree | LeftLeaningTree {
  checkOptions(redBlackFormOptions, options);
  const { form = 'classic', ...others } = options;
  return form === 'classic' ? new RedBlackTree(keys, others) : new LeftLeaningTree(keys, others);
}
