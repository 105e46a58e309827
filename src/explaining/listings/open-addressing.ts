// The three kinds of probing differ only in the cells that their loop visits.
import type { OptionValues } from '../../structures/core/options';
import { line, script, type Line, type Script, type Scripts } from './script';

// A build tells of the hash as it turns to the key's home.
const HOME = line('h = home cell of key, by its hash', 'compute', 'select');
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
    resizes
      ? line('if too full: rebuild, and start over', 'rehash', 'refill')
      : line('if no cell was free: fail', 'stuck'),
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
  return probingScripts(options, [
    line(`s = ${start} (second hash below ${modulus})`, 'second hash'),
    line('for cell in h, h+s, h+2s, … mod m:'),
  ]);
}
