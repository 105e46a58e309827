// A real VS Code for tests: code-server on a loopback port, shown in a headless browser.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { installExtension, startCodeServer } from '../../scripts/lib/code-server.mjs';
import { root } from '../../scripts/lib/shell.mjs';
import { findBrowser } from '../../scripts/lib/system-packages.mjs';

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.tips.enabled': false,
  'workbench.editor.languageDetection': false,
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': false,
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'json.schemaDownload.enable': false,
};

/** A scratch folder whose `workspace` holds a copy of the examples. */
export function makeScratch() {
  const scratch = mkdtempSync(path.join(tmpdir(), 'keyscope-'));
  const workspace = path.join(scratch, 'workspace');
  cpSync(path.join(root, 'examples'), workspace, { recursive: true });
  const remove = () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  return { scratch, workspace, remove };
}

export async function launchEditor({ vsix = undefined, settings = {} } = {}) {
  const { scratch, workspace, remove } = makeScratch();
  const userFolder = path.join(scratch, 'data', 'User');
  mkdirSync(userFolder, { recursive: true });
  writeFileSync(
    path.join(userFolder, 'settings.json'),
    JSON.stringify({ ...SETTINGS, ...settings }),
  );
  if (vsix) {
    const debuggerTypes = path.join(scratch, 'extensions', 'keyscope-tests.debugger-types-1.0.0');
    cpSync(path.join(root, 'test', 'fixtures', 'debugger-types'), debuggerTypes, {
      recursive: true,
    });
    installExtension(scratch, vsix);
  }
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: [
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  const { server, address } = await startCodeServer(scratch, [
    '--auth',
    'none',
    '--disable-workspace-trust',
  ]);
  const page = await browser.newPage({ viewport: { width: 1500, height: 900 } });

  async function close() {
    await browser.close();
    const exited = new Promise((resolve) => server.once('exit', resolve));
    server.kill();
    await exited;
    remove();
  }

  return {
    page,
    workspace,
    address,
    url: `${address}/?folder=${encodeURIComponent(workspace)}`,
    close,
  };
}
