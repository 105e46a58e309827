import assert from 'node:assert/strict';
import { fillUntilStuck } from '../../../src/experiments/cuckoo-density';
import { build, TableFullError } from '../../../src/structures';
import { NarrowCells } from '../../../src/structures/dynamic-hashing/cuckoo/narrow-cells';
import { Random } from '../../../src/structures/core/random';
import { scramble } from '../../../src/structures/core/bits';
import { randomIntegers, range } from '../../support/keys';
import { countEvents, eventsOf, keysByBucket } from '../../support/observe';

const SEARCHES = ['breadth-first', 'walk', 'two-phase'];
const VARIANTS = [
  ['cuckoo', {}],
  ['cuckoo-block', { secondBlock: 'difference' }],
  ...['cuckoo-dary', 'cuckoo-block', 'cuckoo-window', 'cuckoo-strings'].flatMap((id) =>
    SEARCHES.map((search) => [id, { search }]),
  ),
];

const words = (count) => range(count, (index) => `word ${index}`);
const contentsOf = (table) => keysByBucket(table.layout()[0]);
const ofKind = (events, kind) => events.filter((event) => event.kind === kind);
const edgesOf = (graph) => range(graph.edgeCount, (edge) => graph.endsOf(edge));

/** 2^pairs strings with one `String.hashCode`. */
const javaTwins = (pairs) =>
  range(2 ** pairs, (bits) => range(pairs, (pair) => ((bits >> pair) & 1 ? 'Aa' : 'BB')).join(''));

function filled(id, options, keys = randomIntegers(options.cells + 1)) {
  const table = build(id, [], options);
  fillUntilStuck(table, keys);
  return table;
}

/** The vertices to which keys could be pushed from `starts`. */
function reachable(edges, starts) {
  const reached = new Set(starts);
  for (const vertex of reached) {
    edges
      .filter((ends) => ends[0] === vertex)
      .flat()
      .forEach((end) => reached.add(end));
  }
  return reached;
}

for (const [id, options] of VARIANTS) {
  describe(`${id} with ${JSON.stringify(options)}`, () => {
    it('is left as it was by an insert that fails', () => {
      const table = build(id, [], { ...options, cells: 120 });
      let failures = 0;
      for (const key of words(130)) {
        const before = contentsOf(table);
        const events = eventsOf(table, () => {
          try {
            table.insert(key, key.length);
          } catch (error) {
            assert.ok(error instanceof TableFullError && error.key === key);
          }
        });
        if (!table.has(key)) {
          failures++;
          assert.deepEqual(contentsOf(table), before);
          assert.equal(events.at(-1).kind, 'stuck');
          assert.deepEqual([...ofKind(events, 'move'), ...ofKind(events, 'write')], []);
        }
        table.check();
      }
      assert.equal(table.size, 130 - failures);
      [...table.keys()].forEach((key) => assert.equal(table.get(key), key.length));
      assert.throws(() => build(id, words(130), { ...options, cells: 120 }), /Set cells to about/);
    });

    it('reports the writes and moves that lead to its layout', () => {
      const table = build(id, [], { ...options, cells: 600 });
      const events = eventsOf(table, () => fillUntilStuck(table, words(601)));
      const placeOfKey = new Map();
      for (const { kind, key, from, at } of events.filter(({ kind }) => /write|move/.test(kind))) {
        assert.deepEqual(placeOfKey.get(key), kind === 'move' ? from : undefined);
        placeOfKey.set(key, at);
      }
      assert.ok(table.stats().moves > 0);
      assert.equal(ofKind(events, 'move').length, table.stats().moves);
      const [buckets, graph] = table.layout();
      placeOfKey.forEach((at, key) =>
        assert.equal(buckets.bucketAt(at.index).cells[at.cell ?? 0].key, key),
      );
      edgesOf(graph).forEach((ends, edge) =>
        assert.equal(ends[0], placeOfKey.get(graph.edgeAt(edge).key).index),
      );
    });

    it('grows with its values, names every place of a key, and reads no others', () => {
      const table = build(id, [], options);
      const rehashes = countEvents(table, 'rehash', () =>
        words(1000).forEach((key, index) => table.insert(key, index)),
      );
      assert.ok(rehashes >= 7 && rehashes < 20, `${rehashes} rehashes`);
      const choices = id === 'cuckoo-dary' ? 3 : 2;
      words(1000).forEach((key, index) => {
        const events = eventsOf(table, () => assert.equal(table.get(key), index));
        assert.equal(
          ofKind(events, 'compute').filter(({ name }) => name !== 'fingerprint').length,
          choices,
        );
        assert.ok(ofKind(events, 'probe').length <= choices);
      });
      assert.equal(
        countEvents(table, 'probe', () => table.has('absent')),
        choices,
      );
    });

    it('refuses keys that all collide, and loses none', () => {
      const table = build(id, words(200), { ...options, hash: 'java' });
      const twins = javaTwins(4);
      assert.throws(() => twins.forEach((key) => table.insert(key)), /Use the default hash/);
      table.check();
      assert.deepEqual(
        new Set(table.keys()),
        new Set([...words(200), ...twins.slice(0, table.size - 200)]),
      );
      assert.throws(() => build(id, twins, { ...options, hash: 'java' }), TableFullError);
    });
  });
}

