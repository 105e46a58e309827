// A real VS Code for tests: code-server on a loopback port, shown in a headless browser.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { installForTests, startCodeServer } from '../../scripts/lib/code-server.mjs';
import { root } from '../../scripts/lib/shell.mjs';
import { findBrowser } from '../../scripts/lib/system-packages.mjs';
import { assertEnded, descendantsOf, startReaper } from './processes';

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

/** `npm test` installs the extension once, and each editor gets a copy. */
function install(scratch, vsix) {
  const installed = process.env.KEYSCOPE_INSTALLED_PROFILE;
  if (installed) {
    const [from, to] = [installed, scratch].map((profile) => path.join(profile, 'extensions'));
    cpSync(from, to, { recursive: true });
  } else {
    installForTests(scratch, vsix);
  }
}

function prepareProfile(scratch, vsix, settings) {
  const userFolder = path.join(scratch, 'data', 'User');
  mkdirSync(userFolder, { recursive: true });
  writeFileSync(
    path.join(userFolder, 'settings.json'),
    JSON.stringify({ ...SETTINGS, ...settings }),
  );
  if (vsix) {
    install(scratch, vsix);
  }
}

export async function launchEditor({ vsix = undefined, settings = {} } = {}) {
  const { scratch, workspace } = makeScratch();
  const { variables, reap } = startReaper(scratch);
  // The workers get the budget that they have on the desktop.
  const environment = { ...process.env, ...variables, KEYSCOPE_HEAP_MB: '4096' };
  let browser;
  let started;

  async function close() {
    const ofEditor = started ? descendantsOf(started.server.pid) : [];
    try {
      await browser?.close();
    } finally {
      await reap();
    }
    await assertEnded(ofEditor);
  }

  try {
    prepareProfile(scratch, vsix, settings);
    browser = await chromium.launch({
      executablePath: findBrowser(),
      env: environment,
      // Playwright would close only the browser, and leave this process and the server running.
      handleSIGTERM: false,
      handleSIGHUP: false,
      args: [
        '--disable-background-networking',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    const flags = ['--auth', 'none', '--disable-workspace-trust'];
    started = await startCodeServer(scratch, flags, environment);
    const { address } = started;
    const page = await browser.newPage({ viewport: { width: 1500, height: 900 } });
    const url = `${address}/?folder=${encodeURIComponent(workspace)}`;
    return { page, workspace, address, url, environment, close };
  } catch (error) {
    await close();
    throw error;
  }
}
