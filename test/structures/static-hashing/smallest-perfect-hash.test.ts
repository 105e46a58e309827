import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { build, DuplicateKeyError, PerfectHash, RefusalError } from '../../../src/structures';
import { Random } from '../../../src/structures/core/random';
import {
  hashBytes,
  hashKey,
  HIGH,
  latestHash,
  latestHashAsText,
} from '../../../src/structures/hash-functions/default-hash';
import { EliasFano } from '../../../src/structures/static-hashing/perfect-hash/smallest/elias-fano';
import { AWKWARD_SETS, randomIntegers, range } from '../../support/keys';
import { drawnKeys, eventsOf, keysAt, keysByBucket } from '../../support/observe';

const smallest = (keys, options = {}) => PerfectHash.build(keys, { smallest: true, ...options });

function assertMinimalAndPerfect(hash, keys) {
  const indexes = hash.indexAll(keys).sort();
  assert.equal(hash.size, keys.length);
  assert.ok(indexes.every((index, position) => index === position));
}

describe('the smallest PerfectHash', () => {
  it('builds for every size up to 200, and keeps other keys in range', () => {
    const others = range(100, (index) => `other${index}`);
    for (const size of range(201)) {
      const keys = range(size, (index) => (size % 2 === 0 ? `key${index}` : index));
      const built = smallest(keys);
      const hash = PerfectHash.fromBytes(built.toBytes());
      assertMinimalAndPerfect(hash, keys);
      assert.equal(built.byteLength, built.toBytes().length);
      for (const other of others) {
        const index = hash.index(other);
        assert.ok(size === 0 ? index === -1 : index >= 0 && index < size);
        assert.equal(built.index(other), index);
      }
    }
  });

  it('builds for awkward sets, under several seeds', () => {
    for (const keys of Object.values(AWKWARD_SETS)) {
      range(3).forEach((seed) => assertMinimalAndPerfect(smallest(keys, { seed }), keys));
    }
  });

  it('takes at most 2 bits a key on the word list', () => {
    const text = readFileSync('/usr/share/dict/american-english-insane', 'utf8');
    const words = text.trimEnd().split('\n');
    const bytes = smallest(words).toBytes();
    assertMinimalAndPerfect(PerfectHash.fromBytes(bytes), words);
    assert.ok((8 * bytes.length) / words.length <= 2);
  });

  it('depends on the set and the seed, not on the order or on 5 being 5n', () => {
    const keys = range(3000);
    const bytes = smallest(keys).toBytes();
    assert.deepEqual(smallest(keys.toReversed()).toBytes(), bytes);
    assert.deepEqual(smallest(keys.map(BigInt)).toBytes(), bytes);
    assert.notDeepEqual(smallest(keys, { seed: 2 }).toBytes(), bytes);
  });

  it('refuses a repeated key by name', () => {
    assert.throws(() => smallest(['if', 'else', 'if']), /Duplicate key "if", at positions 0 and 2/);
    assert.throws(() => smallest([5, 5n]), /Duplicate key 5,/);
    assert.throws(() => smallest([...range(5000), 777]), /777, at positions 777 and 5000/);
    assert.throws(() => smallest([...range(5000), ...range(5000)]), /0, at positions 0 and 5000/);
    assert.throws(() => smallest(range(50_000, () => 'same')), DuplicateKeyError);
  });

  it('starts again if two keys share their whole hash', () => {
    const twins = ['gytphykznafl', 'cffxyvdz5Vi0'];
    const [first, second] = twins.map((key) => {
      hashKey(key, new Random(1).word());
      return latestHashAsText();
    });
    assert.equal(first, second);
    const sentences = [];
    const hash = smallest(twins, { observer: ({ text }) => sentences.push(text ?? '') });
    assert.equal(hash.effort.tries, 2);
    assert.ok(sentences.some((sentence) => sentence.includes('start again')));
    assertMinimalAndPerfect(hash, twins);
  });

  it('refuses the options of the other method', () => {
    for (const options of [{ compact: true }, { bucketSize: 3 }, { load: 0.9 }]) {
      assert.throws(() => smallest(['a'], options), /needs smallest set to false/);
      assert.equal(PerfectHash.build(['a'], { ...options, smallest: false }).toBytes()[4], 1);
    }
  });
});

describe('the picture of the smallest PerfectHash', () => {
  const keys = randomIntegers(2000);

  it('shows every bump and remap of the build, and ends as the finished one', () => {
    let stage;
    const seen = { bumped: 0, remapped: 0 };
    function observer(event) {
      if (event.what === 'is bumped') {
        const { label, cells } = stage()[0].bucketAt(event.at.index);
        assert.equal(label, 'bumped');
        seen.bumped += cells.length;
      } else if (event.kind === 'write' || event.kind === 'move') {
        seen.remapped += Number(event.kind === 'move');
        assert.ok(stage().some((part) => keysAt(part, event.at).includes(event.key)));
      }
    }
    const onStage = (layout) => (stage = layout);
    const table = build('perfect-hash', keys, { smallest: true, observer, onStage });
    const { levels, holes, bumpedCount } = table.hash.smallest;
    assert.ok(levels.length > 2);
    assert.deepEqual(seen, { bumped: holes.count, remapped: bumpedCount });
    const itemsOf = (part) => range(part.length, (index) => (part.bucketAt ?? part.wordAt)(index));
    const [built, finished] = [stage(), table.layout()];
    assert.deepEqual(built.slice(1).map(itemsOf), finished.slice(1).map(itemsOf));
    assert.deepEqual(table.hash.toBytes(), smallest(keys).toBytes());
  });

  it('has each key once, in the last bucket that its lookup reads, with its slot', () => {
    const table = build('perfect-hash', keys, { smallest: true });
    const [buckets] = table.layout();
    assert.equal(drawnKeys(buckets).length, keys.length);
    const members = keysByBucket(buckets);
    for (const key of keys) {
      const events = eventsOf(table, () => table.index(key));
      const read = events.filter(({ at }) => at?.unit === 'bucket').map(({ at }) => at.index);
      assert.ok(read.every((bucket) => members[bucket].includes(key)));
      assert.equal(table.hash.bucketOf(key), read.at(-1));
      const { label, cells } = buckets.bucketAt(read.at(-1));
      assert.equal(label, `seed ${table.hash.pilotOf(read.at(-1))}`);
      assert.equal(cells.find((cell) => cell.key === key).note, `→${table.index(key)}`);
    }
  });
});

