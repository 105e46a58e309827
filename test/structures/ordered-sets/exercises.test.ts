// The trees of exercise sheets: worked cases, and the textbook rules written out independently.
import assert from 'node:assert/strict';
import { AvlTree, build } from '../../../src/structures';
import { distinctKeys, fc } from '../../support/keys';
import { treeText } from '../../support/observe';

const pictureOf = (tree) => treeText(tree.layout()[0]);
const built = (id, keys, options) => pictureOf(build(id, keys, options));
const lists = distinctKeys(fc.nat(200), 60).filter((keys) => keys.length > 1);

const heightOf = (node) => (node ? 1 + Math.max(heightOf(node.left), heightOf(node.right)) : 0);
const lean = (node) => heightOf(node.right) - heightOf(node.left);
const turnRight = ({ left, ...top }) => ({ ...left, right: { ...top, left: left.right } });
const turnLeft = ({ right, ...top }) => ({ ...right, left: { ...top, right: right.left } });

function avlInsert(old, key) {
  if (!old) {
    return { key };
  }
  const side = key < old.key ? 'left' : 'right';
  const node = { ...old, [side]: avlInsert(old[side], key) };
  if (lean(node) < -1) {
    return turnRight(key < node.left.key ? node : { ...node, left: turnLeft(node.left) });
  }
  if (lean(node) > 1) {
    return turnLeft(key > node.right.key ? node : { ...node, right: turnRight(node.right) });
  }
  return node;
}

function binaryText(node) {
  if (!node?.left && !node?.right) {
    return String(node?.key ?? '-');
  }
  return `(${node.key} ${binaryText(node.left)} ${binaryText(node.right)})`;
}

/** A node is `{ keys, children }`. One with too many keys becomes two under a new parent. */
function splitAt({ keys, children }, middle) {
  const left = { keys: keys.slice(0, middle), children: children.slice(0, middle + 1) };
  const right = { keys: keys.slice(middle + 1), children: children.slice(middle + 1) };
  return { keys: [keys[middle]], children: [left, right], isNew: true };
}

/** Inserts from the bottom up. `rules.atLeaf` gives what a leaf becomes. */
function multiwayInsert(node, key, rules) {
  const branch = node.keys.filter((other) => other < key).length;
  let grown;
  if (node.children.length === 0) {
    grown = rules.atLeaf(node.keys.toSpliced(branch, 0, key));
  } else {
    const child = multiwayInsert(node.children[branch], key, rules);
    grown = {
      keys: node.keys.toSpliced(branch, 0, ...(child.isNew ? child.keys : [])),
      children: node.children.toSpliced(branch, 1, ...(child.isNew ? child.children : [child])),
    };
  }
  const middle = Math[rules.largerHalf === 'left' ? 'ceil' : 'floor']((rules.most - 1) / 2);
  return grown.keys.length < rules.most ? grown : splitAt(grown, middle);
}

const leaf = (keys) => ({ keys, children: [] });

function multiwayText({ keys, children }) {
  const own = keys.join('|');
  return children.length === 0 ? own : `(${own} ${children.map(multiwayText).join(' ')})`;
}

function byTheBook([first, ...others], rules) {
  const insert = (root, key) => multiwayInsert(root, key, rules);
  return multiwayText(others.reduce(insert, leaf([first])));
}

describe('an AVL tree from an exercise sheet', () => {
  it('is the one that the recursive textbook insert gives', () => {
    const property = fc.property(lists, (keys) => {
      assert.equal(built('avl-tree', keys), binaryText(keys.reduce(avlInsert, undefined)));
    });
    fc.assert(property);
  });

  it('shows the balances of the tree as it is drawn, at every step', () => {
    const tree = new AvlTree();
    const checkedHeight = (part, node) => {
      if (node === undefined) {
        return 0;
      }
      const { note, children } = part.nodeAt(node);
      const [left, right] = [0, 1].map((side) => checkedHeight(part, children[side]));
      assert.equal(Number(note.replace('−', '-')), right - left);
      return 1 + Math.max(left, right);
    };
    tree.observer = () => checkedHeight(tree.layout()[0], tree.layout()[0].roots[0]);
    const property = fc.property(fc.array(fc.nat(40), { size: 'medium' }), (keys) => {
      keys.forEach((key) => tree.delete(key) || tree.insert(key));
    });
    fc.assert(property, { numRuns: 20 });
  });
});

describe('a multiway tree from an exercise sheet', () => {
  for (const largerHalf of ['left', 'right']) {
    it(`is the classic B-tree, with the larger half on the ${largerHalf}`, () => {
      const property = fc.property(lists, fc.integer({ min: 3, max: 6 }), (keys, order) => {
        assert.equal(
          built('b-tree', keys, { form: 'classic', order, largerHalf }),
          byTheBook(keys, { most: order, largerHalf, atLeaf: leaf }),
        );
      });
      fc.assert(property);
    });

    it(`is the (a,b)-tree with maxima as guides, and the larger half on the ${largerHalf}`, () => {
      const atLeaf = ([low, high]) => ({
        keys: [low],
        children: [leaf([low]), leaf([high])],
        isNew: true,
      });
      const property = fc.property(lists, fc.integer({ min: 3, max: 6 }), (keys, b) => {
        assert.equal(
          built('ab-tree', keys, { b, guides: 'left-maximum', largerHalf }),
          byTheBook(keys, { most: b, largerHalf, atLeaf }),
        );
      });
      fc.assert(property);
    });
  }

  it('has minima as guides by default', () => {
    assert.equal(
      built('ab-tree', [10, 20, 30, 40, 25, 5, 27], { b: 3 }),
      '(20|30 (10 5 10) (25|27 20 25 27) (40 30 40))',
    );
    assert.equal(
      built('b-tree', [10, 20, 30, 40, 25, 5], { order: 3 }),
      '(20|30 5|10 20|25 30|40)',
    );
  });

  it('splits full nodes on the way down in the preemptive form', () => {
    const options = { form: 'preemptive', order: 4 };
    assert.equal(
      built('b-tree', [...'FSQKCLHTVWMRNPABXYDZE'], options),
      '(K|Q (B|F A C|D|E H) (M L N|P) (T|W R|S V X|Y|Z))',
    );
    assert.throws(() => built('b-tree', [], { ...options, order: 5 }), /need an even order/);
  });

  it('deletes from the classic form by predecessor, share and fusion', () => {
    const tree = build('b-tree', [10, 20, 30, 40, 50, 60], { form: 'classic', order: 3 });
    assert.equal(pictureOf(tree), '(20|40 10 30 50|60)');
    const pictures = [40, 20, 10, 60].map((key) => tree.delete(key) && pictureOf(tree));
    assert.deepEqual(pictures, ['(20|50 10 30 60)', '(50 10|30 60)', '(50 30 60)', '30|50']);
  });
});
