import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { linkSync, readFileSync, rmSync } from 'node:fs';
import { parse as parseCsv } from 'csv-parse/sync';
import { PerfectHash } from '../../src/structures';
import { keyscope, useScratchFolder } from '../support/cli';

describe('keyscope export', () => {
  const scratch = useScratchFolder();

  it('writes the same bytes again by the command in its header', () => {
    const output = scratch('words.rs');
    const list = scratch("it's.csv", 'id,word\n1,a\n2,b\n3,c\n');
    keyscope(['export', list, '--column', 'word', '--lang', 'rust', '--ignore-case', '-o', output]);
    const code = readFileSync(output, 'utf8');
    rmSync(output);
    const [command] = /keyscope export.*/.exec(code);
    execFileSync('bash', ['-c', `keyscope() { node dist/cli.js "$@"; }; ${command}`]);
    assert.equal(readFileSync(output, 'utf8'), code);
  });

  it('does not write over its list under another name of the same file', () => {
    const list = scratch('list.txt', 'a\nb\n');
    linkSync(list, scratch('alias.txt'));
    const { stderr } = keyscope(['export', list, '--lang', 'c', '-o', scratch('alias.txt')]);
    assert.match(stderr, /it is the list that is being read/);
    assert.equal(readFileSync(scratch('alias.txt'), 'utf8'), 'a\nb\n');
  });

  it('has a companion in build --bytes, whose function gives the slots of the picture', () => {
    const list = scratch('colours.txt', 'red\ngreen\nblue\n');
    const { stdout } = keyscope(['build', list, '--bytes', scratch('colours.bin'), '--csv', '-']);
    const hash = PerfectHash.fromBytes(readFileSync(scratch('colours.bin')));
    const rows = parseCsv(stdout, { bom: true, columns: true });
    assert.equal(rows.length, 3);
    rows.forEach(({ key, note }) => assert.equal(`→${hash.index(key)}`, note));
    assert.equal(keyscope(['build', list, '--structure', 'fks', '--bytes', '-']).status, 2);
  });

  it('refuses the smallest perfect hash, which build --bytes stores', () => {
    const flags = [scratch('sizes.txt', 'S\nM\nL\n'), '--set', 'smallest=true'];
    const refused = keyscope(['export', ...flags, '--structure', 'perfect-hash', '--lang', 'c']);
    assert.match(refused.stderr, /no code for a perfect hash with the option smallest/);
    assert.equal(refused.stdout, '');
    keyscope(['build', ...flags, '--bytes', scratch('sizes.bin')]);
    assert.deepEqual(
      new Uint8Array(readFileSync(scratch('sizes.bin'))),
      PerfectHash.build(['S', 'M', 'L'], { smallest: true }).toBytes(),
    );
  });

  it('fails --check when the file is missing or stale, and writes nothing', () => {
    const args = ['export', scratch('keys.txt', 'a\nb\n'), '--lang', 'c', '-o', scratch('keys.h')];
    assert.equal(keyscope([...args, '--check']).status, 1);
    keyscope(args);
    assert.equal(keyscope([...args, '--check']).status, 0);
    scratch('keys.txt', 'b\na\n');
    assert.equal(keyscope([...args, '--check']).status, 1);
    assert.equal(keyscope([...args, '--check']).status, 1);
  });

  for (const [name, content, flags, message] of [
    ['twice.json', '{"a": 1,\n"a": 2}', [], /2.*"a" has another value here than in line 1/],
    ['cases.txt', 'if\nIF\n', ['--ignore-case'], /"IF" and "if" are one key/],
    ['wide.txt', '-1\n18446744073709551615\n', [], /fit no one 64-bit type/],
    ['name.txt', 'a\n', ['--name', 'x(){}'], /cannot be the name of a function/],
  ]) {
    it(`refuses ${name}, and keeps the old output`, () => {
      const output = scratch('old.h', 'old');
      const args = ['export', scratch(name, content), '--lang', 'c', '-o', output, ...flags];
      assert.match(keyscope(args).stderr, message);
      assert.equal(readFileSync(output, 'utf8'), 'old');
    });
  }

  it('does not write over its list', () => {
    const list = scratch('list.js', '["a", "b"]');
    assert.notEqual(keyscope(['export', list, '--lang', 'js', '-o', list]).status, 0);
    assert.equal(readFileSync(list, 'utf8'), '["a", "b"]');
  });
});
