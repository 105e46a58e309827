// The checks that run no test, the longest first.
import path from 'node:path';
import { root, scriptOfTool } from './shell.mjs';

export const tool = (name, ...args) => [scriptOfTool(name), ...args];

/** A cached lint misses what a changed type means for an unchanged file, so CI uses no cache. */
export function staticChecks({ isCached }) {
  const cached = (name, ...flags) =>
    isCached ? [...flags, path.join(root, '.cache', 'checks', name)] : [];
  const incremental = (name) => cached(name, '--incremental', '--tsBuildInfoFile');
  return {
    lint: tool('eslint', '.', ...cached('eslint', '--cache', '--cache-location')),
    format: tool('prettier', '--check', '.', ...cached('prettier', '--cache', '--cache-location')),
    types: tool('tsc', '--project', '.', ...incremental('types')),
    'webview-types': tool('tsc', '--project', 'media', ...incremental('webview-types')),
    imports: tool('depcruise', 'src', 'media'),
    docs: tool('tsx', 'scripts/docs/main.ts', '--check'),
  };
}
