// The structures in which each comparison turns left or right.
import { line, script, type Line, type Scripts } from './script';

function descent(onMatch: string): Line[] {
  return [
    line('from the root, while there is a node:'),
    line(`  if key = node’s key: ${onMatch}`, 'match'),
    line('  if key is smaller: go left', 'left'),
    line('  if key is larger: go right', 'right'),
  ];
}

const FIND = script('Find', descent('return true'), line('return false'));
const NEW_LEAF = [...descent('return'), line('hang key there as a new leaf', 'write')];

const REBALANCING = [
  line('climb while heights change:'),
  line('  if a node’s balance is ±2:', 'imbalance'),
  line('    outer case: lift its higher child', 'rotate'),
  line('    inner case: lift grandchild twice', 'double rotation'),
];

export function sortedArrayScripts(): Scripts {
  return {
    has: script(
      'Find',
      line('range = all cells'),
      line('while the range is not empty:'),
      line('  mid = the key in its middle'),
      line('  if key = mid: return true', 'match'),
      line('  if key < mid: keep the left half', 'left'),
      line('  if key > mid: keep the right half', 'right'),
      line('return false'),
    ),
  };
}

export function avlTreeScripts(): Scripts {
  const insert = script('Insert', NEW_LEAF, REBALANCING);
  return {
    has: FIND,
    insert,
    delete: script(
      'Delete',
      line('walk down to key, or return', 'match', 'left', 'right'),
      line('if it has two children:', 'two children'),
      line('  find the smallest key on its right', 'probe'),
      line('  put that in its place', 'replace'),
      line('else its child, if any, replaces it', 'remove'),
      REBALANCING,
    ),
    build: insert,
  };
}

export function treapScripts(): Scripts {
  const insert = script(
    'Insert',
    NEW_LEAF,
    line('give it a random priority', 'compute'),
    line('while that is above its parent’s:'),
    line('  rotate it up', 'rotate'),
  );
  return {
    has: FIND,
    insert,
    delete: script(
      'Delete',
      descent('stop'),
      line('if key was not found: return'),
      line('while its node has a child:'),
      line('  lift the child of higher priority', 'rotate'),
      line('remove the node, now a leaf', 'remove'),
    ),
    build: insert,
  };
}
