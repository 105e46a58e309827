import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { DuplicateKeyError, PerfectHash, RefusalError } from '../../../src/structures';
import { AWKWARD_SETS, distinctKeys, fc, integerKey, range, stringKey } from '../../support/keys';

function assertMinimalAndPerfect(hash, keys) {
  const indexes = Int32Array.from(keys, (key) => hash.index(key)).sort();
  assert.equal(hash.size, keys.length);
  assert.ok(indexes.every((index, position) => index === position));
}

describe('PerfectHash', () => {
  it('builds for every size up to 600, and around the size of a part', () => {
    for (const size of [...range(601), 11_999, 12_000, 12_001, 24_001]) {
      const keys = range(size, (index) => `key${index}`);
      assertMinimalAndPerfect(PerfectHash.build(keys), keys);
    }
  });

  for (const [name, keys] of Object.entries(AWKWARD_SETS)) {
    it(`builds for ${name}, under many seeds`, () => {
      range(30).forEach((seed) => assertMinimalAndPerfect(PerfectHash.build(keys, { seed }), keys));
    });
  }

  it('builds at the ends of its options', () => {
    const keys = range(30_000);
    for (const [bucketSize, load] of [
      [1, 0.5],
      [1, 0.995],
      [4.5, 0.5],
      [4.5, 0.995],
    ]) {
      assertMinimalAndPerfect(PerfectHash.build(keys, { bucketSize, load }), keys);
    }
  });

  it('takes at most 2.45 bits a key on the word list, and 2.2 when compact', () => {
    const words = readFileSync('/usr/share/dict/american-english-insane', 'utf8')
      .trimEnd()
      .split('\n');
    const bytes = PerfectHash.build(words).toBytes();
    assertMinimalAndPerfect(PerfectHash.fromBytes(bytes), words);
    assert.ok((8 * bytes.length) / words.length <= 2.45);
    const compact = PerfectHash.build(words, { compact: true }).toBytes();
    assertMinimalAndPerfect(PerfectHash.fromBytes(compact), words);
    assert.ok((8 * compact.length) / words.length <= 2.2);
  });

  it('looks up a batch as it looks up each key', () => {
    for (const size of [0, 1, 256, 30_001]) {
      const hash = PerfectHash.build(range(size));
      const queries = Float64Array.from(range(size + 300));
      assert.deepEqual(
        hash.indexAll(queries),
        Int32Array.from(queries, (key) => hash.index(key)),
      );
    }
    const hash = PerfectHash.build(['a', 'b']);
    const room = Int32Array.of(7, 7, 7);
    assert.equal(hash.indexAll(['b', 'a'], room), room);
    assert.deepEqual([...room], [hash.index('b'), hash.index('a'), 7]);
    assert.throws(() => hash.indexAll(['a', 'b'], new Int32Array(1)), /at least as long/);
    assert.throws(() => hash.indexAll(['a'], new Uint8Array(1)), /Int32Array/);
    assert.throws(() => hash.indexAll([0.5]), /not an integer/);
  });

  it('gives any other key an index in range, the same after a round trip', () => {
    for (const key of [stringKey, integerKey]) {
      const property = fc.property(distinctKeys(key), fc.array(key), (keys, others) => {
        const hash = PerfectHash.build(keys);
        const copy = PerfectHash.fromBytes(hash.toBytes());
        assertMinimalAndPerfect(copy, keys);
        for (const other of others) {
          const index = hash.index(other);
          assert.ok(keys.length === 0 ? index === -1 : index >= 0 && index < keys.length);
          assert.equal(copy.index(other), index);
        }
      });
      fc.assert(property);
    }
  });

  it('depends on the set and the seed, not on the order', () => {
    const keys = range(500, String);
    const bytes = PerfectHash.build(keys).toBytes();
    assert.deepEqual(PerfectHash.build(keys.toReversed()).toBytes(), bytes);
    assert.notDeepEqual(PerfectHash.build(keys, { seed: 2 }).toBytes(), bytes);
  });

  it('takes 5 and 5n as the same key', () => {
    const keys = range(100, (index) => (index - 50) * 2 ** 40 + index);
    assert.deepEqual(
      PerfectHash.build(keys.map(BigInt)).toBytes(),
      PerfectHash.build(keys).toBytes(),
    );
  });

  it('refuses a repeated key by name', () => {
    assert.throws(
      () => PerfectHash.build(['if', 'else', 'if']),
      /Duplicate key "if", at positions 0 and 2/,
    );
    assert.throws(() => PerfectHash.build([5, 5n]), /Duplicate key 5,/);
    assert.throws(() => PerfectHash.build([...range(50_000), 777]), /Duplicate key 777,/);
    assert.throws(() => PerfectHash.build(range(200_000, () => 'same')), DuplicateKeyError);
  });
});

describe('a serialised PerfectHash', () => {
  const bytes = PerfectHash.build(range(300)).toBytes();

  it('of version 1 still opens, and gives the indexes it gave when it was stored', () => {
    for (const { keys, type, base64, indexes } of JSON.parse(
      readFileSync('test/fixtures/perfect-hash-v1.json', 'utf8'),
    )) {
      const hash = PerfectHash.fromBytes(Buffer.from(base64, 'base64'));
      assert.deepEqual(
        keys.map((key) => hash.index(type === 'integer' ? BigInt(key) : key)),
        indexes,
      );
    }
  });

  it('is refused after any flipped bit, any cut and any addition', () => {
    for (let bit = 0; bit < 8 * bytes.length; bit++) {
      const damaged = bytes.slice();
      damaged[bit >> 3] ^= 1 << (bit & 7);
      assert.throws(() => PerfectHash.fromBytes(damaged), RefusalError);
    }
    range(bytes.length).forEach((length) =>
      assert.throws(() => PerfectHash.fromBytes(bytes.subarray(0, length)), /cut short/),
    );
    assert.throws(() => PerfectHash.fromBytes(Uint8Array.of(...bytes, 0)), /ends at byte/);
  });

  it('names the cause of a refusal', () => {
    assert.throws(
      () => PerfectHash.fromBytes(Buffer.from('hello, world')),
      /not a Keyscope perfect hash/,
    );
    assert.throws(
      () => PerfectHash.fromBytes(bytes.with(4, 3)),
      /format version 3.*newer Keyscope/,
    );
    assert.throws(() => PerfectHash.fromBytes(bytes.with(20, bytes[20] ^ 1)), /checksum/);
    assert.throws(() => PerfectHash.fromBytes('KSPH'), /takes a Uint8Array/);
  });

  it('is read from the middle of a buffer, and keeps no hold on it', () => {
    const buffer = Buffer.concat([Buffer.alloc(3), bytes]);
    const hash = PerfectHash.fromBytes(buffer.subarray(3));
    buffer.fill(0);
    assertMinimalAndPerfect(hash, range(300));
  });
});
