// The (a,b)-tree, and the three forms of B-tree.
import type { OptionValues } from '../../structures/core/options';
import { line, script, type Scripts } from './script';

/** How a tree with all keys at the bottom speaks of its leaves and of the size of a node. */
interface Terms {
  holds: string;
  lacks: string;
  add: string;
  remove: string;
  tooMany: string;
  tooFew: string;
}

const BY_GUIDES = [
  line('from the root down to a leaf:'),
  line('  take the branch that guides give', 'probe'),
];

function guidedScripts(terms: Terms): Scripts {
  const insert = script(
    'Insert',
    BY_GUIDES,
    line(`if the leaf ${terms.holds}: return`, 'leaf'),
    line(terms.add, 'write'),
    line(`while a node has ${terms.tooMany}:`),
    line('  split it, and send a guide up', 'split'),
    line('  (from the root: into a new root)'),
  );
  return {
    has: script('Find', BY_GUIDES, line(`return whether the leaf ${terms.holds}`, 'leaf')),
    insert,
    delete: script(
      'Delete',
      BY_GUIDES,
      line(`if the leaf ${terms.lacks}: return`, 'leaf'),
      line(terms.remove, 'remove'),
      line(`while a non-root has ${terms.tooFew}:`),
      line('  if its sibling is small: fuse them', 'fuse'),
      line('  else share with the sibling', 'share'),
      line('drop a root with just one branch', 'change'),
    ),
    build: insert,
  };
}

const OVERFLOWING_INSERT = script(
  'Insert',
  line('if a search finds key: return', 'look first'),
  line('from the root down to a leaf:'),
  line('  take the branch that key falls in', 'descend'),
  line('find its place in the leaf', 'leaf'),
  line('put key there', 'write'),
  line('while a node has too many keys:'),
  line('  split it; its middle key moves up', 'split', 'split root'),
  line('  (from the root: into a new root)'),
);

const PREEMPTIVE_INSERT = script(
  'Insert',
  line('if a search finds key: return', 'look first'),
  line('if the root is full: split it', 'split root'),
  line('from the root down to a leaf:'),
  line('  pick the child that key falls in', 'descend'),
  line('  if it is full: split it, pick again', 'split'),
  line('find its place in the leaf', 'leaf'),
  line('put key there', 'write'),
);

function classicScripts(isPreemptive: boolean): Scripts {
  const insert = isPreemptive ? PREEMPTIVE_INSERT : OVERFLOWING_INSERT;
  return {
    has: script(
      'Find',
      line('from the root down:'),
      line('  if the node holds key: return true', 'match'),
      line('  if it is a leaf: return false', 'leaf'),
      line('  take the branch that key falls in', 'descend'),
    ),
    insert,
    // The preemptive form too repairs on the way back up.
    delete: script(
      'Delete',
      line('walk down to key, or return', 'match', 'leaf', 'descend'),
      line('if it is in a leaf: remove it', 'remove'),
      line('else:'),
      line('  find the largest key on its left', 'probe'),
      line('  put that in its place', 'replace'),
      line('while a non-root has too few keys:'),
      line('  if a sibling can spare one: borrow', 'share'),
      line('  else fuse with a sibling', 'fuse'),
      line('drop a root with just one branch', 'change'),
    ),
    build: insert,
  };
}

export function bTreeScripts({ form }: OptionValues): Scripts {
  if (form === 'classic' || form === 'preemptive') {
    return classicScripts(form === 'preemptive');
  }
  return guidedScripts({
    holds: 'holds key',
    lacks: 'lacks key',
    add: 'put key into the leaf',
    remove: 'take key out of the leaf',
    tooMany: 'too many entries',
    tooFew: 'too few entries',
  });
}

export function abTreeScripts(): Scripts {
  return guidedScripts({
    holds: 'is key',
    lacks: 'is not key',
    add: 'add key as a leaf beside it',
    remove: 'remove the leaf',
    tooMany: 'over b children',
    tooFew: 'under a children',
  });
}
