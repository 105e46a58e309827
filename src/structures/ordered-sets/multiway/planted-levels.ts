// Fills the empty levels of a leaf-oriented tree from rows that have been checked.
import type { Key } from '../../core/key';
import { NONE } from '../comparison-set';
import type { RowNode, Rows } from './given-levels';
import type { Levels } from './levels';

/** `branchRows` stand over the bottom nodes, whose keys are `bottom`. */
export function plantLevels<Item>(
  levels: Levels<Item>,
  branchRows: Rows,
  bottom: Key[][],
  itemFor: (key: Key) => Item | undefined,
): void {
  let last = NONE;
  let below = bottom.map((keys) => {
    const node = last === NONE ? levels.root : levels.bottom.create(last);
    keys.forEach((key, cell) =>
      levels.bottom.insert(node, node * levels.stride + cell, key, itemFor(key)),
    );
    last = node;
    return node;
  });
  for (const row of branchRows.toReversed()) {
    below = plantBranches(levels, row, below);
    levels.root = below[0];
    levels.path[++levels.top] = NONE;
  }
}

function plantBranches(levels: Levels<unknown>, row: RowNode[], children: number[]): number[] {
  let last = NONE;
  let child = 0;
  return row.map(({ keys, low }) => {
    const node = levels.branches.create(last);
    // The first bound of a level is never read.
    [low ?? keys[0], ...keys].forEach((bound, cell) => {
      levels.branches.insert(node, node * levels.stride + cell, bound, children[child++]);
    });
    last = node;
    return node;
  });
}
