// The two forms of red-black tree.
import type { OptionValues } from '../../structures/core/options';
import { FIND, WALK_DOWN } from './binary-search';
import { line, script, type Scripts } from './script';

const RED_LEAF = [
  line('walk down; if key is there: return', 'match', 'left', 'right'),
  line('hang key there as a red leaf', 'write'),
];

const BLACK_ROOT = line('make the root black', 'root');

function classicScripts(): Scripts {
  const insert = script(
    'Insert',
    RED_LEAF,
    line('while the node’s parent is red:'),
    line('  red uncle: recolour, go up two', 'red uncle'),
    line('  else: if it is inner, lift it', 'inner'),
    line('    lift the middle one, recolour', 'outer'),
    BLACK_ROOT,
  );
  return {
    has: FIND,
    insert,
    delete: script(
      'Delete',
      WALK_DOWN,
      line('two children: find its neighbour', 'two children', 'probe'),
      line('that, or its child, takes its place', 'replace', 'remove'),
      line('while a side lacks a black:'),
      line('  its top is red: make it black, stop', 'absorb'),
      line('  red sibling: lift it', 'red sibling'),
      line('  no red nephew: redden sibling, go up', 'no red nephew'),
      line('  only the near one is red: lift it', 'near nephew'),
      line('  far one is red: lift sibling, stop', 'far nephew'),
    ),
    build: insert,
  };
}

function leftLeaningScripts(): Scripts {
  const insert = script(
    'Insert',
    RED_LEAF,
    line('at each node on the way back up:'),
    line('  only right child red: rotate left', 'lean left'),
    line('  two reds in a row: rotate right', 'two reds'),
    line('  both children red: flip colours', 'flip'),
    BLACK_ROOT,
  );
  return {
    has: FIND,
    insert,
    delete: script(
      'Delete',
      line('if a search misses key: return', 'match', 'left', 'right'),
      line('root has no red child: make it red', 'red root'),
      line('down to key, then to its successor:'),
      line('  going right past a red: rotate right', 'lean right'),
      line('  no red ahead: flip colours', 'push red'),
      line('    borrow if the sibling has a red', 'borrow'),
      line('remove key; any successor replaces it', 'remove', 'replace'),
      line('repair upwards, as after an insert', 'lean left', 'two reds', 'flip'),
      BLACK_ROOT,
    ),
    build: insert,
  };
}

export function redBlackScripts({ form }: OptionValues): Scripts {
  return form === 'left-leaning' ? leftLeaningScripts() : classicScripts();
}
