// How an executable ends. Exit status: 0 done, 1 refused input, 2 wrong usage.
import { CommanderError } from 'commander';
import { messageOf } from '../protocol/rpc';
import { note, UsageError } from './output';

const REFUSED = 1;
const WRONG_USAGE = 2;

function exitStatusOf(name: string, error: unknown): number {
  if (error instanceof CommanderError) {
    return error.exitCode === 0 ? 0 : WRONG_USAGE;
  }
  note(`${name}: ${messageOf(error)}`);
  return error instanceof UsageError ? WRONG_USAGE : REFUSED;
}

export function runProgram(name: string, work: () => Promise<unknown>): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code !== 'EPIPE') {
      note(`${name}: Cannot write the result: ${error.message}`);
    }
    process.exit(error.code === 'EPIPE' ? 0 : REFUSED);
  });

  // Notes that nobody reads are no reason to withhold the result.
  process.stderr.on('error', () => undefined);

  work().catch((error: unknown) => {
    process.exitCode = exitStatusOf(name, error);
  });
}
