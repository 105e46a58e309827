// Trees that start from a given shape.
import assert from 'node:assert/strict';
import { build, catalog } from '../../../src/structures';
import { range } from '../../support/keys';
import { variantsOf } from '../../support/variants';
import { given, pictureOf, shapeOf, shuffledRange } from './shapes';

const CLASSIC = { form: 'classic', order: 5 };

const FAULTS = [
  [
    'binary-search-tree',
    {},
    '(30 (20 - 40) 50)',
    '40 is in the left subtree of 30, but is larger.',
  ],
  ['splay-tree', {}, '(30 - (50 20 -))', '20 is in the right subtree of 30, but is smaller.'],
  ['splay-tree', {}, '(30 30 -)', '30 is in the tree twice.'],
  ['splay-tree', {}, '(30 a -)', /all strings or all integers/],
  ['splay-tree', {}, '(30 10|20 -)', /^\[10 20\] has 2 keys/],
  ['splay-tree', {}, '(30 10 40 50)', /^30 has 3 children/],
  ['splay-tree', {}, '30:red', /^30 has the note "red"/],
  ['avl-tree', {}, '(1 - (2 - 3))', /^1 has balance \+2, and/],
  ['avl-tree', {}, '(2:+1 1 -)', /^2 has balance −1, .* marked "\+1"/],
  ['red-black-tree', {}, '(20 (12:red 8:red -) -)', 'The red node 12 has a red child, 8.'],
  ['red-black-tree', {}, '20:R', 'The root 20 is red, and must be black.'],
  ['red-black-tree', {}, '(20 10 -)', /from 20 pass 1 black node on its left, but 0/],
  ['red-black-tree', {}, '20:green', /neither red nor black/],
  ['red-black-tree', { form: 'left-leaning' }, '(20 - 30:red)', /must lean left/],
  ['treap', {}, '(2:5 1:7 -)', /^1 \(7\) is below 2 \(5\), but the largest/],
  ['treap', { top: 'smallest' }, '(2:5 1:3 -)', /but the smallest/],
  ['treap', {}, '(2:5 1 -)', '1 has no priority.'],
  ['treap', {}, '2:high', 'The priority of 2 must be a number, not "high".'],
  ['b-tree', CLASSIC, '(10|20 1|2 11|12)', '[10 20] has 2 children, and needs 3.'],
  ['b-tree', CLASSIC, '(10 1 11|12)', '[1] has 1 key, and order 5 needs 2 there.'],
  ['b-tree', CLASSIC, '1|2|3|4|5', '[1 2 3 4 5] has 5 keys, and order 5 allows 4 there.'],
  ['b-tree', CLASSIC, '2|1', 'The keys of [2 1] do not ascend.'],
  ['b-tree', CLASSIC, '(10 1|2 10|12)', '10 is in the tree twice.'],
  ['b-tree', CLASSIC, '(10 1|11 12|13)', '11 is in the branch to the left of 10, but is larger.'],
  ['b-tree', CLASSIC, '(10 1|2 (20 11 21))', /equally deep/],
  ['b-tree', {}, '(10 1|10 11|12)', /equals a guide lies to its right/],
  ['ab-tree', {}, '(10 1|2 10)', /^\[1 2\] has 2 keys/],
  ['ab-tree', { b: 3 }, '(2|3|4 1 2 3 4)', /a \(2,3\)-tree allows 2/],
  ['ab-tree', {}, '(5 1 9)', 'The guide 5 of [5] must be 9, the leaf on its right.'],
];

describe('a given shape', () => {
  for (const entry of catalog.filter(({ startsFrom }) => startsFrom === 'tree')) {
    it(`is read back from the layout of ${entry.id}, which then goes on working`, () => {
      for (const options of variantsOf(entry)) {
        for (const count of [0, 1, 2, 9, 90]) {
          const original = entry.create(shuffledRange(count), options);
          range(count >> 2).forEach((key) => original.delete(3 * key));
          const tree = entry.create(['of another type'], options);
          tree.adopt({ tree: shapeOf(original) });
          assert.deepEqual(shapeOf(tree), shapeOf(original));
          tree.check();
          for (const key of shuffledRange(count + 20, 2)) {
            assert.equal(tree.delete(key) || !tree.insert(key), original.has(key));
          }
          tree.check();
        }
      }
    });

    it(`is no table for ${entry.id}`, () => {
      assert.throws(() => entry.create([], {}).adopt({ buckets: [[1]] }), /cells of a table/);
    });
  }

  for (const [id, options, text, message] of FAULTS) {
    it(`${text} is refused by ${id}, which stays as it was`, () => {
      const tree = build(id, range(9), options);
      const before = shapeOf(tree);
      assert.throws(() => tree.adopt(given(text)), { name: 'RefusalError', message });
      assert.deepEqual(shapeOf(tree), before);
      tree.check();
    });
  }

  it('may be a long path, whose only children have no side', () => {
    const path = range(20_000).reduce(
      (child, key) => ({ keys: [-key], children: child ? [child] : [] }),
      undefined,
    );
    const tree = build('splay-tree', []);
    tree.adopt({ tree: path });
    assert.equal(tree.stats().height, 20_000);
    tree.check();
  });

  it('sets the order of a B-tree that was given none', () => {
    const tree = build('b-tree', [], { form: 'preemptive' });
    tree.adopt(given('(5 1|2|3|4 6|7)'));
    assert.deepEqual([tree.order, pictureOf(tree)], [6, '(5 1|2|3|4 6|7)']);
  });
});
