// The two promises: what was released keeps working, and what was stored keeps opening.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { libraryIn } from '../../scripts/release/library';
import { missingFrom, RELEASED_SURFACE, surfaceOf } from '../../scripts/release/surface';
import { keyscope, keyscopeJson, useScratchFolder } from '../support/cli';
import { range } from '../support/keys';

const VERSION_BYTE = 4;
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

describe('today’s build', () => {
  const file = useScratchFolder();

  it('has every export, option, flag, JSON field, command and setting that was released', async function () {
    this.timeout(240_000);
    assert.deepEqual(missingFrom(await surfaceOf(process.cwd()), readJson(RELEASED_SURFACE)), []);
  });

  it('would be caught with a name gone, a default changed or a range narrowed', () => {
    const released = { gone: ['value'], option: ['default 1', 'from 1', 'to 8'] };
    assert.deepEqual(missingFrom({ option: ['default 2', 'from 0', 'to 7'] }, released), [
      'gone: value',
      'option: default 1',
      'option: to 8',
    ]);
  });

  it('opens a stored .keyscope file of each version up to the one that it writes', () => {
    assert.equal(keyscope(['build', '-', '--save', file('new.keyscope')], 'a').status, 0);
    const written = readJson(file('new.keyscope')).keyscope;
    assert.ok(written >= 1);
    for (const version of range(written, (index) => index + 1)) {
      const stored = `test/fixtures/version-${version}.keyscope`;
      const { keyscope: storedVersion, structure, keys } = readJson(stored);
      assert.equal(storedVersion, version);
      assert.deepEqual(keyscopeJson(['keys', stored]).keys.map(String), keys);
      assert.equal(keyscopeJson(['build', stored]).structure, structure);
    }
  });

  it('opens a stored perfect hash of each version up to the last that it reads or writes', () => {
    const { PerfectHash } = libraryIn(process.cwd());
    const written = [{}, { compact: true }].map((options) =>
      PerfectHash.build(range(300), options).toBytes(),
    );
    // Whatever options lead to a version, the reader must know it.
    const isKnown = (version) => {
      try {
        return Boolean(PerfectHash.fromBytes(written[0].with(VERSION_BYTE, version)));
      } catch (error) {
        return !error.message.includes(`format version ${version}`);
      }
    };
    const last = Math.max(
      ...written.map((bytes) => bytes[VERSION_BYTE]),
      ...range(256).filter(isKnown),
    );
    for (const version of range(last, (index) => index + 1)) {
      const samples = readJson(`test/fixtures/perfect-hash-v${version}.json`);
      const versions = samples.map(({ keys, type, base64, indexes }) => {
        const bytes = Buffer.from(base64, 'base64');
        const hash = PerfectHash.fromBytes(bytes);
        assert.deepEqual(
          keys.map((key) => hash.index(type === 'integer' ? BigInt(key) : key)),
          indexes,
        );
        return bytes[VERSION_BYTE];
      });
      assert.ok(versions.includes(version), `No sample has version ${version}.`);
    }
  });
});
