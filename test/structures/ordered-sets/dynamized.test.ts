import assert from 'node:assert/strict';
import { GlobalRebuilding, LogarithmicMethod } from '../../../src/structures';
import { hashedBase } from '../../../src/structures/ordered-sets/dynamized/hashed-base';
import { sortedBase } from '../../../src/structures/ordered-sets/dynamized/sorted-base';
import { fc, randomIntegers, range } from '../../support/keys';
import { countEvents, eventsOf } from '../../support/observe';

/** The same structure, counting the keys that its builds really read and place. */
function watched(structure) {
  const work = { reads: 0, writes: 0 };
  function* counted(run) {
    for (const entry of run) {
      work.reads++;
      yield entry;
    }
  }
  function build({ runs, cells, ...rest }) {
    const push = (entry) => (work.writes++, Array.prototype.push.call(cells, entry));
    return structure.build({
      ...rest,
      runs: runs.map(counted),
      cells: Object.assign(cells, { push }),
    });
  }
  return { work, structure: { ...structure, build } };
}

function mostWorkOfAnInsert(mode, base, afterEach = () => {}) {
  const { work, structure } = watched(base);
  const set = new LogarithmicMethod([], { mode }, structure);
  const costs = randomIntegers(2048).map((key) => {
    Object.assign(work, { reads: 0, writes: 0 });
    set.insert(key);
    afterEach(set);
    return work.reads + work.writes;
  });
  return Math.max(...costs);
}

describe('LogarithmicMethod', () => {
  it('fills its levels like the bits of n, at log n moves an insert', () => {
    const set = new LogarithmicMethod(randomIntegers(0b1011_0101), { mode: 'amortised' });
    const [{ rows }, { ledger, bound }] = set.layout();
    assert.deepEqual(
      rows.map(({ length }) => length),
      [1, 0, 4, 0, 16, 32, 0, 128],
    );
    assert.ok(ledger.meanCost <= bound.value && bound.value === 8);
    assert.equal(ledger.peakCost, 128);
  });

  for (const [name, base] of Object.entries({ sortedBase, hashedBase })) {
    it(`spreads every rebuild of ${name} in worst-case mode, with at most 3 sets a level`, () => {
      let mostSets = 0;
      const watchSets = (set) => (mostSets = Math.max(mostSets, set.stats().mostSetsOnALevel));
      assert.equal(mostWorkOfAnInsert('amortised', base), 2 * 2048);
      // On each of 12 levels, at most two keys are read and one is placed.
      assert.ok(mostWorkOfAnInsert('worst-case', base, watchSets) <= 3 * 12);
      assert.ok(mostSets >= 2 && mostSets <= 3);
    });
  }

  it('keeps levels over an eighth full, by merging down, merging up and swapping', () => {
    const remedies = new Set();
    for (const below of [0, 20, 60]) {
      const set = new LogarithmicMethod(range(128 + 64));
      range(64 - below).forEach((offset) => set.delete(128 + offset));
      range(111).forEach((key) => set.delete(key));
      remedies.add(eventsOf(set, () => set.delete(111)).at(-1).text);
      for (const key of [...set]) {
        set.check();
        set.delete(key);
      }
      const { ledger, bound } = set.layout()[1];
      assert.ok(ledger.meanCost <= bound.value);
    }
    assert.match([...remedies].join(), /on level 6.*on level 7.*swap/);
  });

  it('holds a digit of n as one set in favour of queries, and as so many in favour of inserts', () => {
    const sizesOf = (favour) =>
      new LogarithmicMethod(range(203), { mode: 'amortised', radix: 10, favour })
        .layout()[0]
        .rows.map(({ length }) => length);
    assert.deepEqual(sizesOf('queries'), [3, 0, 200]);
    assert.deepEqual(sizesOf('inserts'), [1, 1, 1, 0, 100, 100]);
  });

  it('keeps its bounds through inserts and deletes in every radix', () => {
    const phases = fc.array(fc.tuple(fc.boolean(), fc.nat(120)), { maxLength: 8 });
    const shape = fc.record({
      radix: fc.integer({ min: 2, max: 6 }),
      favour: fc.constantFrom('queries', 'inserts'),
    });
    const property = fc.property(shape, phases, (options, steps) => {
      const set = new LogarithmicMethod([], options);
      const oracle = new Set();
      const fresh = randomIntegers(1000);
      for (const [isInsert, count] of steps) {
        for (const key of isInsert ? fresh.splice(0, count) : [...oracle].sort().slice(0, count)) {
          assert.ok(isInsert ? set.insert(key) : set.delete(key));
          oracle[isInsert ? 'add' : 'delete'](key);
          set.check();
          assert.ok(options.radix === 2 || set.stats().marked <= set.size);
        }
      }
      assert.deepEqual(new Set(set), oracle);
    });
    fc.assert(property, { numRuns: 40 });
  });

  it('names the mode that can delete', () => {
    for (const mode of ['amortised', 'worst-case']) {
      const set = new LogarithmicMethod([1], { mode });
      assert.throws(() => set.delete(1), /RefusalError.*mode to deletions/);
      assert.ok(set.has(1));
    }
  });

  it('reads one slot a set for membership over the hash, and all for a neighbour', () => {
    const set = new LogarithmicMethod(range(0b111_0000), { base: 'perfect-hash' });
    const probesOf = (name) => countEvents(set, 'probe', () => set[name](-1));
    assert.deepEqual([probesOf('has'), probesOf('successor')], [3, set.size]);
  });

  it('answers a decomposable query of the user', () => {
    const set = new LogarithmicMethod(range(100));
    set.delete(15);
    const countInRange = {
      ofEmptySet: 0,
      ask: (part) => [...part.between(10, 89)].length,
      combine: (first, second) => first + second,
    };
    assert.equal(set.query(countInRange), 79);
  });
});

describe('GlobalRebuilding', () => {
  it('rebuilds at each half, for under one move a delete', () => {
    const { work, structure } = watched(sortedBase);
    const set = new GlobalRebuilding(range(64), {}, structure);
    const sizes = eventsOf(set, () => range(64).forEach((key) => set.delete(key)))
      .filter(({ kind }) => kind === 'rehash')
      .map(({ size }) => size);
    assert.deepEqual(sizes, [32, 16, 8, 4, 2, 1, 0]);
    assert.deepEqual([work.writes, set.layout()[1].ledger.totalCost], [64 + 63, 63]);
  });

  it('does not pass the same marks again and again', () => {
    const set = new GlobalRebuilding(range(2000));
    let probes = 0;
    for (const key of range(999)) {
      probes += countEvents(set, 'probe', () => assert.equal(set.minimum(), key));
      set.delete(key);
    }
    assert.ok(probes <= 3 * 999);
  });
});
