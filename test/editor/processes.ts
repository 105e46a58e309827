// Keeps an editor's processes from outliving its test.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';
import { root } from '../../scripts/lib/shell.mjs';
import { eventually } from '../support/eventually';

const MARK_VARIABLE = 'KEYSCOPE_TEST_EDITOR';

/** What is started with `variables` is ended by `reap`, or by the end of this process. */
export function startReaper(folder) {
  const mark = randomUUID();
  const script = path.join(root, 'test', 'editor', 'reaper.mjs');
  // In a group of its own, it is spared by Ctrl+C.
  const reaper = spawn(process.execPath, [script, MARK_VARIABLE, mark, folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  const exit = once(reaper, 'exit');
  async function reap() {
    reaper.stdin.end();
    assert.deepEqual(await exit, [0, null]);
  }
  return { variables: { [MARK_VARIABLE]: mark }, reap };
}

function livingProcesses() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,comm='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([id, parent, , name]) => ({ id: Number(id), parent: Number(parent), name }));
}

/** By parentage, which the reaper does not go by. */
export function descendantsOf(ancestor, all = livingProcesses()) {
  return all
    .filter(({ parent }) => parent === ancestor)
    .flatMap((child) => [child, ...descendantsOf(child.id, all)]);
}

export function assertEnded(processes) {
  const isOneOfThem = ({ id, name }) =>
    processes.some((each) => each.id === id && each.name === name);
  return eventually(() => assert.deepEqual(livingProcesses().filter(isOneOfThem), []));
}
