// The command where the machine or the input is against it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  truncateSync,
} from 'node:fs';
import { keyscope, useScratchFolder } from '../support/cli';
import { range } from '../support/keys';

const KEYWORDS = 'examples/keywords.txt';
const NOBODY = 65_534;

/** In `script`, `keyscope` is the command. */
function shell(script, ...args) {
  const prelude = 'set -o pipefail; keyscope() { "$0" dist/cli.js "$@"; };';
  return spawnSync('bash', ['-c', prelude + script, process.execPath, ...args], {
    encoding: 'utf8',
  });
}

function assertRefused({ status, stderr }, cause) {
  assert.match(stderr, cause);
  assert.doesNotMatch(stderr, /Internal error|\n +at /);
  assert.equal(status, 1);
}

describe('output', () => {
  const file = useScratchFolder();

  it('stops quietly when its reader does', () => {
    const { status, stdout } = shell(
      'keyscope keys /usr/share/dict/american-english-insane | head -1',
    );
    assert.deepEqual([status, stdout], [0, 'A\n']);
  });

  it('arrives also if nobody reads the notes', () => {
    const { status, stdout } = shell(`{ keyscope keys ${KEYWORDS} 2>&1 >&3 | true; } 3>&1`);
    assert.deepEqual([status, stdout], [0, readFileSync(KEYWORDS, 'utf8')]);
  });

  it('fails by name on a full disk, and keeps the old file', () => {
    assertRefused(shell(`keyscope build ${KEYWORDS} > /dev/full`), /Cannot write the result/);
    assertRefused(keyscope(['build', KEYWORDS, '--save', '/dev/full']), /no space left/);
    mkdirSync(file('full'));
    const target = file('full/old.svg', 'old');
    assertRefused(
      shell(`ulimit -f 1; keyscope build ${KEYWORDS} --svg "$1"`, target),
      /Cannot write.*too large/,
    );
    assert.deepEqual(
      [readdirSync(file('full')), readFileSync(target, 'utf8')],
      [['old.svg'], 'old'],
    );
  });

  it('leaves a read-only file and a read-only folder alone', () => {
    // Root may write anywhere, and another user may not be able to read the checkout.
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    copyFileSync('dist/cli.js', file('cli.js'));
    chmodSync(file(''), 0o777);
    chmodSync(file('locked.h', 'old'), 0o444);
    mkdirSync(file('locked'), { mode: 0o555 });
    for (const target of ['locked.h', 'locked/new.h']) {
      const args = ['cli.js', 'export', '-', '--lang', 'c', '-o', target];
      const settings = { ...user, cwd: file(''), input: 'a', encoding: 'utf8' };
      assertRefused(
        spawnSync(process.execPath, args, settings),
        /Cannot write locked.*permission denied/,
      );
    }
    assert.equal(readFileSync(file('locked.h'), 'utf8'), 'old');
  });

  it('goes to and comes from paths with spaces and any letters', () => {
    const saved = file('结果 é.keyscope');
    assert.equal(keyscope(['build', file('ключи 1.txt', 'a\nb'), '--save', saved]).status, 0);
    assert.equal(keyscope(['keys', saved]).stdout, 'a\nb\n');
  });
});

describe('just past a limit, within 512 MB and a minute', () => {
  const file = useScratchFolder();
  const capped = (...args) =>
    spawnSync(process.execPath, ['--max-old-space-size=512', 'dist/cli.js', ...args], {
      encoding: 'utf8',
      timeout: 60_000,
    });
  const saved = (keys, operations = []) =>
    `{"keyscope":1,"structure":"chaining","operations":${JSON.stringify(operations)},"type":"integer","keys":[${keys}]}`;
  const sparse = (length) => (truncateSync(file('huge.txt', ''), length), file('huge.txt'));
  const inserts = (count, key = '1') => range(count, () => ['insert', key]);

  for (const [what, argumentsOf, cause] of [
    [
      'keys',
      () => ['keys', file('many.txt', 'k\n'.repeat(10_000_001))],
      /many.txt:10000001: .*limit of 10,000,000 keys/,
    ],
    [
      'rows of a table',
      () => ['keys', file('many.csv', `name,value\n${'k,v\n'.repeat(10_000_001)}`)],
      /many.csv:10000002: .*limit of 10,000,000 keys/,
    ],
    [
      'items of an array',
      () => ['keys', file('many.json', `[${'"k",'.repeat(10_000_000)}"k"]`)],
      /many.json:1: With a key for each comma.*limit of 10,000,000 keys/,
    ],
    [
      'saved keys',
      () => ['keys', file('many.keyscope', saved(`${'1,'.repeat(10_000_000)}1`))],
      /limit of 10,000,000 keys/,
    ],
    ['bytes', () => ['keys', sparse(256 * 2 ** 20 + 1)], /larger than the limit of 256 MB/],
    ['bytes without end', () => ['keys', '/dev/zero'], /larger than the limit of 256 MB/],
    ['bytes of a key', () => ['build', file('long.txt', 'k'.repeat(65_537))], /limit of 64 KiB/],
    [
      'nesting',
      () => ['build', file('deep.json', '['.repeat(101))],
      /Nesting passes the limit of 100/,
    ],
    [
      'exported keys',
      () => ['export', file('e.txt', range(1_000_001).join('\n')), '--lang', 'c'],
      /at most 1,000,000 keys/,
    ],
    [
      'saved operations',
      () => ['build', file('a.keyscope', saved('1', inserts(5001)))],
      /more than 5000 operations/,
    ],
    [
      'characters of the history',
      () => ['build', file('b.keyscope', saved('1', inserts(101, '1'.repeat(9901))))],
      /1,000,000 characters/,
    ],
    [
      'operations of a script',
      () => ['build', KEYWORDS, '--script', file('s', 'find a\n'.repeat(5001))],
      /s:5001: .*at most 5,000/,
    ],
    [
      'cells',
      () => [
        'build',
        file('c.keyscope', saved('1').replace('"type"', '"options":{"cells":33554433},"type"')),
      ],
      /cells must be/,
    ],
    [
      'slots of a quadratic table',
      () => ['build', file('q.txt', range(5793).join('\n')), '--structure', 'quadratic-perfect'],
      /5,?792/,
    ],
  ]) {
    it(`refuses more ${what}`, () => assertRefused(capped(...argumentsOf()), cause));
  }
});
