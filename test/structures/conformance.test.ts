// Every set in the catalog and every variant of it, against a Set and a sorted array.
import assert from 'node:assert/strict';
import { build, catalog, RefusalError } from '../../src/structures';
import { AWKWARD_SETS, distinctKeys, fc, identity, keyOfType, range } from '../support/keys';
import { drawnKeys, eventsOf, keysAt } from '../support/observe';
import { sampleFor, takes, variantsOf } from '../support/variants';

/** These cannot be drawn again, so a table may have to refuse keys that they do not separate. */
const FIXED_HASHES = ['division', 'golden-ratio', 'bit-fields', 'fnv-1a', 'java'];
const REFUSED = Symbol('refused');

const compare = (first, second) =>
  typeof first === 'string'
    ? Buffer.compare(codePoints(first), codePoints(second))
    : Number(first - second);

/** Big-endian code points order as UTF-8 does, and keep a lone surrogate what it is. */
const codePoints = (text) =>
  Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer).swap32();

/** Keys of one universe, which often lie at its edges. */
function keysWithin(least, most) {
  const key = fc.oneof(
    fc.bigInt({ min: least, max: most }),
    fc.constantFrom(least, least + 1n, 0n, most - 1n, most),
  );
  return key.map((value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value));
}

const UNIVERSES = [
  keysWithin(0n, 15n),
  keysWithin(-128n, 127n),
  keysWithin(0n, 65_535n),
  keysWithin(0n, 2n ** 32n - 1n),
  keysWithin(0n, 2n ** 64n - 1n),
];

/** One structure under test, beside what it should hold. */
class Trial {
  constructor(entry, options, keys) {
    Object.assign(this, { entry, options, oracle: new Set(keys.map(identity)) });
    this.structure = this.unlessRefused(keys, () => build(entry.id, keys, options));
  }

  /** A refusal passes only where the catalog foretells it, or an option has narrowed the structure. */
  unlessRefused(keys, work) {
    try {
      return work();
    } catch (error) {
      const { seed, ...chosen } = this.options;
      const isWide = keys.some((key) => key < -128 || key > 255);
      const isNarrowed = Boolean(this.entry.whyNot) && Object.keys(chosen).length > 0 && isWide;
      const isForetold =
        FIXED_HASHES.includes(chosen.hash) || !takes(this.entry, keys) || isNarrowed;
      if (
        error instanceof RefusalError &&
        (isForetold || ('mode' in chosen && /deletions/.test(error.message)))
      ) {
        return REFUSED;
      }
      throw new Error(`With seed ${seed}: ${error.message}`, { cause: error });
    }
  }

  run(name, key) {
    const wasThere = this.oracle.has(identity(key));
    const keys =
      name === 'insert' ? [...new Set(this.oracle).add(identity(key))] : [...this.oracle];
    const result = this.unlessRefused(keys, () => this.structure[name](key));
    if (result !== REFUSED) {
      assert.equal(result, name === 'insert' ? !wasThere : wasThere, `${name}(${key})`);
      this.oracle[{ has: 'has', insert: 'add', delete: 'delete' }[name]](identity(key));
    }
    this.structure.check();
  }

  assertHoldsExactly(others) {
    const { structure, oracle, entry } = this;
    structure.check();
    assert.equal(structure.size, oracle.size);
    assert.deepEqual(new Set([...structure.keys()].map(identity)), oracle);
    for (const key of [...oracle, ...others]) {
      assert.equal(structure.has(key), oracle.has(identity(key)), `has(${key})`);
    }
    if (entry.operations.includes('index')) {
      assert.equal(new Set([...oracle].map((key) => structure.index(key))).size, oracle.size);
    }
    if (entry.operations.includes('predecessor')) {
      this.assertOrder(others.map(identity));
    }
  }

  assertOrder(queries) {
    const { structure } = this;
    const sorted = [...this.oracle].sort(compare);
    const same = (found, expected, what) =>
      assert.equal(found === undefined ? found : identity(found), expected, what);
    assert.deepEqual([...structure.keys()].map(identity), sorted);
    same(structure.minimum(), sorted[0], 'minimum');
    same(structure.maximum(), sorted.at(-1), 'maximum');
    queries.forEach((key, position) => {
      const below = sorted.findLast((other) => compare(other, key) < 0);
      const above = sorted.find((other) => compare(other, key) > 0);
      same(structure.predecessor(key), below, `predecessor(${key})`);
      same(structure.successor(key), above, `successor(${key})`);
      if (typeof key === 'bigint') {
        const distance = (other) => (other < key ? key - other : other - key);
        same(
          structure.nearest(key),
          sorted.toSorted((first, second) => compare(distance(first), distance(second)))[0],
          `nearest(${key})`,
        );
      }
      if (position % 8 === 1) {
        const high = queries[position - 1];
        const within = sorted.filter(
          (other) => compare(other, key) >= 0 && compare(other, high) <= 0,
        );
        assert.deepEqual(
          [...structure.range(key, high)].map(identity),
          within,
          `range(${key}, ${high})`,
        );
      }
    });
  }
}

function runOperations(entry, options, initial, operations) {
  const trial = new Trial(entry, options, initial);
  if (trial.structure === REFUSED) {
    return;
  }
  for (const [name, { key, member }] of operations.filter(([name]) =>
    entry.operations.includes(name),
  )) {
    trial.run(name, [...trial.oracle][member % trial.oracle.size] ?? key);
  }
  const outside =
    typeof (initial[0] ?? operations[0]?.[1].key ?? '') === 'string'
      ? []
      : [-(2n ** 63n), -1, 2n ** 64n - 1n];
  trial.assertHoldsExactly([
    ...initial.slice(0, 20),
    ...operations.slice(0, 20).map(([, { key }]) => key),
    ...outside,
  ]);
}

