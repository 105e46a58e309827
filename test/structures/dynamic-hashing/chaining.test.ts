import assert from 'node:assert/strict';
import { ChainingTable } from '../../../src/structures';
import { randomIntegers, range } from '../../support/keys';
import { countEvents, keysByBucket } from '../../support/observe';

describe('ChainingTable', () => {
  it('takes 1 + α/2 probes for a hit and 1 + α for a miss', () => {
    const keys = randomIntegers(40_000);
    const [members, others] = [keys.slice(0, 20_000), keys.slice(20_000)];
    const table = new ChainingTable(members, { cells: 10_000 });
    const meanProbes = (list) =>
      countEvents(table, 'probe', () => list.forEach((key) => table.has(key))) / list.length;
    assert.ok(Math.abs(meanProbes(members) - 2) < 0.05);
    assert.ok(Math.abs(meanProbes(others) - 3) < 0.05);
    assert.equal(table.stats().meanHitProbes, meanProbes(members));
  });

  it('doubles and halves, and keeps its values', () => {
    const table = new ChainingTable();
    range(1000).forEach((key) => table.insert(key, -key));
    assert.equal(table.stats().buckets, 1024);
    range(990).forEach((key) => table.delete(key));
    assert.equal(table.stats().buckets, 32);
    assert.equal(table.get(995), -995);
  });

  it('draws the exercise h(k) = k mod 5 as on the sheet', () => {
    const table = new ChainingTable([21, 6, 4, 7], { hash: 'division', cells: 5 });
    table.insert(12);
    table.insert(-1);
    assert.deepEqual(keysByBucket(table.layout()[0]), [[], [21, 6], [7, 12], [], [4, -1]]);
  });

  it('builds in linear time from keys that all collide, and says so', () => {
    const keys = range(200_000, (index) => 1024 * index);
    const table = new ChainingTable(keys, { hash: 'division', cells: 1024 });
    assert.equal(table.stats().longestChain, keys.length);
    assert.match(table.warnings()[0], /far worse than chance/);
    assert.deepEqual(new ChainingTable(keys).warnings(), []);
  });

  it('refuses a key of the other type, and stays as it was', () => {
    const table = new ChainingTable(['a']);
    assert.throws(() => table.insert(1), /all strings or all integers/);
    assert.deepEqual([...table.keys()], ['a']);
  });
});
