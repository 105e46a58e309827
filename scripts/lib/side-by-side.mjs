// Runs programs two at a time, and prints what each has said when it ends.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fail, root } from './shell.mjs';

const AT_A_TIME = 2;

async function passes([name, args]) {
  const start = Date.now();
  const child = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = [];
  [child.stdout, child.stderr].forEach((stream) => stream.on('data', (text) => output.push(text)));
  const [status] = await once(child, 'close');
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(`== ${name} ${status === 0 ? 'passed' : 'FAILED'} in ${seconds} s`);
  process.stdout.write(Buffer.concat(output));
  return status === 0;
}

/** `jobs` has Node's arguments by name, the longest job first. Ends this script if any fails. */
export async function runSideBySide(jobs) {
  const waiting = Object.entries(jobs);
  const failed = [];
  const work = async () => {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      if (!(await passes(job))) {
        failed.push(job[0]);
      }
    }
  };
  await Promise.all(Array.from({ length: AT_A_TIME }, work));
  if (failed.length > 0) {
    fail(`Failed: ${failed.join(', ')}`);
  }
}
