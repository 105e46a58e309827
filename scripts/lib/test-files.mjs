// Which test files each stage runs. A list's first files start first, so that no long one ends alone.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { root } from './shell.mjs';

const ALL = readdirSync(path.join(root, 'test'), { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll(path.sep, '/')}`)
  .sort();

/** The files whose path in test/ has one of these beginnings, in their order. */
function under(...beginnings) {
  const files = beginnings.flatMap((beginning) => {
    const found = ALL.filter((file) => file.startsWith(`test/${beginning}`));
    if (found.length === 0) {
      throw new Error(`No test file begins with test/${beginning}.`);
    }
    return found;
  });
  return [...new Set(files)];
}

const without = (files, others) => files.filter((file) => !others.includes(file));

export const ADAPTER_TESTS = under('debug/adapters/');

export const BROWSER_TESTS = under(
  ...['profiling', 'debugging.', 'inspector', 'debugging-', 'saving', 'explaining', ''].map(
    (name) => `editor/browser/${name}`,
  ),
);

export const UNIT_TESTS = without(
  under('package/', 'export/', 'cli/', 'server/', 'structures/', 'experiments/', 'fuzz/', ''),
  under('editor/', 'debug/adapters/'),
);

/** The others need Debian's compilers, a POSIX shell, or the devices of Linux. */
export const PORTABLE_TESTS = without(
  UNIT_TESTS,
  under('export/', 'cli/hard-conditions', 'package/installing', 'package/samples'),
);

/** Single tests in those files that need Graphviz, Debian's word list, bash, or the ps of Linux. */
export const NEEDING_LINUX = [
  '^DOT ',
  'are read by Graphviz',
  'bits a key on the word list',
  'writes the same bytes again by the command in its header',
  'opens and closes 50 inspections',
  'ends the worker of an inspection or a comparison',
].join('|');

/** They take seconds, and need neither a build nor a system package. */
export const QUICK_TESTS = without(
  under('keys/', 'debug/', 'explaining/', 'structures/hash-functions/', 'structures/wording'),
  under('debug/adapters/', 'debug/inspect-variable', 'explaining/listings', 'keys/by-example/prop'),
);
