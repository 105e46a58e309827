// What a binary trie says of a search and of a changed path.
import type { IntegerKey } from '../../core/key';
import type { Side } from '../store';

export const DIRECTIONS = ['left', 'right'] as const;

export function describeBit(key: IntegerKey, depth: number, bit: Side, hasChild: boolean): string {
  const outcome = hasChild ? `so go ${DIRECTIONS[bit]}` : `but no path goes ${DIRECTIONS[bit]}`;
  return `The ${depth === 0 ? 'first' : 'next'} bit of ${key} is ${bit}, ${outcome}.`;
}

/** `length` counts the nodes that came or went, the leaf included. */
export function describePath(kind: 'write' | 'remove', key: IntegerKey, length: number): string {
  if (kind === 'write') {
    return length === 1
      ? `Add the leaf ${key}.`
      : `Add a node for each of the last ${length} bits of ${key}, down to its leaf.`;
  }
  return `Remove the leaf ${key}${length === 1 ? '' : ', and the path that led only to it'}.`;
}
