// Results go to standard output, everything else to standard error.
import { randomBytes } from 'node:crypto';
import {
  accessSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { describeFileError } from '../keys/file-errors';
import { RefusalError } from '../structures/core/errors';

export const TERMINAL_COLUMNS = 96;

const IS_THE_INPUT = 'it is the list that is being read';
const CLEAR_LINE = '\r\x1b[K';

/** Gathers a flag that can be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** One line that the next overwrites, and only on a terminal. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY) {
    process.stderr.write(CLEAR_LINE + line);
  }
}

/** The command line is wrong, rather than the input. */
export class UsageError extends RefusalError {}

export function asUsageError<Result>(readFlags: () => Result): Result {
  try {
    return readFlags();
  } catch (error) {
    throw error instanceof RefusalError ? new UsageError(error.message) : error;
  }
}

export function print(lines: readonly string[]): void {
  if (lines.length > 0) {
    process.stdout.write(`${lines.join('\n')}\n`);
  }
}

/** For advice that a person reads and pastes. */
export function quotedForShell(word: string): string {
  return /^[\w./:=@+,-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

export function printJson(value: unknown): void {
  print([JSON.stringify(value, undefined, 2)]);
}

export function note(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** The file appears whole or not at all. `-` is standard output. It must not be the `input`. */
export function writeOutputFile(path: string, content: string | Uint8Array, input = ''): void {
  if (path === '-') {
    process.stdout.write(content);
    return;
  }
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isFile() && isSameFile(input, path)) {
      throw new Error(IS_THE_INPUT);
    }
    if (existing && !existing.isFile()) {
      // A device or a pipe must be written to, never replaced.
      writeFileSync(path, content);
    } else {
      replaceFile(existing ? realpathSync(path) : path, content, existing?.mode);
    }
  } catch (error) {
    throw new RefusalError(`Cannot write ${path}: ${describeFileError(error)}.`);
  }
}

/** None is written if one of them is the `input`, or two are one file. */
export function writeOutputFiles(files: Map<string, string>, input: string): void {
  const paths = [...files.keys()].filter((path) => path !== '-');
  paths.forEach((path, at) => {
    const twin = [input, ...paths.slice(0, at)].find((other) => isSameRegularFile(other, path));
    if (twin !== undefined) {
      const cause = twin === input ? IS_THE_INPUT : `it is the same file as ${twin}`;
      throw new RefusalError(`Cannot write ${path}: ${cause}.`);
    }
  });
  files.forEach((content, path) => writeOutputFile(path, content, input));
}

/** A path that cannot be looked at is left for the writing to report. */
function isSameRegularFile(first: string, second: string): boolean {
  try {
    return statSync(second).isFile() && isSameFile(first, second);
  } catch {
    return false;
  }
}

/** By identity: where the file system ignores case, one file has many paths. */
function isSameFile(first: string, second: string): boolean {
  const [one, other] = [first, second].map((path) =>
    statSync(path, { bigint: true, throwIfNoEntry: false }),
  );
  if (!one || !other) {
    return false;
  }
  // Some file systems give no identity.
  return one.ino === 0n
    ? realpathSync(first) === realpathSync(second)
    : one.ino === other.ino && one.dev === other.dev;
}

function replaceFile(path: string, content: string | Uint8Array, mode: number | undefined): void {
  if (mode !== undefined) {
    // Renaming would replace a read-only file too.
    accessSync(path, constants.W_OK);
  }
  const temporary = `${path}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    writeFileSync(temporary, content, { mode });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
