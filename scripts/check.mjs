// The static checks, side by side. Unless given --ci, with caches and with the quick tests.
import { staticChecks, tool } from './lib/checks.mjs';
import { ensureDependencies } from './lib/project.mjs';
import { runSideBySide } from './lib/side-by-side.mjs';
import { QUICK_TESTS } from './lib/test-files.mjs';

const isForCi = process.argv.includes('--ci');

ensureDependencies();
await runSideBySide({
  ...(isForCi ? {} : { 'quick tests': tool('mocha', '--reporter', 'dot', ...QUICK_TESTS) }),
  ...staticChecks({ isCached: !isForCi }),
});
