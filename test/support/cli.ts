import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export function keyscope(args, input = '') {
  return spawnSync(process.execPath, ['dist/cli.js', ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
}

export function keyscopeJson(args, input) {
  const { status, stdout, stderr } = keyscope([...args, '--json'], input);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

/** Gives a suite a folder. The returned function names a file in it, and writes it if asked. */
export function useScratchFolder() {
  let folder;
  before(() => (folder = mkdtempSync(path.join(tmpdir(), 'keyscope ü '))));
  after(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    if (content !== undefined) {
      writeFileSync(path.join(folder, name), content);
    }
    return path.join(folder, name);
  };
}
