// The packages as users get them, installed outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { useScratchFolder } from '../support/cli';
import { assertNoticesCover, NOTICES } from './notices';

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const USE = `const table = build('chaining', [5]);
console.log(table.insert(6n), table.has(5n), PerfectHash.build(['a']).index('a'));`;

describe('the npm package', function () {
  this.timeout(300_000);
  const file = useScratchFolder();

  function assertWorks(name, source) {
    const project = file(name);
    mkdirSync(project);
    file(`${name}/package.json`, '{ "private": true }');
    run(project, 'npm', 'install', '--prefer-offline', '--no-audit', source);
    assert.deepEqual(
      readdirSync(path.join(project, 'node_modules')).filter((each) => !each.startsWith('.')),
      ['keyscope'],
    );

    const installed = path.join(project, 'node_modules', 'keyscope');
    assertNoticesCover(
      readFileSync(path.join(installed, NOTICES), 'utf8'),
      readdirSync(installed, { recursive: true }),
    );

    // Source code needs the grammars, which are files beside the command.
    file(`${name}/keys.rs`, 'const K: [&str; 2] = ["a", "b"];');
    assert.equal(run(project, 'node_modules/.bin/keyscope', 'keys', 'keys.rs'), 'a\nb\n');

    const typed = `import { build, PerfectHash } from 'keyscope';\n${USE}
      // @ts-expect-error: a static table cannot insert.
      void (() => build('fks', [5]).insert(6));`;
    const sources = [file(`${name}/imports.mts`, typed), file(`${name}/requires.cts`, typed)];
    run(
      project,
      process.execPath,
      require.resolve('typescript/bin/tsc'),
      '--strict',
      '--module',
      'node16',
      ...sources,
    );
    for (const compiled of ['imports.mjs', 'requires.cjs']) {
      assert.equal(run(project, process.execPath, compiled), 'true true 0\n');
    }
  }

  it('works when installed from a tarball', () => {
    const [{ filename }] = JSON.parse(
      run('.', 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', file('')),
    );
    assertWorks('from tarball', file(filename));
  });

  it('works when installed from a git URL', () => {
    const names = run(
      '.',
      'git',
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    ).split('\0');
    names
      .filter((name) => name && existsSync(name))
      .forEach((name) => cpSync(name, file(`repository/${name}`)));
    const git = (...args) =>
      run(
        file('repository'),
        'git',
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@localhost',
        ...args,
      );
    git('init');
    git('add', '.');
    git('commit', '-m', 'All');
    assertWorks('from git', `git+${pathToFileURL(file('repository'))}`);
  });
});
