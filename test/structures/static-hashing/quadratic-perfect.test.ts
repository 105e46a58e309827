import assert from 'node:assert/strict';
import { QuadraticPerfectTable } from '../../../src/structures';
import { randomIntegers, range } from '../../support/keys';
import { countEvents } from '../../support/observe';

describe('QuadraticPerfectTable', () => {
  it('takes fewer than 2 tries on average', () => {
    const keys = randomIntegers(30);
    for (const hash of ['default', 'linear']) {
      const tries = range(
        500,
        (seed) => new QuadraticPerfectTable(keys, { seed, hash }).stats().tries,
      );
      const mean = tries.reduce((total, count) => total + count) / tries.length;
      assert.ok(mean > 1.3 && mean < 2, `${hash}: ${mean}`);
    }
  });

  it('reads one of its n² slots for any lookup', () => {
    const table = new QuadraticPerfectTable(range(40));
    assert.equal(table.stats().slots, 1600);
    for (const key of range(80)) {
      assert.equal(
        countEvents(table, 'probe', () => table.has(key)),
        1,
      );
    }
    assert.equal(table.index(40), -1);
  });

  it('warns of a family that needed far too many tries', () => {
    // Nine keys seldom all differ among the 17 values that this prime leaves.
    const keys = range(9, (index) => `key ${index}`);
    const tables = range(
      10,
      (seed) => new QuadraticPerfectTable(keys, { hash: 'linear', p: 17, seed }),
    );
    assert.ok(tables.some((table) => /far worse than chance/.test(table.warnings()[0])));
    assert.deepEqual(new QuadraticPerfectTable(keys).warnings(), []);
  });

  it('refuses what cannot work, and says what would', () => {
    const refusals = [
      [range(1_000_000), {}, /at most 5792 keys\. Use fks/],
      [['Aa', 'BB'], { hash: 'java' }, /"Aa" and "BB".*Use the default hash/],
      [[1, 102], { hash: 'linear', p: 101 }, /separates 1 from 102.*prime p above/],
    ];
    for (const [keys, options, message] of refusals) {
      assert.throws(() => new QuadraticPerfectTable(keys, options), message);
    }
  });
});
