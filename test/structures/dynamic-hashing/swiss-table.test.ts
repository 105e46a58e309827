import assert from 'node:assert/strict';
import { SwissTable, TableFullError } from '../../../src/structures';
import { Random } from '../../../src/structures/core/random';
import { randomIntegers, range } from '../../support/keys';
import { eventsOf, keysByBucket } from '../../support/observe';

const FOUR_GROUPS = { hash: 'division', cells: 32 };
/** Under division, a key is its group and its tag in a row. */
const keyWith = (group, tag, more = 0) => (4 * more + group) * 128 + tag;
const bytesOf = ({ fields }) => fields.map(({ bits }) => parseInt(bits, 2));
const controlOf = (table, group) => bytesOf(table.layout()[1].wordAt(group));

function readsFor(table, keys) {
  const probes = eventsOf(table, () => keys.forEach((key) => table.has(key))).filter(
    ({ kind }) => kind === 'probe',
  );
  const comparisons = probes.filter(({ key }) => key !== undefined).length;
  return {
    groups: (probes.length - comparisons) / keys.length,
    comparisons: comparisons / keys.length,
  };
}

/** The same table, a cell at a time. */
class PaperTable {
  groups = range(4, () => range(8, () => 'empty'));

  insert(key) {
    const path = [0, 1, 3, 6].map((jump) => this.groups[((key >> 7) + jump) % 4]);
    const isFree = (cell) => typeof cell === 'string';
    const group = path.find((cells) => cells.some(isFree));
    group[group.findIndex(isFree)] = key;
  }

  delete(key) {
    const group = this.groups.find((cells) => cells.includes(key));
    group[group.indexOf(key)] = group.includes('empty') ? 'empty' : 'deleted';
  }

  get control() {
    return this.groups.map((cells) =>
      cells.map((cell) => ({ empty: 0x80, deleted: 0xfe })[cell] ?? cell % 128),
    );
  }
}

describe('SwissTable', () => {
  it('matches a tag with a whole group, and reads only the keys that have it', () => {
    const keys = [keyWith(1, 5), keyWith(1, 4), keyWith(1, 0), keyWith(1, 5, 1)];
    const table = new SwissTable(keys, FOUR_GROUPS);
    const events = eventsOf(table, () => table.has(keys[3]));
    assert.deepEqual(
      events.flatMap(({ word }) => (word ? [bytesOf(word)] : [])),
      [
        [5, 4, 0, 5, 0x80, 0x80, 0x80, 0x80],
        [5, 5, 5, 5, 5, 5, 5, 5],
        [0, 1, 5, 0, 0x85, 0x85, 0x85, 0x85],
        [0x80, 0, 0, 0x80, 0, 0, 0, 0],
      ],
    );
    assert.deepEqual(
      events.flatMap(({ key }) => key ?? []),
      [keys[0], keys[3]],
    );
    assert.equal(
      events[1].text,
      'In the control bytes of group 1, cells 0 and 3 have the tag 0000101.',
    );
  });

  it('has the cells and control bytes of a table on paper, through tombstones and when full', () => {
    const random = new Random(5);
    const pool = range(60, (index) => keyWith(random.below(2), [0, 1, 126, 127][index % 4], index));
    const table = new SwissTable([], FOUR_GROUPS);
    const paper = new PaperTable();
    let refusals = 0;
    for (let step = 0; step < 800; step++) {
      const key = pool[random.below(pool.length)];
      const held = paper.groups.map((cells) => cells.filter((cell) => typeof cell === 'number'));
      assert.deepEqual(keysByBucket(table.layout()[0]), held);
      assert.deepEqual(
        range(4, (group) => controlOf(table, group)),
        paper.control,
      );
      if (held.flat().includes(key)) {
        assert.ok(table.delete(key));
        paper.delete(key);
      } else if (held.flat().length < 32) {
        assert.ok(table.insert(key));
        paper.insert(key);
      } else {
        assert.throws(() => table.insert(key), TableFullError);
        refusals++;
      }
    }
    assert.ok(refusals > 0);
    table.check();
  });

  it('compares next to no key for a miss, and reports what its searches read', () => {
    const keys = randomIntegers(2792);
    const [held, absent] = [keys.slice(0, 1792), keys.slice(1792)];
    const table = new SwissTable(held);
    const stats = table.stats();
    const misses = readsFor(table, absent);
    assert.equal(stats.load, 7 / 8);
    assert.deepEqual(readsFor(table, held), {
      groups: stats.meanHitGroups,
      comparisons: stats.meanHitComparisons,
    });
    assert.ok(stats.meanHitComparisons < 1.06 && misses.comparisons < 0.17);
    assert.ok(Math.abs(stats.meanMissGroups - misses.groups) < 0.2);
    assert.ok(Math.abs(stats.meanMissComparisons - misses.comparisons) < 0.04);
    table.insert(absent[0]);
    assert.equal(table.stats().cells, 4096);
    assert.ok(table.stats().meanMissComparisons < 0.05);
  });

  it('spreads keys in a pattern as it does random ones', () => {
    for (const stride of [1, 128, 65_536, 2 ** 32]) {
      const table = new SwissTable(range(7000, (index) => stride * index));
      assert.ok(table.stats().meanHitGroups < 1.25 && table.stats().meanHitComparisons < 1.06);
    }
  });

  it('clears its tombstones, and shrinks', () => {
    const keys = randomIntegers(9000);
    const table = new SwissTable(keys.slice(0, 1300));
    keys.slice(1300).forEach((key, position) => table.insert(key) && table.delete(keys[position]));
    assert.equal(table.stats().cells, 2048);
    assert.ok(table.stats().rehashes > 0 && table.stats().tombstones + table.size <= 1792);
    keys.slice(0, -10).forEach((key) => table.delete(key));
    assert.ok(table.stats().cells <= 64);
    table.check();
  });

  it('takes five bytes a cell for keys of one word, and tells signed from unsigned ones', () => {
    const bytesACell = (keys) => {
      const table = new SwissTable(keys);
      assert.deepEqual(new Set(table.keys()), new Set(keys));
      for (const key of [-1, 2 ** 32 - 1, 2 ** 32 + 1, 1, '1']) {
        assert.equal(table.has(key), keys.includes(key));
      }
      return table.stats().bytes / table.stats().cells;
    };
    const narrow = [
      [1, 2 ** 32 - 1],
      [1, -1],
      [-1, 1],
    ];
    const wide = [[-1, 2 ** 32 - 1], [2 ** 32 - 1, -1], [1, 2 ** 32 + 1], ['1']];
    assert.deepEqual([...narrow, ...wide].map(bytesACell), [5, 5, 5, 9, 9, 9, 9]);
  });

  it('takes a first value for a key that is there', () => {
    const table = new SwissTable([1, 2]);
    table.insert(2, 'two');
    assert.deepEqual([table.get(1), table.get(2), table.has(1)], [undefined, 'two', true]);
  });
});
