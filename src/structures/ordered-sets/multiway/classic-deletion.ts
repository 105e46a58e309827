// The two ways to delete from a classic B-tree. `side` is where the key's replacement comes from.
import { quoteKey, type Key } from '../../core/key';
import { asStep } from '../../core/observing';
import { LEFT, opposite, type Side } from '../comparison-set';
import { placeOf } from './classic-nodes';
import { edgeProbe, endBranch, endCell, findSpot, searchNode, type Spot } from './classic-search';
import type { ClassicShape } from './classic-shape';

type Tree = ClassicShape<unknown>;

/** Removes the key first, and repairs nodes with too few keys on the way back up. */
export function deleteBottomUp(tree: Tree, key: Key, side: Side): boolean {
  const wasThere = deleteBelow(tree, tree.root, key, side);
  tree.lowerRoot();
  return wasThere;
}

/** As in CLRS: it enters only nodes that can spare a key, so it never climbs back. */
export function deleteTopDown(tree: Tree, key: Key, side: Side): boolean {
  // Looking first keeps a missing key from changing anything.
  if (!findSpot(tree, key)) {
    findSpot(tree, key, asStep('look first', tree.observer));
    return false;
  }
  let node = tree.root;
  while (!tree.isLeaf(node)) {
    const result = searchNode(tree, node, key, tree.observer);
    if (result < 0) {
      node = enter(tree, node, ~result);
    } else if (replaceFromChild(tree, { node, cell: result }, side)) {
      return true;
    } else {
      node = tree.fuse(node, result, 'Neither child beside the key can spare one', 'sink');
    }
    tree.lowerRoot();
  }
  removeFromLeaf(tree, node, searchNode(tree, node, key, tree.observer));
  return true;
}

function deleteBelow(tree: Tree, node: number, key: Key, side: Side): boolean {
  const result = searchNode(tree, node, key, tree.observer);
  if (tree.isLeaf(node)) {
    if (result >= 0) {
      removeFromLeaf(tree, node, result);
    }
    return result >= 0;
  }
  if (result >= 0) {
    const branch = branchBeside(result, side);
    replaceAndRefill(tree, { node, cell: result }, tree.childAt(node, branch), side);
    tree.refill(node, branch);
    return true;
  }
  const wasThere = deleteBelow(tree, tree.childAt(node, ~result), key, side);
  tree.refill(node, ~result);
  return wasThere;
}

function replaceAndRefill(tree: Tree, target: Spot, source: number, side: Side): void {
  tree.observer?.(edgeProbe(tree, source, opposite(side)));
  if (tree.isLeaf(source)) {
    replaceFromLeaf(tree, target, source, side);
    return;
  }
  const branch = endBranch(tree, source, opposite(side));
  replaceAndRefill(tree, target, tree.childAt(source, branch), side);
  tree.refill(source, branch);
}

/** The child in that branch, once it has a key to spare. */
function enter(tree: Tree, node: number, branch: number): number {
  return tree.canSpare(node, branch)
    ? tree.childAt(node, branch)
    : tree.enlarge(node, branch, 'The node ahead has the fewest keys allowed');
}

/** False if neither child beside the key can spare one. */
function replaceFromChild(tree: Tree, target: Spot, preferred: Side): boolean {
  const { node, cell } = target;
  const side = [preferred, opposite(preferred)].find((each) =>
    tree.canSpare(node, branchBeside(cell, each)),
  );
  if (side === undefined) {
    return false;
  }
  let source = tree.childAt(node, branchBeside(cell, side));
  tree.observer?.(edgeProbe(tree, source, opposite(side)));
  while (!tree.isLeaf(source)) {
    source = enter(tree, source, endBranch(tree, source, opposite(side)));
    tree.observer?.(edgeProbe(tree, source, opposite(side)));
  }
  replaceFromLeaf(tree, target, source, side);
  return true;
}

function branchBeside(cell: number, side: Side): number {
  return side === LEFT ? cell : cell + 1;
}

function removeFromLeaf(tree: Tree, leaf: number, cell: number): void {
  const { key } = tree.takeItem(leaf, cell);
  tree.observer?.({ kind: 'remove', at: placeOf(leaf), key, text: `Remove ${quoteKey(key)}.` });
}

function replaceFromLeaf(tree: Tree, { node, cell }: Spot, leaf: number, side: Side): void {
  const key = tree.keyAt(node, cell);
  const heir = tree.takeItem(leaf, endCell(tree, leaf, opposite(side)));
  const role = side === LEFT ? 'predecessor' : 'successor';
  tree.setItem(node, cell, heir);
  tree.observer?.({
    kind: 'remove',
    at: placeOf(node, cell),
    key,
    text: `Remove ${quoteKey(key)}; its ${role} ${quoteKey(heir.key)} takes its place.`,
    step: 'replace',
  });
}
