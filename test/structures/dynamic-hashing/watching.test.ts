// An observer that draws at every event sees the real work, and does not disturb it.
import assert from 'node:assert/strict';
import { build, catalog } from '../../../src/structures';
import { range } from '../../support/keys';
import { drawnKeys, eventsOf, keysByBucket } from '../../support/observe';
import { variantsOf } from '../../support/variants';

const WORDS = range(70, (index) => `word ${index}`);
const textsOf = (events) => events.flatMap(({ text }) => text ?? []);

function churn(table) {
  WORDS.forEach((key) => table.insert(key));
  const result = [keysByBucket(table.layout()[0]), WORDS.map((key) => table.has(key))];
  WORDS.slice(3).forEach((key) => table.delete(key));
  return [result, keysByBucket(table.layout()[0]), table.stats()];
}

describe('watching a dynamic hash table', () => {
  for (const entry of catalog.filter(({ family }) => family === 'Dynamic hashing')) {
    it(`changes nothing in ${entry.id}`, () => {
      for (const options of variantsOf(entry).filter(({ hash }) => !hash)) {
        const watched = entry.create([], options);
        watched.observer = () => watched.layout().forEach(drawnKeys);
        assert.deepEqual(churn(watched), churn(entry.create([], options)));
      }
    });

    it(`shows a rehash of ${entry.id} fill an empty table`, () => {
      const table = entry.create([], {});
      const counts = [];
      table.observer = ({ kind }) => {
        if (kind === 'rehash') {
          counts.length = 0;
        }
        counts.push(drawnKeys(table.layout()[0]).length);
      };
      WORDS.forEach((key) => table.insert(key));
      assert.deepEqual([...new Set(counts)], range(WORDS.length + 1));
    });
  }

  it('tells which key is evicted, and where it goes', () => {
    const exercise = { hash: 'division', secondHash: 'quotient', placement: 'first-table' };
    const table = build('cuckoo', [20, 53], { ...exercise, cells: 22 });
    assert.deepEqual(textsOf(eventsOf(table, () => table.insert(75))), [
      'The cell in table 1 is T1[9], which is cell 9.',
      'The cell in table 2 is T2[6], which is cell 17.',
      'Put 75 in cell 9, and evict 53 to its other cell, 15.',
      'Put 53 in cell 15.',
    ]);
  });

  it('tells why a backward shift moves one key and not another', () => {
    const options = { hash: 'division', cells: 11, deletion: 'backward-shift' };
    const table = build('linear-probing', [0, 1, 11], options);
    assert.deepEqual(textsOf(eventsOf(table, () => table.delete(0))), [
      'The hash is 0, and 0 mod 11 = 0.',
      'Cell 1 holds 1, which stays: its home, cell 1, lies after the gap.',
      'Cell 2 holds 11, which the gap cuts off from its home, cell 0.',
      'Cell 3 is empty, so no other key is cut off.',
    ]);
  });
});
