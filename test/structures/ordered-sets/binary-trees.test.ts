// The plain, red-black and splay trees, beside the textbook rules written out independently.
import assert from 'node:assert/strict';
import { windowOn } from '../../../src/inspection/windows';
import { BinarySearchTree, build, SplayTree } from '../../../src/structures';
import { Random } from '../../../src/structures/core/random';
import { range } from '../../support/keys';
import { countEvents, eventsOf } from '../../support/observe';
import { given, pictureOf, shapeOf, shuffledRange } from './shapes';

function textOf(node) {
  if (!node) {
    return '-';
  }
  const own = `${node.keys[0]}${node.note === 'red' ? 'r' : ''}`;
  return node.children.some(Boolean) ? `(${own} ${node.children.map(textOf).join(' ')})` : own;
}

const coloursOf = (tree) => textOf(shapeOf(tree));
const heightOf = (node) => (node ? 1 + Math.max(0, ...node.children.map(heightOf)) : 0);

describe('a binary search tree', () => {
  it('is built as single inserts would build it', () => {
    for (const seed of range(20)) {
      const keys = shuffledRange(5 * seed, seed);
      const inserted = new BinarySearchTree();
      keys.forEach((key) => inserted.insert(key));
      assert.equal(pictureOf(new BinarySearchTree(keys)), pictureOf(inserted));
    }
  });

  it('has a mean depth near 2 ln n for random orders', () => {
    const depths = range(
      10,
      (seed) => new BinarySearchTree(shuffledRange(2000, seed)).stats().meanHitProbes,
    );
    const expected = 2 * Math.log(2000) + 2 * 0.5772 - 3;
    assert.ok(Math.abs(depths.reduce((sum, depth) => sum + depth) / 10 - expected) < 0.6);
  });

  it('refuses to tell every comparison of a long sorted list', () => {
    assert.throws(
      () => new BinarySearchTree(range(5000), { observer() {} }),
      /12,497,500 comparisons/,
    );
  });
});

for (const id of ['binary-search-tree', 'splay-tree']) {
  it(`${id} makes a path of sorted keys, which overflows no stack`, () => {
    const tree = build(id, range(30_000));
    tree.check();
    assert.equal(tree.stats().height, 30_000);
    assert.match(JSON.stringify(windowOn(tree.layout()[0], {})), /29,999/);
    assert.ok(tree.delete(0) && tree.delete(29_999));
  });
}

describe('the replacement of a deleted key', () => {
  for (const [id, byDefault] of [
    ['binary-search-tree', 5],
    ['avl-tree', 5],
    ['red-black-tree', 5],
    ['splay-tree', 3],
  ]) {
    it(`can be chosen in ${id}`, () => {
      const roots = [undefined, 'predecessor', 'successor'].map((replacement) => {
        const tree = build(id, [], { replacement });
        tree.adopt(given('(4 (2 1 3) (6 5 7))'));
        tree.delete(4);
        return shapeOf(tree).keys[0];
      });
      assert.deepEqual(roots, [byDefault, 3, 5]);
    });
  }
});

describe('a red-black tree', () => {
  it('gives the trees of CLRS exercises 13.3-2 and 13.4-3', () => {
    const tree = build('red-black-tree', [41, 38, 31, 12, 19, 8]);
    assert.equal(coloursOf(tree), '(38 (19r (12 8r -) 31) 41)');
    assert.deepEqual(
      [8, 12, 19, 31, 38, 41].map((key) => tree.delete(key) && coloursOf(tree)),
      ['(38 (19r 12 31) 41)', '(38 (19 - 31r) 41)', '(38 31 41)', '(38 - 41r)', '41', '-'],
    );
  });

  function blackHeightOf(node, isUnderRed = true) {
    if (!node) {
      return 0;
    }
    const isRed = node.note === 'red';
    const [left, right] = [0, 1].map((side) => blackHeightOf(node.children[side], isRed));
    assert.ok(left === right && !(isRed && isUnderRed));
    return left + Number(!isRed);
  }

  for (const options of [{}, { replacement: 'predecessor' }, { form: 'left-leaning' }]) {
    it(`keeps its colours and its height with ${JSON.stringify(options)}`, () => {
      const random = new Random(5);
      const tree = build('red-black-tree', range(100), options);
      for (let step = 0; step < 1500; step++) {
        const key = random.below(120);
        assert.ok(tree.delete(key) || tree.insert(key));
        const shape = shapeOf(tree);
        assert.equal(blackHeightOf(shape), tree.stats().blackHeight);
        assert.ok(heightOf(shape) <= 2 * Math.log2(tree.size + 1));
      }
    });
  }

  it('rotates at most twice for an insert and three times for a delete', () => {
    const tree = build('red-black-tree', []);
    const most = (name, seed) =>
      Math.max(
        ...shuffledRange(2000, seed).map((key) =>
          countEvents(tree, 'rotate', () => tree[name](key)),
        ),
      );
    assert.deepEqual([most('insert', 1), most('delete', 2)], [2, 3]);
  });

  it('mirrors the 2-3 tree of the same inserts when it leans left', () => {
    const gathered = ({ keys, children: [left, right] }) => {
      const isPair = left?.note === 'red';
      const children = [...(isPair ? left.children : [left]), right].filter(Boolean).map(gathered);
      return { keys: isPair ? [...left.keys, ...keys] : keys, children, note: undefined };
    };
    const keys = shuffledRange(300);
    assert.deepEqual(
      gathered(shapeOf(build('red-black-tree', keys, { form: 'left-leaning' }))),
      shapeOf(build('b-tree', keys, { form: 'classic', order: 3 })),
    );
  });
});

