// Runs the checks and tests, and first sets up what they need.
// `node scripts/test.mjs unit browser` runs only those stages.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ensureAdapters } from './lib/adapters.mjs';
import { staticChecks, tool } from './lib/checks.mjs';
import { ensureCodeServer, installForTests } from './lib/code-server.mjs';
import { ensureBuilt, ensureDependencies, packageExtension, vsix } from './lib/project.mjs';
import { ensureRunners } from './lib/runners.mjs';
import { fail, root, run, runTool } from './lib/shell.mjs';
import { runSideBySide } from './lib/side-by-side.mjs';
import { DEBUGGERS, ensureSystemPackages, TOOLCHAINS } from './lib/system-packages.mjs';
import * as tests from './lib/test-files.mjs';

const EDITOR_PACKAGES = ['chromium', 'procps', 'wamerican-insane'];
const UNIT_PACKAGES = [...TOOLCHAINS, 'graphviz', 'procps', 'wamerican-insane'];

let isPackaged = false;

function ensurePackaged() {
  if (!isPackaged) {
    packageExtension();
    isPackaged = true;
  }
}

function prepareUnit() {
  ensureSystemPackages(UNIT_PACKAGES);
  ensurePackaged();
}

function prepareAdapters() {
  ensureSystemPackages(DEBUGGERS);
  ensureAdapters();
  ensureRunners();
}

function prepareEditor() {
  ensureSystemPackages(EDITOR_PACKAGES);
  ensureCodeServer();
  ensureBuilt();
}

/** Two files at a time. Each editor test file has an editor of its own. */
function runInParallel(args, options) {
  runTool('mocha', ['--parallel', '--jobs', '2', ...args], options);
}

const runQuietly = (args) => runInParallel(['--reporter', 'dot', ...args]);

ensureDependencies();

const checks = Object.entries(staticChecks({ isCached: false }));

const stages = {
  ...Object.fromEntries(checks.map(([name, args]) => [name, () => run(process.execPath, args)])),
  unit() {
    prepareUnit();
    runQuietly(tests.UNIT_TESTS);
  },
  portable() {
    ensurePackaged();
    runQuietly(['--invert', '--grep', tests.NEEDING_LINUX, ...tests.PORTABLE_TESTS]);
  },
  adapters() {
    prepareAdapters();
    runQuietly(tests.ADAPTER_TESTS);
  },
  /** In one queue, the short unit files fill the time in which a core would wait. */
  'adapters-and-unit'() {
    prepareAdapters();
    prepareUnit();
    runQuietly([...tests.ADAPTER_TESTS, ...tests.UNIT_TESTS]);
  },
  async host() {
    prepareEditor();
    await runSideBySide({
      'the host suite': tool('tsx', 'test/editor/run-host-suite.ts', 'browser'),
      leftovers: tool('mocha', 'test/editor/leftovers.test.ts'),
    });
  },
  browser() {
    prepareEditor();
    ensureSystemPackages(DEBUGGERS);
    ensureAdapters();
    ensurePackaged();
    const profile = mkdtempSync(path.join(tmpdir(), 'keyscope-installed-'));
    process.on('exit', () => rmSync(profile, { recursive: true, force: true }));
    installForTests(profile, vsix);
    const env = { ...process.env, KEYSCOPE_INSTALLED_PROFILE: profile };
    runInParallel(['--timeout', '180000', ...tests.BROWSER_TESTS], { env });
  },
  desktop() {
    ensureBuilt();
    runTool('tsx', ['test/editor/run-host-suite.ts', 'desktop']);
  },
};

/** On a new machine the downloads take minutes, and leave the processors idle. */
async function checkWhileInstalling() {
  const script = path.join(root, 'scripts', 'check.mjs');
  const exit = once(spawn(process.execPath, [script, '--ci'], { stdio: 'inherit' }), 'exit');
  ensureSystemPackages([...UNIT_PACKAGES, ...DEBUGGERS, ...EDITOR_PACKAGES]);
  prepareAdapters();
  ensureCodeServer();
  ensurePackaged();
  const [status] = await exit;
  if (status !== 0) {
    fail('A check failed.');
  }
}

const named = process.argv.slice(2);
if (named.length === 0) {
  await checkWhileInstalling();
}
// Desktop VS Code has to be downloaded, so it runs only when asked for.
for (const name of named.length > 0 ? named : ['adapters-and-unit', 'host', 'browser']) {
  if (!Object.hasOwn(stages, name)) {
    fail(`There is no stage "${name}". There are: ${Object.keys(stages).join(', ')}`);
  }
  console.log(`\n== ${name}`);
  await stages[name]();
}
