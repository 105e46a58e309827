// The options that the forms of B-tree share.
import type { MapOptions, OptionSpec } from '../../core/options';
import { replacementOption } from '../replacement';
import { largerHalfOption, type LargerHalf } from './conventions';

export interface BTreeOptions<Value = unknown> extends MapOptions<Value> {
  order?: number;
  largerHalf?: LargerHalf;
}

export type Deletion = 'bottom-up' | 'top-down';

const LEAST_ORDER = 3;
const GREATEST_ORDER = 1024;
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
    min: LEAST_ORDER,
    max: GREATEST_ORDER,
  };
}

export const bTreeOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ orderOption(),
  largerHalfOption,
];

/** Of the forms that keep keys in every node. */
export function deletionOptions(onlyWith?: OptionSpec['onlyWith']): OptionSpec[] {
  const deletion: OptionSpec = {
    name: 'deletion',
    title: 'deletion',
    description:
      'bottom-up removes the key, and then repairs nodes that are too small. top-down, as in CLRS, ' +
      'enlarges each smallest node on the way down, and needs an even order.',
    kind: 'choice',
    choices: ['bottom-up', 'top-down'],
    default: 'bottom-up',
    onlyWith,
  };
  return [replacementOption('predecessor', onlyWith), deletion];
}

/**
 * For a given tree whose nodes, the root first, have so many entries: the order that as many keys
 * would get in a list, if it fits, and otherwise the least that has room for every node.
 */
export function orderToAdopt(keyCount: number, degrees: number[], mustBeEven = false): number {
  const usual = orderFor(keyCount);
  const widest = degrees.reduce((most, degree) => Math.max(most, degree), LEAST_ORDER);
  if (widest <= usual && degrees.slice(1).every((degree) => 2 * degree >= usual)) {
    return usual;
  }
  return Math.min(GREATEST_ORDER, mustBeEven ? widest + (widest % 2) : widest);
}

export function orderFor(keyCount: number): number {
  const short = ORDERS_FOR_SHORT_LISTS.find(({ upToKeys }) => keyCount <= upToKeys);
  return short && keyCount > 0 ? short.order : FASTEST_ORDER;
}
