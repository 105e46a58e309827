import assert from 'node:assert/strict';
import { plainValue } from '../../src/debug/injected/plain-value';
import { book, readProfiler, startProfiler } from '../../src/debug/injected/profiler';
import { digestProfile } from '../../src/debug/profile/digest';
import { describeLine } from '../../src/protocol/profiles';
import { AvlTree, ChainingTable } from '../../src/structures';
import { range } from '../support/keys';

const nouns = { insert: 'insert', add: 'insert', has: 'lookup', nearest: 'nearest call' };

function profile(target, work, mostLogged = 1000) {
  assert.equal(
    startProfiler(
      target,
      { handle: 'test', exitFile: '', nouns, mostSites: 10, mostLogged },
      plainValue,
      book,
    ),
    undefined,
  );
  work();
  return readProfiler('test', true);
}

describe('the profiler', () => {
  it('counts exactly, leaves the program’s observer alone, and restores the object', () => {
    const table = new ChainingTable([], { hash: 'division', cells: 4 });
    let ownEvents = 0;
    const observer = (table.observer = () => ownEvents++);
    const names = Reflect.ownKeys(table);
    const { sites, costlyKeys } = profile(table, () =>
      range(4).forEach((key) => assert.equal(table.insert(4 * key), true)),
    );
    assert.deepEqual(
      [sites.length, sites[0].probes, sites[0].histogram],
      [1, 1 + 2 + 3 + 4, [0, 1, 1, 2]],
    );
    assert.deepEqual(costlyKeys[0], { key: '12', probes: 4 });
    assert.deepEqual(
      [Reflect.ownKeys(table), table.observer, ownEvents > 0],
      [names, observer, true],
    );
  });

  it('counts an operation that calls others once, and passes errors on', () => {
    const tree = new AvlTree([1, 5]);
    const { sites } = profile(tree, () => {
      assert.equal(tree.nearest(4), 5);
      assert.throws(() => tree.insert(0.5), /not an integer/);
    });
    assert.deepEqual(
      sites.map(({ counts }) => counts),
      [{ 'nearest call': 1 }, { insert: 1 }],
    );
  });

  it('keeps exact counts of a Set past the end of its log, and models the rest', async () => {
    const set = new Set();
    const recorded = profile(set, () => range(500).forEach((key) => set.add(8 * key)), 4);
    assert.deepEqual(
      [recorded.log.operations.length, set],
      [4, new Set(range(500, (key) => 8 * key))],
    );
    const recipe = { structure: 'chaining', options: { hash: 'division', cells: 8 } };
    const { lines, method } = await digestProfile(JSON.stringify(recorded), recipe);
    assert.equal(describeLine(lines[0]), '500 inserts · 2.5 probes avg · 4 max (modelled)');
    assert.match(method, /first 4 operations on chaining/);
  });

  it('refuses a frozen object', () => {
    assert.match(startProfiler(Object.freeze(new Set()), { nouns }, plainValue, book), /frozen/);
  });
});
