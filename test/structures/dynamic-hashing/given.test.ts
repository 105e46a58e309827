// Starting from a table that an exercise gives.
import assert from 'node:assert/strict';
import { build, catalog, TableFullError } from '../../../src/structures';
import { randomIntegers } from '../../support/keys';

const DIVISION = { hash: 'division' };
const QUOTIENT = { ...DIVISION, secondHash: 'quotient' };

/** `.` is an empty place, `†` a tombstone, and commas join the keys of a bucket. */
function given(text) {
  const bucketOf = (word) => (word === '.' ? [] : word.split(',').map(Number));
  return { buckets: text.split(' ').map((word) => (word === '†' ? 'tombstone' : bucketOf(word))) };
}

function textOf(table) {
  const [part] = table.layout();
  const wordOf = ({ cells }) =>
    cells[0]?.isTombstone ? '†' : cells.flatMap(({ key }) => key ?? []).join() || '.';
  return Array.from({ length: part.length }, (_, index) => wordOf(part.bucketAt(index))).join(' ');
}

function adopted(id, text, options = DIVISION) {
  const table = build(id, ['replaced'], options);
  table.adopt(given(text));
  table.check();
  return table;
}

describe('a given table', () => {
  const entries = catalog.filter(({ startsFrom }) => startsFrom === 'table');

  it('is taken by the entries that say so', () => {
    const adopting = catalog.filter(
      ({ family, id }) => family === 'Dynamic hashing' && build(id, []).adopt,
    );
    assert.deepEqual(entries, adopting);
    assert.equal(entries.length, 6);
  });

  for (const { id } of entries) {
    it(`lets ${id} go on as the table that it was copied from`, () => {
      const keys = randomIntegers(14);
      const options = { cells: id === 'cuckoo' ? 46 : 19 };
      const original = build(id, keys.slice(0, 11), options);
      original.delete(keys[0]);
      const copy = adopted(id, textOf(original), options);
      for (const table of [original, copy]) {
        keys.slice(11).forEach((key) => table.insert(key));
        assert.ok(table.delete(keys[1]));
      }
      assert.deepEqual([textOf(copy), copy.size], [textOf(original), 12]);
    });
  }

  it('keeps its size, its order and its tombstones', () => {
    const chains = adopted('chaining', '9,3,6 . 5,2');
    chains.insert(12);
    assert.equal(textOf(chains), '9,3,6,12 . 5,2');
    const cells = adopted('linear-probing', '† 5 10 3 4');
    assert.ok(cells.has(10) && cells.insert(8));
    assert.equal(textOf(cells), '8 5 10 3 4');
    assert.throws(() => cells.insert(9), TableFullError);
    assert.throws(() => cells.insert('a'), /all strings or all integers/);
    const cuckoo = adopted('cuckoo', '3 . . . 4 .', QUOTIENT);
    [7, 8, 6].forEach((key) => cuckoo.insert(key));
    assert.equal(textOf(cuckoo), '3 7 8 . 4 6');
  });

  const FAULTS = [
    ['chaining', '. . . 12 . . . . . . .', '12 is in bucket 3, but hashes to bucket 1.'],
    ['chaining', '2,2 .', '2 is twice in bucket 0.'],
    [
      'chaining',
      '. †',
      'Bucket 1 has a tombstone, but a delete from a chain just unlinks the key.',
    ],
    ['chaining', '. .', 'The table has 2 buckets, but the option cells is 3.', { cells: 3 }],
    [
      'linear-probing',
      '. . . . . . . 23 .',
      '23 is in cell 7, but a search for it stops at the empty cell 5.',
    ],
    ['linear-probing', '3 3 .', '3 is in cell 0, and again in cell 1.'],
    ['linear-probing', '3,6 . .', 'Cell 0 has 2 keys, but a cell holds only one.'],
    [
      'linear-probing',
      '† .',
      'Cell 0 has a tombstone, but this table deletes by shifting keys back.',
      { deletion: 'backward-shift' },
    ],
    [
      'quadratic-probing',
      '0 7 14 . . . .',
      '14 is in cell 2, but a search for it stops at the empty cell 6.',
    ],
    ['double-hashing', '0 4 2 .', '4 is in cell 1, but a search for it never comes to that cell.'],
    ['double-hashing', '. . .', 'The table has 3 cells, but the option cells is 7.', { cells: 7 }],
    [
      'robin-hood',
      '0 1 5 . .',
      '5 is in cell 2, but a search for it stops at cell 1, where 1 is nearer to its home.',
    ],
    ['cuckoo', '. 3 . . . .', '3 is in cell 1, but hashes to cells 0 and 4.', QUOTIENT],
    ['cuckoo', '. . .', 'The two tables must be of one size, but together they have 3 cells.'],
  ];

  for (const [id, text, message, options] of FAULTS) {
    it(`is refused by ${id} with: ${message}`, () => {
      const table = build(id, [1, 2], { ...DIVISION, ...options });
      const before = textOf(table);
      assert.throws(() => table.adopt(given(text)), { name: 'RefusalError', message });
      assert.deepEqual([textOf(table), table.size], [before, 2]);
      table.check();
    });
  }

  it('is refused if it is a tree, has no place, or holds what is no key', () => {
    for (const { id } of entries) {
      for (const [shape, message] of [
        [{ tree: { keys: [1], children: [] } }, /not from a tree/],
        [{ buckets: [] }, /must have from 1 to/],
        [{ buckets: [[1], ['a']] }, /all strings or all integers/],
        [{ buckets: [[1.5], []] }, /not an integer/],
      ]) {
        assert.throws(() => build(id, []).adopt(shape), { name: 'RefusalError', message });
      }
    }
  });
});
