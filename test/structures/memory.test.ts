// What each entry and variant says of its bytes, against what the garbage collector frees.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { catalog } from '../../src/structures';

function measureAll() {
  const [bundle] = buildSync({
    entryPoints: ['test/structures/measure-memory.ts'],
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles;
  const flags = ['--expose-gc', '--single-threaded', '--no-flush-bytecode'];
  return JSON.parse(execFileSync(process.execPath, flags, { input: bundle.text }).toString());
}

describe('the bytes of a structure', () => {
  it('are within a quarter of its memory, for every entry and variant', function () {
    this.timeout(180_000);
    const { results, baseline } = measureAll();
    assert.equal(new Set(results.map(({ id }) => id)).size, catalog.length);
    assert.deepEqual(
      [...results, ...baseline].filter(({ isTrue }) => !isTrue),
      [],
    );
  });
});
