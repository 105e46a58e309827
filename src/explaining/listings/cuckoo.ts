// The table with two cells for each key. The wider ones search for room in other ways.
import type { OptionValues } from '../../structures/core/options';
import { line, script, type Scripts } from './script';

const HASHES = [
  line('a = cell of key in table 1', 'hash 1'),
  line('b = cell of key in table 2', 'hash 2'),
];

const EVICTIONS = [
  line('repeat from a, up to a limit:'),
  line('  take the cell, and evict its key', 'evict'),
  line('  turn to that key’s other cell', 'other place'),
  line('  if it is free: settle there, return', 'settle'),
];

export function cuckooScripts({ cells, placement }: OptionValues): Scripts {
  const grows = cells === undefined;
  const tried = placement === 'first-table' ? 'a' : 'a or b';
  const fail = 'undo the evictions, and fail';
  return {
    has: script(
      'Find',
      HASHES,
      line('if a holds key: return true', 'read 1'),
      line('if b holds key: return true', 'read 2'),
      line('return false'),
    ),
    insert: script(
      'Insert',
      line('a, b = cells of key in the two tables', 'hash 1', 'hash 2'),
      line('if a or b holds key: return', 'read 1', 'read 2'),
      grows && line('if too full: grow with key, return', 'grow'),
      line(`if ${tried} is free: take it, return`, 'write'),
      EVICTIONS,
      line(grows ? 'undo the evictions, rehash with key' : fail, 'give up'),
    ),
    delete: script(
      'Delete',
      HASHES,
      line('if a does not hold key:', 'read 1'),
      line('  if b does not either: return', 'read 2'),
      line('empty the cell that holds key', 'remove'),
    ),
    // A build knows that its keys differ, and how many there are.
    build: script(
      'Place each key',
      line('a, b = cells of key in the two tables', 'compute'),
      line(`if ${tried} is free:`, 'own place'),
      line('  take it, return', 'write'),
      EVICTIONS,
      line(grows ? 'undo, and start over with new hashes' : fail, 'give up'),
    ),
  };
}
