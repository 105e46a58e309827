// Each editor checks as it closes that nothing is left. These tests never get to close theirs.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { eventually } from '../support/eventually';
import { assertEnded, descendantsOf } from './processes';

describe('an editor test leaves no process and no folder', () => {
  for (const [ending, end] of [
    ['an uncaught error', (test) => test.send('fail')],
    ['Ctrl+C', (test) => process.kill(-test.pid, 'SIGINT')],
    ['being told to end', (test) => test.kill('SIGTERM')],
    ['being killed', (test) => test.kill('SIGKILL')],
  ]) {
    it(`after ${ending}`, async () => {
      const test = fork('test/editor/abandoned-editor.ts', {
        execArgv: ['--require', 'tsx/cjs'],
        detached: true,
        silent: true,
      });
      const [workspace] = await once(test, 'message');
      const started = descendantsOf(test.pid);
      assert.ok(started.length >= 4 && existsSync(workspace), JSON.stringify(started));
      end(test);
      await assertEnded(started);
      await eventually(() => assert.ok(!existsSync(workspace)));
    });
  }
});
