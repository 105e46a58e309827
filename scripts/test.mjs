// Runs the checks and tests, and first sets up what they need.
// `node scripts/test.mjs unit browser` runs only those stages.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureAdapters } from './lib/adapters.mjs';
import { ensureCodeServer } from './lib/code-server.mjs';
import { ensureBuilt, ensureDependencies, packageExtension } from './lib/project.mjs';
import { ensureRunners } from './lib/runners.mjs';
import { fail, runTool } from './lib/shell.mjs';
import { DEBUGGERS, ensureSystemPackages, TOOLCHAINS } from './lib/system-packages.mjs';

const EDITOR_PACKAGES = ['chromium', 'procps', 'wamerican-insane'];
const UNIT_PACKAGES = [...TOOLCHAINS, 'graphviz', 'procps', 'wamerican-insane'];

function prepareEditor() {
  ensureSystemPackages(EDITOR_PACKAGES);
  ensureCodeServer();
  ensureBuilt();
}

/** Two files at a time. Each editor test file has an editor of its own. */
function runInParallel(args) {
  runTool('mocha', ['--parallel', '--jobs', '2', ...args]);
}

const stages = {
  lint: () => runTool('eslint', ['.']),
  format: () => runTool('prettier', ['--check', '.']),
  types() {
    runTool('tsc', ['--project', '.']);
    runTool('tsc', ['--project', 'media']);
  },
  imports: () => runTool('depcruise', ['src', 'media']),
  docs: () => runTool('tsx', ['scripts/docs/main.ts', '--check']),
  unit() {
    ensureSystemPackages(UNIT_PACKAGES);
    packageExtension();
    const others = ['--ignore', 'test/editor/**', '--ignore', 'test/debug/adapters/**'];
    runInParallel(['--reporter', 'dot', ...others, 'test/**/*.test.ts']);
  },
  adapters() {
    ensureSystemPackages(DEBUGGERS);
    ensureAdapters();
    ensureRunners();
    runInParallel(['--reporter', 'dot', 'test/debug/adapters/*.test.ts']);
  },
  host() {
    prepareEditor();
    runTool('tsx', ['test/editor/run-host-suite.ts', 'browser']);
  },
  browser() {
    prepareEditor();
    ensureSystemPackages(DEBUGGERS);
    ensureAdapters();
    packageExtension();
    runInParallel(['--timeout', '180000', 'test/editor/browser/*.test.ts']);
  },
  desktop() {
    ensureBuilt();
    runTool('tsx', ['test/editor/run-host-suite.ts', 'desktop']);
  },
};

const CHECKS = ['lint', 'format', 'types', 'imports', 'docs'];

/** On a new machine the downloads take minutes, and leave the processors idle. */
async function checkWhileInstalling() {
  const checks = spawn(process.execPath, [import.meta.filename, ...CHECKS], { stdio: 'inherit' });
  const exit = once(checks, 'exit');
  ensureSystemPackages([...UNIT_PACKAGES, ...DEBUGGERS, ...EDITOR_PACKAGES]);
  ensureAdapters();
  ensureRunners();
  ensureCodeServer();
  const [status] = await exit;
  if (status !== 0) {
    fail('A check failed.');
  }
}

const named = process.argv.slice(2);
ensureDependencies();
if (named.length === 0) {
  await checkWhileInstalling();
}
// Desktop VS Code has to be downloaded, so it runs only when asked for.
for (const name of named.length > 0 ? named : ['unit', 'adapters', 'host', 'browser']) {
  if (!Object.hasOwn(stages, name)) {
    fail(`There is no stage "${name}". There are: ${Object.keys(stages).join(', ')}`);
  }
  console.log(`\n== ${name}`);
  stages[name]();
}
