import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Inspection } from '../../src/inspection/inspection';
import { readKeys } from '../../src/keys/read-keys';
import { Source } from '../../src/keys/source';
import { savedText } from '../../src/sharing/saved-file';
import { catalog, PerfectHash } from '../../src/structures';
import { hashBytes, HIGH, latestHash } from '../../src/structures/hash-functions/default-hash';
import { fuzzing, unlessRefused } from '../support/fuzzing';
import { fc, range } from '../support/keys';

describe('a damaged perfect hash', () => {
  const place = fc.oneof(fc.nat(20), fc.nat());

  /** A checksum that fits takes the damage past the first check. */
  function withChecksum(bytes) {
    const view = new DataView(bytes.buffer);
    hashBytes(bytes, bytes.length - 4, view.getInt32(0, true));
    view.setInt32(bytes.length - 4, latestHash[HIGH], true);
    return bytes;
  }

  async function assertRefusedOrInRange(options) {
    const originals = [0, 1, 300].map((size) => PerfectHash.build(range(size), options).toBytes());
    let accepted = 0;
    const changes = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      fc.constantFrom(...originals),
      changes,
      async (original, edits) => {
        const bytes = original.slice();
        edits.forEach(([offset, value]) => (bytes[offset % bytes.length] = value));
        const hash = await unlessRefused(() => PerfectHash.fromBytes(withChecksum(bytes)));
        for (const index of hash?.indexAll(range(400)) ?? []) {
          assert.ok(hash.size === 0 ? index === -1 : index >= 0 && index < hash.size);
        }
        accepted += hash ? 1 : 0;
      },
    );
    await fc.assert(property, fuzzing(1000, 200_000));
    assert.ok(accepted > 0);
  }

  it('is refused, or gives indexes in range', () => assertRefusedOrInRange({}));

  it('of version 2 is refused, or gives indexes in range', () =>
    assertRefusedOrInRange({ smallest: true }));
});

describe('a damaged .keyscope file', () => {
  const original = readFileSync('test/fixtures/version-1.keyscope', 'utf8');
  const read = (text) => readKeys(new Source(text, 'a.keyscope'));

  async function assertWholeOrRefused(text) {
    const list = await unlessRefused(() => read(text));
    if (!list) {
      return;
    }
    const { stored } = list.reading;
    const copy = await read(savedText(list, stored));
    assert.equal(list.sequence().length, JSON.parse(text).keys.length);
    assert.deepEqual(
      [copy.sequence(), copy.reading.stored.history],
      [list.sequence(), stored.history],
    );
    const inspection = await unlessRefused(
      () => new Inspection(list, stored, { showsFullTable: true }),
    );
    inspection?.structure.check();
    inspection?.view({});
  }

  it('with changed text is read whole or refused', () => {
    const piece = fc.string({
      unit: fc.constantFrom(...'{}[]",:-.0189e \\\n', 'null', 'true'),
      maxLength: 3,
    });
    const splices = fc.array(fc.tuple(fc.nat(original.length), fc.nat(4), piece), { maxLength: 3 });
    const splice = (text, [at, length, inserted]) =>
      text.slice(0, at) + inserted + text.slice(at + length);
    const property = fc.asyncProperty(splices, (edits) =>
      assertWholeOrRefused(edits.reduce(splice, original)),
    );
    return fc.assert(property, fuzzing(1000, 200_000));
  });

  it('with any value in any field is read whole or refused', () => {
    const fields = JSON.parse(original);
    const field = fc.tuple(fc.constantFrom(...Object.keys(fields)), fc.jsonValue({ maxDepth: 2 }));
    const otherStructure = fc.constantFrom(...catalog).map(({ id, operations }) => ({
      structure: id,
      options: {},
      operations: operations.includes('delete') ? fields.operations : [],
    }));
    const property = fc.asyncProperty(
      otherStructure,
      fc.array(field, { maxLength: 2 }),
      (other, changes) =>
        assertWholeOrRefused(
          JSON.stringify({ ...fields, ...other, ...Object.fromEntries(changes) }),
        ),
    );
    return fc.assert(property, fuzzing(500, 100_000));
  });
});
