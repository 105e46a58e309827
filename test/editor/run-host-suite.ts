// Runs test/editor/host in an extension host: that of code-server, or that of desktop VS Code.
import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import { cache, root } from '../../scripts/lib/shell.mjs';
import { launchEditor, makeScratch } from './browser-editor';

const TIME_LIMIT_MS = 6 * 60_000;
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

async function runInBrowser(suite) {
  const { page, address, url, close } = await launchEditor();
  let timer;
  try {
    const { promise: exitCode, resolve } = withResolvers();
    timer = setTimeout(() => resolve('out of time'), TIME_LIMIT_MS);
    await page.exposeFunction('codeAutomationLog', printIfReport);
    await page.exposeFunction('codeAutomationExit', resolve);
    const remote = (file) => `vscode-remote://${new URL(address).host}${file}`;
    const payload = [
      ['extensionDevelopmentPath', remote(extensionPath)],
      ['extensionTestsPath', remote(suite)],
    ];
    await page.goto(`${url}&payload=${encodeURIComponent(JSON.stringify(payload))}`);
    if ((await exitCode) !== 0) {
      throw new Error(`The suite failed: ${await exitCode}`);
    }
  } finally {
    clearTimeout(timer);
    await close();
  }
}

function printIfReport(_level, args) {
  const line = args.join(' ');
  if (line.startsWith('│')) {
    console.log(line.slice(2));
  }
}

function withResolvers() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

async function runOnDesktop(suite) {
  const { workspace, remove } = makeScratch();
  try {
    await runTests({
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
