// What all integer sets promise: right answers in any universe, refusals, layouts and events.
import assert from 'node:assert/strict';
import { build, RefusalError } from '../../../src/structures';
import { Random } from '../../../src/structures/core/random';
import { integerSetEntries } from '../../../src/structures/integer-sets/entries';
import { randomIntegers, range } from '../../support/keys';
import { eventsOf } from '../../support/observe';

const VARIANTS = [
  ...integerSetEntries.map(({ id }) => [id, {}]),
  ['bit-vector', { predecessorTable: true }],
  ['packed-b-tree', { wordBits: 66 }],
  ['van-emde-boas', { form: 'classic' }],
];
const HOLD_VALUES = ['binary-trie', 'x-fast-trie', 'y-fast-trie'];

function widestBits(id, options) {
  if (options.predecessorTable || options.wordBits) {
    return options.wordBits ? 32 : 20;
  }
  return integerSetEntries.find((entry) => entry.id === id).options[0].max;
}

function treeKeys(part) {
  const keys = [];
  const pending = Array.from(part.roots);
  while (pending.length > 0) {
    const { cells, children } = part.nodeAt(pending.pop());
    keys.push(...cells.filter((cell) => !cell.isGuide).map((cell) => cell.key));
    pending.push(...children.filter((child) => child !== undefined));
  }
  return keys;
}

/** The cells of the item at a place. */
function cellsAt(layout, { unit, index }) {
  const row = layout.flatMap((part) => part.rows ?? []).find((each) => each.unit === unit);
  const part = layout.find((each) => each.unit === unit);
  if (row || part.kind === 'array') {
    assert.ok(index < (row ?? part.rows[0]).length);
    return [(row ?? part.rows[0]).cellAt(index)];
  }
  return part.nodeAt?.(index).cells ?? part.wordAt?.(index).fields ?? part.bucketAt(index).cells;
}

/** Fills the set and drains it again, with keys at every distance from each other. */
function churn(set, bits, random) {
  const size = 1n << BigInt(bits);
  const pool = [0n, size - 1n];
  while (pool.length < 120) {
    const distance = random.bigBelow(1n << BigInt(1 + random.below(bits)));
    pool.push(pool[random.below(pool.length)] ^ distance);
  }
  const held = new Set();
  const asBigint = (key) => (key === undefined ? undefined : BigInt(key));
  const step = (key, isInsert) => {
    assert.equal(isInsert ? set.insert(key) : set.delete(key), held.has(key) !== isInsert);
    held[isInsert ? 'add' : 'delete'](key);
    const sorted = [...held].sort((first, second) => (first < second ? -1 : 1));
    const query = pool[random.below(pool.length)];
    const answers = [set.predecessor(query), set.successor(query), set.minimum(), set.maximum()];
    const below = sorted.findLast((each) => each < query);
    const above = sorted.find((each) => each > query);
    assert.deepEqual(answers.map(asBigint), [below, above, sorted[0], sorted.at(-1)]);
  };
  for (let count = 0; count < 200; count++) {
    step(pool[random.below(pool.length)], random.below(5) > 0);
  }
  set.check();
  pool.forEach((key, position) => {
    step(key, false);
    if (position % 20 === 0) {
      set.check();
    }
  });
  assert.equal(set.size, 0);
}

