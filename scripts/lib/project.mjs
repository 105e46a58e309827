// Installs, builds and packages the project, each only when it is out of date.
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { extensionPage } from './extension-page.mjs';
import { npm, OUTPUT_TO_STDERR, root, run, runTool } from './shell.mjs';

export const vsix = path.join(root, 'keyscope.vsix');

const BUILD_INPUTS = ['src', 'media', 'docs', 'scripts', 'README.md', 'esbuild.js', 'package.json'];

const PACKAGE_INPUTS = ['.vscodeignore', 'LICENSE', 'package.json', 'dist', 'examples', 'media'];

export function ensureDependencies() {
  const stamp = path.join(root, 'node_modules', '.installed-from');
  const lockfile = readFileSync(path.join(root, 'package-lock.json'));
  const digest = createHash('sha256').update(lockfile).digest('hex');
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
    npm(['ci', '--include=dev', '--ignore-scripts']);
    writeFileSync(stamp, digest);
  }
}

export function build() {
  ensureDependencies();
  compile();
}

export function compile() {
  rmSync(path.join(root, 'dist'), { recursive: true, force: true });
  run(process.execPath, ['esbuild.js'], { stdio: OUTPUT_TO_STDERR });
  runTool('tsc', ['--project', 'src/structures'], { stdio: OUTPUT_TO_STDERR });
}

function lastChangeIn(place) {
  const stats = statSync(place);
  const inner = stats.isDirectory() ? readdirSync(place) : [];
  return Math.max(stats.mtimeMs, ...inner.map((name) => lastChangeIn(path.join(place, name))));
}

export function ensureBuilt() {
  const built = statSync(path.join(root, 'dist', 'cli.js'), { throwIfNoEntry: false });
  if (
    !built ||
    BUILD_INPUTS.some((input) => lastChangeIn(path.join(root, input)) > built.mtimeMs)
  ) {
    build();
  }
}

/** `address` and `images` are where the checkout's pages and pictures are published. */
export function packageExtension({ address, images = address, out = vsix } = {}) {
  ensureBuilt();
  const page = 'dist/extension-page.md';
  const readme = readFileSync(path.join(root, 'README.md'), 'utf8');
  writeFileSync(path.join(root, page), extensionPage(readme, address !== undefined));
  const flags = [
    ...['--no-dependencies', '--allow-missing-repository', '--readme-path', page],
    ...(address === undefined ? [] : ['--baseContentUrl', address, '--baseImagesUrl', images]),
  ];
  // vsce matches every file under its folder, which for the tools in .cache takes half a minute.
  const copy = mkdtempSync(path.join(tmpdir(), 'keyscope-package-'));
  process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
  for (const name of PACKAGE_INPUTS) {
    cpSync(path.join(root, name), path.join(copy, name), { recursive: true });
  }
  const args = ['package', ...flags, '--out', path.resolve(root, out)];
  runTool('vsce', args, { cwd: copy, stdio: OUTPUT_TO_STDERR });
}
