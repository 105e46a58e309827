// Runs a module inside the extension host of code-server, with the extension loaded from the checkout.
import path from 'node:path';
import { root } from '../../scripts/lib/shell.mjs';
import { launchEditor } from './browser-editor';

const TIME_LIMIT_MS = 6 * 60_000;

/** `prepare` gets the editor before its page is loaded. */
export async function runInBrowser(suite, prepare = undefined) {
  const editor = await launchEditor();
  const { page, address, url, close } = editor;
  let timer;
  try {
    const { promise: exitCode, resolve } = withResolvers();
    timer = setTimeout(() => resolve('out of time'), TIME_LIMIT_MS);
    await page.exposeFunction('codeAutomationLog', printIfReport);
    await page.exposeFunction('codeAutomationExit', resolve);
    const remote = (file) => `vscode-remote://${new URL(address).host}${file}`;
    const payload = [
      ['extensionDevelopmentPath', remote(path.resolve(root))],
      ['extensionTestsPath', remote(suite)],
    ];
    await prepare?.(editor);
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