/** An operation is on a new key, or on the member with the given number. */
function operationsOn(key) {
  const choice = fc.record({ key, member: fc.nat() }, { requiredKeys: ['key'] });
  return fc.array(fc.tuple(fc.constantFrom('has', 'insert', 'insert', 'delete'), choice), {
    maxLength: 80,
    size: 'max',
  });
}

for (const entry of catalog.filter(({ operations }) => operations.includes('has'))) {
  describe(`conformance of ${entry.id}`, () => {
    const sample = sampleFor(entry, 60);
    const kindsOfKey = [
      ...entry.keyTypes.map((type) => keyOfType[type]),
      ...(entry.keyTypes.includes('string') ? [] : UNIVERSES),
    ];

    for (const options of variantsOf(entry)) {
      it(`agrees with the oracle with options ${JSON.stringify(options)}`, () => {
        const numRuns = Math.ceil(('hash' in options ? 10 : 50) / kindsOfKey.length);
        for (const key of kindsOfKey) {
          const property = fc.property(
            distinctKeys(key, 50),
            operationsOn(key),
            fc.nat(),
            (initial, operations, seed) =>
              runOperations(entry, { ...options, seed }, initial, operations),
          );
          fc.assert(property, { numRuns });
        }
        const trial = new Trial(entry, options, sample);
        assert.ok(
          trial.structure !== REFUSED || 'hash' in options || entry.whyNot,
          'a plain sample is taken',
        );
      });
    }

    it('takes the awkward sets', () => {
      for (const keys of [sample, ...Object.values(AWKWARD_SETS)].filter((set) =>
        takes(entry, set),
      )) {
        new Trial(entry, {}, keys).assertHoldsExactly(keys.slice(0, 20));
      }
    });

    if (entry.options.some(({ name }) => name === 'hash') && entry.keyTypes.includes('string')) {
      it('holds keys that all collide, or refuses them and loses none', () => {
        // "Aa" and "BB" have the same hash code in Java, and so has every string made of them.
        const keys = range(64, (index) =>
          index
            .toString(2)
            .padStart(6, '0')
            .replace(/./g, (bit) => ['Aa', 'BB'][bit]),
        );
        const inserts = keys.map((key) => ['insert', { key }]);
        runOperations(entry, { hash: 'java' }, keys, []);
        runOperations(entry, { hash: 'java' }, [], [...inserts, ['delete', { key: keys[0] }]]);
      });
    }

    it('keeps one of each repeated key', () => {
      assert.equal(build(entry.id, [...sample, ...sample]).size, sample.length);
    });

    it('shows every key in its layout, and the same layout for the same seed', () => {
      const shown = () => build(entry.id, sample, { seed: 7 }).layout().map(drawnKeys);
      assert.deepEqual(new Set(shown().flat()), new Set(sample));
      assert.deepEqual(shown(), shown());
    });

    it('reports the probes of a lookup, and finds the keys that its layout has there', () => {
      const structure = build(entry.id, sample);
      const layout = structure.layout();
      for (const key of sample) {
        const probes = eventsOf(structure, () => structure.has(key)).filter(
          ({ kind }) => kind === 'probe',
        );
        assert.ok(probes.length > 0);
        assert.ok(
          probes.some((probe) => probe.key === key) || entry.operations.includes('predecessor'),
        );
        for (const { at, key: found } of probes.filter((probe) => probe.key !== undefined)) {
          assert.ok(
            layout.flatMap((part) => keysAt(part, at)).includes(found),
            `${found} at ${JSON.stringify(at)}`,
          );
        }
      }
    });

    it('maps keys to values, or says that it cannot', () => {
      const values = sample.map((key) => `value of ${key}`);
      if (!build(entry.id, sample).get) {
        assert.throws(() => build(entry.id, sample, { values }), RefusalError);
        return;
      }
      const structure = build(entry.id, sample, { values });
      assert.deepEqual(
        sample.map((key) => structure.get(key)),
        values,
      );
      assert.equal(structure.get(sampleFor(entry, 61)[60]), undefined);
    });
  });
}

for (const entry of catalog) {
  describe(`the basics of ${entry.id}`, () => {
    const sample = sampleFor(entry, 60);

    it('has every operation that the catalog lists', () => {
      entry.operations.forEach((name) =>
        assert.equal(typeof build(entry.id, sample)[name], 'function', name),
      );
    });

    it('refuses what is no key, mixed keys and unknown options', () => {
      for (const keys of [[1.5], [NaN], [2 ** 53], [2n ** 64n], [null], ['a', 1], 'text']) {
        assert.throws(() => build(entry.id, keys), RefusalError);
      }
      assert.throws(() => build(entry.id, sample, { colour: 'red' }), /no option "colour"/);
      assert.throws(() => build(entry.id, sample, { seed: -1 }), /seed must be an integer/);
    });

    it('reports finite numbers, also when empty', () => {
      for (const structure of [build(entry.id, []), build(entry.id, sample)]) {
        const figures = structure
          .figures()
          .flatMap(({ value, beside }) => [value, beside?.value ?? 0]);
        assert.ok([...Object.values(structure.stats()), ...figures].every(Number.isFinite));
        structure.check();
      }
      assert.ok(build(entry.id, sample).stats().bytes > 0);
    });
  });
}
