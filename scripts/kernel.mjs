// Compiles the kernels of the perfect hash to WebAssembly, with clang and lld. The result is
// committed, so that a build needs neither.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { root } from './lib/shell.mjs';

const folder = path.join(root, 'src/structures/static-hashing/perfect-hash/kernel');
const FLAGS = ['--target=wasm32', '-O2', '-mbulk-memory', '-nostdlib', '-Wall', '-Werror'];

function compiled(name) {
  const output = path.join(tmpdir(), `keyscope-${process.pid}.wasm`);
  const link = ['-Wl,--no-entry,--strip-all', '-o', output];
  execFileSync('clang', [...FLAGS, ...link, path.join(folder, name)], { stdio: 'inherit' });
  const base64 = readFileSync(output, 'base64');
  rmSync(output);
  return base64;
}

function digestLine(name) {
  const source = readFileSync(path.join(folder, name), 'utf8').replaceAll('\r', '');
  return `// ${createHash('sha256').update(source).digest('hex')} ${name}`;
}

writeFileSync(
  path.join(folder, 'compiled.ts'),
  `// Written by \`npm run kernel\`, from the sources with these SHA-256 sums:
${['geometry.h', 'search.c', 'lookup.c'].map(digestLine).join('\n')}

export const SEARCH_WASM =
  '${compiled('search.c')}';

export const LOOKUP_WASM =
  '${compiled('lookup.c')}';
`,
);