describe('a splay tree', () => {
  const node = (keys, side, near, far) => ({
    keys,
    children: side === 0 ? [near, far] : [far, near],
  });
  const lift = (top, side) => {
    const child = top.children[side];
    const lowered = node(top.keys, side, child.children[1 - side], top.children[1 - side]);
    return node(child.keys, side, child.children[side], lowered);
  };
  const withChild = (top, side, child) => node(top.keys, side, child, top.children[1 - side]);

  /** Pairs the steps of the path from its lower end, so an odd one is left over at the top. */
  function splayed(top, path) {
    if (path.length === 0) {
      return top;
    }
    const [first, second] = path;
    const child = top.children[first];
    if (path.length % 2 === 1) {
      return lift(withChild(top, first, splayed(child, path.slice(1))), first);
    }
    const below = withChild(child, second, splayed(child.children[second], path.slice(2)));
    return first === second
      ? lift(lift(withChild(top, first, below), first), first)
      : lift(withChild(top, first, lift(below, second)), first);
  }

  function pathTo(top, key) {
    const side = Number(key > top.keys[0]);
    return key === top.keys[0] || !top.children[side]
      ? []
      : [side, ...pathTo(top.children[side], key)];
  }

  it('splays a key, or the last node of a miss, as the recursive definition does', () => {
    const tree = new SplayTree(shuffledRange(60).map((key) => 2 * key));
    for (const key of shuffledRange(121, 2)) {
      const before = shapeOf(tree);
      assert.equal(tree.access(key), key % 2 === 0 && key < 120);
      assert.equal(coloursOf(tree), textOf(splayed(before, pathTo(before, key))));
    }
  });

  it('names its steps', () => {
    const tree = new SplayTree();
    tree.adopt(given('(9 (8 (7 (1 - (3 2 -)) -) -) -)'));
    const steps = eventsOf(tree, () => tree.access(2)).filter(({ kind }) => kind === 'rotate');
    assert.equal(steps.map(({ step }) => step).join(), 'zig-zag,zig-zag,zig-zig,zig-zig,zig');
  });

  it('is changed by no query but access', () => {
    const tree = new SplayTree(shuffledRange(50));
    const before = [pictureOf(tree), tree.stats()];
    ['has', 'get', 'predecessor', 'successor', 'nearest', 'minimum'].forEach((name) =>
      tree[name](7),
    );
    assert.equal([...tree.range(3, 30)].length, 28);
    assert.deepEqual([pictureOf(tree), tree.stats()], before);
  });

  it('keeps each splay within the access lemma, by the potential of the tree as drawn', () => {
    const sizeOf = (top) => (top ? 1 + sizeOf(top.children[0]) + sizeOf(top.children[1]) : 0);
    const potentialOf = (top) =>
      top
        ? Math.log2(sizeOf(top)) + potentialOf(top.children[0]) + potentialOf(top.children[1])
        : 0;
    const tree = new SplayTree(range(128));
    const costs = [0, ...shuffledRange(128)].map((key) => {
      const before = potentialOf(shapeOf(tree));
      const rotations = countEvents(tree, 'rotate', () => tree.access(key));
      const after = potentialOf(shapeOf(tree));
      assert.ok(rotations + after - before <= 3 * 7 + 1);
      assert.ok(Math.abs(after - tree.stats().potential) < 1e-6);
      return rotations;
    });
    assert.equal(costs[0], 127);
    assert.equal(tree.layout()[1].bound.value, 22);
  });
});
