import assert from 'node:assert/strict';
import { catalog, CyclicTable, SortedArray } from '../../../src/structures';
import { range } from '../../support/keys';
import { countEvents } from '../../support/observe';

describe('SortedArray', () => {
  it('takes ⌈log2(n+1)⌉ probes at most, and for some key exactly', () => {
    for (const count of [...range(34), 1023, 1024]) {
      const array = new SortedArray(range(count, (index) => 2 * index + 1));
      const probes = range(2 * count + 1, (key) =>
        countEvents(array, 'probe', () => array.has(key)),
      );
      assert.equal(Math.max(...probes), Math.ceil(Math.log2(count + 1)));
      assert.equal(array.stats().mostProbes, Math.max(...probes));
    }
  });
});

describe('CyclicTable', () => {
  it('stores the keys from just after the gap', () => {
    const [row] = new CyclicTable([0, 1, 2, 3, 5, 6, 7, 8, 9]).layout()[0].rows;
    assert.deepEqual(
      range(9, (cell) => row.cellAt(cell).key),
      [5, 6, 7, 8, 9, 0, 1, 2, 3],
    );
  });

  it('answers like a sorted array with one probe, wherever the gap is', () => {
    for (const start of [-4n, 2n ** 53n - 3n, 2n ** 64n - 10n]) {
      for (const gap of range(8)) {
        const keys = range(8, (offset) => start + BigInt(offset)).toSpliced(gap, 1);
        const options = { values: keys.map(String) };
        const [table, array] = [new CyclicTable(keys, options), new SortedArray(keys, options)];
        table.check();
        assert.deepEqual([...table], [...array]);
        for (const key of [...range(12, (offset) => start + BigInt(offset - 2)), -(2n ** 63n)]) {
          for (const name of ['has', 'get', 'predecessor', 'successor', 'minimum', 'maximum']) {
            const ask = () => assert.equal(table[name](key), array[name](key));
            assert.equal(countEvents(table, 'probe', ask), 1);
          }
        }
      }
    }
  });

  it('may end at the largest key there is', () => {
    const table = new CyclicTable([2n ** 64n - 1n]);
    assert.equal(table.successor(2n ** 64n - 1n), undefined);
    assert.deepEqual([...table], [2n ** 64n - 1n]);
  });

  it('refuses strings and wider gaps, and tells the picker', () => {
    const { whyNot } = catalog.find(({ id }) => id === 'cyclic-table');
    const profile = (most) => ({ type: 'integer', count: 3, bounds: { least: 1n, most } });
    assert.throws(() => new CyclicTable(['a']), /holds integers/);
    assert.throws(() => new CyclicTable([1, 3, 5]), /from 1 to 5.*lacks 2/);
    assert.match(whyNot(profile(5n)), /lacks 2/);
    assert.equal(whyNot(profile(4n)), undefined);
  });
});
