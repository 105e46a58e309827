// Searches in a classic B-tree. Reading a node is one probe.
import { quoteKey, type Key } from '../../core/key';
import type { Observer, StructureEvent } from '../../core/observer';
import { compareKeys } from '../../core/order';
import { binarySearch, cellBeside } from '../binary-search';
import { LEFT, type Side } from '../comparison-set';
import { placeOf, type ClassicNode, type Item } from './classic-nodes';

/** The key's cell, or else `~branch` of the branch that it belongs in, which is negative. */
export function searchNode(node: ClassicNode<unknown>, key: Key, observer?: Observer): number {
  const { items } = node;
  const result = binarySearch({ length: items.length, keyAt: (cell) => items[cell].key }, key);
  if (items.length > 0) {
    observer?.(probeOf(node, key, result));
  }
  return result;
}

export function findItem<Value>(
  root: ClassicNode<Value>,
  key: Key,
  observer?: Observer,
): Item<Value> | undefined {
  let node: ClassicNode<Value> | undefined = root;
  while (node) {
    const result = searchNode(node, key, observer);
    if (result >= 0) {
      return node.items[result];
    }
    node = node.children.at(~result);
  }
  return undefined;
}

/** The closest other key on that side. Each node on the way down offers a closer one, or none. */
export function keyBeside(
  root: ClassicNode<unknown>,
  key: Key,
  side: Side,
  observer?: Observer,
): Key | undefined {
  let closest: Key | undefined;
  let node: ClassicNode<unknown> | undefined = root;
  while (node) {
    const cell = cellBeside(searchNode(node, key, observer), side, false);
    closest = node.items[cell]?.key ?? closest;
    node = node.children.at(side === LEFT ? cell + 1 : cell);
  }
  return closest;
}

/** For a tree that is not empty. */
export function outermostKey(root: ClassicNode<unknown>, side: Side, observer?: Observer): Key {
  const end = side === LEFT ? 0 : -1;
  let node = root;
  observer?.(edgeProbe(node, side));
  while (node.children.length > 0) {
    node = node.children.at(end) as ClassicNode<unknown>;
    observer?.(edgeProbe(node, side));
  }
  return (node.items.at(end) as Item<unknown>).key;
}

export function edgeProbe(node: ClassicNode<unknown>, side: Side): StructureEvent {
  const cell = side === LEFT ? 0 : node.items.length - 1;
  const { key } = node.items[cell];
  const end = side === LEFT ? 'first' : 'last';
  const text =
    node.children.length > 0
      ? `Take the ${end} branch.`
      : `${quoteKey(key)} is the ${end} key of this leaf.`;
  return { kind: 'probe', at: placeOf(node, cell), key, text };
}

function probeOf(node: ClassicNode<unknown>, key: Key, result: number): StructureEvent {
  const cell = result >= 0 ? result : Math.max(0, ~result - 1);
  const text = result >= 0 ? `Here is ${quoteKey(key)}.` : describeMiss(node, key, cell);
  const stepOfMiss = node.children.length === 0 ? 'leaf' : 'descend';
  const step = result >= 0 ? 'match' : stepOfMiss;
  return { kind: 'probe', at: placeOf(node, cell), key: node.items[cell].key, text, step };
}

/** `cell` holds the last smaller key, or the first key if none is smaller. */
function describeMiss({ items, children }: ClassicNode<unknown>, key: Key, cell: number): string {
  const sought = quoteKey(key);
  const found = quoteKey(items[cell].key);
  if (children.length === 0) {
    return `${sought} would be next to ${found} in this leaf, but is not there.`;
  }
  if (compareKeys(key, items[cell].key) < 0) {
    return `${sought} < ${found}, so take the first branch.`;
  }
  return cell === items.length - 1
    ? `${sought} > ${found}, so take the last branch.`
    : `${found} < ${sought} < ${quoteKey(items[cell + 1].key)}, so go down between them.`;
}
