// The search in WebAssembly against the one in TypeScript, and lookups in bytes against those of strings.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PerfectHash } from '../../../src/structures';
import { Kernel } from '../../../src/structures/static-hashing/perfect-hash/kernel/kernel';
import { distinctKeys, fc, randomIntegers, range, stringKey } from '../../support/keys';

const FOLDER = 'src/structures/static-hashing/perfect-hash/kernel';

function withoutWebAssembly(work) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'WebAssembly');
  delete globalThis.WebAssembly;
  try {
    assert.equal(Kernel.start(), undefined);
    return work();
  } finally {
    Object.defineProperty(globalThis, 'WebAssembly', descriptor);
  }
}

describe('the kernel of the perfect hash', () => {
  it('was compiled from its source as it is now', () => {
    const source = readFileSync(`${FOLDER}/search.c`, 'utf8').replaceAll('\r', '');
    const digest = createHash('sha256').update(source).digest('hex');
    assert.ok(readFileSync(`${FOLDER}/search-wasm.ts`, 'utf8').includes(digest), 'npm run kernel');
  });

  it('gives the bytes, tries and evictions of the search that stands in for it', () => {
    assert.ok(Kernel.start());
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
