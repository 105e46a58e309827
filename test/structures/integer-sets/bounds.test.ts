// The steps and the space of the tries and the van Emde Boas tree, from counted operations.
import assert from 'node:assert/strict';
import { BinaryTrie, VanEmdeBoasTree, XFastTrie, YFastTrie } from '../../../src/structures';
import { Random } from '../../../src/structures/core/random';
import { randomIntegers, range } from '../../support/keys';
import { countEvents, eventsOf } from '../../support/observe';

function randomKeys(count, bits, seed = 1) {
  const random = new Random(seed);
  return range(count, () => random.bigBelow(1n << BigInt(bits)));
}

const mostProbes = (set, queries, name = 'predecessor') =>
  Math.max(...queries.map((key) => countEvents(set, 'probe', () => set[name](key))));

describe('BinaryTrie', () => {
  it('takes a step for each bit, and one link from a leaf to the next', () => {
    const trie = new BinaryTrie([5, 2 ** 19]);
    assert.equal(mostProbes(trie, [5], 'has'), 21);
    assert.equal(mostProbes(trie, [5], 'successor'), 22);
  });
});

describe('VanEmdeBoasTree', () => {
  it('takes at most three more probes when the keys get twice as long', () => {
    for (const [bits, bound] of [
      [5, 1],
      [10, 4],
      [20, 7],
      [32, 10],
    ]) {
      const keys = [...randomKeys(3000, bits), ...randomKeys(300, Math.min(bits, 12))];
      const queries = [...keys.slice(-400), ...randomKeys(200, bits, 2)];
      const tree = new VanEmdeBoasTree(keys, { universeBits: bits });
      assert.ok(mostProbes(tree, queries) <= bound);
      assert.ok(mostProbes(tree, queries, 'successor') <= bound);
    }
  });

  it('changes at most two sets on each level for an update', () => {
    const tree = new VanEmdeBoasTree([], { universeBits: 32 });
    const keys = [...randomIntegers(200), ...randomKeys(300, 12)];
    for (const name of ['insert', 'delete']) {
      for (const key of keys) {
        const changes = eventsOf(tree, () => tree[name](key)).filter(
          ({ kind }) => kind !== 'probe',
        );
        assert.ok(new Set(changes.map(({ at }) => at.index)).size <= 7);
      }
    }
    assert.equal(tree.stats().nodes, 0);
  });

  it('makes clusters on demand, and uses freed ones again', () => {
    const keys = randomIntegers(500);
    const tree = new VanEmdeBoasTree(keys);
    const { bytes } = tree.stats();
    assert.ok(bytes < 300_000);
    keys.forEach((key) => tree.delete(key));
    keys.forEach((key) => tree.insert(key));
    assert.equal(tree.stats().bytes, bytes);
  });

  it('shows the summary and the clusters as children', () => {
    const [part] = new VanEmdeBoasTree([1, 33, 34, 100, 127]).layout();
    const root = part.nodeAt(part.roots[0]);
    const keysOf = ({ cells }) => cells.map(({ key }) => key).join();
    assert.equal(keysOf(root), '1,127');
    assert.deepEqual(root.edgeLabels, ['summary', '1', '3']);
    assert.deepEqual(root.children.map(part.nodeAt).map(keysOf), ['1,3', '33,34', '100']);
  });
});

describe('XFastTrie', () => {
  const levelsSearched = (trie, key) =>
    eventsOf(trie, () => trie.predecessor(key)).flatMap(({ at }) =>
      at.unit.startsWith('level') ? [Number(at.unit.split(' ')[1])] : [],
    );

  it('finds the longest prefix by binary search over the levels', () => {
    // The two share their first five bits.
    assert.deepEqual(levelsSearched(new XFastTrie([0b1011_0010]), 0b1011_0111), [4, 6, 5]);
  });

  it('reads at most seven tables for 64-bit keys', () => {
    const keys = randomKeys(300, 64);
    const trie = new XFastTrie(keys);
    const queries = [...keys, ...randomKeys(300, 64, 2)];
    assert.equal(Math.max(...queries.map((key) => levelsSearched(trie, key).length)), 7);
    assert.ok(mostProbes(trie, queries) <= 10);
  });
});

describe('YFastTrie', () => {
  it('takes linear space, where the x-fast trie pays for every bit', () => {
    for (const bits of [16, 32, 64]) {
      const keys = randomKeys(2000, bits);
      const trie = new YFastTrie(keys);
      assert.ok(trie.stats().nodes <= trie.size);
      assert.ok(trie.stats().bytes <= 100 * trie.size);
      assert.ok(mostProbes(trie, keys.slice(0, 300)) <= 2 * Math.ceil(Math.log2(bits + 1)) + 6);
    }
    assert.ok(new XFastTrie(randomKeys(500, 64)).stats().nodes > 50 * 500);
  });

  it('changes its trie once in about log U updates, and shrinks again', () => {
    const keys = randomIntegers(4000);
    const trie = new YFastTrie([], { universeBits: 32 });
    assert.ok(countEvents(trie, 'split', () => keys.forEach((key) => trie.insert(key))) <= 125);
    trie.check();
    keys.slice(10).forEach((key) => trie.delete(key));
    trie.check();
    assert.equal(trie.stats().buckets, 1);
  });
});
