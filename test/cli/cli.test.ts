import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { catalog, PerfectHash } from '../../src/structures';
import { keyscope, keyscopeJson, useScratchFolder } from '../support/cli';

const KEYWORDS = 'examples/keywords.txt';
const keywords = readFileSync(KEYWORDS, 'utf8').trim().split('\n');

describe('the keyscope command', () => {
  const file = useScratchFolder();

  it('lists the catalog', () => {
    assert.deepEqual(
      keyscopeJson(['list']).map(({ id }) => id),
      catalog.map(({ id }) => id),
    );
    assert.match(
      keyscope(['list', '--options']).stdout,
      /Static hashing\n {2}perfect-hash .*\n +compact .*\n +bucketSize/,
    );
  });

  it('gives keys as JSON, with integers as decimal strings and repeats by line', () => {
    const input = '0x10\n9007199254740993\n16\n';
    assert.deepEqual(keyscopeJson(['keys', '-'], input), {
      type: 'integer',
      keys: ['16', '9007199254740993'],
      duplicates: [{ key: '16', line: 3, firstLine: 1 }],
      problems: [],
      doubts: [],
    });
    assert.match(keyscope(['keys', '-'], input).stderr, /<stdin>:3: 16 repeats the key of line 1/);
  });

  it('prints no control character of a key to the terminal', () => {
    for (const args of [
      ['keys', '-'],
      ['build', '-'],
      ['explain', '-', 'b'],
    ]) {
      assert.ok(!keyscope(args, 'a\x1b[2Jz\nb\n').stdout.includes('\x1b'));
    }
  });

  it('builds, also from nothing', () => {
    const { structure, size, stats } = keyscopeJson(['build', KEYWORDS]);
    assert.deepEqual([structure, size], ['perfect-hash', 100]);
    assert.equal(stats.functionBytes, PerfectHash.build(keywords).toBytes().length);
    assert.match(
      keyscope(['build', KEYWORDS]).stdout,
      /bits\/key +[\d.]+ \(limit 1.443\)[^]*pilot/,
    );
    assert.equal(keyscopeJson(['build', '-']).size, 0);
  });

  it('explains hits and misses as the library places them', () => {
    const { lookups } = keyscopeJson(['explain', KEYWORDS, 'select', 'banana', '--seed', '9']);
    const hash = PerfectHash.build(keywords, { seed: 9 });
    assert.deepEqual(
      lookups.map(({ found, facts }) => [found, Number(facts.slot)]),
      [
        [true, hash.index('select')],
        [false, hash.index('banana')],
      ],
    );
    assert.match(keyscope(['explain', '-', '-5'], '-5 7').stdout, /^-5 is in the set/);
  });

  it('writes a picture', () => {
    assert.equal(keyscope(['build', KEYWORDS, '--svg', file('out.svg')]).status, 0);
    const svg = readFileSync(file('out.svg'), 'utf8');
    keywords.forEach((keyword) => assert.ok(svg.includes(`>${keyword}</text>`)));
  });

  it('exits with 1 for refused input and 2 for wrong usage, and names the cause', () => {
    const cases = [
      [1, /Cannot read nowhere.txt: no such file/, ['build', 'nowhere.txt']],
      [1, /Cannot read examples: /, ['build', 'examples']],
      [1, /ends before line 900/, ['keys', KEYWORDS, '--lines', '900:901']],
      [1, /"x" is not an integer/, ['explain', 'examples/exercise.txt', 'x']],
      [1, /Cannot write .*no such file/, ['build', KEYWORDS, '--svg', file('no/folder.svg')]],
      [2, /no structure "heap-ish"/, ['build', KEYWORDS, '--structure', 'heap-ish']],
      [2, /load must be a number/, ['build', KEYWORDS, '--set', 'load=full']],
      [2, /seed must be an integer/, ['build', KEYWORDS, '--seed', '1.5']],
      [2, /as in 3:118/, ['keys', KEYWORDS, '--lines', '9:2']],
      [2, /missing required argument/, ['explain', KEYWORDS]],
      [2, /unknown command/, ['frobnicate']],
    ];
    for (const [expectedStatus, cause, args] of cases) {
      const { status, stdout, stderr } = keyscope(args);
      assert.deepEqual([status, stdout], [expectedStatus, ''], args.join(' '));
      assert.match(stderr, cause);
    }
  });
});
