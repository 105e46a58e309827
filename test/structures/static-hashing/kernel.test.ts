// The search in WebAssembly against the one in TypeScript, and lookups in bytes against those of strings.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PerfectHash } from '../../../src/structures';
import { LookupKernel } from '../../../src/structures/static-hashing/perfect-hash/kernel/lookup-kernel';
import { SearchKernel } from '../../../src/structures/static-hashing/perfect-hash/kernel/search-kernel';
import { distinctKeys, fc, randomIntegers, range, stringKey } from '../../support/keys';

const FOLDER = 'src/structures/static-hashing/perfect-hash/kernel';

function withoutWebAssembly(work) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'WebAssembly');
  delete globalThis.WebAssembly;
  try {
    assert.equal(SearchKernel.start(), undefined);
    return work();
  } finally {
    Object.defineProperty(globalThis, 'WebAssembly', descriptor);
  }
}

describe('the kernel of the perfect hash', () => {
  it('was compiled from its source as it is now', () => {
    for (const name of ['geometry.h', 'search.c', 'lookup.c']) {
      const source = readFileSync(`${FOLDER}/${name}`, 'utf8').replaceAll('\r', '');
      const digest = createHash('sha256').update(source).digest('hex');
      assert.ok(readFileSync(`${FOLDER}/compiled.ts`, 'utf8').includes(digest), 'npm run kernel');
    }
  });

  it('gives the bytes, tries and evictions of the search that stands in for it', () => {
    assert.ok(SearchKernel.start());
    const options = fc.record({
      seed: fc.nat(),
      bucketSize: fc.constantFrom(1, 2.5, 3.55, 3.96, 4.5),
      load: fc.constantFrom(0.5, 0.9, 0.99, 0.995),
    });
    const property = fc.property(
      fc.integer({ min: 2000, max: 26_000 }),
      options,
      (count, chosen) => {
        const keys = randomIntegers(count, chosen.seed);
        const build = () => PerfectHash.build(keys, chosen);
        const [fast, plain] = [build(), withoutWebAssembly(build)];
        assert.deepEqual([fast.toBytes(), fast.effort], [plain.toBytes(), plain.effort]);
      },
    );
    fc.assert(property, { numRuns: 25 });
  });

  it('gives up on a repeated key, which is then named', () => {
    assert.throws(() => PerfectHash.build([...range(5000), 77]), /Duplicate key 77/);
  });
});

describe('a lookup of keys in a byte buffer', () => {
  it('gives the index of each string', () => {
    const wellFormed = stringKey.filter((key) => key.isWellFormed());
    const property = fc.property(distinctKeys(wellFormed, 600), fc.boolean(), (keys, smallest) => {
      const hash = PerfectHash.build(keys, { smallest });
      const queries = [...keys, 'a stranger'];
      const ends = Uint32Array.from(queries, (_, last) =>
        Buffer.byteLength(queries.slice(0, last + 1).join('')),
      );
      const starts = Int32Array.of(0, ...ends.subarray(0, -1));
      const bytes = Buffer.from(`padding${queries.join('')}`).subarray('padding'.length);
      assert.deepEqual(
        [...hash.indexBytes(bytes, starts, ends)],
        queries.map((key) => hash.index(key)),
      );
    });
    fc.assert(property, { numRuns: 20 });
  });

  it('gives the same for a long batch: in order, out of order, and with keys far apart', () => {
    const keys = range(30_000, (index) => (index === 0 ? '' : `${index}`.padEnd(index % 23, 'é')));
    keys[20_000] = 'x'.repeat(300_000);
    const hash = PerfectHash.fromBytes(PerfectHash.build(keys).toBytes());
    const bytes = Buffer.from(keys.join(''));
    let end = 0;
    const ends = Int32Array.from(keys, (key) => (end += Buffer.byteLength(key)));
    const starts = Int32Array.of(0, ...ends.subarray(0, -1));
    const expected = hash.indexAll(keys);
    const ownIndexes = new Int32Array(4096);
    assert.ok(LookupKernel.start(hash.tables).lookUp({ bytes, starts, ends }, 0, 4096, ownIndexes));
    assert.deepEqual(ownIndexes, expected.subarray(0, 4096));
    assert.deepEqual(hash.indexBytes(bytes, starts, ends), expected);
    const shuffled = (row) =>
      row.map((_, key) => row[key % 7 === 3 ? (key * 31) % row.length : key]);
    assert.deepEqual(hash.indexBytes(bytes, shuffled(starts), shuffled(ends)), shuffled(expected));
    assert.throws(
      () => hash.indexBytes(bytes, starts.with(9000, -1), ends),
      /Key 9000 runs from -1/,
    );
  });

  it('refuses offsets that are no stretch of the bytes, and too little room', () => {
    const hash = PerfectHash.build(['a']);
    const lookUp = (start, end, ...rest) =>
      hash.indexBytes(new Uint8Array(4), Int32Array.of(0, start), Int32Array.of(1, end), ...rest);
    for (const [start, end] of [
      [-1, 2],
      [3, 2],
      [2, 5],
    ]) {
      assert.throws(() => lookUp(start, end), /RefusalError: Key 1 runs from/);
    }
    assert.throws(() => lookUp(1, 2, new Int32Array(1)), /room for every index/);
    assert.throws(() => hash.indexBytes('abc', [0], [3]), /takes a Uint8Array/);
  });
});