describe('a serialised smallest PerfectHash', () => {
  const hash = smallest(range(300));
  const bytes = hash.toBytes();

  /** A checksum that fits takes the damage to the later checks. */
  function changed(offset, ...values) {
    const copy = bytes.slice();
    copy.set(values, offset);
    const view = new DataView(copy.buffer);
    hashBytes(copy, copy.length - 4, view.getInt32(0, true));
    view.setInt32(copy.length - 4, latestHash[HIGH], true);
    return copy;
  }

  it('of version 2 still opens, and gives the indexes it gave when it was stored', () => {
    const stored = JSON.parse(readFileSync('test/fixtures/perfect-hash-v2.json', 'utf8'));
    for (const { keys, type, base64, indexes } of stored) {
      const opened = PerfectHash.fromBytes(Buffer.from(base64, 'base64'));
      assert.deepEqual(
        keys.map((key) => opened.index(type === 'integer' ? BigInt(key) : key)),
        indexes,
      );
      assert.equal(Buffer.from(opened.toBytes()).toString('base64'), base64);
    }
  });

  it('of version 2 keeps the slices of a large set', () => {
    // One level in which every bucket has seed 1, since real keys would make a huge fixture.
    const keyCount = 450_000;
    const large = Buffer.alloc(18 + keyCount / 4.5, 1);
    large.set(bytes.subarray(0, 9));
    large.writeInt32LE(keyCount, 10);
    hashBytes(large, large.length - 4, large.readInt32LE(0));
    large.writeInt32LE(latestHash[HIGH], large.length - 4);
    assert.deepEqual(
      [...PerfectHash.fromBytes(large).indexAll(range(4))],
      [44354, 236660, 273850, 206646],
    );
  });

  it('is refused after any flipped bit, any cut and any addition', () => {
    for (const bit of range(8 * bytes.length)) {
      const damaged = bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)));
      assert.throws(() => PerfectHash.fromBytes(damaged), RefusalError);
    }
    range(bytes.length).forEach((length) =>
      assert.throws(() => PerfectHash.fromBytes(bytes.subarray(0, length)), /cut short/),
    );
    assert.throws(() => PerfectHash.fromBytes(Uint8Array.of(...bytes, 0)), /ends at byte/);
  });

  it('names the cause of a refusal', () => {
    const holeBytes = hash.smallest.holes.bytes.length;
    const firstHoleByte = bytes.length - 4 - holeBytes;
    for (const [damaged, cause] of [
      [bytes.with(20, bytes[20] ^ 1), /checksum/],
      [changed(9, 33), /33 levels/],
      [changed(10, 0, 0, 0, 0), /size at byte 10 is impossible/],
      [changed(10, 255, 255, 255, 255), /size at byte 10 is impossible/],
      [changed(10, 255, 255, 255, 127), /cut short/],
      [changed(firstHoleByte - 1, 0), /last level bumps/],
      [changed(firstHoleByte, ...new Uint8Array(holeBytes)), /spare slots/],
    ]) {
      assert.throws(() => PerfectHash.fromBytes(damaged), cause);
    }
  });

  it('is read from the middle of a buffer, and keeps no hold on it', () => {
    const buffer = Buffer.concat([Buffer.alloc(3), bytes]);
    const opened = PerfectHash.fromBytes(buffer.subarray(3));
    buffer.fill(0);
    assertMinimalAndPerfect(opened, range(300));
  });
});

describe('EliasFano', () => {
  it('gives back sparse, dense and repeated numbers', () => {
    const random = new Random(3);
    for (const limit of [1, 2, 7, 64, 1000, 2 ** 31 - 1]) {
      for (const count of [0, 1, 15, 16, 17, 200]) {
        const numbers = Int32Array.from(range(count, () => random.below(limit))).sort();
        const packed = EliasFano.of(numbers.fill(limit - 1, -1), limit);
        assert.ok(packed.isSound());
        assert.deepEqual(
          numbers.map((_, index) => packed.at(index)),
          numbers,
        );
      }
    }
  });

  it('is not sound if a number falls or reaches the limit', () => {
    assert.equal(EliasFano.of(Int32Array.of(3, 2), 100).isSound(), false);
    assert.equal(EliasFano.of(Int32Array.of(3, 100), 100).isSound(), false);
  });
});