for (const [id, options] of VARIANTS) {
  describe(`${id} with ${JSON.stringify(options)}`, () => {
    const create = (keys, more = {}) => build(id, keys, { ...options, ...more });
    const widest = widestBits(id, options);
    const sample = randomIntegers(150).map((key) => (key % 60_000) - 20_000);

    it('agrees with a sorted list in universes of many widths, watched or not', () => {
      for (const bits of [1, 2, 5, 6, 10, 11, 16, 21, 31, 32, 54, 64]) {
        if (bits <= (id === 'bit-vector' ? 16 : widest)) {
          const observer = bits % 2 === 0 ? () => {} : undefined;
          churn(create([], { universeBits: bits, observer }), bits, new Random(bits));
        }
      }
    });

    it('holds both ends of its widest universe, wherever that lies', () => {
      const span = (1n << BigInt(widest)) - 1n;
      for (const first of [0n, -(2n ** 63n), 2n ** 64n - 1n - span, -span / 2n - 1n]) {
        const set = create([first + span, first]);
        set.check();
        assert.deepEqual([...set].map(BigInt), [first, first + span]);
        assert.equal(BigInt(set.predecessor(first + span)), first);
        assert.equal(set.predecessor(first), undefined);
      }
    });

    it('grows and shifts its universe, a few times for a long run', () => {
      const set = create([3]);
      assert.equal(set.stats().universeBits, 2);
      const events = eventsOf(set, () => range(100).forEach((step) => set.insert(-7 * step)));
      assert.ok(events.filter(({ kind }) => kind === 'rehash').length <= 9);
      assert.deepEqual([...set.range(-14, 1000)], [-14, -7, 0, 3]);
      assert.equal(set.stats().universeBits, 11);
      set.check();
    });

    it('explains a key outside a fixed universe, and still answers for it', () => {
      const set = create([3, 200], { universeBits: 8 });
      const message = /256 is outside the 8-bit universe from 0 to 255.*set it to 9/;
      assert.throws(() => set.insert(256), { name: 'RefusalError', message });
      assert.throws(() => create([256], { universeBits: 8 }), message);
      assert.throws(() => set.insert(-1), /-1 is outside.*Leave universeBits unset\./);
      assert.deepEqual([set.has(256), set.delete(-1), ...set], [false, false, 3, 200]);
      assert.deepEqual([set.predecessor(2n ** 63n), set.successor(-5)], [200, 3]);
      assert.deepEqual([set.predecessor(-5), set.successor(256)], [undefined, undefined]);
      assert.equal(set.nearest(1e9), 200);
    });

    it('refuses keys too far apart, and strings', () => {
      const set = create([-1]);
      assert.throws(() => set.insert(2n ** 64n - 1n), /18446744073709551615.*65 bits.*b-tree/);
      assert.deepEqual([set.has('a'), set.delete('a'), ...set], [false, false, -1]);
      for (const name of ['insert', 'predecessor', 'successor', 'nearest', 'range']) {
        assert.throws(() => set[name]('a', 'b'), RefusalError);
      }
      assert.throws(() => create(['a']), /integers only/);
    });

    it('keeps its values when the universe grows, or refuses values', () => {
      const withValues = () => create(range(50), { values: range(50, String) });
      if (!HOLD_VALUES.includes(id)) {
        assert.throws(withValues, /no place for values/);
        return;
      }
      const map = withValues();
      map.insert(-(2 ** 40), 'far');
      map.insert(7);
      map.insert(8, 'new');
      map.delete(9);
      map.insert(9);
      const values = [-(2 ** 40), 7, 8, 9, 49, 50].map((key) => map.get(key));
      assert.deepEqual(values, ['far', '7', 'new', undefined, '49', undefined]);
    });

    it('shows each key once, and probes where its layout has what was found', () => {
      const set = create(sample);
      const layout = set.layout();
      const main = layout.find(({ kind }) => kind === 'buckets') ?? layout[0];
      const shown =
        main.kind === 'tree'
          ? treeKeys(main)
          : range(main.length)
              .flatMap((index) => cellsAt(layout, { unit: main.unit, index }))
              .flatMap(({ key }) => key ?? []);
      shown.sort((first, second) => first - second);
      assert.deepEqual(shown, [...set]);
      for (const key of sample) {
        const events = eventsOf(set, () => [set.has(key), set.predecessor(key + 1)]);
        const probes = events.filter(({ kind }) => kind === 'probe');
        assert.ok(probes.some((probe) => probe.key === key));
        for (const { at, key: found, text } of probes) {
          const cells = cellsAt(layout, at);
          assert.ok(found === undefined || cells[at.cell ?? 0].key === found, text);
        }
      }
    });

    it('stays within the bound that it shows', () => {
      const { value, beside } = create(sample).figures()[1];
      assert.ok(value >= 1 && value <= beside.value, `${value} probes, ${beside.value} allowed`);
    });
  });
}

describe('the limits of integer sets', () => {
  const whyNot = (id, count, most) =>
    integerSetEntries
      .find((entry) => entry.id === id)
      .whyNot({ type: 'integer', count, bounds: { least: 0n, most } });

  it('are told before a build', () => {
    assert.equal(whyNot('bit-vector', 2, 2n ** 24n - 1n), undefined);
    assert.match(whyNot('bit-vector', 2, 2n ** 24n), /span 25 bits/);
    assert.match(whyNot('van-emde-boas', 2, 2n ** 32n), /span 33 bits/);
    assert.match(whyNot('x-fast-trie', 1e6, 2n ** 31n), /at most 131072 keys/);
    assert.equal(whyNot('y-fast-trie', 1e6, 2n ** 63n), undefined);
  });

  it('leave a full set as it was', () => {
    const set = build('packed-set', range(3855), { universeBits: 16 });
    assert.equal(set.insert(0), false);
    assert.throws(() => set.insert(9999), /at most 3855 keys/);
    assert.equal(set.size, 3855);
  });

  it('name the option that is in the way', () => {
    assert.throws(() => build('packed-b-tree', [0, 999], { wordBits: 16 }), /Raise wordBits/);
    const options = { predecessorTable: true, universeBits: 21 };
    assert.throws(() => build('bit-vector', [], options), /predecessorTable off/);
  });
});
