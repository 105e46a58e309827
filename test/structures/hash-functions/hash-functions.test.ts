import assert from 'node:assert/strict';
import { Random } from '../../../src/structures/core/random';
import { Utf8Buffer } from '../../../src/structures/core/utf8';
import {
  hashBytes,
  hashKey,
  latestHash,
  latestHashAsText,
} from '../../../src/structures/hash-functions/default-hash';
import { hashFamilies } from '../../../src/structures/hash-functions/families';
import { EDGE_INTEGERS, EDGE_STRINGS, fc, integerKey, range, stringKey } from '../../support/keys';

const draw = (name, parameters = {}, seed = 1) =>
  hashFamilies[name].draw(new Random(seed), parameters);

function hashOf(key, seed = 1) {
  hashKey(key, seed);
  return latestHashAsText();
}

describe('the default hash', () => {
  it('hashes a string by its UTF-8 bytes, on the ASCII path too', () => {
    const property = fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), (text) => {
      const bytes = Buffer.from(text);
      const buffer = new Utf8Buffer();
      const length = buffer.encode(text);
      assert.deepEqual([...buffer.bytes.subarray(0, length)], [...bytes]);
      hashBytes(bytes, bytes.length, 1);
      assert.equal(latestHashAsText(), hashOf(text));
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it('has no collision among keys that differ little', () => {
    const binary = range(100_000, (index) => index.toString(2).padStart(20, '0'));
    const runs = range(300, (length) => '\0'.repeat(length + 3));
    const keys = [
      ...binary,
      ...runs,
      ...EDGE_STRINGS,
      ...EDGE_INTEGERS,
      ...range(100_000, (index) => (index + 2) * 2 ** 32),
    ];
    assert.equal(new Set(keys.map((key) => hashOf(key))).size, keys.length);
  });

  it('flips each output bit about half of the time when one input bit flips', () => {
    const random = new Random(5);
    const samples = 1000;
    for (let bit = 0; bit < 8 * 11; bit++) {
      const flips = new Array(64).fill(0);
      for (let sample = 0; sample < samples; sample++) {
        const bytes = Uint8Array.from({ length: 11 }, () => random.word());
        hashBytes(bytes, 11, 1);
        const before = [...latestHash];
        bytes[bit >> 3] ^= 1 << (bit & 7);
        hashBytes(bytes, 11, 1);
        flips.forEach(
          (_, out) => (flips[out] += ((before[out >> 5] ^ latestHash[out >> 5]) >>> out) & 1),
        );
      }
      assert.ok(
        flips.every((count) => Math.abs(count / samples - 0.5) < 0.1),
        `input bit ${bit}: ${flips}`,
      );
    }
  });
});

describe('the other hash functions', () => {
  it('give the published and hand-worked values', () => {
    const cases = [
      ['division', 2n ** 64n - 1n, 1000, 615],
      ['division', -1, 11, 10],
      ['division', 'pt', 100_000, 112 * 256 + 116],
      ['golden-ratio', 123_456, 16_384, 67],
      ['bit-fields', 0x01_02_ff, 1000, 258],
      ['fnv-1a', 'foobar', 2 ** 32, 0xbf9cf968],
      ['fnv-1a', '', 2 ** 32, 0x811c9dc5],
      ['java', 'hello', 2 ** 32, 99_162_322],
      ['java', 'polygenelubricants', 2 ** 32, 2 ** 31],
    ];
    for (const [name, key, cells, expected] of cases) {
      assert.equal(draw(name).cellOf(key, cells), expected, `${name} of ${key}`);
    }
    assert.equal(draw('linear', { a: 3, b: 42, p: 101 }).cellOf(75, 9), 2);
    assert.equal(draw('multiply-mod-prime', { a: 3, p: 101 }).cellOf(75, 9), 5);
  });

  it('multiply by the golden ratio exactly, also beyond 2^53', () => {
    // A Fibonacci number times the ratio is an integer plus or minus a sliver, by turns.
    assert.equal(draw('golden-ratio').cellOf(7_540_113_804_746_346_429n, 1000), 999);
    assert.equal(draw('golden-ratio').cellOf(12_200_160_415_121_876_738n, 1000), 0);
  });

  for (const [name, family] of Object.entries(hashFamilies)) {
    it(`${name} stays in range`, () => {
      const hash = draw(name);
      const property = fc.property(
        fc.oneof(stringKey, integerKey),
        fc.integer({ min: 1, max: 1 << 20 }),
        (key, cells) => {
          const cell = hash.cellOf(key, cells);
          assert.ok(Object.is(cell, Math.abs(Math.floor(cell))) && cell < cells);
        },
      );
      fc.assert(property);
    });

    if (family.seeded) {
      it(`${name} makes a given pair collide about once in m draws`, () => {
        for (const [first, second] of [
          [0, 2 ** 32],
          [-1, 2n ** 64n - 1n],
          ['', '\0'],
          ['ab', 'ba'],
        ]) {
          const hashes = range(1600, (seed) => draw(name, {}, seed));
          const collisions = hashes.filter(
            (hash) => hash.cellOf(first, 16) === hash.cellOf(second, 16),
          );
          assert.ok(collisions.length <= 2 * 100, `${first} and ${second}: ${collisions.length}`);
        }
      });
    }
  }
});
