// The options that the forms of B-tree share.
import type { MapOptions, OptionSpec } from '../../core/options';
import { largerHalfOption, type LargerHalf } from './conventions';

export interface BTreeOptions<Value = unknown> extends MapOptions<Value> {
  order?: number;
  largerHalf?: LargerHalf;
}

const FASTEST_ORDER = 64;

/** A short list would fit one wide node, and show nothing of a tree. */
const ORDERS_FOR_SHORT_LISTS = [
  { upToKeys: 40, order: 4 },
  { upToKeys: 200, order: 8 },
  { upToKeys: 1000, order: 16 },
];

function orderOption(): OptionSpec {
  return {
    name: 'order',
    title: 'order',
    description:
      'The most children of a node. A leaf holds as many keys in the form b-plus, and one fewer ' +
      `in the others. If not set it is ${FASTEST_ORDER}, ` +
      'or less for a tree that starts with a short list.',
    kind: 'integer',
    min: 3,
    max: 1024,
  };
}

export const bTreeOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ orderOption(),
  largerHalfOption,
];

export function orderFor(keyCount: number): number {
  const short = ORDERS_FOR_SHORT_LISTS.find(({ upToKeys }) => keyCount <= upToKeys);
  return short && keyCount > 0 ? short.order : FASTEST_ORDER;
}