describe('the limits of cuckoo tables', () => {
  it('two tables fail near half full, and more tables at their thresholds', () => {
    const loadOf = (id, options) => filled(id, { ...options, cells: 24_000 }).stats().load;
    assert.ok(Math.abs(loadOf('cuckoo', {}) - 0.5) < 0.05);
    assert.ok(Math.abs(loadOf('cuckoo-dary', { tables: 3 }) - 0.918) < 0.005);
    assert.ok(Math.abs(loadOf('cuckoo-dary', { tables: 4 }) - 0.977) < 0.005);
  });

  for (const id of ['cuckoo', 'cuckoo-dary', 'cuckoo-block', 'cuckoo-window']) {
    it(`${id} is stuck only where its graph has no room`, () => {
      for (const seed of range(10)) {
        const table = build(id, [], { cells: 96, seed });
        const { choices } = eventsOf(table, () => fillUntilStuck(table, range(97))).at(-1);
        const graph = table.layout()[1];
        const edges = edgesOf(graph);
        const reached = reachable(
          edges,
          choices.map(({ index }) => index),
        );
        assert.equal(
          edges.filter((ends) => reached.has(ends[0])).length,
          graph.capacity * reached.size,
        );
      }
    });
  }

  it('the two-phase search gets as far as the plain one, in less space', () => {
    const [plain, twoPhase] = ['breadth-first', 'two-phase'].map((search) =>
      filled('cuckoo-block', { cells: 40_000, blockSize: 2, search }),
    );
    assert.ok(twoPhase.size > 0.998 * plain.size);
    assert.ok(twoPhase.stats().searchBytes < plain.stats().searchBytes);
  });

  it('warns of a hash that spreads the keys badly', () => {
    const keys = range(100, (index) => 50 * index);
    const warningsOf = (hash) => build('cuckoo-block', keys, { cells: 400, hash }).warnings();
    assert.match(warningsOf('division')[0], /worse than chance/);
    assert.deepEqual(warningsOf('default'), []);
  });
});

describe('the cells of a cuckoo table', () => {
  const unsigned = [0, 2 ** 32 - 1, ...randomIntegers(5000)];

  it('take four bytes for unsigned or for signed keys, and widen for any other', () => {
    for (const [keys, outsider] of [
      [unsigned, -1],
      [unsigned.map((key) => key | 0), 2 ** 32 - 1],
      [unsigned, 2n ** 60n],
    ]) {
      const table = build('cuckoo-block', keys);
      assert.ok(table.stats().bytes <= 4.5 * keys.length);
      assert.ok(keys.every((key) => table.has(key)) && !table.has(outsider));
      table.insert(outsider);
      assert.ok(table.stats().bytes > 8 * keys.length);
      assert.deepEqual(new Set(table.keys()), new Set([...keys, outsider]));
    }
  });

  it('stay narrow when a wide key finds no room', () => {
    const table = build('cuckoo-block', range(4), { cells: 4 });
    const { bytes } = table.stats();
    assert.throws(() => table.insert(2n ** 60n, 'value'), TableFullError);
    assert.equal(table.stats().bytes, bytes);
  });

  it('can hold the word that marked an empty cell', () => {
    const marker = scramble(new Random(7).word()) >>> 0;
    const cells = new NarrowCells(2, 7, { stringHashes: 0, stringComparisons: 0 });
    cells.put(0, marker);
    assert.equal(cells.keyAt(0), undefined, 'this is the marker');
    assert.equal(cells.holdsInEither(0, 1, 1, marker), false);
    cells.admitting(marker).put(0, marker);
    assert.deepEqual([cells.keyAt(0), cells.keyAt(1)], [marker, undefined]);
  });
});

describe('fingerprints', () => {
  const keys = words(9500);

  function accessesOf(id) {
    const table = build(id, keys, { cells: 10_000 });
    const built = table.stats();
    keys.forEach((key) => table.has(`no ${key}`));
    return { ...built, missComparisons: table.stats().stringComparisons - built.stringComparisons };
  }

  it('save hashing a string on eviction, and comparing one on a miss', () => {
    const [withThem, without] = ['cuckoo-strings', 'cuckoo-block'].map(accessesOf);
    assert.ok(withThem.moves > 1000);
    assert.equal(withThem.stringHashes, keys.length);
    assert.equal(withThem.missComparisons, 0);
    assert.ok(without.stringHashes > keys.length + without.moves);
    assert.ok(without.missComparisons > 7 * keys.length);
  });

  it('are for strings only', () => {
    assert.throws(() => build('cuckoo-strings', [1]), /only strings/);
    assert.throws(() => build('cuckoo-strings', []).insert(1), /only strings/);
  });
});
