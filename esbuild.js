// Bundles everything into dist/.
const { chmodSync, cpSync, writeFileSync } = require('node:fs');
const esbuild = require('esbuild');
const { noticesFor } = require('./scripts/lib/notices.mjs');

const forNode = { platform: 'node', format: 'cjs', mainFields: ['module', 'main'] };

// Less text loads sooner. Names stay, for stack traces and for code that is sent to a debuggee.
const forEditor = { ...forNode, minifyWhitespace: true, minifySyntax: true };

const bundles = [
  {
    ...forEditor,
    entryPoints: {
      extension: 'src/extension/main.ts',
      'deferred-features': 'src/extension/deferred-features.ts',
      'language-client': 'src/extension/language-client.ts',
    },
    // These names apply within dependencies too, so they must be unusual.
    external: ['vscode', './deferred-features', './language-client'],
    supported: { 'dynamic-import': false },
  },
  {
    ...forEditor,
    entryPoints: { server: 'src/server/main.ts', worker: 'src/server/worker/main.ts' },
  },
  {
    ...forEditor,
    entryPoints: { cli: 'src/cli/main.ts', gperf: 'src/cli/gperf-main.ts' },
    banner: { js: '#!/usr/bin/env node' },
  },
  { format: 'cjs', platform: 'neutral', entryPoints: { library: 'src/structures/index.ts' } },
  {
    format: 'esm',
    platform: 'neutral',
    entryPoints: { library: 'src/structures/index.ts' },
    outExtension: { '.js': '.mjs' },
  },
  {
    format: 'iife',
    minify: true,
    sourcemap: 'external',
    entryPoints: [
      { in: 'media/main.tsx', out: 'media/inspector' },
      { in: 'media/main.css', out: 'media/inspector' },
    ],
  },
];

const common = {
  bundle: true,
  loader: { '.py': 'text' },
  target: 'es2022',
  outdir: 'dist',
  sourcemap: 'linked',
  metafile: true,
  logLevel: 'warning',
};

// tree-sitter and its grammars are read from files, each when it is first needed.
const grammars = [
  'typescript',
  'tsx',
  'javascript',
  'python',
  'cpp',
  'rust',
  'go',
  'java',
  'c-sharp',
];
const compiled = ['tree-sitter', ...grammars.map((grammar) => `tree-sitter-${grammar}`)];
for (const name of compiled) {
  cpSync(`node_modules/@vscode/tree-sitter-wasm/wasm/${name}.wasm`, `dist/grammars/${name}.wasm`);
}

cpSync('README.md', 'dist/manual/README.md');
cpSync('docs', 'dist/manual/docs', { recursive: true });

const EXECUTABLE = 0o755;

Promise.all(bundles.map((bundle) => esbuild.build({ ...common, ...bundle }))).then(
  (results) => {
    // A build system runs the file itself, or a link to it.
    chmodSync('dist/gperf.js', EXECUTABLE);
    const metafiles = results.map(({ metafile }) => metafile);
    writeFileSync('dist/THIRD-PARTY-NOTICES.txt', noticesFor(metafiles, compiled));
  },
  () => {
    process.exitCode = 1;
  },
);
