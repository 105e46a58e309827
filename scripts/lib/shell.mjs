// Runs other programs for the scripts. Needs nothing installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cache = path.join(root, '.cache');

/** Standard output is kept for results, so that `npm run cli` can be piped. */
export const OUTPUT_TO_STDERR = ['ignore', process.stderr, process.stderr];

const isWindows = process.platform === 'win32';

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a program to its end, and ends this script if it fails. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (result.error) {
    fail(`Could not run ${program}: ${result.error.message}`);
  }
  if (result.status !== 0) {
    console.error(`Failed: ${[path.basename(program), ...args].join(' ')}`);
    process.exit(result.status ?? 1);
  }
}

/** Like `run`, for programs that are batch files on Windows. */
export function runLauncher(program, args, options = {}) {
  const words = isWindows ? args.map((word) => `"${word}"`) : args;
  run(program, words, { shell: isWindows, ...options });
}

export function npm(args, cwd = root) {
  runLauncher('npm', args, { cwd, stdio: OUTPUT_TO_STDERR });
}

const PACKAGE_OF_TOOL = {
  tsc: 'typescript',
  depcruise: 'dependency-cruiser',
  vsce: '@vscode/vsce',
};

/** Node runs it itself, since a shell on Windows takes only a short command line. */
export function scriptOfTool(name) {
  const folder = path.join(root, 'node_modules', PACKAGE_OF_TOOL[name] ?? name);
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return path.join(folder, typeof bin === 'string' ? bin : bin[name]);
}

/** Runs a tool from the project's own dependencies. */
export function runTool(name, args, options = {}) {
  run(process.execPath, [scriptOfTool(name), ...args], options);
}

export function findOnPath(name) {
  const endings = isWindows ? ['.exe', '.cmd'] : [''];
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => endings.map((ending) => path.join(folder, name + ending)))
    .find((candidate) => existsSync(candidate));
}
