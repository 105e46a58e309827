import assert from 'node:assert/strict';
import { FksTable } from '../../../src/structures';
import { chooseMultiplier } from '../../../src/structures/static-hashing/fks/raman';
import { fc, randomIntegers, range } from '../../support/keys';
import { countEvents, keysByBucket } from '../../support/observe';

describe('FksTable', () => {
  it('gives the buckets of the textbook example', () => {
    const table = new FksTable([10, 22, 37, 49, 52, 60, 72, 75], {
      hash: 'linear',
      a: 3,
      b: 42,
      p: 101,
      cells: 9,
    });
    const buckets = keysByBucket(table.layout()[0]).map((keys) => keys.sort());
    assert.deepEqual(buckets, [[10], [], [60, 72, 75], [], [], [], [], [22, 37, 49, 52], []]);
    assert.equal(table.stats().slots, 1 + 9 + 16);
  });

  it('has a mean sum of squares below 2n', () => {
    const keys = randomIntegers(20);
    const sums = range(2000, (seed) => new FksTable(keys, { seed }).stats().sumOfSquares);
    const mean = sums.reduce((total, sum) => total + sum) / sums.length;
    assert.ok(mean < 40 && mean > 37, `mean ${mean}`);
  });

  it('reads at most twice for any lookup', () => {
    const table = new FksTable(range(1000));
    range(2000).forEach((key) => assert.ok(countEvents(table, 'probe', () => table.has(key)) <= 2));
  });

  it('ignores the seed when deterministic, and stays within linear space', () => {
    for (const keys of [
      randomIntegers(512),
      range(512),
      range(512, (index) => index * 2 ** 40),
      range(512, String),
    ]) {
      const [first, second] = [1, 2].map(
        (seed) => new FksTable(keys, { deterministic: true, seed }),
      );
      assert.deepEqual([...first.keys()], [...second.keys()]);
      assert.ok(first.stats().sumOfSquares <= 3 * keys.length);
    }
  });

  it('is deterministic also with a single bucket', () => {
    const table = new FksTable(range(10), { deterministic: true, cells: 1 });
    table.check();
    assert.equal(table.stats().sumOfSquares, 100);
  });

  it('refuses at once what cannot work, and says what would', () => {
    assert.throws(
      () => new FksTable([1, 102], { hash: 'linear', p: 101 }),
      /separates 1 from 102.*prime p above/,
    );
    assert.throws(() => new FksTable([1], { hash: 'linear', p: 100 }), /next one is 101/);
    assert.throws(() => new FksTable([1], { a: 3 }), /needs hash set to linear/);
    assert.throws(() => new FksTable(range(10_000), { cells: 1 }), /Use more cells/);
    assert.throws(
      () => new FksTable(range(5000), { deterministic: true }),
      /Turn deterministic off/,
    );
  });
});

describe('Raman’s multiplier', () => {
  it('meets its bound on collisions for any set', () => {
    const words = fc.uniqueArray(fc.bigInt({ min: 0n, max: 4095n }), {
      maxLength: 40,
      size: 'max',
    });
    const property = fc.property(words, fc.integer({ min: 1, max: 11 }), (keys, cellBits) => {
      const multiplier = chooseMultiplier(keys, 12, cellBits);
      const cells = keys.map((key) => ((multiplier * key) % 4096n) >> BigInt(12 - cellBits));
      const collisions = cells.flatMap((cell, at) =>
        cells.slice(0, at).filter((other) => other === cell),
      );
      assert.ok(collisions.length <= (keys.length * (keys.length - 1)) / 2 ** cellBits);
    });
    fc.assert(property, { numRuns: 500 });
  });

  it('draws the first function again until the squares sum to under 3n', () => {
    const stats = range(400, (seed) => new FksTable(randomIntegers(6), { seed }).stats());
    assert.ok(stats.every(({ sumOfSquares }) => sumOfSquares < 3 * 6));
    assert.ok(stats.some(({ firstLevelTries }) => firstLevelTries > 1));
  });
});
