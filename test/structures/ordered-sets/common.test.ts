// What holds for every comparison-based set, also for the variants that take two options.
import assert from 'node:assert/strict';
import { build, RefusalError } from '../../../src/structures';
import { Random } from '../../../src/structures/core/random';
import { range } from '../../support/keys';

const MODES = ['amortised', 'worst-case', 'deletions'];
const BASES = ['sorted-array', 'perfect-hash'];

const VARIANTS = [
  ['sorted-array', {}],
  ['avl-tree', {}],
  ['treap', {}],
  ['treap', { top: 'smallest', priorities: 'random' }],
  ['binary-search-tree', { replacement: 'predecessor' }],
  ['red-black-tree', {}],
  ['red-black-tree', { form: 'left-leaning' }],
  ['splay-tree', {}],
  ['b-tree', { form: 'classic', order: 3, replacement: 'successor' }],
  ['b-tree', { form: 'preemptive', order: 4, deletion: 'top-down', replacement: 'successor' }],
  ...[3, 4, 64].map((order) => ['b-tree', { order }]),
  ...[3, 4, 5].map((b) => ['ab-tree', { b }]),
  ['ab-tree', { a: 3, b: 5 }],
  ...[3, 4].map((b) => ['ab-tree', { b, guides: 'left-maximum', largerHalf: 'right' }]),
  ...[3, 4, 5].map((order) => ['b-tree', { form: 'classic', order, largerHalf: 'right' }]),
  ['b-tree', { form: 'preemptive', order: 4 }],
  ...BASES.map((base) => ['global-rebuilding', { base }]),
  ...BASES.flatMap((base) => MODES.map((mode) => ['logarithmic-method', { base, mode }])),
];

const UNIVERSE = 400;

/** Each keeps the order of 0 to 399. The integers turn into bigints halfway. */
const KEY_OF = {
  string: (index) => `key ${String(index).padStart(3, '0')}`,
  integer: (index) => (index < UNIVERSE / 2 ? 3 * index - 50 : 2n ** 63n + BigInt(index)),
};

function assertAgrees(set, values, keyOf, index) {
  const members = range(UNIVERSE).filter((member) => values.has(member));
  const keyOrNone = (member) => (member === undefined ? undefined : keyOf(member));
  const inRange = members.filter((member) => member >= index && member <= index + 30);
  set.check();
  assert.deepEqual([...set.keys()], members.map(keyOf));
  assert.deepEqual([...set.range(keyOf(index), keyOf(index + 30))], inRange.map(keyOf));
  assert.equal(set.predecessor(keyOf(index)), keyOrNone(members.findLast((m) => m < index)));
  assert.equal(set.successor(keyOf(index)), keyOrNone(members.find((m) => m > index)));
  assert.equal(set.minimum(), keyOrNone(members[0]));
  assert.equal(set.maximum(), keyOrNone(members.at(-1)));
  members.forEach((member) => assert.equal(set.get(keyOf(member)), values.get(member)));
}

for (const [id, options] of VARIANTS) {
  describe(`${id} with ${JSON.stringify(options)}`, () => {
    const canDelete = id !== 'sorted-array' && (options.mode ?? 'deletions') === 'deletions';

    it('keeps keys and values through growth and decline', () => {
      for (const keyOf of Object.values(KEY_OF)) {
        const random = new Random(3);
        const values = new Map(range(150, (index) => [index, `first ${index}`]));
        const set = build(id, range(150, keyOf), { ...options, values: [...values.values()] });
        for (let step = 0; step < 3000; step++) {
          const index = random.below(UNIVERSE);
          if (set.insert && random.below(1500) > step) {
            assert.equal(set.insert(keyOf(index), step), !values.has(index));
            values.set(index, step);
          } else if (canDelete) {
            assert.equal(set.delete(keyOf(index)), values.delete(index));
          }
          if (step % 150 === 0) {
            assertAgrees(set, values, keyOf, index);
          }
        }
      }
    });

    it('has no key of the other type, and refuses to compare one', () => {
      const set = build(id, [1, 2, 3], options);
      assert.equal(set.has('2'), false);
      assert.ok(!canDelete || set.delete('2') === false);
      for (const name of ['predecessor', 'successor', 'nearest', 'insert'].filter((n) => set[n])) {
        assert.throws(() => set[name]('2'), RefusalError);
      }
      assert.throws(() => set.range(1, '2'), RefusalError);
      assert.deepEqual([...set], [1, 2, 3]);
    });

    if (canDelete) {
      it('can be emptied while it is iterated, and then takes the other type', () => {
        const set = build(id, range(100), options);
        const seen = [];
        for (const key of set) {
          seen.push(key);
          set.delete(key);
          set.delete(key + 1);
        }
        assert.deepEqual(
          seen,
          range(50, (index) => 2 * index),
        );
        set.insert?.('a');
        assert.deepEqual([...set], set.insert ? ['a'] : []);
        set.check();
      });
    }
  });
}
