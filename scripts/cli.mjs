// Runs the keyscope command from a checkout, building it first if need be.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ensureBuilt } from './lib/project.mjs';
import { root } from './lib/shell.mjs';

ensureBuilt();
const args = [path.join(root, 'dist', 'cli.js'), ...process.argv.slice(2)];
// npm runs scripts in the project's folder, but file names are relative to where the user is.
const { status } = spawnSync(process.execPath, args, {
  stdio: 'inherit',
  cwd: process.env.INIT_CWD,
});
process.exit(status ?? 1);
