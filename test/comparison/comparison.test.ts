import assert from 'node:assert/strict';
import { Comparison } from '../../src/comparison/comparison';
import { queriesFor } from '../../src/comparison/queries';
import { drawTradeoff } from '../../src/drawing/plots/tradeoff';
import { COLUMNS } from '../../src/wording/comparison-columns';
import { recommend } from '../../src/wording/recommendations';
import { ReportWork } from '../../src/server/report-work';
import { keyscope, keyscopeJson } from '../support/cli';
import { inspect } from '../support/inspect';
import { range } from '../support/keys';
import { assertLegible, textsOf } from '../support/pictures';

const listOf = async (keys) => (await inspect(keys)).list;

const row = (structure, bytesPerKey, lookupNanoseconds, traits = {}) => ({
  structure,
  bytesPerKey,
  lookupNanoseconds,
  ...traits,
});

const updates = (insertNanoseconds, deleteNanoseconds) => ({
  canChange: true,
  insertNanoseconds,
  deleteNanoseconds,
});

describe('a comparison', () => {
  it('counts the probes that theory gives', async () => {
    const comparison = new Comparison(await listOf(range(127, (index) => 2 * index)));
    const search = comparison.measure('sorted-array');
    const depthsOfAFullTree = range(7, (depth) => (depth + 1) * 2 ** depth).reduce(
      (sum, term) => sum + term,
    );
    assert.equal(search.meanHitProbes, depthsOfAFullTree / 127);
    assert.deepEqual([search.worstHitProbes, search.meanMissProbes, search.bytesPerKey], [7, 7, 8]);
    const cuckoo = comparison.measure('cuckoo');
    assert.deepEqual(
      [cuckoo.worstMissProbes, cuckoo.canChange, cuckoo.isOrdered],
      [2, true, false],
    );
    assert.equal(comparison.measure('fks').canChange, false);
  });

  it('leaves out a tree that a long sorted list has made a path', async () => {
    const { reason } = new Comparison(await listOf(range(20_000))).measure('binary-search-tree');
    assert.match(reason, /in this order a lookup takes about [\d,]{5,} probes/);
  });

  it('finds misses also where the keys leave no gap', async () => {
    for (const keys of [
      [0],
      range(3000),
      range(50, (index) => 2n ** 64n - 1n - BigInt(index)),
      [...'0123456789abc'],
    ]) {
      const list = await listOf(keys);
      const { hits, misses } = queriesFor(list, 1);
      assert.deepEqual(new Set(hits), new Set(list.keys));
      assert.ok(misses.length >= 1000 && misses.every((key) => !hits.includes(key)));
    }
  });

  it('recommends the least product of time and space that meets each need', () => {
    const advice = recommend([
      row('quadratic-perfect', 800, 10),
      row('perfect-hash', 9, 30),
      row('cuckoo', 17, 40, updates(100, 40)),
      row('dynamic-perfect', 17, 30, updates(900, 40)),
      row('built-in-set', 20, 20, updates(20, 20)),
      row('sorted-array', 8, 90, { isOrdered: true }),
      row('b-tree', 20, 100, { isOrdered: true, ...updates(200, 200) }),
    ]);
    assert.deepEqual(
      advice.map(({ structure }) => structure),
      ['perfect-hash', 'cuckoo', 'sorted-array'],
    );
    assert.match(advice[0].reason, /30 ns at 9 bytes.*Fastest: Quadratic/);
    assert.match(advice[0].reason, /The built-in Set takes 20 ns at 20 bytes/);
    assert.match(advice[1].reason, /^60 ns at 17 bytes.*But the built-in Set beats it/);
    assert.doesNotMatch(advice[2].reason, /built-in/);
    assert.match(advice[2].reason, /If the set changes too: B/);
    assert.equal(recommend([row('fks', 1, 1)])[1].structure, undefined);
  });

  it('plots crowded points legibly, and names the favourites', () => {
    const rows = range(30, (index) =>
      row(`structure-${index}`, 8 + (index % 5) + (index === 0 ? 800 : 0), 30 + 2 * index),
    );
    for (const width of [420, 900]) {
      const picture = drawTradeoff(rows, COLUMNS[1], ['structure-12'], width, String);
      assertLegible(picture);
      assert.ok(textsOf(picture).some(({ content }) => content === 'structure-12'));
    }
  });

  it('runs every set that fits from the command line, and says why the others do not', () => {
    const { baseline, results, skipped, recommendations } = keyscopeJson([
      'compare',
      'examples/keywords.txt',
    ]);
    const sets = keyscopeJson(['list']).filter(({ operations }) => operations.includes('has'));
    const idsOf = (rows) => rows.map((each) => each.structure ?? each.id).sort();
    assert.deepEqual(
      idsOf(results),
      idsOf(sets.filter(({ keyTypes }) => keyTypes.includes('string'))),
    );
    assert.deepEqual(idsOf([...results, ...skipped]), idsOf(sets));
    const lacking = (result) =>
      COLUMNS.filter(({ field }) => !(result[field] > 0)).map(({ title }) => title);
    results.forEach((result) =>
      assert.deepEqual(lacking(result), result.canChange ? [] : ['insert', 'delete']),
    );
    assert.deepEqual(lacking(baseline), ['hit mean', 'hit worst', 'miss mean', 'miss worst']);
    assert.ok(recommendations.every(({ structure }) => idsOf(results).includes(structure)));
    assert.equal(keyscope(['compare', '-', '--structure', 'nope'], 'a').status, 2);
    assert.match(keyscope(['compare', '-'], '').stderr, /no keys to compare/);
  });

  it('goes on with a new worker after one that took too long', async () => {
    const work = new ReportWork('./dist/worker.js', 1);
    const recipe = { structure: 'perfect-hash', options: {}, choices: {}, history: [] };
    await work.planComparison({ name: 'a.txt', content: { text: 'a\nb' }, selections: [], recipe });
    for (const structure of ['fks', 'treap']) {
      assert.deepEqual(await work.measure(structure), {
        structure,
        reason: 'It took longer than 1 ms.',
      });
    }
    work.dispose();
  });
});
