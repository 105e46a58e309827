// The entry point that VS Code calls. It runs every test file beside it.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { format } from 'node:util';
import Mocha from 'mocha';

export async function run() {
  const mocha = new Mocha({ timeout: 60_000, forbidOnly: true, failZero: true });
  // The bar tells the report from the editor's own log.
  Mocha.reporters.Base.consoleLog = (...args) => console.log(`│ ${format(...args)}`);
  for (const name of readdirSync(__dirname).filter((file) => file.endsWith('.test.js'))) {
    mocha.addFile(path.join(__dirname, name));
  }
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures > 0) {
    throw new Error(`${failures} tests failed.`);
  }
}
