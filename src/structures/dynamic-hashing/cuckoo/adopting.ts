// Makes the two tables of Pagh and Rodler from given cells, which hold them end to end.
import { RefusalError } from '../../core/errors';
import { quoteKey } from '../../core/key';
import { refuseTombstones, type GivenTable } from '../given-table';
import { FixedTable, type Blueprint } from './fixed-table';

export function tableAsGiven<Value>(
  blueprint: Blueprint,
  given: GivenTable,
  seed: number,
): FixedTable<Value> {
  if (given.length % 2 !== 0) {
    throw new RefusalError(
      `The two tables must be of one size, but together they have ${given.length} cells.`,
    );
  }
  refuseTombstones(given, 'Cell', 'a delete from a cuckoo table just empties the cell');
  const table = new FixedTable<Value>(blueprint, given.length, seed);
  given.keys.forEach((key, position) => {
    const cell = given.places[position];
    table.locate(key);
    if (!table.places.includes(cell)) {
      throw new RefusalError(
        `${quoteKey(key)} is in cell ${cell}, but hashes to cells ${table.places.join(' and ')}.`,
      );
    }
    table.cells = table.cells.admitting(key);
    table.cells.put(cell, key, table.locator.fingerprint);
    table.count++;
  });
  return table;
}
