// Runs the fuzz tests for minutes, with a new seed. `npm run fuzz -- SEED` repeats a run.
import { randomInt } from 'node:crypto';
import { ensureBuilt } from './lib/project.mjs';
import { runTool } from './lib/shell.mjs';

const [seed = String(randomInt(2 ** 31))] = process.argv.slice(2);
ensureBuilt();
console.log(`Seed ${seed}`);
runTool('mocha', ['--timeout', '0', 'test/fuzz/*.test.ts'], {
  env: { ...process.env, FUZZ_SEED: seed },
});
