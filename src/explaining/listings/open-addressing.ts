// The three kinds of probing differ only in the cells that their loop visits. Robin Hood hashing
// and the Swiss table share their first and last lines.
import type { OptionValues } from '../../structures/core/options';
import { takesStepFromKey } from '../../structures/dynamic-hashing/open-addressing/double-hashing';
import { line, script, type Line, type Script, type Scripts } from './script';

// A build tells of the hash as it turns to the key's home.
const HOME = line('h = home cell of key, by its hash', 'compute', 'select');
const GROW = line('if too full: rebuild, and start over', 'rehash', 'refill');
const SHRINK = line('if too empty and key is there: shrink', 'rehash', 'refill');

/** `loop` is what stands between the hash and the body of the loop. */
function probingScripts(options: OptionValues, loop: Line[]): Scripts {
  const resizes = options.cells === undefined;
  const shiftsBack = options.deletion === 'backward-shift';
  const search = (onMatch: string, onEmpty: string): Line[] => [
    HOME,
    ...loop,
    line(`  if it holds key: ${onMatch}`, 'match'),
    line(`  if it is empty: ${onEmpty}`, 'empty'),
    line(shiftsBack ? '  else go on' : '  else go on, also past a tombstone', 'pass'),
  ];
  // Only a table of fixed size can be so full that a search meets no empty cell.
  const afterRound = (outcome: string): Line | false =>
    !resizes && line(`  after m cells: ${outcome}`);
  const insert = script(
    'Insert',
    search('return', 'stop'),
    afterRound('stop'),
    resizes ? GROW : line('if no cell was free: fail', 'stuck'),
    line(
      shiftsBack ? 'put key in the empty cell' : 'use the first tombstone or empty cell',
      'write',
    ),
  );
  const deleteByTombstone = script(
    'Delete',
    resizes && SHRINK,
    search('stop', 'return'),
    afterRound('return'),
    line('replace key with a tombstone', 'remove'),
  );
  return {
    has: script('Find', search('return true', 'return false'), afterRound('return false')),
    insert,
    delete: shiftsBack ? deleteByShifting(resizes) : deleteByTombstone,
    build: insert,
  };
}

function deleteByShifting(resizes: boolean): Script {
  return script(
    'Delete',
    resizes && SHRINK,
    HOME,
    line('probe from h for key, or return', 'match', 'empty', 'pass'),
    line('take key out, which leaves a gap', 'remove'),
    line('for each cell after it:'),
    line('  if it is empty: return', 'cluster end'),
    line('  if the gap cuts its key off:', 'later key'),
    line('    move the key; the gap is now here', 'move'),
  );
}

export function linearScripts(options: OptionValues): Scripts {
  return probingScripts(options, [line('for cell in h, h+1, h+2, … mod m:')]);
}

export function quadraticScripts(options: OptionValues): Scripts {
  const cells = options.sequence === 'polynomial' ? 'h + c1·i + c2·i²' : 'h, h+1, h−1, h+4, …';
  return probingScripts(options, [line(`for cell in ${cells} mod m:`)]);
}

export function doubleScripts(options: OptionValues): Scripts {
  const byTableSize = options.stepModulus === 'm-2' ? 'm − 2' : 'm − 1';
  const modulus = options.r === undefined ? byTableSize : 'r';
  const start = options.stepRule === 'r-minus' ? `${modulus} −` : '1 +';
  const keyRemainder = options.r === undefined ? `key mod (${modulus})` : 'key mod r';
  const remainder = takesStepFromKey(options) ? keyRemainder : `second hash below ${modulus}`;
  return probingScripts(options, [
    line(`s = ${start} (${remainder})`, 'second hash'),
    line('for cell in h, h+s, h+2s, … mod m:'),
  ]);
}

function roomForInsert(options: OptionValues): Line {
  return options.cells === undefined ? GROW : line('if no cell is free: fail', 'stuck');
}

export function robinHoodScripts(options: OptionValues): Scripts {
  const insert = script(
    'Insert',
    HOME,
    line('probe from h; if key is there: return', 'match', 'pass'),
    line('  stop at an empty cell', 'empty'),
    line('  or at a key nearer to its home', 'nearer'),
    roomForInsert(options),
    line('put key there; take up the old key', 'write'),
    line('while a key is in hand: next cell', 'carry'),
    line('  if empty or nearer to home: swap', 'move'),
  );
  const has = script(
    'Find',
    HOME,
    line('for cell in h, h+1, h+2, … mod m:'),
    line('  if it holds key: return true', 'match'),
    line('  if it is empty: return false', 'empty'),
    line('  if its key is nearer to its home', 'nearer'),
    line('    than key would be: return false'),
    line('  else go on', 'pass'),
  );
  const remove = script(
    'Delete',
    options.cells === undefined && SHRINK,
    HOME,
    line('probe from h for key, or return', 'match', 'empty', 'nearer', 'pass'),
    line('take key out, which leaves a gap', 'remove'),
    line('for each cell after it:'),
    line('  if empty or at home: return', 'shift end'),
    line('  else its key is away from home:', 'later key'),
    line('    move it back by one cell', 'move'),
  );
  return { has, insert, delete: remove, build: insert };
}

export function swissScripts(options: OptionValues): Scripts {
  const split = line('g, tag = two parts of key’s hash', 'compute', 'select');
  const search = (onMatch: string, onEmpty: string): Line[] => [
    split,
    line('for group in g, g+1, g+3, g+6, …:'),
    line('  match its control bytes with tag', 'control', 'word'),
    line(`  if a match holds key: ${onMatch}`, 'match', 'same tag'),
    line(`  if a cell is empty: ${onEmpty}`, 'empty'),
    line('  else go on, if a group is left', 'pass'),
  ];
  const insert = script(
    'Insert',
    search('return', 'stop'),
    roomForInsert(options),
    line('put key and tag in the first free cell', 'write'),
  );
  const remove = script(
    'Delete',
    options.cells === undefined && SHRINK,
    search('stop', 'return'),
    line('if a cell there is empty: mark empty', 'clear'),
    line('else mark key’s cell deleted', 'bury'),
  );
  return {
    has: script('Find', search('return true', 'return false')),
    insert,
    delete: remove,
    build: insert,
  };
}
