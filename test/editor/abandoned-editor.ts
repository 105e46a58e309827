// Starts an editor, tells its folder, and never closes it. On a message it fails.
import { spawn } from 'node:child_process';
import { launchEditor } from './browser-editor';

void launchEditor().then(({ workspace, environment }) => {
  // As a debugged program, it is in a group of its own and does not watch its parent.
  spawn(process.execPath, ['-e', 'setTimeout(() => {}, 120_000)'], {
    env: environment,
    detached: true,
    stdio: 'ignore',
  });
  process.on('message', () => {
    throw new Error('The test has failed.');
  });
  process.send(workspace);
});
