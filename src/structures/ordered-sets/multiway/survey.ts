// Reading the levels of a multiway tree for people: its invariants, its drawing and its searches.
import { invariant } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import type { TreeNode } from '../../core/layout';
import type { StructureEvent } from '../../core/observer';
import { compareKeys } from '../../core/order';
import { isAscending, LEFT, NONE, RIGHT } from '../comparison-set';
import type { Levels } from './levels';

/** A node, and the bounds that the guides above it set: its keys lie between them. */
interface Subtree {
  node: number;
  low?: Key;
  high?: Key;
}

export function positionsIn(levels: Levels<unknown>, level: number, node: number): number[] {
  const length = levels.poolOf(level).count(node);
  return Array.from({ length }, (_, cell) => node * levels.stride + cell);
}

/** Checks every node, and tells `visit` its number of entries. */
export function checkLevels(levels: Levels<unknown>, visit?: (degree: number) => void): void {
  let row: Subtree[] = [{ node: levels.root }];
  for (let level = levels.top; level >= 0; level--) {
    const pool = levels.poolOf(level);
    row.forEach((subtree, index) => {
      checkNode(levels, level, subtree);
      const isLinked =
        pool.beside(subtree.node, LEFT) === (row[index - 1]?.node ?? NONE) &&
        pool.beside(subtree.node, RIGHT) === (row[index + 1]?.node ?? NONE);
      invariant(isLinked, 'the nodes of a level are linked in order');
      visit?.(pool.count(subtree.node));
    });
    row = level === 0 ? [] : row.flatMap((subtree) => subtreesOf(levels, level, subtree));
  }
}

function checkNode(levels: Levels<unknown>, level: number, { node, low, high }: Subtree): void {
  const pool = levels.poolOf(level);
  const fewestInRoot = level === 0 ? 0 : 2;
  const fewest = level === levels.top ? fewestInRoot : levels.fewest;
  const count = pool.count(node);
  invariant(count >= fewest && count <= levels.most, 'no node is too small or too large');
  const keys = positionsIn(levels, level, node).map((position) => pool.keyAt(position));
  if (level === 0 && levels.guidesEndBranches) {
    invariant(isAscending(low === undefined ? keys : [low, ...keys]), 'keys ascend from a guide');
    const isCovered = high === undefined || compareKeys(keys[count - 1], high) <= 0;
    invariant(isCovered, 'a node ends at its guide');
    return;
  }
  const read = level === 0 ? keys : keys.slice(1);
  invariant(isAscending(high === undefined ? read : [...read, high]), 'keys ascend to their bound');
  if (low !== undefined) {
    const order = compareKeys(low, keys[0]);
    invariant(level === 0 ? order <= 0 : order === 0, 'a node starts at its guide');
  }
}

function subtreesOf(levels: Levels<unknown>, level: number, parent: Subtree): Subtree[] {
  return positionsIn(levels, level, parent.node).map((position, cell, positions) => ({
    node: levels.childAt(position),
    low: cell === 0 ? parent.low : levels.branches.keyAt(position),
    high: cell === positions.length - 1 ? parent.high : levels.branches.keyAt(position + 1),
  }));
}

/** Branches do not store their level. They are linked, so the first of a level gives it away. */
export function levelsOfBranches(levels: Levels<unknown>): number[] {
  const levelOf: number[] = [];
  let first = levels.root;
  for (let level = levels.top; level > 0; level--) {
    for (let node = first; node !== NONE; node = levels.branches.beside(node, RIGHT)) {
      levelOf[node] = level;
    }
    first = levels.childAt(first * levels.stride);
  }
  return levelOf;
}

/** The guide to the left of an entry that is not the first of its node. */
function guideBefore(levels: Levels<unknown>, level: number, position: number): Key {
  const isKeyOnTheLeft = level === 0 && levels.guidesEndBranches;
  return levels.poolOf(level).keyAt(isKeyOnTheLeft ? position - 1 : position);
}

/** A node that only steers: one guide between each two children. */
export function guideNode(
  levels: Levels<unknown>,
  level: number,
  node: number,
  childAt: (position: number) => number,
): TreeNode {
  const positions = positionsIn(levels, level, node);
  const guides = positions.slice(1).map((position) => guideBefore(levels, level, position));
  return {
    cells: guides.map((key) => ({ key, isGuide: true })),
    children: positions.map(childAt),
  };
}

/** The read of a steering node, in which the search for `key` chose the entry at `position`. */
export function guideProbe(
  levels: Levels<unknown>,
  level: number,
  position: number,
  key: Key,
): StructureEvent {
  const pool = levels.poolOf(level);
  const node = levels.nodeOf(position);
  const branch = position % levels.stride;
  const isLast = branch === pool.count(node) - 1;
  const guide = (offset: number): string => quoteKey(guideBefore(levels, level, position + offset));
  const [after, before, beyond] = levels.guidesEndBranches ? ['<', '≤', '>'] : ['≤', '<', '≥'];
  let text: string;
  if (branch === 0) {
    text = `${quoteKey(key)} ${before} ${guide(1)}, so take the first branch.`;
  } else if (isLast) {
    text = `${quoteKey(key)} ${beyond} ${guide(0)}, so take the last branch.`;
  } else {
    text = `${guide(0)} ${after} ${quoteKey(key)} ${before} ${guide(1)}, so go down between them.`;
  }
  const at = { ...levels.placeOfNode(level, node), cell: Math.max(0, branch - 1) };
  return { kind: 'probe', at, value: 'guides', text };
}
