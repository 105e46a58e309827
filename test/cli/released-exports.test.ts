// The fixture holds what the first release wrote. Builds that check those files must keep passing.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { useScratchFolder } from '../support/cli';

const { inputs, exports: files } = JSON.parse(
  readFileSync('test/fixtures/exports-v1.json', 'utf8'),
);

describe('--check on a file of the first release', () => {
  const scratch = useScratchFolder();
  const check = (args) =>
    spawnSync(process.execPath, [path.resolve('dist/cli.js'), ...args.split(' '), '--check'], {
      cwd: scratch('.'),
      encoding: 'utf8',
    });

  for (const { args, lines } of files) {
    it(`passes for ${args}`, () => {
      const [, input] = args.split(' ');
      scratch(input, inputs[input]);
      scratch('Lookup.out', lines.join('\n'));
      const { status, stderr } = check(args);
      assert.equal(status, 0, stderr);
    });
  }

  it('fails once the list has changed', () => {
    const [{ args, lines }] = files;
    scratch('rows.js', inputs['rows.js'].replace('neg', 'not'));
    scratch('Lookup.out', lines.join('\n'));
    assert.match(check(args).stderr, /out of date/);
  });
});
