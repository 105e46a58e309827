import type { Command } from 'commander';
import { doubtsOn, summarizeList } from '../inspection/list-summary';
import { describeList } from '../wording/wording';
import type { KeyList } from '../keys/key-list';
import { INVISIBLE_CHARACTERS, quoteText, type Key } from '../structures/core/key';
import { doubtWithAdvice } from './doubts';
import { readInput, withInput, type InputFlags } from './input';
import { note, print, printJson } from './output';

export function addKeysCommand(program: Command): void {
  withInput(program.command('keys'))
    .description('show the keys that are read from a file')
    .option('--json', 'print JSON')
    .action(async (file: string, flags: InputFlags & { json?: boolean }) => {
      const list = await readInput(file, flags);
      if (flags.json) {
        printJson(listAsJson(list));
      } else {
        note(`${describeList(summarizeList(list))}, read as ${list.reading.description}`);
        print(list.keys.map(keyAsLine));
      }
    });
}

/** As it is, unless a line would hide something. */
export function keyAsLine(key: Key): string {
  const text = String(key);
  const needsQuotes = /^$|^[ "]| $/.test(text) || text.search(INVISIBLE_CHARACTERS) >= 0;
  return needsQuotes ? quoteText(text) : text;
}

function listAsJson(list: KeyList): object {
  const lineAt = (offset: number): number => list.source.lines.lineNumberAt(offset);
  const hasValues = list.keys.some((_, position) => list.valueAt(position) !== undefined);
  return {
    type: list.type,
    keys: list.keys.map(String),
    values: hasValues ? list.keys.map((_, position) => list.valueAt(position) ?? null) : undefined,
    duplicates: Array.from(list.duplicates(), ({ key, start, first }) => ({
      key: String(key),
      line: lineAt(start),
      firstLine: lineAt(first.start),
    })),
    problems: list.problems.map(({ start, message }) => ({ line: lineAt(start), message })),
    doubts: doubtsOn(list).map((doubt) => ({
      line: doubt.range.start.line + 1,
      message: doubtWithAdvice(doubt),
    })),
  };
}
