// Textbook exercises. Each is worked out here from its definition, and compared with the picture.
import assert from 'node:assert/strict';
import { build, RefusalError, TableFullError } from '../../../src/structures';
import { range } from '../../support/keys';
import { eventsOf, keysByBucket } from '../../support/observe';

const _ = undefined;
const mod = (value, modulus) => ((value % modulus) + modulus) % modulus;
const pictureOf = (table) => keysByBucket(table.layout()[0]);
const cellsOf = (table) => pictureOf(table).map(([key]) => key);

/** The table built from the list, and the one that got the keys by single inserts. */
function bothWays(id, keys, options) {
  const exercise = { hash: 'division', ...options };
  const inserted = build(id, [], exercise);
  keys.forEach((key) => inserted.insert(key));
  const tables = [build(id, keys, exercise), inserted];
  tables.forEach((table) => table.check());
  return tables;
}

/** Probe i of key k is at k + offset(k, i). Returns nothing if a key finds no cell. */
function probedOnPaper(keys, size, offset) {
  const cells = range(size, () => _);
  for (const key of keys) {
    const probes = range(size, (probe) => mod(key + offset(key, probe), size));
    const free = probes.find((cell) => cells[cell] === _);
    if (free === _) {
      return _;
    }
    cells[free] = key;
  }
  return cells;
}

function assertProbes(id, keys, options, offset) {
  const expected = probedOnPaper(keys, options.cells, offset);
  if (expected === _) {
    assert.throws(() => bothWays(id, keys, options), /Every cell that it can reach is taken/);
  } else {
    bothWays(id, keys, options).forEach((table) => assert.deepEqual(cellsOf(table), expected));
  }
  return expected;
}

describe('exercises on chaining', () => {
  const KEYS = [5, 28, 19, 15, 20, 33, 12, 17, 10];
  const inListOrder = range(9, (bucket) => KEYS.filter((key) => key % 9 === bucket));

  it('k mod 9, at the tail', () => {
    assert.deepEqual(inListOrder[1], [28, 19, 10]);
    for (const table of bothWays('chaining', KEYS, { cells: 9 })) {
      assert.deepEqual(pictureOf(table), inListOrder);
    }
  });

  it('k mod 9, at the head', () => {
    const expected = inListOrder.map((chain) => chain.toReversed());
    for (const table of bothWays('chaining', KEYS, { cells: 9, insertAt: 'head' })) {
      assert.deepEqual(pictureOf(table), expected);
      table.delete(19);
      table.insert(37);
      assert.deepEqual(pictureOf(table)[1], [37, 10, 28]);
    }
  });
});

