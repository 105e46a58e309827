// FILE and the flags that say how to read it, which every command with a FILE shares.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { alignColumns } from '../drawing/columns';
import { summarizeList } from '../inspection/list-summary';
import { countOf, formatNumber } from '../wording/wording';
import { decodeSource, encodingNamed } from '../keys/decode';
import { FORMAT_NAMES, type ReadChoices } from '../keys/choices';
import { SeveralListsError } from '../keys/format';
import { compilePattern } from '../keys/formats/pattern';
import type { KeyList } from '../keys/key-list';
import { parseLineRange, spanOfLines } from '../keys/line-range';
import type { LineRange } from '../keys/lines';
import { readFileBytes, readStream } from '../keys/read-file';
import { readKeys } from '../keys/read-keys';
import { separatorOf } from '../keys/separators';
import type { Source } from '../keys/source';
import { RefusalError } from '../structures/core/errors';
import { linesOfDoubt } from './doubts';
import { note, UsageError } from './output';

const STANDARD_INPUT = '<stdin>';
const MOST_REMARKS_PRINTED = 50;
const MOST_LISTS_PRINTED = 50;

export interface InputFlags extends ReadChoices {
  lines?: LineRange;
}

export function withInput(command: Command): Command {
  return command
    .argument('<file>', 'the list of keys, or - for standard input')
    .option('--lines <A:B>', 'read only these lines, counted from 1', (text) =>
      asArgument(text, parseLineRange),
    )
    .addOption(
      new Option('--format <name>', 'the format, if not the detected one').choices(FORMAT_NAMES),
    )
    .option('--column <name|N>', 'the column or record field that holds the keys')
    .option(
      '--pattern <regex>',
      'each match is a key: group 1 if any, and group 2 its value',
      parsePattern,
    )
    .option('--delimiter <text|space>', 'what stands between columns or keys', parseDelimiter)
    .option('--comment <mark|none>', 'what starts a comment')
    .option('--header', 'the first row of a table is a header')
    .option('--no-header', 'the first row of a table is data')
    .option('--encoding <name>', 'the encoding, such as utf-16 or windows-1252', parseEncoding)
    .addOption(new Option('--as <type>', 'the type of the keys').choices(['string', 'integer']));
}

function parsePattern(pattern: string): string {
  return checked(pattern, compilePattern);
}

function parseDelimiter(delimiter: string): string {
  return checked(delimiter, separatorOf);
}

function checked(text: string, check: (text: string) => unknown): string {
  asArgument(text, check);
  return text;
}

function asArgument<Value>(text: string, parse: (text: string) => Value): Value {
  try {
    return parse(text);
  } catch (error) {
    throw error instanceof RefusalError ? new InvalidArgumentError(error.message) : error;
  }
}

function parseEncoding(name: string): string {
  if (!encodingNamed(name)) {
    throw new InvalidArgumentError('There is no such encoding.');
  }
  return name;
}

export async function readSource(
  file: string,
  encoding: string | undefined,
  lines?: LineRange,
): Promise<Source> {
  const name = file === '-' ? STANDARD_INPUT : file;
  const bytes = file === '-' ? await readStream(process.stdin, name) : await readFileBytes(file);
  return decodeSource(bytes, name, encoding, lines);
}

export async function readList(file: string, flags: InputFlags): Promise<KeyList> {
  const source = await readSource(file, flags.encoding, flags.lines);
  const spans = flags.lines ? [spanOfLines(source, flags.lines)] : [];
  const list = await readKeys(source, spans, flags).catch((error: unknown) => {
    throw error instanceof SeveralListsError ? askToChoose(error) : error;
  });
  if (list.reading.stored && flags.lines) {
    throw new UsageError('A .keyscope file is read whole, so --lines does not apply.');
  }
  return list;
}

/** Reads the keys, and tells on standard error whatever was left out. */
export async function readInput(file: string, flags: InputFlags): Promise<KeyList> {
  const list = await readList(file, flags);
  reportRemarks(list, false);
  noteUnusedOperations(list);
  return list;
}

/** For a command that takes the keys of a .keyscope file, and not its structure. */
export function noteUnusedOperations({ reading, source }: KeyList): void {
  const count = reading.stored?.history.length ?? 0;
  if (count > 0) {
    note(
      `${source.name}: The keys are taken as listed, without its ${countOf(count, 'operation')}.`,
    );
  }
}

export function reportRemarks(list: KeyList, keepsRepeats: boolean): void {
  printRemarks(list, keepsRepeats);
  if (list.size === 0 && list.problems.length > 0) {
    throw new RefusalError(`No entry of ${list.source.name} can be a key.`);
  }
}

function askToChoose({ message, lists }: SeveralListsError): RefusalError {
  const rows = lists.slice(0, MOST_LISTS_PRINTED).map(({ lines, label }) => {
    const [first, last = first] = lines.split('-');
    return [`--lines ${first}:${last}`, label];
  });
  const others = lists.length - rows.length;
  const rest = others > 0 ? [`  and ${formatNumber(others)} more`] : [];
  return new RefusalError(
    [`${message} Choose one:`, ...alignColumns(rows, '  '), ...rest].join('\n'),
  );
}

function printRemarks(list: KeyList, keepsRepeats: boolean): void {
  const { remarks, notes, doubts, duplicateCount, problemCount } = summarizeList(
    list,
    keepsRepeats,
  );
  const { name } = list.source;
  notes.forEach((line) => note(`${name}: ${line}`));
  const shown = remarks.slice(0, MOST_REMARKS_PRINTED);
  shown.forEach(({ range, message }) => note(`${name}:${range.start.line + 1}: ${message}`));
  if (duplicateCount + problemCount > shown.length) {
    const totals = `${countOf(duplicateCount, 'duplicate')} and ${countOf(problemCount, 'problem')}`;
    note(`${name}: ${totals} in all. "keyscope keys --json" lists every one.`);
  }
  doubts.flatMap((doubt) => linesOfDoubt(doubt, name)).forEach(note);
}
