// The priorities of a treap: drawn at random from 0 up to 100, or given by an exercise.
import { TWO_TO_THE_32 } from '../../core/bits';
import { RefusalError } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import type { MapOptions, OptionSpec } from '../../core/options';
import { LEFT, NONE, RIGHT } from '../comparison-set';
import { numberIn, refuseUnless } from '../given-tree';
import type { BinaryNodes } from './binary-nodes';
import type { Planted } from './planting';

export type Top = 'largest' | 'smallest';

export interface TreapOptions<Value = unknown> extends MapOptions<Value> {
  priorities?: 'random' | 'given';
  top?: Top;
}

export const treapOptions: readonly OptionSpec[] = [
  {
    name: 'priorities',
    title: 'priorities',
    description:
      'given takes the value of each key as its priority, as in the line "A 10" or in "insert G 4". ' +
      'A key without one draws it at random.',
    kind: 'choice',
    choices: ['random', 'given'],
    default: 'random',
  },
  {
    name: 'top',
    title: 'top',
    description: 'Which priority is at the root: a max-heap or a min-heap.',
    kind: 'choice',
    choices: ['largest', 'smallest'],
    default: 'largest',
  },
];

const DRAWN_BELOW = 100;

export function priorityFrom(given: unknown, key: Key): number {
  const text = String(given);
  const priority = numberIn(text);
  if (priority === undefined) {
    throw new RefusalError(
      `The priority of ${quoteKey(key)} must be a number, not ${quoteKey(text)}.`,
    );
  }
  return priority;
}

/** A drawn priority is the node's tag, scaled. */
function priorityOf(nodes: BinaryNodes<unknown>, node: number): number {
  return nodes.givenPriority(node) ?? (DRAWN_BELOW * nodes.tag(node)) / TWO_TO_THE_32;
}

export function shownPriority(nodes: BinaryNodes<unknown>, node: number): string {
  return String(nodes.givenPriority(node) ?? Math.floor(priorityOf(nodes, node)));
}

/** The greater rank belongs nearer to the root. A missing node ranks below all. */
export function rankOf(nodes: BinaryNodes<unknown>, node: number, top: Top): number {
  if (node === NONE) {
    return -Infinity;
  }
  return top === 'largest' ? priorityOf(nodes, node) : -priorityOf(nodes, node);
}

export function leadingChild(nodes: BinaryNodes<unknown>, node: number, top: Top): number {
  const left = nodes.child(node, LEFT);
  const right = nodes.child(node, RIGHT);
  return rankOf(nodes, left, top) > rankOf(nodes, right, top) ? left : right;
}

export function acceptPriorities({ nodes, notes }: Planted<unknown>, top: Top): void {
  const nameOf = (node: number): string => `${nodes.name(node)} (${shownPriority(nodes, node)})`;
  notes.forEach((note, node) => {
    refuseUnless(note !== undefined, () => `${nodes.name(node)} has no priority.`);
    nodes.setGivenPriority(node, priorityFrom(note, nodes.key(node)));
    const parent = nodes.parent(node);
    refuseUnless(
      parent === NONE || rankOf(nodes, node, top) <= rankOf(nodes, parent, top),
      () =>
        `${nameOf(node)} is below ${nameOf(parent)}, but the ${top} priority belongs on top. ` +
        'The option top sets which does.',
    );
  });
}
