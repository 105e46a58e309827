// Stops work that a text or a pattern can make endless, such as a regular expression's.
import { runInNewContext } from 'node:vm';
import { RefusalError } from '../structures/core/errors';

const MILLISECONDS_AT_LEAST = 2000;
/** Several times what sound input needs. */
const MILLISECONDS_PER_CHARACTER = 0.005;

export function timeAllowedFor(text: string): number {
  return Math.ceil(MILLISECONDS_AT_LEAST + MILLISECONDS_PER_CHARACTER * text.length);
}

/** Only a script's timeout can interrupt a regular expression. Deep recursion ends the same way. */
export function withinTime<Result>(text: string, excuse: string, work: () => Result): Result {
  try {
    return runInNewContext('work()', { work }, { timeout: timeAllowedFor(text) }) as Result;
  } catch (error) {
    const isLate = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw isLate || error instanceof RangeError ? new RefusalError(excuse) : error;
  }
}
