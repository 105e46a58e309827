// Runs the benchmarks one after another, each in a process of its own.
// `npm run bench -- perfect-hash` runs only those whose name contains that.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { ensureAdapters } from './lib/adapters.mjs';
import { ensureCodeServer } from './lib/code-server.mjs';
import { ensureBuilt, packageExtension } from './lib/project.mjs';
import { cache, fail, root, run, runTool } from './lib/shell.mjs';
import { DEBUGGERS, ensureSystemPackages, TOOLCHAINS } from './lib/system-packages.mjs';

const [filter = ''] = process.argv.slice(2);
const all = readdirSync(path.join(root, 'bench')).filter((name) => name.endsWith('.bench.ts'));
const chosen = all.filter((name) => name.includes(filter));
if (chosen.length === 0) {
  fail(`No benchmark matches "${filter}". There are: ${all.join(', ')}`);
}

ensureBuilt();
ensureSystemPackages([...TOOLCHAINS, 'libcmph-dev', 'time', 'wamerican-insane']);
const { buildSync } = await import('esbuild');
for (const name of chosen) {
  if (['editor.bench.ts', 'zooming.bench.ts'].includes(name)) {
    ensureSystemPackages(['chromium', 'procps']);
    ensureCodeServer();
    packageExtension();
    runTool('tsx', [path.join('bench', name)]);
    continue;
  }
  if (['debugging.bench.ts', 'profiling.bench.ts'].includes(name)) {
    ensureSystemPackages(DEBUGGERS);
    ensureAdapters();
  }
  // Bundled as the library is, so that the code measured is the code shipped.
  const outfile = path.join(cache, 'bench', name.replace(/ts$/, 'js'));
  const entryPoints = [path.join(root, 'bench', name)];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    target: 'es2022',
    packages: 'external',
    loader: { '.py': 'text' },
    // The scripts find the project's root from their own place.
    define: { 'import.meta.url': JSON.stringify(new URL('lib/shell.mjs', import.meta.url)) },
    // It can only be imported, and these bundles use `require`.
    alias: { 'min-mphash': './node_modules/min-mphash/dist/index.js' },
  });
  run(process.execPath, [outfile]);
}
