import assert from 'node:assert/strict';
import {
  build,
  DoubleHashingTable,
  LinearProbingTable,
  QuadraticProbingTable,
  TableFullError,
} from '../../../src/structures';
import { randomIntegers, range } from '../../support/keys';
import { eventsOf } from '../../support/observe';

const DIVISION = { hash: 'division', cells: 11 };

function picture(table) {
  const [part] = table.layout();
  const cellAt = (index) => part.bucketAt(index).cells[0];
  return range(part.length, cellAt)
    .map(({ key, note = '', isTombstone }) => (isTombstone ? '†' : `${key ?? '.'}${note}`))
    .join(' ');
}

const probedCells = (table, key) =>
  eventsOf(table, () => table.has(key)).flatMap((event) =>
    event.kind === 'probe' ? [event.at.index] : [],
  );

describe('open addressing', () => {
  const KEYS = [10, 22, 31, 4, 15, 28, 17, 88, 59];

  it('fills the cells as worked by hand', () => {
    assert.equal(
      picture(new LinearProbingTable(KEYS, DIVISION)),
      '22 88+1 . . 4 15+1 28 17+1 59+4 31 10',
    );
    assert.equal(
      picture(new QuadraticProbingTable(KEYS, DIVISION)),
      '22 88+1 . 59+2 4 15+1 28 17+1 . 31 10',
    );
    assert.equal(
      picture(new DoubleHashingTable(KEYS, DIVISION)),
      '22 . 59+2 17+1 4 15+2 28 88+2 . 31 10',
    );
  });

  it('deletes by tombstone, or by moving keys back, also over the end', () => {
    const [marking, shifting] = ['tombstone', 'backward-shift'].map((deletion) => {
      const table = new LinearProbingTable([10, 21, 1, 32], { ...DIVISION, deletion });
      table.delete(10);
      return table;
    });
    assert.equal(picture(marking), '21+1 1 32+3 . . . . . . . †');
    assert.equal(picture(shifting), '32+1 1 . . . . . . . . 21');
    assert.equal(marking.stats().longestCluster, 4);
    marking.insert(43);
    assert.equal(picture(marking), '21+1 1 32+3 . . . . . . . 43');
  });

  it('probes h, h+1, h−1, h+4, …, and reaches every cell', () => {
    for (const cells of [7, 11, 19, 103]) {
      const table = new QuadraticProbingTable(
        range(cells, (index) => index * cells),
        { hash: 'division', cells },
      );
      const probed = probedCells(table, cells * cells);
      assert.deepEqual(probed.slice(0, 5), [0, 1, cells - 1, 4, cells - 4]);
      assert.equal(new Set(probed).size, cells);
    }
    assert.match(
      new QuadraticProbingTable([], { cells: 13 }).warnings()[0],
      /may not reach them all. With 19/,
    );
  });

  for (const id of ['linear-probing', 'quadratic-probing', 'double-hashing']) {
    it(`${id} refuses an insert into a full table, and loses nothing`, () => {
      const table = build(id, range(11), { cells: 11 });
      const before = picture(table);
      assert.throws(() => table.insert(99), TableFullError);
      assert.equal(picture(table), before);
      assert.throws(() => build(id, range(12), { cells: 11 }), /no room for 11/);
    });

    it(`${id} clears its tombstones, and shrinks`, () => {
      const keys = randomIntegers(5000);
      const table = build(id, keys.slice(0, 1000));
      keys
        .slice(1000)
        .forEach((key, position) => table.insert(key) && table.delete(keys[position]));
      assert.ok(table.stats().cells < 3000 && table.stats().meanMissProbes < 10);
      keys.slice(0, -10).forEach((key) => table.delete(key));
      assert.ok(table.stats().cells < 150);
      table.check();
    });
  }

  it('refuses keys that would take quadratic time', () => {
    const keys = range(100_000, (index) => index * 200_003);
    assert.throws(
      () => new LinearProbingTable(keys, { hash: 'division', cells: 200_003 }),
      /quadratic time. Use the default hash/,
    );
  });
});

describe('the longest cluster', () => {
  it('runs over the end of the table, and counts no cell twice', () => {
    const longestOf = (keys) => new LinearProbingTable(keys, DIVISION).stats().longestCluster;
    assert.equal(longestOf([9, 10, 0, 1, 4, 5, 6]), 4);
    assert.equal(longestOf([0, 1, 4]), 2);
    assert.equal(longestOf(range(11)), 11);
  });
});
