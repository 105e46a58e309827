// Opens an editor with the extension loaded and examples/ open.
import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ensureCodeServer, installExtension, startCodeServer } from './lib/code-server.mjs';
import { ensureBuilt, packageExtension, vsix } from './lib/project.mjs';
import { cache, findOnPath, root, runLauncher } from './lib/shell.mjs';

const examples = path.join(root, 'examples');

async function startInBrowser() {
  packageExtension();
  ensureCodeServer();
  const profile = path.join(cache, 'editor');
  const password = randomBytes(12).toString('hex');
  mkdirSync(profile, { recursive: true });
  writeFileSync(path.join(profile, 'config.yaml'), `auth: password\npassword: "${password}"\n`, {
    mode: 0o600,
  });
  installExtension(profile, vsix);
  const { server, address } = await startCodeServer(profile, [
    '--disable-workspace-trust',
    examples,
  ]);
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => server.kill());
  }
  console.log(`\nKeyscope is running at ${address}/?folder=${encodeURI(examples)}`);
  console.log(`Password: ${password}\nPress Ctrl+C to stop.`);
}

if (findOnPath('code')) {
  ensureBuilt();
  runLauncher('code', [
    '--new-window',
    `--extensionDevelopmentPath=${path.resolve(root)}`,
    examples,
  ]);
} else {
  await startInBrowser();
}