describe('exercises on open addressing', () => {
  const KEYS = [10, 22, 31, 4, 15, 28, 17, 88, 59];
  const SIZES = [9, 10, 11, 12, 13, 16, 17];
  const SHORT_LIST = [89, 18, 49, 58, 69];

  it('linear probing mod 11', () => {
    const cells = assertProbes('linear-probing', KEYS, { cells: 11 }, (_key, probe) => probe);
    assert.deepEqual(cells, [22, 88, _, _, 4, 15, 28, 17, 59, 31, 10]);
  });

  it('h, h+1, h−1, h+4, … in tables of any size', () => {
    const offset = (_key, probe) => Math.ceil(probe / 2) ** 2 * (probe % 2 === 1 ? 1 : -1);
    SIZES.forEach((cells) => assertProbes('quadratic-probing', KEYS, { cells }, offset));
  });

  it('h + i² in tables of any size', () => {
    const solve = (keys, cells) =>
      assertProbes(
        'quadratic-probing',
        keys,
        { cells, sequence: 'polynomial' },
        (_key, i) => i * i,
      );
    assert.deepEqual(solve(SHORT_LIST, 10), [49, _, 58, 69, _, _, _, _, 18, 89]);
    SIZES.forEach((cells) => solve(KEYS, cells));
  });

  it('h + c1·i + c2·i²', () => {
    const solve = (keys, cells, c1, c2) => {
      const options = { cells, sequence: 'polynomial', c1, c2 };
      return assertProbes('quadratic-probing', keys, options, (_key, i) => c1 * i + c2 * i * i);
    };
    assert.deepEqual(solve(KEYS, 11, 1, 3), [22, _, 88, 17, 4, _, 28, 59, 15, 31, 10]);
    SIZES.forEach((cells) => solve(KEYS, cells, 2, 5));
    const colliding = range(16, (index) => 16 * index);
    assert.ok(solve(colliding, 16, 0.5, 0.5), 'triangular numbers reach all of a power of two');
    assert.throws(() => solve(KEYS, 11, 0.5, 1), /falls between two cells/);
  });

  it('double hashing with 1 + k mod (m − 1), 1 + k mod m′ and R − k mod R', () => {
    const solve = (keys, options, stepOf) =>
      assertProbes('double-hashing', keys, options, (key, probe) => probe * stepOf(key));
    assert.deepEqual(
      solve(KEYS, { cells: 11 }, (key) => 1 + (key % 10)),
      [22, _, 59, 17, 4, 15, 28, 88, _, 31, 10],
    );
    assert.deepEqual(
      solve(SHORT_LIST, { cells: 10, r: 7, stepRule: 'r-minus' }, (key) => 7 - (key % 7)),
      [69, _, _, 58, _, _, 49, _, 18, 89],
    );
    for (const cells of SIZES) {
      solve(KEYS, { cells, r: 7 }, (key) => 1 + (key % 7));
      solve(KEYS, { cells, r: 5, stepRule: 'r-minus' }, (key) => 5 - (key % 5));
    }
  });

  it('double hashing with (3k + 5) mod 11 and the step 7 − k mod 7', () => {
    const keys = [12, 44, 13, 88, 23, 94, 11, 39, 20, 16, 5];
    const options = { hash: 'linear', a: 3, b: 5, p: 11, cells: 11, r: 7, stepRule: 'r-minus' };
    for (const table of bothWays('double-hashing', keys, options)) {
      assert.deepEqual(cellsOf(table), [13, 94, 23, 88, 39, 44, 11, 5, 12, 16, 20]);
    }
  });

  it('takes the step from the key wherever r or a part of the first hash is fixed', () => {
    const fixed = [
      ...['golden-ratio', 'bit-fields', 'fnv-1a', 'java'].map((hash) => ({ hash })),
      { hash: 'linear', a: 3, b: 5, p: 11 },
      { hash: 'linear', p: 11 },
      { hash: 'multiply-mod-prime', a: 3 },
    ];
    const stepOf = (key, options) => {
      const table = build('double-hashing', [], { cells: 11, ...options });
      return eventsOf(table, () => table.has(key)).find(({ name }) => name === 'step').value;
    };
    for (const key of [12, 44, 1000, -3]) {
      for (const options of fixed) {
        assert.equal(stepOf(key, options), 1 + mod(key, 10));
        assert.equal(stepOf(key, { ...options, stepModulus: 'm-2' }), 1 + mod(key, 9));
      }
      for (const options of [...fixed, {}, { hash: 'cubic' }]) {
        assert.equal(stepOf(key, { ...options, r: 7, stepRule: 'r-minus' }), 7 - mod(key, 7));
      }
    }
    assert.equal(stepOf('Aa', { hash: 'java', r: 7 }), 1 + ((65 * 31 + 97) % 7));
    assert.equal(stepOf('Aa', { hash: 'bit-fields', r: 7 }), 1 + ((65 * 256 + 97) % 7));
  });

  it('refuses a key whose sequence reaches no free cell, and warns of that', () => {
    const squares = { hash: 'division', cells: 8, sequence: 'polynomial' };
    const evenStep = { hash: 'division', cells: 10, r: 7, stepRule: 'r-minus' };
    for (const [table, key, warning] of [
      [build('quadratic-probing', [0, 8, 16], squares), 24, /only 3 of the 8 cells/],
      [build('double-hashing', [3, 8], evenStep), 23, /may not reach them all/],
    ]) {
      const before = cellsOf(table);
      assert.throws(() => table.insert(key), TableFullError);
      assert.deepEqual(cellsOf(table), before);
      assert.match(table.warnings().at(-1), warning);
    }
  });

  it('always finds a cell in a table that grows', () => {
    const keys = range(200, (index) => 7 * 11 * 17 * 37 * index);
    for (const [id, options] of [
      ['quadratic-probing', { sequence: 'polynomial', c2: 7 * 11, maxLoad: 0.95 }],
      ['double-hashing', { r: 7, stepRule: 'r-minus' }],
    ]) {
      bothWays(id, keys, options).forEach((table) => assert.equal(table.size, keys.length));
    }
  });
});

describe('exercises on cuckoo hashing', () => {
  const KEYS = [20, 50, 53, 75, 100, 67, 105, 3, 36, 39];
  const OPTIONS = { cells: 22, secondHash: 'quotient', placement: 'first-table' };
  const cellIn = [(key) => key % 11, (key) => 11 + (Math.floor(key / 11) % 11)];

  function evictedOnPaper(keys, takesFreeCell) {
    const cells = range(22, () => _);
    for (const key of keys) {
      const free = cellIn.findIndex((hash) => cells[hash(key)] === _);
      let table = takesFreeCell ? Math.max(0, free) : 0;
      for (let homeless = key; homeless !== _; table = 1 - table) {
        const cell = cellIn[table](homeless);
        [cells[cell], homeless] = [homeless, cells[cell]];
      }
    }
    return cells;
  }

  it('k mod 11 and ⌊k/11⌋ mod 11, after every key', () => {
    for (const placement of ['first-table', 'free-cell']) {
      for (const keys of range(KEYS.length, (last) => KEYS.slice(0, last + 1))) {
        const expected = evictedOnPaper(keys, placement === 'free-cell');
        for (const table of bothWays('cuckoo', keys, { ...OPTIONS, placement })) {
          assert.deepEqual(cellsOf(table), expected);
        }
      }
    }
  });

  it('numbers each table from 0, and refuses the key that closes a second cycle', () => {
    const [table] = bothWays('cuckoo', KEYS, OPTIONS);
    const firstTable = [_, 100, _, 36, _, _, 50, _, _, 75, _];
    const secondTable = [3, 20, _, 39, 53, _, 67, _, _, 105, _];
    assert.throws(() => table.insert(6), TableFullError);
    assert.deepEqual(cellsOf(table), [...firstTable, ...secondTable]);
    assert.equal(table.layout()[0].bucketAt(14).label, 'T2[3]');
    const told = eventsOf(table, () => table.has(3)).map(({ text }) => text);
    assert.ok(told.includes('The cell in table 2 is T2[0], which is cell 11.'));
  });

  it('takes the quotient only beside the remainder', () => {
    assert.throws(() => build('cuckoo', KEYS, OPTIONS), RefusalError);
  });
});
