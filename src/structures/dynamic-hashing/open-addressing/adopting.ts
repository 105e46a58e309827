// Fills a table of open addressing with given cells, and asks its own search whether they are right.
import { RefusalError } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import type { GivenTable } from '../given-table';
import type { ProbedCells } from './probed-cells';

/** `cells` is empty, and as long as the given table. */
export function fillAsGiven<Value>(
  cells: ProbedCells<Value>,
  { keys, places, tombstones }: GivenTable,
): void {
  tombstones.forEach((cell) => cells.putTombstone(cell));
  keys.forEach((key, position) => cells.put(places[position], key, undefined));
  keys.forEach((key, position) => {
    if (cells.search(key) !== places[position]) {
      throw new RefusalError(
        `${quoteKey(key)} is in cell ${places[position]}, but a search for it ${endOfSearch(cells, key)}.`,
      );
    }
  });
}

function endOfSearch<Value>(cells: ProbedCells<Value>, key: Key): string {
  let ending = '';
  cells.search(key, (event) => {
    if (event.kind === 'probe') {
      ending = describeEnd(event.step, event.at.index, event.key);
    }
  });
  return ending;
}

function describeEnd(step: string | undefined, cell: number, resident: Key | undefined): string {
  if (step === 'nearer' && resident !== undefined) {
    return `stops at cell ${cell}, where ${quoteKey(resident)} is nearer to its home`;
  }
  return step === 'empty' ? `stops at the empty cell ${cell}` : 'never comes to that cell';
}
