// The operations that a user can run by hand, and how their results are told.
import type { ActionName } from '../protocol/views';
import { quoteKey, type Key } from '../structures/core/key';
import type { OperationName } from '../structures/core/structure';
import { countOf } from '../structures/core/wording';

export interface OperationSpec {
  /** The label of its button. */
  title: string;
  /** A result of false means that it changed nothing after all. */
  changesStructure?: boolean;
  /** Its result is a number of keys, and no key. */
  givesCount?: boolean;
  /** A sentence without its full stop. The keys come quoted. */
  outcome(result: unknown, key: string, other: string): string;
}

const MOST_KEYS_NAMED = 20;

/** `found` completes the sentence with the result, and `none` is the sentence without one. */
function answer(result: unknown, found: string, none: string): string {
  return result === undefined ? none : `${found} ${quoteKey(result as Key)}`;
}

function listOf(result: unknown): string {
  const keys = result as Key[];
  const named = keys.slice(0, MOST_KEYS_NAMED).map(quoteKey).join(', ');
  return keys.length > MOST_KEYS_NAMED ? `${named}, and more` : named || 'no key';
}

export const operationSpecs: Partial<Record<ActionName, OperationSpec>> = {
  start: {
    title: 'Start from the given shape',
    changesStructure: true,
    givesCount: true,
    outcome: (size) => `Started from the given shape, with ${countOf(size as number, 'key')}`,
  },
  has: {
    title: 'Find',
    outcome: (found, key) =>
      `${key} ${found ? 'is in the set' : 'is not in the set: the lookup misses'}`,
  },
  insert: {
    title: 'Insert',
    changesStructure: true,
    outcome: (changed, key) => `${key} ${changed ? 'was inserted' : 'is in the set already'}`,
  },
  delete: {
    title: 'Delete',
    changesStructure: true,
    outcome: (changed, key) => `${key} ${changed ? 'was deleted' : 'is not in the set'}`,
  },
  predecessor: {
    title: 'Predecessor',
    outcome: (result, key) =>
      answer(result, `The predecessor of ${key} is`, `No key is smaller than ${key}`),
  },
  successor: {
    title: 'Successor',
    outcome: (result, key) =>
      answer(result, `The successor of ${key} is`, `No key is larger than ${key}`),
  },
  minimum: {
    title: 'Minimum',
    outcome: (result) => answer(result, 'The minimum is', 'The set is empty'),
  },
  maximum: {
    title: 'Maximum',
    outcome: (result) => answer(result, 'The maximum is', 'The set is empty'),
  },
  nearest: {
    title: 'Nearest',
    outcome: (result, key) => answer(result, `The key nearest to ${key} is`, 'The set is empty'),
  },
  range: {
    title: 'Range',
    outcome: (result, low, high) => `From ${low} to ${high}: ${listOf(result)}`,
  },
  access: {
    title: 'Find',
    changesStructure: true,
    outcome: (found, key) =>
      `${key} ${found ? 'is in the set, and now at the root' : 'is not in the set: the lookup misses'}`,
  },
  keysWithPrefix: {
    title: 'With prefix',
    outcome: (result, prefix) => `Starting with ${prefix}: ${listOf(result)}`,
  },
  insertWithPriority: {
    title: 'Insert with priority',
    changesStructure: true,
    outcome: (changed, key, priority) =>
      `${key} ${changed ? `was inserted with priority ${priority}` : 'is in the set already'}`,
  },
  splitOff: {
    title: 'Split',
    changesStructure: true,
    givesCount: true,
    outcome: (count, key) =>
      count === 0
        ? `No key is larger than ${key}`
        : `Split off ${countOf(count as number, 'key')} above ${key}`,
  },
  rejoin: {
    title: 'Join',
    changesStructure: true,
    givesCount: true,
    outcome: (count) =>
      count === 0
        ? 'Nothing is split off'
        : `Joined the ${countOf(count as number, 'key')} split off last`,
  },
  union: {
    title: 'Union',
    changesStructure: true,
    outcome: (changed, key, other) =>
      `${key} and ${other} ${changed ? 'are now' : 'were already'} in one block`,
  },
  makeSet: {
    title: 'Make set',
    changesStructure: true,
    outcome: (changed, key) =>
      `${key} ${changed ? 'is now a block of its own' : 'is an element already'}`,
  },
  find: {
    title: 'Find',
    changesStructure: true,
    outcome: (result, key) =>
      answer(result, `${key} is in the block named`, `${key} is no element`),
  },
  mark: {
    title: 'Mark',
    changesStructure: true,
    outcome: (changed, key) => `${key} ${changed ? 'is now' : 'was already'} marked`,
  },
  unmark: {
    title: 'Unmark',
    changesStructure: true,
    outcome: (changed, key) => `${key} ${changed ? 'is no longer' : 'was not'} marked`,
  },
  nextMark: {
    title: 'Next mark',
    outcome: (result, key) =>
      answer(result, `The first mark from ${key} on is`, `There is no mark from ${key} on`),
  },
  push: {
    title: 'Push',
    changesStructure: true,
    outcome: (_, key) => `${key} was pushed`,
  },
  pop: {
    title: 'Pop',
    changesStructure: true,
    outcome: (result) => answer(result, 'Popped', 'It is empty'),
  },
  peek: {
    title: 'Peek',
    outcome: (result) => answer(result, 'The top is', 'It is empty'),
  },
  decreaseKey: {
    title: 'Replace and sift up',
    changesStructure: true,
    outcome: (found, key, better) =>
      found ? `${key} is now ${better}` : `${key} is not in the heap`,
  },
  sort: {
    title: 'Sort',
    changesStructure: true,
    outcome: (result) => `In order: ${listOf(result)}`,
  },
  increment: {
    title: 'Increment',
    changesStructure: true,
    outcome: (value) => `The counter is now ${value}`,
  },
  read: {
    title: 'Read',
    outcome: (value, index) => `Cell ${index} reads ${quoteKey(value as Key)}`,
  },
  write: {
    title: 'Write',
    changesStructure: true,
    outcome: (_, index, value) => `Cell ${index} now holds ${value}`,
  },
  reset: {
    title: 'Reset',
    changesStructure: true,
    outcome: () => 'Every cell reads 0 again',
  },
};

/** Those that a panel offers. Where a lookup rearranges the structure, that one is its "Find". */
export function offeredOperations(names: readonly OperationName[]): readonly OperationName[] {
  return names.includes('access')
    ? ['access', ...names.filter((name) => name !== 'has' && name !== 'access')]
    : names;
}

/** A range is lazy. Only so much of it is run as a sentence can name. */
export function settled(result: unknown): unknown {
  if (typeof result !== 'object' || result === null || Array.isArray(result)) {
    return result;
  }
  const keys: Key[] = [];
  for (const key of result as Iterable<Key>) {
    if (keys.push(key) > MOST_KEYS_NAMED) {
      break;
    }
  }
  return keys;
}
