import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Inspection } from '../../src/inspection/inspection';
import { readKeys } from '../../src/keys/read-keys';
import { Source } from '../../src/keys/source';
import { savedText } from '../../src/sharing/saved-file';
import { catalog } from '../../src/structures';
import { keyscope, keyscopeJson, useScratchFolder } from '../support/cli';
import { inspect } from '../support/inspect';
import { fc } from '../support/keys';
import { keysByBucket } from '../support/observe';
import { sampleFor } from '../support/variants';

const FIXTURE = 'test/fixtures/version-1.keyscope';
const version1 = readFileSync(FIXTURE, 'utf8');

const read = (text) => readKeys(new Source(text, 'a.keyscope'));

async function open(text) {
  const list = await read(text);
  return new Inspection(list, list.reading.stored);
}

describe('a .keyscope file', () => {
  const file = useScratchFolder();

  it('of version 1 opens whole, and is written again as it was', async () => {
    const { list, layout, recipe } = await open(version1);
    assert.deepEqual(keysByBucket(layout[0]).slice(0, 5), [[22], [], [33], [], [2n ** 64n - 1n]]);
    assert.equal(savedText(list, recipe), version1);
  });

  it('of an empty list takes numbers as integers, before and after', async () => {
    const history = ['10', '9', '100'].map((key) => ({ name: 'insert', key }));
    const { list, recipe, structure } = await inspect([], 'avl-tree', {}, history);
    assert.deepEqual([...structure.keys()], [9, 10, 100]);
    assert.deepEqual([...(await open(savedText(list, recipe))).structure.keys()], [9, 10, 100]);
  });

  it('keeps any keys, with their order and their repeats', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constant('7'))),
        async (keys) => {
          const first = await read(
            JSON.stringify({ keyscope: 1, structure: 'array-stack', type: 'string', keys }),
          );
          assert.deepEqual((await read(savedText(first, first.reading.stored))).sequence(), keys);
        },
      ),
    ));

  for (const entry of catalog) {
    it(`brings back the same ${entry.id}`, async () => {
      const keys = entry.takes === 'pairs' ? ['1 2', '3 4', '2 3'] : sampleFor(entry, 9);
      const original = await inspect(keys, entry.id, { seed: 5 });
      const copy = await open(savedText(original.list, original.recipe));
      assert.deepEqual(copy.view({}), original.view({}));
    });
  }

  for (const [from, to, message] of [
    ['"keyscope": 1', '"keyscope": 2', /format version 2.*newer Keyscope/],
    ['"keyscope": 1,', '', /:1: .*lacks its version/],
    ['"seed": 7,', '"seed": 7', /:6: .*not valid JSON: comma expected/],
    [/"values[^]*/, '', /cut short/],
    [/[^]*/, '', /:1: .*not valid JSON/],
    [/[^]*/, '['.repeat(100_000), /Nesting passes the limit/],
    ['linear-probing', 'linear', /:3: .*no structure "linear"/],
    ['"cells":11', '"cells":1e12', /:4: .*cells must be/],
    ['"cells":11', '"observer":1', /:4: .*no option "observer"/],
    ['"cells":11', '"__proto__":{}', /:4: .*no option "__proto__"/],
    ['"seed": 7', '"seed": -1', /:5: .*seed must be/],
    ['"seed": 7', '"sead": 7', /:5: .*no field "sead"/],
    ['"seed": 7', '"keys": []', /has the field "keys" twice/],
    ['"insert"', '"observer"', /:6: .*Operation 1 is not one/],
    ['"delete","1"', '"delete"', /Operation 2 has the wrong number/],
    ['"integer"', '"float"', /:10: .*"type" must be/],
    ['"22"', '"twenty"', /:12: .*Key 1 is not an integer/],
    ['"22"', '2.5', /:12: .*Key 1 is not an integer/],
    ['"22"', '["22"]', /"keys" must be a list of keys/],
    ['"first",', '', /"values" must hold/],
  ]) {
    it(`is refused with ${message}`, () =>
      assert.rejects(read(version1.replace(from, to)), message));
  }

  it('is written by build --save, and read by every command', () => {
    const saved = file('a.keyscope');
    const flags = [
      '--structure',
      'treap',
      '--seed',
      '9',
      '--script',
      file('script', 'insert x\ndelete b'),
    ];
    const { script, ...built } = keyscopeJson([
      'build',
      file('a.csv', 'key,value\na,1\nb,2\n'),
      ...flags,
      '--save',
      saved,
    ]);
    assert.match(script.join(' '), /^"x" was inserted.* "b" was deleted/);
    assert.deepEqual(keyscopeJson(['build', saved]), built);
    assert.deepEqual(keyscopeJson(['build', '-'], readFileSync(saved, 'utf8')), built);
    assert.deepEqual(keyscopeJson(['keys', saved]).values, ['1', '2']);
    const found = (...flags) =>
      keyscopeJson(['explain', saved, 'x', 'b', ...flags]).lookups.map((lookup) => lookup.found);
    assert.deepEqual(
      [found(), found('--structure', 'fks')],
      [
        [true, false],
        [false, true],
      ],
    );
    assert.equal(keyscopeJson(['compare', saved, '--structure', 'fks']).size, 2);
    assert.match(keyscope(['export', saved, '--lang', 'js']).stdout, /A perfect hash of 2 keys/);
    assert.match(keyscope(['gperf', saved]).stdout, /TOTAL_KEYWORDS 2/);
  });

  it('is never read without its operations in silence', () => {
    const saved = file('edited.keyscope', version1);
    const unused = /edited.keyscope: The keys are taken as listed, without its \d operations/;
    for (const [command, ...flags] of [
      ['keys'],
      ['gperf'],
      ['export', '--lang', 'js'],
      ['compare', '--structure', 'fks'],
      ['build', '--structure', 'treap'],
      ['explain', '1', '--structure', 'treap'],
    ]) {
      assert.match(keyscope([command, saved, ...flags]).stderr, unused, command);
    }
    assert.doesNotMatch(keyscope(['build', saved]).stderr, unused);
  });

  it('replaces itself only if it keeps its operations', () => {
    const saved = file('self.keyscope', version1);
    const { status, stderr } = keyscope(['build', saved, '--structure', 'treap', '--save', saved]);
    assert.deepEqual([status, readFileSync(saved, 'utf8')], [1, version1]);
    assert.match(stderr, /without its \d operations[^]*Cannot write/);

    assert.equal(keyscope(['build', saved, '--seed', '5', '--save', saved]).status, 0);
    assert.deepEqual(JSON.parse(readFileSync(saved, 'utf8')), { ...JSON.parse(version1), seed: 5 });
  });

  it('is left untouched by the command line when it is newer', () => {
    const text = version1.replace('"keyscope": 1', '"keyscope": 9');
    const newer = file('newer.keyscope', text);
    const { status, stderr } = keyscope(['build', newer, '--save', newer]);
    assert.deepEqual([status, readFileSync(newer, 'utf8')], [1, text]);
    assert.match(stderr, /version 9/);
  });
});
