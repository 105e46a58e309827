// The JavaScript recorder on objects of this process, and what is made of recordings.
import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { kit } from '../../src/debug/injected/recording/kit';
import { askRecorder, startRecorder } from '../../src/debug/injected/recording/recorder';
import { digestProfile } from '../../src/debug/profile/digest';
import { Stretches } from '../../src/debug/profile/stretches';
import { profileCsv } from '../../src/wording/profile-csv';
import { hoverOfLine } from '../../src/wording/profile-hover';
import { describeLine } from '../../src/wording/profile-wording';
import { AvlTree, ChainingTable } from '../../src/structures';
import { range } from '../support/keys';
import { capture } from './captured';
import { chain, instance } from './drawn-rows';

const libraryNouns = { insert: 'insert', has: 'lookup', nearest: 'nearest call' };
const SETTINGS = { handle: 'test', exitFile: '/dev/null/none', mostSites: 10, mostLogged: 1000 };

function record(target, work, settings = {}) {
  assert.deepEqual(startRecorder(kit, target, { ...SETTINGS, ...settings }), { isCounting: true });
  work();
  return askRecorder('test', 'stop', {});
}

function digest(recording, value, recipe = {}, more = {}) {
  const order = { expression: 'table', recording: JSON.stringify(recording), stretches: [] };
  return digestProfile({ ...order, capture: capture(value), ...more }, recipe);
}

describe('the recorder of a JavaScript program', () => {
  it('counts exactly, leaves the program’s observer alone, and restores the object', () => {
    const table = new ChainingTable([], { hash: 'division', cells: 4 });
    let ownEvents = 0;
    const observer = (table.observer = () => ownEvents++);
    const names = Reflect.ownKeys(table);
    const insertAll = () => range(4).forEach((key) => assert.equal(table.insert(4 * key), true));
    const { sites } = record(table, insertAll, { libraryNouns });
    assert.deepEqual(
      [sites.length, sites[0].work.total, sites[0].work.histogram],
      [1, 1 + 2 + 3 + 4, [0, 1, 1, 2]],
    );
    assert.deepEqual(sites[0].costliest, { key: 12, work: 4 });
    assert.deepEqual(
      [Reflect.ownKeys(table), table.observer, ownEvents > 0],
      [names, observer, true],
    );
  });

  it('counts an operation that calls others once, and passes errors on', () => {
    const tree = new AvlTree([1, 5]);
    function work() {
      assert.equal(tree.nearest(4), 5);
      assert.throws(() => tree.insert(0.5), /not an integer/);
    }
    assert.deepEqual(
      record(tree, work, { libraryNouns }).sites.map(({ counts }) => counts),
      [{ 'nearest call': 1 }, { insert: 1 }],
    );
  });

  it('keeps exact counts of a Set past the end of its log, and models the rest', async () => {
    const set = new Set();
    const recording = record(set, () => range(500).forEach((key) => set.add(8 * key)), {
      mostLogged: 4,
    });
    assert.deepEqual(
      [recording.log.operations.length, set],
      [4, new Set(range(500, (key) => 8 * key))],
    );
    const recipe = { structure: 'chaining', options: { hash: 'division', cells: 8 } };
    const { lines, method } = await digest(recording, set, recipe);
    assert.equal(describeLine(lines[0]), 'modelled: 500 inserts · ≈2.5 probes avg in 4');
    assert.match(method, /first 4 operations on chaining/);
  });

  it('refuses a frozen object', () => {
    assert.match(startRecorder(kit, Object.freeze(new Set()), SETTINGS).refusal, /frozen/);
  });

  it('counts functions in fields, as a closure has them, and puts them back', () => {
    const items = [];
    const stack = { push: (item) => items.push(item) };
    const before = { ...stack };
    const { sites } = record(stack, () => range(3).forEach(stack.push));
    assert.deepEqual([sites[0].counts, items, stack], [{ 'push call': 3 }, [0, 1, 2], before]);
  });

  for (const [title, stored, sought, isAlike] of [
    ['an equal array', [1, 2], () => [1, 2], true],
    ['an equal record', { at: { x: 1 } }, () => ({ at: { x: 1 } }), true],
    ['a number as text', 7, () => '7', true],
    ['another record', { x: 1 }, () => ({ x: 2 }), false],
    ['a record of another class', { x: 1 }, () => instance('Point', { x: 1 }), false],
    ['another date', new Date(0), () => new Date(1), false],
  ]) {
    it(`${isAlike ? 'takes' : 'does not take'} ${title} for a key that only looks equal`, async () => {
      const set = new Set([stored]);
      const { findings } = await digest(
        record(set, () => range(5, () => set.has(sought()))),
        set,
      );
      assert.equal(findings.length, Number(isAlike));
    });
  }

  it('does not blame a miss on the key that is added after it', async () => {
    const set = new Set();
    const recording = record(set, () => range(20, (x) => set.has([x]) || set.add([x])));
    assert.deepEqual((await digest(recording, set)).findings, []);
  });
});

