import { getSystemErrorMap } from 'node:util';

/** "no such file or directory", without the system call and the code around it. */
export function describeFileError(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
