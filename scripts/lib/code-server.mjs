// Installs and starts code-server: VS Code for the browser, which comes from npm alone.
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cache, npm, root } from './shell.mjs';
import { ensureSystemPackages } from './system-packages.mjs';

/** The last release that runs on Node 20. It holds VS Code 1.100. */
const VERSION = '4.100.3';
const START_TIMEOUT_MS = 60_000;

const home = path.join(cache, `code-server-${VERSION}`);
const packageFolder = path.join(home, 'node_modules', 'code-server');
const entry = path.join(packageFolder, 'out', 'node', 'entry.js');

export function ensureCodeServer() {
  const stamp = path.join(home, 'installed');
  if (existsSync(stamp)) {
    return;
  }
  console.error(`Installing code-server ${VERSION} into .cache (once).`);
  // Its password check is a native module, which may have to be compiled.
  ensureSystemPackages(['python3', 'make', 'g++']);
  rmSync(home, { recursive: true, force: true });
  mkdirSync(home, { recursive: true });
  const manifest = { private: true, allowScripts: { argon2: true } };
  writeFileSync(path.join(home, 'package.json'), JSON.stringify(manifest));

  // Its own install script compiles a terminal and downloads a search tool; neither is needed.
  npm(['install', '--ignore-scripts', `code-server@${VERSION}`], home);
  npm(['rebuild', 'argon2'], home);
  const vscode = path.join(packageFolder, 'lib', 'vscode');
  for (const folder of [vscode, path.join(vscode, 'extensions')]) {
    npm(['install', '--omit=dev', '--ignore-scripts'], folder);
  }
  symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'), 'junction');
  writeFileSync(stamp, '');
}

/** Keeps settings, password and extensions in `profile`, away from the user's own. */
function profileArguments(profile) {
  return [
    ...['--config', path.join(profile, 'config.yaml')],
    ...['--user-data-dir', path.join(profile, 'data')],
    ...['--extensions-dir', path.join(profile, 'extensions')],
  ];
}

function environment(inherited = process.env) {
  const variables = { ...inherited, EXTENSIONS_GALLERY: '{}' };
  // These would move the server to another port, or hand the call to a running editor.
  delete variables.PORT;
  delete variables.VSCODE_IPC_HOOK_CLI;
  return variables;
}

export function installExtension(profile, vsix) {
  const args = [entry, ...profileArguments(profile), '--install-extension', vsix, '--force'];
  // Its output, which complains of a missing logging module, is shown only if it fails.
  execFileSync(process.execPath, args, { env: environment(), stdio: 'pipe' });
}

/** Also adds the debugger types, which come with extensions that this editor lacks. */
export function installForTests(profile, vsix) {
  const debuggerTypes = path.join(profile, 'extensions', 'keyscope-tests.debugger-types-1.0.0');
  cpSync(path.join(root, 'test', 'fixtures', 'debugger-types'), debuggerTypes, { recursive: true });
  installExtension(profile, vsix);
}

/** Starts the server on a free loopback port. Resolves to its process and address. */
export function startCodeServer(profile, extraArguments, variables = process.env) {
  const args = [
    entry,
    ...profileArguments(profile),
    ...['--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check'],
    ...extraArguments,
  ];
  const server = spawn(process.execPath, args, { env: environment(variables) });
  return new Promise((resolve, reject) => {
    let log = '';
    const giveUp = () => {
      server.kill();
      reject(new Error(`code-server did not start:\n${log}`));
    };
    const timer = setTimeout(giveUp, START_TIMEOUT_MS);
    const watchForAddress = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1];
      if (address) {
        clearTimeout(timer);
        resolve({ server, address });
      }
    };
    server.stdout.on('data', watchForAddress);
    server.stderr.on('data', watchForAddress);
    server.on('exit', giveUp);
  });
}
