// Searches in a classic B-tree. Reading a node is one probe.
import { quoteKey, type Key } from '../../core/key';
import type { Observer, StructureEvent } from '../../core/observer';
import { compareKeys } from '../../core/order';
import { cellBeside } from '../binary-search';
import { LEFT, NONE, type Side } from '../comparison-set';
import { placeOf } from './classic-nodes';
import type { ClassicShape } from './classic-shape';

type Tree = ClassicShape<unknown>;

export interface Spot {
  node: number;
  cell: number;
}

/** The key's cell, or else `~branch` of the branch that it belongs in, which is negative. */
export function searchNode(tree: Tree, node: number, key: Key, observer?: Observer): number {
  if (tree.keyCount(node) === 0) {
    return ~0;
  }
  const cell = tree.cellNear(node, key);
  const order = compareKeys(key, tree.keyAt(node, cell));
  const result = order === 0 ? cell : ~(cell + Number(order > 0));
  observer?.(probeOf(tree, node, key, result));
  return result;
}

export function findSpot(tree: Tree, key: Key, observer?: Observer): Spot | undefined {
  let node = tree.root;
  while (node !== NONE) {
    const result = searchNode(tree, node, key, observer);
    if (result >= 0) {
      return { node, cell: result };
    }
    node = tree.childAt(node, ~result);
  }
  return undefined;
}

/** The closest other key on that side. Each node on the way down offers a closer one, or none. */
export function keyBeside(tree: Tree, key: Key, side: Side): Key | undefined {
  let closest: Key | undefined;
  let node = tree.root;
  while (node !== NONE) {
    const cell = cellBeside(searchNode(tree, node, key, tree.observer), side, false);
    if (cell >= 0 && cell < tree.keyCount(node)) {
      closest = tree.keyAt(node, cell);
    }
    node = tree.childAt(node, side === LEFT ? cell + 1 : cell);
  }
  return closest;
}

export function endCell(tree: Tree, node: number, side: Side): number {
  return side === LEFT ? 0 : tree.keyCount(node) - 1;
}

export function endBranch(tree: Tree, node: number, side: Side): number {
  return side === LEFT ? 0 : tree.keyCount(node);
}

/** For a tree that is not empty. */
export function outermostKey(tree: Tree, side: Side): Key {
  let node = tree.root;
  tree.observer?.(edgeProbe(tree, node, side));
  while (!tree.isLeaf(node)) {
    node = tree.childAt(node, endBranch(tree, node, side));
    tree.observer?.(edgeProbe(tree, node, side));
  }
  return tree.keyAt(node, endCell(tree, node, side));
}

export function edgeProbe(tree: Tree, node: number, side: Side): StructureEvent {
  const cell = endCell(tree, node, side);
  const key = tree.keyAt(node, cell);
  const end = side === LEFT ? 'first' : 'last';
  const text = tree.isLeaf(node)
    ? `${quoteKey(key)} is the ${end} key of this leaf.`
    : `Take the ${end} branch.`;
  return { kind: 'probe', at: placeOf(node, cell), key, text };
}

function probeOf(tree: Tree, node: number, key: Key, result: number): StructureEvent {
  const cell = result >= 0 ? result : Math.max(0, ~result - 1);
  const text = result >= 0 ? `Here is ${quoteKey(key)}.` : describeMiss(tree, { node, cell }, key);
  const stepOfMiss = tree.isLeaf(node) ? 'leaf' : 'descend';
  const step = result >= 0 ? 'match' : stepOfMiss;
  return { kind: 'probe', at: placeOf(node, cell), key: tree.keyAt(node, cell), text, step };
}

/** `cell` holds the last smaller key, or the first key if none is smaller. */
function describeMiss(tree: Tree, { node, cell }: Spot, key: Key): string {
  const sought = quoteKey(key);
  const found = quoteKey(tree.keyAt(node, cell));
  if (tree.isLeaf(node)) {
    return `${sought} would be next to ${found} in this leaf, but is not there.`;
  }
  if (compareKeys(key, tree.keyAt(node, cell)) < 0) {
    return `${sought} < ${found}, so take the first branch.`;
  }
  return cell === tree.keyCount(node) - 1
    ? `${sought} > ${found}, so take the last branch.`
    : `${found} < ${sought} < ${quoteKey(tree.keyAt(node, cell + 1))}, so go down between them.`;
}
