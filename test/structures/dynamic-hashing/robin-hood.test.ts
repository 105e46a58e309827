import assert from 'node:assert/strict';
import { LinearProbingTable, RobinHoodTable, TableFullError } from '../../../src/structures';
import { Random } from '../../../src/structures/core/random';
import { randomIntegers, range } from '../../support/keys';
import { countEvents, eventsOf, keysByBucket } from '../../support/observe';

const _ = undefined;
const DIVISION = { hash: 'division', cells: 11 };
const cellsOf = (table) => keysByBucket(table.layout()[0]).map(([key]) => key);

/** The home of the key in each cell: sorted by home, each key takes the first cell that is left. */
function homesOnPaper(keys, size) {
  const homes = keys.map((key) => key % size).sort((first, second) => first - second);
  const cells = range(size, () => _);
  // The first round finds how far the last cluster runs over the end.
  let next = 0;
  for (const round of [0, 1]) {
    for (const home of homes) {
      next = Math.max(next, home + round * size);
      cells[next % size] = round === 1 ? home : _;
      next++;
    }
  }
  return cells;
}

describe('RobinHoodTable', () => {
  it('lets the key nearer to home give way, and says so', () => {
    const table = new RobinHoodTable([0, 1, 2, 4], DIVISION);
    const told = eventsOf(table, () => table.insert(11)).flatMap(({ text }) => text ?? []);
    assert.deepEqual(cellsOf(table), [0, 11, 1, 2, 4, _, _, _, _, _, _]);
    assert.deepEqual(told.slice(1, 5), [
      'Cell 0 holds 0, at home. 11 would be at home, which is no further, so go on.',
      'Cell 1 holds 1, at home. 11 would be 1 from home, which is further, so it is in no later cell.',
      '11 takes cell 1 from 1, which was nearer to home and must move on.',
      'Cell 2 holds 2, at home. 1 is 1 from home here, so 2 gives way.',
    ]);
    table.delete(0);
    assert.deepEqual(cellsOf(table), [11, 1, 2, _, 4, _, _, _, _, _, _]);
  });

  it('keeps its keys in the order of their homes and with their values, up to a full table', () => {
    const random = new Random(3);
    const table = new RobinHoodTable([], DIVISION);
    const held = new Set();
    let refusals = 0;
    for (let step = 0; step < 1500; step++) {
      const key = random.below(40);
      if (random.below(3) === 0 || held.has(key)) {
        assert.equal(table.delete(key), held.delete(key));
      } else if (held.size < 11) {
        table.insert(key, -key);
        held.add(key);
      } else {
        assert.throws(() => table.insert(key), TableFullError);
        refusals++;
      }
      const homes = cellsOf(table).map((each) => (each === _ ? _ : each % 11));
      assert.deepEqual(homes, homesOnPaper([...held], 11));
      assert.ok([...held].every((each) => table.get(each) === -each));
    }
    assert.ok(refusals > 0);
  });

  it('has the mean of linear probing, with a far smaller variance and maximum', () => {
    const keys = randomIntegers(4500);
    const [robin, linear] = [RobinHoodTable, LinearProbingTable].map((Table) => {
      const table = new Table(keys, { cells: 5003 });
      const probes = keys.map((key) => countEvents(table, 'probe', () => table.has(key)));
      const mean = probes.reduce((sum, count) => sum + count) / keys.length;
      const variance = probes.reduce((sum, count) => sum + (count - mean) ** 2, 0) / keys.length;
      return { table, mean, variance, most: Math.max(...probes) };
    });
    assert.equal(robin.mean, linear.mean);
    assert.ok(robin.variance < linear.variance / 5 && robin.most < linear.most / 4);
    const figure = (name) => robin.table.figures().find(({ label }) => label === name);
    assert.equal(figure('most probes').value, robin.most);
    assert.ok(Math.abs(figure('variance').value - robin.variance) < 1e-6);
    assert.ok(Math.abs(figure('variance').beside.value / linear.variance - 1) < 0.3);
  });

  it('misses in as few probes as its formula says', () => {
    const figures = new RobinHoodTable(randomIntegers(15_000), { cells: 20_011 }).figures();
    const { value, beside } = figures.find(({ label }) => label === 'a miss');
    assert.ok(Math.abs(value / beside.value - 1) < 0.1, `${value} beside ${beside.value}`);
  });
});
