// Ends the processes of one test editor, and removes its folder, once its own input is closed. That
// happens however the test ends. Debuggers leave their process group, but keep their environment.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';

const WITH_ENVIRONMENT = process.platform === 'darwin' ? '-axEww' : 'axeww';
const MOST_ROUNDS = 100;

const [variable, mark, folder] = process.argv.slice(2);

function markedProcesses() {
  const options = { encoding: 'utf8', maxBuffer: Infinity };
  return execFileSync('ps', [WITH_ENVIRONMENT, '-o', 'pid=,command='], options)
    .split('\n')
    .filter((row) => row.includes(` ${variable}=${mark}`))
    .map((row) => Number.parseInt(row));
}

function end(id) {
  try {
    process.kill(id, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') {
      throw error;
    }
  }
}

await finished(process.stdin.resume());
for (let round = 0, ids; round < MOST_ROUNDS && (ids = markedProcesses()).length > 0; round++) {
  ids.forEach(end);
  await sleep(50);
}
rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
