// The (a,b)-tree, and the three forms of B-tree.
import type { OptionValues } from '../../structures/core/options';
import { line, script, type Script, type Scripts } from './script';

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

const TOP_DOWN_DELETE = script(
  'Delete',
  line('if a search misses key: return', 'look first'),
  line('from the root down to a leaf:', 'match', 'leaf', 'descend'),
  line('  key here, and a child can spare one:', 'probe'),
  line('    its neighbour there replaces it', 'replace'),
  line('  key here, else: fuse around it', 'sink'),
  line('  next node is minimal: borrow', 'share'),
  line('    or else fuse with a sibling', 'fuse'),
  line('  drop a root with just one branch', 'change'),
  line('if key is in the leaf: remove it', 'remove'),
);

function bottomUpDelete({ replacement }: OptionValues): Script {
  const heir =
    replacement === 'successor' ? 'smallest key on its right' : 'largest key on its left';
  return script(
    'Delete',
    line('walk down to key, or return', 'match', 'leaf', 'descend'),
    line('if it is in a leaf: remove it', 'remove'),
    line('else:'),
    line(`  find the ${heir}`, 'probe'),
    line('  put that in its place', 'replace'),
    line('while a non-root has too few keys:'),
    line('  if a sibling can spare one: borrow', 'share'),
    line('  else fuse with a sibling', 'fuse'),
    line('drop a root with just one branch', 'change'),
  );
}

function classicScripts(options: OptionValues): Scripts {
  const insert = options.form === 'preemptive' ? PREEMPTIVE_INSERT : OVERFLOWING_INSERT;
  return {
    has: script(
      'Find',
      line('from the root down:'),
      line('  if the node holds key: return true', 'match'),
      line('  if it is a leaf: return false', 'leaf'),
      line('  take the branch that key falls in', 'descend'),
    ),
    insert,
    delete: options.deletion === 'top-down' ? TOP_DOWN_DELETE : bottomUpDelete(options),
    build: insert,
  };
}

export function bTreeScripts(options: OptionValues): Scripts {
  if (options.form === 'classic' || options.form === 'preemptive') {
    return classicScripts(options);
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
