import assert from 'node:assert/strict';
import { AbTree, AvlTree, BTree, build, RefusalError, Treap } from '../../../src/structures';
import { randomIntegers, range } from '../../support/keys';
import { countEvents, eventsOf } from '../../support/observe';

const MILLION = 1_000_000;

/** For each key that the tree part shows, the nodes from the root to it. */
function pathsIn(tree) {
  const [part] = tree.layout();
  const paths = new Map();
  const visit = (path) => {
    const { cells, children } = part.nodeAt(path.at(-1));
    for (const { key } of cells.filter(({ isGuide }) => !isGuide)) {
      assert.ok(!paths.has(key), `${key} is shown once`);
      paths.set(key, path);
    }
    children.filter((child) => child !== undefined).forEach((child) => visit([...path, child]));
  };
  Array.from(part.roots, (root) => visit([root]));
  return paths;
}

for (const id of ['avl-tree', 'treap', 'ab-tree', 'b-tree']) {
  describe(`the tree of ${id}`, () => {
    it('is probed along the path that its layout shows', () => {
      const keys = randomIntegers(300);
      const tree = build(id, keys);
      keys.slice(100).forEach((key) => tree.delete(key));
      const paths = pathsIn(tree);
      assert.equal(paths.size, 100);
      for (const [key, path] of paths) {
        const probes = eventsOf(tree, () => tree.has(key));
        assert.deepEqual(
          probes.map(({ at }) => at.index),
          path,
        );
        assert.equal(probes.at(-1).key, key);
      }
    });

    it('stays shallow for a million keys in order, up or down', () => {
      // The binary trees treat both sides with the same code, and are slower: each takes one.
      for (const direction of { 'avl-tree': [1], treap: [-1] }[id] ?? [1, -1]) {
        const tree = build(id, []);
        for (let index = 0; index < MILLION; index++) {
          tree.insert(direction * index);
        }
        assert.equal(tree.size, MILLION);
        assert.ok(tree.stats().height <= (id === 'treap' ? 60 : 20));
      }
    });
  });
}

describe('AvlTree', () => {
  it('rotates once for an outer key and twice for an inner one', () => {
    for (const [key, rotations, root] of [
      [30, 1, 20],
      [15, 2, 15],
      [5, 0, 10],
    ]) {
      const tree = new AvlTree([10, 20]);
      assert.equal(
        countEvents(tree, 'rotate', () => tree.insert(key)),
        rotations,
      );
      assert.equal(pathsIn(tree).get(root).length, 1);
    }
  });

  it('never rotates more than twice for an insert, and keeps to its height', () => {
    const tree = new AvlTree();
    const rotations = randomIntegers(3000).map((key) =>
      countEvents(tree, 'rotate', () => tree.insert(key)),
    );
    assert.equal(Math.max(...rotations), 2);
    const [height] = tree.figures();
    assert.ok(height.value <= height.beside.value);
  });

  it('promises the height of the thinnest tree that its keys could make', () => {
    const fewestKeys = [0, 1];
    range(10, (height) => fewestKeys.push(1 + fewestKeys[height] + fewestKeys[height + 1]));
    for (const count of range(200, (index) => index + 1)) {
      const promised = new AvlTree(range(count)).figures()[0].beside.value;
      assert.equal(
        promised,
        fewestKeys.findLastIndex((fewest) => fewest <= count),
        `${count} keys`,
      );
    }
  });

  it('keeps the number of every node through a delete', () => {
    const tree = new AvlTree(range(31));
    const before = pathsIn(tree);
    tree.delete(15);
    pathsIn(tree).forEach((path, key) => assert.equal(path.at(-1), before.get(key).at(-1)));
  });
});

describe('Treap', () => {
  it('takes under two rotations an update', () => {
    const keys = range(10_000);
    const treap = new Treap();
    const rotations = countEvents(treap, 'rotate', () => {
      keys.forEach((key) => treap.insert(key));
      randomIntegers(keys.length).forEach((word) => treap.delete(word % keys.length));
    });
    assert.ok(rotations > 0 && rotations < 2 * (2 * keys.length - treap.size));
  });

  it('splits and joins along one path, back to the same tree', () => {
    const keys = range(500, (index) => 2 * index);
    const treap = new Treap(keys, { values: keys.map(String) });
    const [shape, { height }] = [pathsIn(treap), treap.stats()];
    for (const pivot of [-1, 0, 301, 400, 998, 2000]) {
      let upper;
      assert.ok(countEvents(treap, 'probe', () => (upper = treap.split(pivot))) <= height);
      [treap, upper].forEach((half) => half.check());
      assert.deepEqual(
        [...upper],
        keys.filter((key) => key > pivot),
      );
      assert.ok(countEvents(treap, 'probe', () => treap.join(upper)) <= 2 * height);
      treap.check();
      assert.equal(upper.size, 0);
      assert.deepEqual(pathsIn(treap), shape);
    }
  });

  it('joins an unrelated treap, and refuses one that overlaps', () => {
    const treap = new Treap(['a', 'c']);
    for (const other of [new Treap(['b', 'd']), new Treap(['c']), new Treap([1]), treap]) {
      const keys = [...other];
      assert.throws(() => treap.join(other), RefusalError);
      assert.deepEqual([...other], keys);
    }
    const upper = new Treap(['d', 'e'], { values: [4, 5] });
    treap.join(upper);
    [treap, upper].forEach((tree) => tree.check());
    assert.deepEqual([[...treap], treap.get('e'), upper.size], [['a', 'c', 'd', 'e'], 5, 0]);
  });
});

describe('AbTree', () => {
  it('pays for every split, fusion and share of a (2,5)-tree with one coin an update', () => {
    const steps = { split: 0, fuse: 0, share: 0 };
    const observer = ({ kind }) => kind in steps && steps[kind]++;
    const tree = new AbTree([], { a: 2, b: 5, observer });
    const keys = randomIntegers(400);
    for (const key of [...keys, ...keys.toSorted(), ...range(400), ...range(400)]) {
      assert.ok(tree.delete(key) || tree.insert(key));
      tree.check();
    }
    const { ledger } = tree.layout()[1];
    assert.ok(Object.values(steps).every((count) => count > 0));
    assert.equal(ledger.totalCost, steps.split + steps.fuse + steps.share);
    assert.equal(ledger.operations, 1600);
    assert.ok(ledger.meanCost <= 1 && ledger.credits.every((credit) => credit >= 0));
  });

  it('promises one step an update, which is what it pays in', () => {
    const tree = new AbTree(range(100));
    const { ledger, bound } = tree.layout().find(({ kind }) => kind === 'cost');
    assert.deepEqual([bound.value, ledger.credits[99] + ledger.totalCost], [1, 100]);
  });

  it('refuses a b that cannot be split', () => {
    assert.throws(() => new AbTree([], { a: 3, b: 4 }), /b must be at least 5/);
  });
});

describe('BTree', () => {
  it('draws a short list as a tree, and starts wide otherwise', () => {
    for (const count of [10, 41, 100]) {
      assert.ok(new BTree(range(count)).stats().height >= 2);
    }
    assert.equal(new BTree().order, new BTree(range(5000)).order);
    assert.equal(new BTree(range(10), { order: 32 }).stats().height, 1);
  });
});