describe('a profile', () => {
  const runsOf = (keys, line) => ({ path: 'a.c', line, counts: { run: keys.length }, keys });
  const table = instance('HashTable', { buckets: [chain([0, 2, 4]), chain([1])], size: 4 });
  const recording = { method: '', unit: 'probe', sites: [runsOf([0, 4, 4, 9], 3)] };

  it('models the probes of a line from its keys', async () => {
    const [line] = (await digest(recording, table)).lines;
    assert.equal(describeLine(line), 'modelled: 4 runs · 1 missed · ≈2.3 probes avg');
    assert.deepEqual(line.costs.costliest, { key: '4', work: 3 });
  });

  it('models nothing on a picture from before the run', async () => {
    const { lines, gaps } = await digest(recording, table, {}, { isCaptureOld: true });
    assert.equal(describeLine(lines[0]), 'measured: 4 runs');
    assert.match(gaps.join(), /not read after it ran/);
  });

  it('says "at least" of counts that the program has overtaken', async () => {
    const order = { isCaptureOld: true, isRecordingOld: true };
    const { lines } = await digest(recording, table, {}, order);
    assert.equal(describeLine(lines[0]), 'partial: at least 4 runs');
  });

  it('gives a difference of stops to the whole stretch, with no count of resizes', () => {
    const stretches = new Stretches();
    const changes = { added: 5000, removed: 0, moved: 0, resized: { from: 8, to: 8192 } };
    stretches.add({ path: 'a.cs', line: 9 }, { path: 'a.cs', line: 16 }, changes);
    stretches.add(
      { path: 'a.cs', line: 16 },
      { path: 'b.cs', line: 2 },
      { ...changes, resized: undefined },
    );
    assert.deepEqual(stretches.lines.map(describeLine), [
      'compared, lines 9–15: 5,000 added · grew from 8 to 8,192',
      'compared, from here to b.cs:2: 5,000 added',
    ]);
  });

  it('keeps a key as text in its hover and its CSV', async () => {
    const key = '=1)[x](command:evil)\n\n    <b>';
    const map = new Map();
    const profile = await digest(
      record(map, () => map.set(key, 1)),
      map,
    );
    const hover = hoverOfLine(profile.lines[0], {
      expression: '[a](b)',
      profile,
      hasPicture: true,
    });
    const links = Array.from(hover.matchAll(/(?<!\\)\]\(([^?]*)\?([^)]*)\)/g));
    assert.deepEqual(
      links.map(([, command, query]) => [command, ...JSON.parse(decodeURIComponent(query))]),
      [
        ['command:keyscope.showCostlyKey', '[a](b)', key],
        ['command:keyscope.saveProfile', '[a](b)'],
      ],
    );
    const [row] = parse(profileCsv(profile), { columns: true, bom: true });
    assert.deepEqual(
      [row.basis, row.insert, row.misses, row['costliest key']],
      ['modelled', '1', '', `'${key}`],
    );
  });
});
