// A given shape as the nodes of a binary search tree. It may be a long path, so nothing recurses.
import type { Given, GivenNode } from '../../core/given';
import { quoteKey, type Key } from '../../core/key';
import { compareKeys } from '../../core/order';
import { LEFT, nameOfSide, NONE, RIGHT, type Side } from '../comparison-set';
import { keyLike, nameOfKeys, refuseUnless, rootOf } from '../given-tree';
import { BinaryNodes } from './binary-nodes';

/** The nodes are numbered from 0 in preorder, so a child has a higher number than its parent. */
export interface Planted<Value> {
  nodes: BinaryNodes<Value>;
  /** One for each node. */
  notes: (string | undefined)[];
}

/** A subtree still to plant, and the keys of the ancestors that it must lie between. */
interface Seedling {
  given: GivenNode;
  parent: number;
  side: Side;
  low?: Key;
  high?: Key;
}

export function plant<Value>(shape: Given): Planted<Value> {
  const root = rootOf(shape);
  const nodes = new BinaryNodes<Value>();
  const notes: (string | undefined)[] = [];
  const waiting: Seedling[] = root ? [{ given: root, parent: NONE, side: RIGHT }] : [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { given, parent, side, low, high } = next;
    const key = onlyKeyOf(given, low ?? high);
    checkSide(key, high, LEFT);
    checkSide(key, low, RIGHT);
    const node = nodes.create(key, undefined);
    nodes.link(parent, side, node);
    notes.push(given.note?.trim() || undefined);
    const [left, right] = childrenOf(given, key);
    if (right) {
      waiting.push({ given: right, parent: node, side: RIGHT, low: key, high });
    }
    if (left) {
      waiting.push({ given: left, parent: node, side: LEFT, low, high: key });
    }
  }
  return { nodes, notes };
}

function onlyKeyOf({ keys }: GivenNode, example: Key | undefined): Key {
  refuseUnless(
    keys.length === 1,
    () => `${nameOfKeys(keys)} has ${keys.length} keys, but a node of a binary tree has one.`,
  );
  return keyLike(keys[0], example);
}

/** An only child that is given no side hangs where its key belongs. */
function childrenOf({ children }: GivenNode, key: Key): (GivenNode | undefined)[] {
  refuseUnless(
    children.length <= 2,
    () => `${quoteKey(key)} has ${children.length} children, but a binary tree allows two.`,
  );
  const only = children.length === 1 ? children[0] : undefined;
  return only && compareKeys(onlyKeyOf(only, key), key) > 0 ? [undefined, only] : children;
}

function checkSide(key: Key, ancestor: Key | undefined, side: Side): void {
  if (ancestor === undefined) {
    return;
  }
  refuseUnless(key !== ancestor, () => `${quoteKey(key)} is in the tree twice.`);
  refuseUnless(
    compareKeys(key, ancestor) * side > 0,
    () =>
      `${quoteKey(key)} is in the ${nameOfSide(side)} subtree of ${quoteKey(ancestor)}, ` +
      `but is ${side === LEFT ? 'larger' : 'smaller'}.`,
  );
}
