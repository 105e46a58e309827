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

  it('shows a worst case that a query really has, in both forms', () => {
    for (const [form, widths] of [
      ['words', [5, 6, 10, 11, 20, 21, 32]],
      ['classic', [1, 2, 3, 4, 7, 16, 32]],
    ]) {
      for (const bits of widths) {
        // A key whose neighbour is far away, or close by, and others that fill the summaries.
        const powers = range(bits, (bit) => 2 ** bit);
        const sums = [0, ...powers].flatMap((first) =>
          powers.map((second) => (first | second) >>> 0),
        );
        const keys = [...new Set([0, ...sums, 2 ** bits - 1])];
        const tree = new VanEmdeBoasTree(keys, { form, universeBits: bits });
        assert.equal(
          mostProbes(tree, keys),
          tree.figures()[1].beside.value,
          `${form}, ${bits} bits`,
        );
      }
    }
  });

  it('is the figure of CLRS in its classic form, whatever the order of the updates', () => {
    const textOf = (part, node) => {
      const { note, children, edgeLabels } = part.nodeAt(node);
      const below = children.map(
        (child, position) => `${edgeLabels[position]} ${textOf(part, child)}`,
      );
      return `(${[note, ...below].join(' ')})`;
    };
    const figure = [
      '(u=16: 2,15',
      'summary (u=4: 0,3 summary (u=2: 0,1) 0 (u=2: 1) 1 (u=2: 1))',
      '0 (u=4: 3)',
      '1 (u=4: 0,3 summary (u=2: 0,1) 0 (u=2: 1) 1 (u=2: 1))',
      '3 (u=4: 2,3 summary (u=2: 1) 1 (u=2: 1)))',
    ].join(' ');
    const keys = [2, 3, 4, 5, 7, 14, 15];
    const options = { form: 'classic', universeBits: 4 };
    const thinned = new VanEmdeBoasTree(range(16), options);
    range(16)
      .filter((key) => !keys.includes(key))
      .forEach((key) => thinned.delete(key));
    for (const tree of [
      new VanEmdeBoasTree(keys, options),
      new VanEmdeBoasTree(keys.toReversed(), options),
      thinned,
    ]) {
      const [part] = tree.layout();
      assert.equal(textOf(part, part.roots[0]), figure);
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
  const cellsRead = (trie, key) =>
    eventsOf(trie, () => trie.predecessor(key)).flatMap(({ at }) =>
      at.unit.startsWith('level') ? [at] : [],
    );
  const levelsSearched = (trie, key) => [
    ...new Set(cellsRead(trie, key).map(({ unit }) => Number(unit.split(' ')[1]))),
  ];

  it('finds the longest prefix by binary search over the levels', () => {
    // The two share their first five bits.
    assert.deepEqual(levelsSearched(new XFastTrie([0b1011_0010]), 0b1011_0111), [4, 6, 5]);
  });

  it('reads at most seven tables for 64-bit keys', () => {
    const keys = randomKeys(300, 64);
    const trie = new XFastTrie(keys);
    const queries = [...keys, ...randomKeys(300, 64, 2)];
    assert.equal(Math.max(...queries.map((key) => levelsSearched(trie, key).length)), 7);
    assert.ok(mostProbes(trie, queries) <= 2 * 7 + 3);
  });

  it('counts every cell that it reads, which is two for a prefix that is not there', () => {
    const keys = randomKeys(300, 16);
    const trie = new XFastTrie(keys, { universeBits: 16 });
    for (const query of randomKeys(200, 16, 2)) {
      const read = cellsRead(trie, query);
      for (const level of levelsSearched(trie, query)) {
        const shift = BigInt(16 - level);
        const isThere = keys.some((key) => key >> shift === query >> shift);
        const cells = new Set(
          read.filter(({ unit }) => unit === `level ${level} cell`).map(({ index }) => index),
        );
        assert.ok(cells.size === 2 || (isThere && cells.size === 1), `${cells.size} cells`);
      }
    }
  });

  it('counts the cells that an update reads on every level of its path', () => {
    const trie = new XFastTrie([0], { universeBits: 32 });
    for (const name of ['insert', 'delete']) {
      const probes = eventsOf(trie, () => trie[name](2 ** 31)).filter(
        ({ kind }) => kind === 'probe',
      );
      const levels = new Set(probes.map(({ at }) => at.unit).filter((unit) => unit !== 'node'));
      assert.equal(levels.size, 32);
    }
  });

  it('shows a worst case that a query really has', () => {
    const trie = new XFastTrie(randomKeys(40, 7), { universeBits: 7 });
    assert.equal(mostProbes(trie, range(128)), trie.figures()[1].beside.value);
  });

  it('counts the tables of its levels in its bytes', () => {
    const keys = randomKeys(500, 32);
    const trie = new XFastTrie(keys);
    const cells = trie.layout()[1].rows.reduce((total, row) => total + row.length, 0);
    const bytesACell = 4 + 8;
    // The two jumps of a node are a third of what a plain trie has for it.
    const withoutTables = (4 / 3) * new BinaryTrie(keys).stats().bytes;
    const ratio = trie.stats().bytes / (withoutTables + bytesACell * cells);
    assert.ok(Math.abs(ratio - 1) < 0.02, `${ratio}`);
  });
});

describe('YFastTrie', () => {
  it('takes linear space, where the x-fast trie pays for every bit', () => {
    for (const bits of [16, 32, 64]) {
      const keys = randomKeys(2000, bits);
      const trie = new YFastTrie(keys);
      assert.ok(trie.stats().nodes <= trie.size);
      assert.ok(trie.stats().bytes <= 100 * trie.size);
      assert.ok(mostProbes(trie, keys.slice(0, 300)) <= 3 * Math.ceil(Math.log2(bits + 1)) + 6);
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
