// Every catalog entry and every variant of it, against a Set.
import assert from 'node:assert/strict';
import { build, catalog, RefusalError } from '../../src/structures';
import { AWKWARD_SETS, distinctKeys, fc, identity, keyOfType, range } from '../support/keys';
import { eventsOf, keysByBucket } from '../support/observe';

function valuesToTry(spec) {
  if (spec.kind === 'integer' && spec.default !== undefined) {
    return [...new Set([spec.min, spec.default + 1])].filter((value) => value <= spec.max);
  }
  return spec.kind === 'choice' ? spec.choices : spec.kind === 'boolean' ? [true, false] : [];
}

/** Each choice, each switch and two other sizes once, with whatever other option it depends on. */
function variantsOf(entry) {
  const variants = entry.options.flatMap((spec) => {
    const values = valuesToTry(spec);
    const needed = spec.onlyWith && { [spec.onlyWith.option]: spec.onlyWith.values[0] };
    return values
      .filter((value) => value !== spec.default)
      .map((value) => ({ ...needed, [spec.name]: value }));
  });
  return [{}, ...variants];
}

/** These cannot be drawn again, so a table may have to refuse keys that they do not separate. */
const FIXED_HASHES = ['division', 'golden-ratio', 'bit-fields', 'fnv-1a', 'java'];

function unlessRefused(options, work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof RefusalError && FIXED_HASHES.includes(options.hash)) {
      return undefined;
    }
    throw error;
  }
}

function assertHoldsExactly(entry, structure, oracle, others) {
  structure.check();
  assert.equal(structure.size, oracle.size);
  for (const key of [...oracle, ...others]) {
    assert.equal(structure.has(key), oracle.has(identity(key)), `has(${key})`);
  }
  if (entry.operations.includes('index')) {
    assert.equal(new Set([...oracle].map((key) => structure.index(key))).size, oracle.size);
  }
}

function runOperations(entry, options, initial, operations) {
  const structure = unlessRefused(options, () => build(entry.id, initial, options));
  if (!structure) {
    return;
  }
  const oracle = new Set(initial.map(identity));
  for (const [name, choice] of operations.filter(([name]) => entry.operations.includes(name))) {
    const key =
      'key' in choice ? choice.key : ([...oracle][choice.member % oracle.size] ?? choice.fallback);
    const wasThere = oracle.has(identity(key));
    const result = unlessRefused(options, () => structure[name](key));
    if (result !== undefined) {
      assert.equal(result, name === 'insert' ? !wasThere : wasThere, `${name}(${key})`);
      oracle[{ has: 'has', insert: 'add', delete: 'delete' }[name]](identity(key));
    }
    structure.check();
  }
  assertHoldsExactly(entry, structure, oracle, initial);
}

function operationsOn(key) {
  const choice = fc.oneof(fc.record({ key }), fc.record({ member: fc.nat(), fallback: key }));
  return fc.array(fc.tuple(fc.constantFrom('has', 'insert', 'insert', 'delete'), choice), {
    maxLength: 80,
    size: 'max',
  });
}

const sampleOf = (type, count) =>
  range(count, (index) => (type === 'string' ? `key ${index}` : 7 * index));

for (const entry of catalog) {
  describe(`conformance of ${entry.id}`, () => {
    const sample = sampleOf(entry.keyTypes[0], 60);

    for (const options of variantsOf(entry)) {
      it(`agrees with a Set with options ${JSON.stringify(options)}`, () => {
        const numRuns = 'hash' in options ? 5 : 25;
        for (const key of entry.keyTypes.map((type) => keyOfType[type])) {
          const property = fc.property(
            distinctKeys(key, 50),
            operationsOn(key),
            fc.nat(),
            (initial, operations, seed) =>
              runOperations(entry, { ...options, seed }, initial, operations),
          );
          fc.assert(property, { numRuns });
        }
      });
    }

    it('takes the awkward sets', () => {
      for (const keys of Object.values(AWKWARD_SETS)) {
        if (entry.keyTypes.includes(typeof (keys[0] ?? '') === 'string' ? 'string' : 'integer')) {
          assertHoldsExactly(entry, build(entry.id, keys), new Set(keys.map(identity)), []);
        }
      }
    });

    if (entry.options.some(({ name }) => name === 'hash')) {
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
      }
      assert.ok(build(entry.id, sample).stats().bytes > 0);
    });

    it('shows every key in its layout, and the same layout for the same seed', () => {
      const shown = () =>
        build(entry.id, sample, { seed: 7 })
          .layout()
          .filter(({ kind }) => kind === 'buckets')
          .map(keysByBucket);
      assert.deepEqual(new Set(shown().flat(2)), new Set(sample));
      assert.deepEqual(shown(), shown());
    });

    it('reports the probes of a lookup, at places that its layout has', () => {
      const structure = build(entry.id, sample);
      const layout = structure.layout();
      for (const key of sample) {
        const probes = eventsOf(structure, () => structure.has(key)).filter(
          ({ kind }) => kind === 'probe',
        );
        assert.ok(probes.some((probe) => probe.key === key));
        for (const { at, key: found } of probes.filter((probe) => probe.key !== undefined)) {
          const part = layout.find(({ unit }) => unit === at.unit);
          assert.equal(part.bucketAt(at.index).cells[at.cell ?? 0].key, found);
        }
      }
    });

    it('maps keys to values', () => {
      const structure = build(entry.id, sample, { values: sample.map((key) => `value of ${key}`) });
      sample.forEach((key) => assert.equal(structure.get(key), `value of ${key}`));
      assert.equal(structure.get(sampleOf(entry.keyTypes[0], 61)[60]), undefined);
    });
  });
}
