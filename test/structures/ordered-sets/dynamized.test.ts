import assert from 'node:assert/strict';
import { GlobalRebuilding, LogarithmicMethod } from '../../../src/structures';
import { hashedBase } from '../../../src/structures/ordered-sets/dynamized/hashed-base';
import { sortedBase } from '../../../src/structures/ordered-sets/dynamized/sorted-base';
import { randomIntegers, range } from '../../support/keys';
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
