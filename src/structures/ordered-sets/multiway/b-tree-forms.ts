// One catalog entry for the two kinds of tree that are called a B-tree.
import type { Key } from '../../core/key';
import { checkOptions, joinOptions, type OptionSpec } from '../../core/options';
import { BTree } from './b-tree';
import { bTreeOptions, deletionOptions } from './b-tree-options';
import { ClassicBTree, type ClassicBTreeOptions } from './classic-b-tree';

const FORMS = ['b-plus', 'classic', 'preemptive'] as const;

export interface BTreeFormOptions extends Omit<ClassicBTreeOptions, 'isPreemptive'> {
  form?: (typeof FORMS)[number];
}

export const bTreeFormOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  {
    name: 'form',
    title: 'form',
    description:
      'b-plus keeps all keys in linked leaves. classic keeps keys in every node, and splits one ' +
      'that overflows. preemptive splits each full node on the way down, and needs an even order.',
    kind: 'choice',
    choices: FORMS,
    default: 'b-plus',
  },
  bTreeOptions,
  /* @__PURE__ */ deletionOptions({ option: 'form', values: ['classic', 'preemptive'] }),
);

export function createBTree(keys: Iterable<Key>, options: BTreeFormOptions): BTree | ClassicBTree {
  checkOptions(bTreeFormOptions, options);
  const { form = 'b-plus', ...others } = options;
  return form === 'b-plus'
    ? new BTree(keys, others)
    : new ClassicBTree(keys, { ...others, isPreemptive: form === 'preemptive' });
}
