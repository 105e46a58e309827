// The heaps and forests of exercise sheets, as worked cases.
import assert from 'node:assert/strict';
import { BinaryHeap, UnionFind } from '../../../src/structures';
import { range } from '../../support/keys';
import { treeText } from '../../support/observe';

describe('a heap from an exercise sheet', () => {
  const KEYS = [4, 1, 3, 2, 16, 9, 10, 14, 8, 7];
  const cellsOf = (keys, options) => [...new BinaryHeap(keys, options).keys()];

  it('raises a key as in figure 6.5 of CLRS, and refuses to lower one', () => {
    const heap = new BinaryHeap([16, 14, 10, 8, 7, 9, 3, 2, 4, 1], { top: 'largest' });
    assert.deepEqual([heap.decreaseKey(4, 15), heap.decreaseKey(4, 20)], [true, false]);
    assert.throws(() => heap.decreaseKey(9, 5), /5 is smaller than 9.*can only increase/);
    assert.deepEqual([...heap.keys()], [16, 15, 10, 14, 7, 9, 3, 2, 8, 1]);
    const minHeap = new BinaryHeap([1, 5, 3, 7]);
    minHeap.decreaseKey(7, 0);
    assert.deepEqual([...minHeap.keys()], [0, 1, 3, 5]);
  });

  it('is heapified from the bottom up, or pushed key by key', () => {
    assert.deepEqual(cellsOf([5, 4, 3, 2, 1]), [1, 2, 3, 5, 4]);
    assert.deepEqual(cellsOf([5, 4, 3, 2, 1], { build: 'pushes' }), [1, 2, 4, 5, 3]);
  });

  it('can have the largest key on top', () => {
    assert.deepEqual(cellsOf(KEYS, { top: 'largest' }), [16, 14, 10, 8, 7, 9, 3, 2, 4, 1]);
    assert.deepEqual(
      cellsOf(KEYS, { top: 'largest', build: 'pushes' }),
      [16, 14, 10, 8, 7, 3, 9, 1, 4, 2],
    );
  });

  it('pops the largest, and still sorts in rising order', () => {
    for (const sort of ['heapsort', 'bubblesort']) {
      const heap = new BinaryHeap(KEYS, { top: 'largest', sort });
      assert.equal(heap.pop(), 16);
      assert.deepEqual([...heap.keys()], [14, 8, 10, 4, 7, 9, 3, 2, 1]);
      assert.deepEqual(heap.sort(), [1, 2, 3, 4, 7, 8, 9, 10, 14]);
      heap.check();
    }
  });
});

describe('a union-find from an exercise sheet', () => {
  /** Each pair is written as two digits. */
  function forestOf(count, pairs, options) {
    const blocks = new UnionFind(range(count), options);
    pairs.split(' ').forEach(([first, second]) => blocks.union(Number(first), Number(second)));
    blocks.check();
    return treeText(blocks.layout()[0]);
  }

  it('hangs the first root under the second, unless it is heavier or wins ties', () => {
    const pairs = '43 38 65 94 21 50 72 61';
    assert.equal(forestOf(10, pairs, { strategy: 'forest' }), '(1 (0 (5 6)) 2 7), (8 (3 4) 9)');
    assert.equal(
      forestOf(10, pairs, { strategy: 'weighted', tieWinner: 'first' }),
      '(6 0 (2 1 7) 5), (4 3 8 9)',
    );
  });

  it('weighs by size or by rank', () => {
    const pairs = '01 21 34 14';
    assert.equal(forestOf(5, pairs), '(1 0 2 (4 3))');
    assert.equal(forestOf(5, pairs, { weight: 'rank' }), '(4 (1 0 2) 3)');
  });

  it('compresses the paths that a union walks', () => {
    const pairs = '01 23 13 04';
    assert.equal(forestOf(5, pairs, { strategy: 'weighted' }), '(3 (1 0) 2 4)');
    assert.equal(forestOf(5, pairs), '(3 0 1 2 4)');
  });

  it('takes an element that is in no pair', () => {
    const blocks = new UnionFind(['a']);
    assert.deepEqual(
      [blocks.makeSet('b'), blocks.makeSet('a'), blocks.blockCount],
      [true, false, 2],
    );
  });
});
