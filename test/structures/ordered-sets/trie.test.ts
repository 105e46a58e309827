import assert from 'node:assert/strict';
import { RefusalError, Trie } from '../../../src/structures';
import { Random } from '../../../src/structures/core/random';
import { range } from '../../support/keys';
import { countEvents } from '../../support/observe';

/** Several share their first bytes. */
const LETTERS = ['a', 'b', 'é', 'è', '😀', '😁'];
const byBytes = (first, second) => Buffer.compare(Buffer.from(first), Buffer.from(second));
const wordFrom = (random) =>
  range(random.below(5), () => LETTERS[random.below(LETTERS.length)]).join('');

/** A plain trie has a node for each prefix, and a compressed one for those that end or branch. */
function nodesFor(keys, paths) {
  const sequels = new Map([['', new Set()]]);
  for (const bytes of keys.map((key) => Buffer.from(key))) {
    for (let length = 0; length <= bytes.length; length++) {
      const prefix = bytes.toString('hex', 0, length);
      sequels.set(prefix, (sequels.get(prefix) ?? new Set()).add(bytes[length]));
    }
  }
  const isKept = ([prefix, next]) =>
    paths === 'plain' || !prefix || next.size > 1 || next.has(undefined);
  return [...sequels].filter(isKept).length;
}

for (const paths of ['plain', 'compressed']) {
  describe(`a trie with ${paths} paths`, () => {
    it('has the nodes, neighbours, values and prefixes that its keys call for', () => {
      const random = new Random(2);
      const trie = new Trie([], { paths });
      const values = new Map();
      for (let step = 0; step < 500; step++) {
        const [key, query] = [wordFrom(random), wordFrom(random)];
        if (values.delete(key)) {
          assert.ok(trie.delete(key));
        } else {
          assert.ok(trie.insert(key, step));
          values.set(key, step);
        }
        const keys = [...values.keys()].sort(byBytes);
        assert.deepEqual(
          [...trie.keysWithPrefix(query)],
          keys.filter((each) => each.startsWith(query)),
        );
        assert.equal(
          trie.predecessor(query),
          keys.findLast((each) => byBytes(each, query) < 0),
        );
        assert.equal(
          trie.successor(query),
          keys.find((each) => byBytes(each, query) > 0),
        );
        assert.equal(trie.get(query), values.get(query));
        if (step % 25 === 0) {
          assert.equal(trie.stats().nodes, nodesFor(keys, paths));
          trie.check();
        }
      }
    });

    it('probes by the length of the key, however many keys there are', () => {
      const probes = [1, 10_000].map((count) => {
        const trie = new Trie(
          range(count, (index) => String(index).padStart(4, '0')),
          { paths },
        );
        return countEvents(trie, 'probe', () => trie.has('0000'));
      });
      assert.deepEqual(probes, [paths === 'plain' ? 5 : 2, 5]);
    });

    it('takes very long keys', () => {
      const long = 'x'.repeat(50_000);
      const trie = new Trie([`${long}b`, long, `${long}a`], { paths });
      trie.check();
      assert.deepEqual([...trie.keysWithPrefix('xx')], [long, `${long}a`, `${long}b`]);
      assert.ok([long, `${long}a`, `${long}b`].every((key) => trie.delete(key)));
      assert.equal(trie.stats().nodes, 1);
    });

    it('can lose the keys of a prefix while it lists them', () => {
      const trie = new Trie(['c', 'car', 'cart', 'cat', 'cow'], { paths });
      for (const key of trie.keysWithPrefix('ca')) {
        trie.delete(key);
      }
      assert.deepEqual([...trie], ['c', 'cow']);
    });

    it('uses the room of deleted keys again', () => {
      const trie = new Trie(['key'], { paths });
      range(2000).forEach((index) => trie.insert(`k${index}`) && trie.delete(`k${index}`));
      assert.ok(trie.stats().bytes < 1000);
    });
  });
}

describe('a trie', () => {
  it('labels an edge that ends inside a character with its bytes', () => {
    const [part] = new Trie(['é', 'è', 'a b', 'ü'.repeat(2)], { paths: 'compressed' }).layout();
    const { edgeLabels, children } = part.nodeAt(part.roots[0]);
    assert.deepEqual(edgeLabels, ['a␣b', '‹C3›']);
    assert.deepEqual(part.nodeAt(children[1]).edgeLabels, ['‹A8›', '‹A9›', '‹BC›ü']);
  });

  it('refuses integers, and more plain nodes than it can hold', () => {
    const trie = new Trie(['a']);
    assert.throws(() => trie.insert(5), RefusalError);
    assert.throws(() => trie.keysWithPrefix(5), RefusalError);
    assert.throws(() => trie.insert('b'.repeat(2 ** 23)), /Set paths to compressed/);
    assert.deepEqual([...trie], ['a']);
  });
});
