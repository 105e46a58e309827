import assert from 'node:assert/strict';
import { drawPart, drawSummaries } from '../../src/drawing/draw-part';
import { keySpots } from '../../src/drawing/key-spots';
import { keysContaining, worstKey } from '../../src/inspection/key-search';
import { inspect } from '../support/inspect';
import { range } from '../support/keys';
import { assertLegible } from '../support/pictures';

const KEYS = range(30_000, (index) => 3 * index);

describe('a large structure', () => {
  for (const [structure, part, kind] of [
    ['chaining', undefined, 'buckets'],
    ['chm', 'Graph', 'graph'],
    ['treap', undefined, 'tree'],
    ['perfect-hash', 'Pilots', 'words'],
    ['sorted-array', undefined, 'array'],
  ]) {
    it(`has a small window on its ${kind}, and an overview of all of it`, async () => {
      const view = (await inspect(KEYS, structure)).view({ part });
      assert.equal(view.kind, kind);
      assert.ok(JSON.stringify(view).length < 100_000);
      drawSummaries(view, 420).forEach(assertLegible);
      const { bars, length } = view.overview;
      assert.deepEqual([bars[0].start, bars.at(-1).end], [0, length]);
      assert.ok(bars.findLast(({ mean }) => mean > 0).start > 0.9 * length);
    });
  }

  it('opens as much of a tree as fits the width', async () => {
    for (const structure of ['avl-tree', 'ab-tree', 'b-tree']) {
      const inspection = await inspect(KEYS.slice(0, 1000), structure);
      const widthIn = (width) => drawPart(inspection.view({ width }), 0).width;
      assert.ok(widthIn(500) < 2 * 500, structure);
      assert.ok(structure === 'b-tree' || widthIn(500) < widthIn(5000), structure);
    }
  });

  it('opens a sparse table where its first key is', async () => {
    const inspection = await inspect([900], 'chaining', { hash: 'division', cells: 1000 });
    assert.equal(inspection.view({}).start, 896);
  });

  it('finds the key that takes the most probes', async () => {
    const keys = [...range(500), 503 + 7, 2 * 503 + 7, 503 + 9];
    const inspection = await inspect(keys, 'chaining', { hash: 'division', cells: 503 });
    assert.equal(worstKey(inspection).key, '1013');
    inspection.operate({ name: 'insert', key: `${3 * 503 + 7}` });
    assert.equal(worstKey(inspection).key, '1516');
  });

  it('tries the deepest key first, and says so if it has no time for all', async () => {
    const inspection = await inspect([1, 2, 3, 4, 5, 6, 8, 15, 9], 'chaining', {
      hash: 'division',
      cells: 7,
    });
    assert.deepEqual(worstKey(inspection, 0), { key: '15', among: 1 });
    assert.equal(worstKey(await inspect([2, 1, 3, 4], 'avl-tree'), 0).key, '4');
  });

  it('finds keys by a part of their text, the shortest first', async () => {
    const inspection = await inspect(['Selected', 'else', 'select', 'x'], 'treap');
    inspection.operate({ name: 'insert', key: 'sel' });
    assert.deepEqual(keysContaining(inspection, 'SEL'), ['sel', 'select', 'Selected']);
    assert.deepEqual(keysContaining(await inspect(KEYS), '33').slice(0, 3), ['33', '330', '333']);
  });

  it('tells where each key is drawn, so that it can glide', async () => {
    const [root, left, right] = keySpots(
      drawPart((await inspect([2, 1, 3], 'avl-tree')).view({}), 400),
    );
    assert.ok(left.x < root.x && root.x < right.x && root.y < left.y && left.y === right.y);
  });
});
