// A given shape as an (a,b)-tree, in which each key is a leaf of its own.
import type { Given } from '../../core/given';
import { quoteKey, type Key } from '../../core/key';
import { LEFT, nameOfSide, RIGHT, type Side } from '../comparison-set';
import { nameOfKeys, refuseUnless } from '../given-tree';
import { checkKeyCounts, rowsOf, type RowNode, type Rows } from './given-levels';
import type { Levels } from './levels';

/** The rows of branches, and the leaves of each node below them. */
export function abShapeOf(given: Given, levels: Levels<unknown>): [Rows, Key[][]] {
  const { fewest, most } = levels;
  const copiesLie = levels.guidesEndBranches ? LEFT : RIGHT;
  const rows = rowsOf(withoutBareRoot(given), copiesLie);
  const leaves = rows.pop() ?? [];
  checkKeyCounts(leaves, 1, 1, 'a tree with a leaf for each key');
  rows.forEach((row, depth) => {
    checkKeyCounts(row, depth === 0 ? 1 : fewest - 1, most - 1, `a (${fewest},${most})-tree`);
  });
  const keys = leaves.map((leaf) => leaf.keys[0]);
  const parents = rows.pop();
  if (!parents) {
    return [[], keys.length === 0 ? [] : [keys]];
  }
  let end = 0;
  const bottom = parents.map((parent) => {
    end += parent.childCount;
    const own = keys.slice(end - parent.childCount, end);
    checkLowestGuides(parent, own, copiesLie);
    return own;
  });
  return [rows, bottom];
}

/** A tree of one key is drawn as a root without guides over one leaf. */
function withoutBareRoot(given: Given): Given {
  const { tree } = given;
  return tree?.keys.length === 0 && tree.children.length === 1
    ? { ...given, tree: tree.children[0] }
    : given;
}

/** The guides right above the leaves are not stored: they are the leaves' own keys. */
function checkLowestGuides({ keys: guides }: RowNode, leaves: Key[], copiesLie: Side): void {
  guides.forEach((guide, cell) => {
    const leaf = leaves[copiesLie === LEFT ? cell : cell + 1];
    refuseUnless(
      guide === leaf,
      () =>
        `The guide ${quoteKey(guide)} of ${nameOfKeys(guides)} must be ${quoteKey(leaf)}, ` +
        `the leaf on its ${nameOfSide(copiesLie)}.`,
    );
  });
}
