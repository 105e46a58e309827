import assert from 'node:assert/strict';
import { focusOf } from '../../src/protocol/views';
import { inspect } from '../support/inspect';
import { randomIntegers, range } from '../support/keys';

const nodesOf = (node) => (node ? [node, ...node.children.flatMap(nodesOf)] : []);
const factsOf = (story) => Object.fromEntries(story.facts.map(({ name, value }) => [name, value]));

describe('a window on a tree', () => {
  for (const id of ['avl-tree', 'treap', 'b-tree', 'ab-tree', 'van-emde-boas', 'binary-heap']) {
    it(`of ${id} with 100,000 keys stays small, and shows the chosen key`, async () => {
      const keys = randomIntegers(100_000);
      const inspection = await inspect(keys, id);
      const view = inspection.view({ focus: focusOf(inspection.explain(keys[77])) });
      assert.ok(
        view.roots
          .flatMap(nodesOf)
          .some(({ cells }) =>
            cells.some(({ key, isGuide }) => key === String(keys[77]) && !isGuide),
          ),
      );
      assert.ok(JSON.stringify(view).length < 60_000);
    });
  }

  it('accounts for every key, shown or folded, and opens a folded subtree', async () => {
    const inspection = await inspect(range(5000), 'avl-tree');
    const keysIn = ({ roots }) =>
      nodesOf(roots[0]).reduce((total, node) => total + node.cells.length + node.foldedKeys, 0);
    const view = inspection.view({});
    const folded = nodesOf(view.roots[0]).find(({ foldedKeys }) => foldedKeys > 0);
    assert.equal(keysIn(view), 5000);
    assert.equal(keysIn(inspection.view({ subtree: folded.id })), folded.foldedKeys + 1);
  });
});

describe('the story of a key in an ordered set', () => {
  it('has its path from the root, its depth and its neighbours', async () => {
    const story = (await inspect([40, 20, 60, 10, 30, 50, 70], 'avl-tree')).explain(30);
    assert.deepEqual(
      [factsOf(story), story.neighbours.keys],
      [{ path: '40 → 20 → 30', depth: '2' }, ['20', '40']],
    );
  });

  it('has its word and bits, and a row for each machine operation', async () => {
    const story = (await inspect([1, 5, 6], 'packed-set')).explain(5);
    assert.match(factsOf(story).bits, /^\d+–\d+$/);
    assert.equal(story.words.length, 5);
  });

  it('names the answer of a query, and only the start of a long range', async () => {
    const inspection = await inspect(
      range(1000, (index) => 2 * index),
      'b-tree',
    );
    assert.match(
      inspection.operate({ name: 'predecessor', key: '11' }).outcome,
      /^The predecessor of 11 is 10 /,
    );
    assert.match(
      inspection.operate({ name: 'range', key: '3', other: '900' }).outcome,
      /^From 3 to 900: 4, 6, .*42, and more/,
    );
  });
});
