// Compiles the pilot search to WebAssembly, with clang and lld. The result is committed, so that a
// build needs neither.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { root } from './lib/shell.mjs';

const folder = path.join(root, 'src/structures/static-hashing/perfect-hash/kernel');
const source = path.join(folder, 'search.c');

const output = path.join(tmpdir(), `keyscope-search-${process.pid}.wasm`);
execFileSync('clang', [
  ...['--target=wasm32', '-O2', '-mbulk-memory', '-nostdlib', '-Wall', '-Werror'],
  ...['-Wl,--no-entry,--strip-all', '-o', output, source],
]);
const wasm = readFileSync(output);
rmSync(output);
const digest = createHash('sha256')
  .update(readFileSync(source, 'utf8').replaceAll('\r', ''))
  .digest('hex');
writeFileSync(
  path.join(folder, 'search-wasm.ts'),
  `// Written by \`npm run kernel\` from search.c, whose SHA-256 was
// ${digest}
export const SEARCH_WASM =
  '${wasm.toString('base64')}';
`,
);
