import assert from 'node:assert/strict';
import { mkdirSync, readFileSync } from 'node:fs';
import { keyscope, keyscopeJson, useScratchFolder } from '../support/cli';
import { range } from '../support/keys';
import { runIn } from './toolchains';

const COUNT = 30_000;

describe('a long list in a header and a source file', () => {
  const scratch = useScratchFolder();
  const flags = () => ['--lang', 'c', '-o', scratch('include/k.h'), '--source', scratch('k.c')];
  const build = (caller) => {
    scratch('main.cpp', `#include "include/k.h"\n#include <stdio.h>\nint main() { ${caller} }`);
    runIn(scratch('.'), [
      'cc',
      '-std=c99',
      '-fPIC',
      '-Wall',
      '-Wextra',
      '-Wpedantic',
      '-Werror',
      '-c',
      'k.c',
    ]);
    runIn(scratch('.'), ['c++', '-Wall', '-Werror', 'main.cpp', 'k.o']);
    return runIn(scratch('.'), ['./a.out']);
  };
  let list;
  before(() => {
    mkdirSync(scratch('include'));
    list = scratch('k.tsv', range(COUNT, (index) => `Key${index}\tvalue ${index}\n`).join(''));
  });

  it('has no relocation for a key, and serves a caller in C++', () => {
    keyscope(['export', list, '--no-header', '--ignore-case', ...flags()]);
    const caller = `printf("%d %s %s %d", lookup("KEY29999", 8), lookup_value("key7", 4), lookup_key(12345, 0), lookup_count);`;
    assert.equal(build(caller), `29999 value 7 Key12345 ${COUNT}`);
    assert.ok(runIn(scratch('.'), ['readelf', '-r', 'k.o']).split('\n').length < 100);
    assert.ok(readFileSync(scratch('include/k.h')).length < 2000);
  }).timeout(60_000);

  it('gives the slot that explain gives, from 2.5 bits a key', () => {
    const keys = scratch('k.txt', range(COUNT, (index) => `Key${index}\n`).join(''));
    keyscope(['export', keys, '--structure', 'perfect-hash', '--function-only', ...flags()]);
    const [{ facts }] = keyscopeJson(['explain', keys, 'Key77']).lookups;
    assert.equal(build('printf("%d", lookup("Key77", 5));'), facts.slot);
    const [, bytes] = /^\.rodata\s+(\d+)/m.exec(runIn(scratch('.'), ['size', '-A', 'k.o']));
    assert.ok((8 * bytes) / COUNT < 2.5, `${bytes} bytes`);
  }).timeout(60_000);

  it('fails --check if either file is stale', () => {
    const args = ['export', scratch('few.txt', 'a\nb\n'), ...flags()];
    keyscope(args);
    assert.equal(keyscope([...args, '--check']).status, 0);
    scratch('few.txt', 'a\nc\n');
    assert.match(keyscope([...args, '--check']).stderr, /k\.c is missing or out of date/);
  });

  it('is refused unless the three files differ, and then nothing is written', () => {
    const header = scratch('old.h', 'old');
    const refusalOf = (...more) => keyscope(['export', list, ...more]).stderr;
    assert.match(refusalOf('--lang', 'c', '--source', header), /needs two files/);
    assert.match(refusalOf('--lang', 'c', '-o', header, '--source', header), /needs two files/);
    assert.match(refusalOf('--lang', 'go', '-o', header, '--source', 'x'), /is for --lang c/);
    assert.match(
      refusalOf('--lang', 'c', '-o', header, '--source', list),
      /list that is being read/,
    );
    assert.equal(readFileSync(header, 'utf8'), 'old');
  }).timeout(30_000);
});
