import assert from 'node:assert/strict';
import { BitVector, PackedBTree, PackedSet } from '../../../src/structures';
import { range } from '../../support/keys';
import { countEvents, eventsOf } from '../../support/observe';

const wordsOf = (events) => events.filter(({ kind }) => kind === 'word').map(({ word }) => word);
const rowOf = ({ label, fields }) => [label, fields.map(({ bits }) => bits).join(' ')];
const markedIn = ({ fields }) => fields.findIndex(({ isMarked }) => isMarked);

describe('PackedSet', () => {
  it('looks up by multiply, XOR, subtract and AND', () => {
    const set = new PackedSet([6, 1, 5]);
    const events = eventsOf(set, () => set.has(5));
    assert.deepEqual(wordsOf(events).map(rowOf), [
      ['keys', '0001 0101 0110'],
      ['x × 0…01', '0101 0101 0101'],
      ['xor keys', '0100 0000 0011'],
      ['sentinels − that', '0100 1000 0101'],
      ['and sentinels', '0000 1000 0000'],
    ]);
    assert.deepEqual(wordsOf(events).map(markedIn), [1, 1, 1, 1, 1]);
    assert.equal(events.find(({ name }) => name === 'bits').value, '4–6');
  });

  it('takes as many operations for a thousand keys, and leaves no sentinel on a miss', () => {
    const set = new PackedSet(range(1000, (index) => 2 * index));
    const words = wordsOf(eventsOf(set, () => set.has(501)));
    assert.equal(words.length, 5);
    assert.ok(words[4].fields.every(({ bits }) => Number(bits) === 0));
  });
});

describe('PackedBTree', () => {
  it('shows each step of rank', () => {
    const tree = new PackedBTree([1, 5, 7]);
    const words = wordsOf(eventsOf(tree, () => tree.has(6)));
    assert.deepEqual(words.map(rowOf), [
      ['keys', '0001 0101 0111'],
      ['x × 0…01', '0110 0110 0110'],
      ['or sentinels', '1110 1110 1110'],
      ['− keys', '1101 1001 0111'],
      ['and sentinels', '1000 1000 0000'],
      ['shift right', '0001 0001 0000'],
      ['sum: × 0…01', '0010 0001 0000'],
    ]);
    assert.deepEqual(words.map(markedIn), [1, 1, 1, 1, 1, 1, 0]);
  });

  it('is flatter with longer words, and reads one word a level', () => {
    const heights = [26, 64, 1024].map((wordBits) => {
      const tree = new PackedBTree(range(4095), { wordBits });
      const probes = countEvents(tree, 'probe', () => tree.predecessor(2000));
      assert.equal(probes, tree.stats().height);
      return probes;
    });
    // Rising keys leave every word half full, so nodes have 2, 3 and 40 children.
    assert.deepEqual(heights, [12, 7, 3]);
  });

  it('promises a height that ascending keys come within one level of', () => {
    for (const count of [10, 300, 5000]) {
      const tree = new PackedBTree(range(count), { universeBits: 14, wordBits: 128 });
      const { beside } = tree.figures().find((figure) => figure.beside);
      assert.ok([0, 1].includes(beside.value - tree.stats().height), `${beside.value} levels`);
    }
  });

  it('splits, shares and fuses', () => {
    const tree = new PackedBTree([], { universeBits: 7, wordBits: 32 });
    const kinds = eventsOf(tree, () => {
      range(100).forEach((key) => tree.insert((37 * key) % 100));
      range(100).forEach((key) => tree.delete(key));
    }).map(({ kind }) => kind);
    assert.ok(['split', 'share', 'fuse'].every((kind) => kinds.includes(kind)));
    assert.equal(tree.stats().nodes, 1);
  });
});

describe('BitVector', () => {
  it('is the characteristic vector', () => {
    const [words] = new BitVector([0, 3, 6]).layout();
    assert.deepEqual(rowOf(words.wordAt(0)), ['from 0', '1 0 0 1 0 0 1 0']);
  });

  it('scans for a predecessor, or reads it from the table', () => {
    const probes = [false, true].map((predecessorTable) => {
      const set = new BitVector([0, 1023], { predecessorTable });
      return countEvents(set, 'probe', () => assert.equal(set.predecessor(1023), 0));
    });
    assert.deepEqual(probes, [32, 1]);
  });
});
