// Runs test/editor/host in an extension host: that of code-server, or that of desktop VS Code.
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import { engines } from '../../package.json';
import { cache, root } from '../../scripts/lib/shell.mjs';
import { makeScratch } from './browser-editor';
import { runInBrowser } from './browser-host';

const extensionPath = path.resolve(root);

function bundleSuite() {
  const folder = path.join(root, 'test', 'editor', 'host');
  const outdir = path.join(cache, 'host-suite');
  const names = readdirSync(folder).filter(
    (name) => name === 'index.ts' || name.endsWith('.test.ts'),
  );
  rmSync(outdir, { recursive: true, force: true });
  const entryPoints = names.map((name) => path.join(folder, name));
  buildSync({ entryPoints, outdir, bundle: true, platform: 'node', external: ['vscode', 'mocha'] });
  return path.join(outdir, 'index.js');
}

async function runOnDesktop(suite) {
  const { workspace, remove } = makeScratch();
  try {
    await runTests({
      // The oldest that the extension claims to run in. code-server is a later one.
      version: engines.vscode.replace('^', ''),
      extensionDevelopmentPath: extensionPath,
      extensionTestsPath: suite,
      launchArgs: [workspace, '--disable-extensions', '--disable-workspace-trust'],
    });
  } finally {
    remove();
  }
}

const run = process.argv[2] === 'desktop' ? runOnDesktop : runInBrowser;
run(bundleSuite()).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
