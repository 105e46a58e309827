// Runs the commands and the code that the docs show.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { keyscopeJson, useScratchFolder } from '../support/cli';
import { relativeTargetsIn } from './links';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** One opens an editor and stays, and the other is what is running now. */
const NOT_RUN = /^npm (start|test)\b.*$/gm;
/** `table.has(6); // true` */
const STATED_RESULT = /^(.+); \/\/ (true|false|\d+)(?=$|:)/gm;

describe('the docs', () => {
  const file = useScratchFolder();
  before(() => {
    cpSync('examples', file('examples'), { recursive: true });
    mkdirSync(file('node_modules'));
    symlinkSync(process.cwd(), file('node_modules/keyscope'));
  });

  function assertRuns(program, ...args) {
    const { status, stderr } = spawnSync(program, args, { cwd: file(''), encoding: 'utf8' });
    assert.equal(status, 0, stderr);
  }

  const runners = {
    sh(code) {
      const commands = code.replace(NOT_RUN, '').replaceAll('npm run cli --', 'keyscope');
      const prelude = 'keyscope() { "$0" node_modules/keyscope/dist/cli.js "$@"; }';
      assertRuns('bash', '-ec', `${prelude}\n${commands}`, process.execPath);
    },
    js(code) {
      const checked = code.replace(STATED_RESULT, 'assert.equal($1, $2); //');
      assertRuns(
        process.execPath,
        file('sample.mjs', `import assert from 'node:assert/strict';\n${checked}`),
      );
    },
    json: (code) => assert.ok(keyscopeJson(['build', '-'], code).size > 0),
  };

  for (const page of PAGES) {
    const text = readFileSync(page, 'utf8');
    for (const [, language, code] of text.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
      if (code.replace(NOT_RUN, '').trim() !== '') {
        it(`${page} runs: ${code.split('\n')[0]}`, () => runners[language](code));
      }
    }
  }

  it('link only to files that exist', () => {
    for (const page of PAGES) {
      for (const target of relativeTargetsIn(readFileSync(page))) {
        assert.ok(existsSync(path.join(path.dirname(page), target)), `${page} links to ${target}`);
      }
    }
  });
});
