import assert from 'node:assert/strict';
import { DisplacementTable } from '../../../src/structures';
import { DeterministicShifts } from '../../../src/structures/static-hashing/displacement/shift-choice';
import { fc, randomIntegers, range } from '../../support/keys';
import { countEvents } from '../../support/observe';

const entriesOf = (part) =>
  range(part.length).flatMap((row) => part.bucketAt(row).cells.map((cell) => ({ ...cell, row })));

describe('DisplacementTable', () => {
  it('takes linear space', () => {
    for (const count of [100, 1000, 20_000]) {
      for (const keys of [
        randomIntegers(count),
        range(count, String),
        range(count, (key) => key * 2 ** 38),
      ]) {
        for (const deterministic of [false, true]) {
          const stats = new DisplacementTable(keys, { deterministic }).stats();
          assert.ok(stats.slots < 4 * stats.branches, `${stats.slots} slots`);
          assert.ok(stats.bytes < 130 * count, `${stats.bytes / count} bytes a key`);
        }
      }
    }
  });

  it('ignores the seed only when deterministic', () => {
    for (const keys of [randomIntegers(500), range(500, String)]) {
      const slotsOf = (options) => {
        const table = new DisplacementTable(keys, options);
        return keys.map((key) => table.index(key));
      };
      assert.deepEqual(
        slotsOf({ deterministic: true, seed: 1 }),
        slotsOf({ deterministic: true, seed: 2 }),
      );
      assert.notDeepEqual(slotsOf({ seed: 1 }), slotsOf({ seed: 2 }));
    }
  });

  it('follows keys that differ only in their sign through every level, at three reads each', () => {
    const table = new DisplacementTable([-1, 2n ** 64n - 1n, 5]);
    table.check();
    assert.equal(table.stats().depth, 33);
    assert.equal(
      countEvents(table, 'probe', () => table.has(-1)),
      3 * 33,
    );
    assert.equal(table.index(2n ** 63n - 1n), -1);
  });

  it('shows a matrix that its shifts turn into one with a single entry in each column', () => {
    const table = new DisplacementTable(randomIntegers(200));
    const [before, after, nodes] = table.layout();
    const shiftAt = (part, index) => Number(part.bucketAt(index).label.replace('xor ', ''));
    const shifted = entriesOf(before).map((entry) => {
      const row = entry.row ^ shiftAt(nodes, entry.column);
      return { ...entry, row, column: entry.column ^ shiftAt(after, row) };
    });
    const byColumn = (first, second) => first.column - second.column;
    assert.deepEqual(shifted.sort(byColumn), entriesOf(after).sort(byColumn));
    assert.equal(new Set(shifted.map(({ column }) => column)).size, table.stats().branches);
    for (const { key, row, column } of entriesOf(before)) {
      assert.ok(key === undefined || column > 0 || key % before.length === row);
    }
  });
});

describe('a shift chosen by conditional expectation', () => {
  it('never has more collisions than the mean of all shifts', () => {
    const groups = fc.array(fc.uniqueArray(fc.nat(31), { maxLength: 12 }), { maxLength: 12 });
    const property = fc.property(groups, (list) => {
      const choice = new DeterministicShifts(5);
      const placed = [];
      for (const group of list) {
        const shift = choice.place(Int32Array.from(group));
        const collisions = placed.filter((position) => group.includes(position ^ shift)).length;
        assert.ok(collisions <= (group.length * placed.length) / 32);
        placed.push(...group.map((position) => position ^ shift));
      }
    });
    fc.assert(property, { numRuns: 300 });
  });
});
