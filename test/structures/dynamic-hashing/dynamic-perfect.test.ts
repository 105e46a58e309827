import assert from 'node:assert/strict';
import { DynamicPerfectTable, RefusalError, TableFullError } from '../../../src/structures';
import { randomIntegers, range } from '../../support/keys';
import { countEvents, eventsOf } from '../../support/observe';

describe('DynamicPerfectTable', () => {
  it('reads at most twice a lookup and stays in linear space, while it grows and shrinks', () => {
    const keys = randomIntegers(20_000);
    const table = new DynamicPerfectTable();
    const assertBounds = (key) => {
      assert.ok(countEvents(table, 'probe', () => table.has(key)) <= 2);
      assert.ok(table.stats().slots <= 16 * table.size + 32);
    };
    keys.forEach((key) => table.insert(key) && assertBounds(key));
    const { localRebuilds, globalRebuilds } = table.stats();
    assert.ok(localRebuilds > 0 && localRebuilds < keys.length);
    assert.ok(globalRebuilds >= 10 && globalRebuilds <= 20);
    keys.forEach((key) => table.delete(key) && assertBounds(key));
    assert.equal(table.stats().buckets, 4);
  });

  it('draws a new first function when inserts into one bucket would take quadratic space', () => {
    const cells = 64;
    const table = new DynamicPerfectTable([], { cells });
    const bucketOf = (key) => eventsOf(table, () => table.has(key)).find(({ at }) => at).at.index;
    const crowd = range(4000).filter((key) => bucketOf(key) === 0);
    for (const key of crowd.slice(0, 40)) {
      table.insert(key);
      const [part] = table.layout();
      const slots = range(cells, (bucket) => part.bucketAt(bucket).cells.length);
      assert.ok(slots.reduce((sum, count) => sum + count) <= 16 * cells);
      table.check();
    }
    assert.deepEqual([table.size, table.stats().globalRebuilds], [40, 1]);
  });

  it('loses no key when a rebuild fails', () => {
    const full = new DynamicPerfectTable(range(8), { cells: 8 });
    const weak = new DynamicPerfectTable(range(8), { hash: 'linear', p: 101 });
    assert.throws(() => full.insert(8), TableFullError);
    assert.throws(() => weak.insert(101), RefusalError);
    for (const table of [full, weak]) {
      table.check();
      assert.deepEqual([...table.keys()].sort(), range(8));
    }
  });
});
