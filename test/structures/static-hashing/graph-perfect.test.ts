import assert from 'node:assert/strict';
import { GraphPerfectTable } from '../../../src/structures';
import { randomIntegers, range } from '../../support/keys';

function checkedStats(keys, options) {
  const table = new GraphPerfectTable(keys, options);
  table.check();
  return table.stats();
}

describe('GraphPerfectTable', () => {
  const keys = randomIntegers(40_000);

  it('builds at space 1.152, where half the edges lie outside the 2-core', () => {
    for (const graph of ['naive', 'selector-bit']) {
      const stats = checkedStats(keys, { space: 1.152, graph });
      assert.equal(stats.vertices, 46_080);
      assert.ok(Math.abs(stats.edgesOutsideTwoCore / keys.length - 0.5) < 0.015);
      assert.ok(stats.triesPerKey < 1.2);
    }
  });

  it('builds at space 0.9353 with undo-one, which does move labels', () => {
    const stats = checkedStats(keys, { space: 0.9353, labelling: 'undo-one' });
    assert.equal(stats.vertices, 37_412);
    assert.ok(stats.moves > 500, `${stats.moves} moves`);
  });

  it('builds at space 0.33 from a million keys', () => {
    const stats = checkedStats(randomIntegers(1_000_000), { space: 0.33 });
    assert.equal(stats.vertices, 330_000);
    assert.equal(stats.graphsDrawn, 1);
  });

  it('sets the last key of an even number aside for undo-one', () => {
    const table = new GraphPerfectTable([...'abcdef'], { labelling: 'undo-one' });
    assert.deepEqual(table.layout()[0].edgeAt(5), { key: 'f', note: '=5 aside' });
    assert.equal(table.index('f'), 5);
  });

  it('builds every small set when space is not set', () => {
    for (const graph of ['naive', 'selector-bit']) {
      for (const labelling of ['cores', 'undo-one']) {
        for (const seed of range(300)) {
          checkedStats(keys.slice(0, seed % 30), { graph, labelling, seed });
        }
      }
    }
  });

  it('draws as many naive graphs as the formula says, and hardly a second with selector bits', () => {
    const meanDraws = (graph) =>
      range(200).reduce(
        (total, seed) =>
          total + checkedStats(keys.slice(0, 300), { space: 1, graph, seed }).graphsDrawn,
        0,
      ) / 200;
    assert.ok(Math.abs(meanDraws('naive') / Math.exp(2) - 1) < 0.2);
    assert.ok(meanDraws('selector-bit') < 1.1);
  });

  it('gives up when there is too little room, and says what would work', () => {
    const refusals = [
      [5, { space: 0.4 }, /too few vertices.*leave it unset/],
      [200, { space: 0.3 }, /Gave up.*leave it unset/],
      [40_000, { space: 0.4, graph: 'naive' }, /Set graph to selector-bit/],
    ];
    for (const [count, options, message] of refusals) {
      assert.throws(() => new GraphPerfectTable(keys.slice(0, count), options), message);
    }
  });
});
