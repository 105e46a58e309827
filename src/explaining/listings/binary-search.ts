// The structures in which each comparison turns left or right.
import type { OptionValues } from '../../structures/core/options';
import { line, script, type Line, type Script, type Scripts } from './script';

function descent(onMatch: string): Line[] {
  return [
    line('from the root, while there is a node:'),
    line(`  if key = node’s key: ${onMatch}`, 'match'),
    line('  if key is smaller: go left', 'left'),
    line('  if key is larger: go right', 'right'),
  ];
}

export const WALK_DOWN = line('walk down to key, or return', 'match', 'left', 'right');
export const FIND = script('Find', descent('return true'), line('return false'));
const NEW_LEAF = [...descent('return'), line('hang key there as a new leaf', 'write')];

const REBALANCING = [
  line('climb while heights change:'),
  line('  if a node’s balance is ±2:', 'imbalance'),
  line('    outer case: lift its higher child', 'rotate'),
  line('    inner case: lift grandchild twice', 'double rotation'),
];

const SPLAY_STEPS = [
  line('  zig, under the top: lift it', 'zig'),
  line('  zig-zig: lift its parent, then it', 'zig-zig'),
  line('  zig-zag: lift it twice', 'zig-zag'),
];
const SPLAYING = [line('until that node is the root:'), ...SPLAY_STEPS];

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

function removal({ replacement }: OptionValues): Line[] {
  const heir =
    replacement === 'predecessor' ? 'largest key on its left' : 'smallest key on its right';
  return [
    WALK_DOWN,
    line('if it has two children:', 'two children'),
    line(`  find the ${heir}`, 'probe'),
    line('  put that in its place', 'replace'),
    line('else its child, if any, replaces it', 'remove'),
  ];
}

export function binarySearchTreeScripts(options: OptionValues): Scripts {
  const insert = script('Insert', NEW_LEAF);
  return { has: FIND, insert, delete: script('Delete', removal(options)), build: insert };
}

export function avlTreeScripts(options: OptionValues): Scripts {
  const insert = script('Insert', NEW_LEAF, REBALANCING);
  return {
    has: FIND,
    insert,
    delete: script('Delete', removal(options), REBALANCING),
    build: insert,
  };
}

export function splayTreeScripts({ replacement }: OptionValues): Scripts {
  const search = line('walk down to key', 'match', 'left', 'right');
  const miss = line('if it is missing: take the last node', 'miss');
  const insert = script(
    'Insert',
    search,
    line('if it is missing: hang it as a leaf', 'write'),
    SPLAYING,
  );
  const heir = replacement === 'successor' ? 'smallest on its right' : 'largest on its left';
  return {
    has: FIND,
    access: script('Find', search, miss, SPLAYING),
    insert,
    delete: script(
      'Delete',
      search,
      miss,
      line('splay it; then, if it is key:'),
      line('  if it has two children:', 'two children'),
      line(`    splay the ${heir}`, 'probe'),
      line('  remove it; that child is the root', 'replace', 'remove'),
      SPLAY_STEPS.map((step) => ({ ...step, text: step.text.trimStart() })),
    ),
    build: insert,
  };
}

export function treapScripts({ priorities, top }: OptionValues): Scripts {
  const [relation, ahead] = top === 'smallest' ? ['below', 'smaller'] : ['above', 'higher'];
  const insertBy = (priority: string): Script =>
    script(
      'Insert',
      NEW_LEAF,
      line(`give it ${priority}`, 'compute'),
      line(`while that is ${relation} its parent’s:`),
      line('  rotate it up', 'rotate'),
    );
  const insert = insertBy(
    priorities === 'given' ? 'its priority, or a random one' : 'a random priority',
  );
  return {
    has: FIND,
    insert,
    insertWithPriority: insertBy('its priority'),
    delete: script(
      'Delete',
      descent('stop'),
      line('if key was not found: return'),
      line('while its node has a child:'),
      line(`  lift the child of ${ahead} priority`, 'rotate'),
      line('remove the node, now a leaf', 'remove'),
    ),
    build: insert,
  };
}
