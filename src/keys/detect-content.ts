// Which format a text is in, when neither its name nor the user has said.
import { isJson } from './detect-format';
import { areQuotedCells, areRowsEndingIn, detectColumns } from './detect-columns';
import {
  HTML_TAG,
  looksLikeCode,
  looksLikeHunspell,
  looksLikeMarkdown,
  looksLikeMarkup,
  looksLikeSettings,
  QUOTED_LINE,
} from './detect-syntax';
import type { Alternative } from './doubts/doubt';
import type { FormatName } from './choices';
import { spansToRead, type ReadJob } from './format';
import { SECTION_BREAK } from './formats/gperf';
import { insideBrackets } from './formats/plain';
import { looksLikeInteger } from './key-text';
import { HALF, sampleLines, shareMatching } from './sample';
import { spanOfAll } from './span';

export interface Detected {
  format: FormatName;
  /** For a table. */
  separator?: string;
  /** Set if the text could as well be of another format. */
  rival?: { message: string; alternative: Alternative };
}

/** The job must show no comments. */
export function detectContent(job: ReadJob): Detected {
  const lines = sampleLines(job);
  const format =
    job.separator === undefined ? formatWithSyntax(job, lines) : formatToSplit(job, lines);
  return format ? { format } : detectPlain(job, lines);
}

/** With a delimiter, only what is surely no table keeps its format. */
function formatToSplit({ source: { text } }: ReadJob, lines: string[]): FormatName | undefined {
  if (isJson(text)) {
    return 'json';
  }
  return looksLikeCode(lines) && /=/.test(lines[0]) ? 'quoted' : undefined;
}

function formatWithSyntax({ source: { text } }: ReadJob, lines: string[]): FormatName | undefined {
  const all = (pattern: RegExp): boolean => shareMatching(lines, pattern) === 1;
  if (lines.length > 1 && all(/^(?:\{ ?".*\}|\[ ?["\d].*\])$/)) {
    return 'jsonl';
  }
  if (isJson(text)) {
    return 'json';
  }
  const holdsNoLists = looksLikeSettings(lines) && !lines.some((line) => ASSIGNS_A_LIST.test(line));
  if ((looksLikeCode(lines) || all(QUOTED_LINE)) && !areQuotedCells(lines) && !holdsNoLists) {
    return 'quoted';
  }
  if (lines.some((line) => GPERF_DECLARATION.test(line)) && text.search(SECTION_BREAK) >= 0) {
    return 'gperf';
  }
  if (looksLikeMarkup(lines)) {
    return lines.some((line) => HTML_TAG.test(line)) ? 'html' : 'xml';
  }
  if (looksLikeMarkdown(lines)) {
    return 'markdown';
  }
  if (looksLikeHunspell(lines)) {
    return 'hunspell';
  }
  return looksLikeSettings(lines) ? 'ini' : undefined;
}

const TABLE_FOR_LIST: Detected['rival'] = {
  message: 'These lines are taken as one list, and could be the rows of a table.',
  alternative: { format: 'csv' },
};
const LIST_FOR_TABLE: Detected['rival'] = {
  message: 'These numbers are taken as a table, and could be one list.',
  alternative: { format: 'list' },
};
const LINES_FOR_TABLE: Detected['rival'] = {
  message: 'The spaces are taken to part columns, and could be a part of the keys.',
  alternative: { format: 'lines' },
};
const ROW_OF_INTEGERS = /^-?(?:0x[\da-f]+|\d+)(?:[\s,;]+-?(?:0x[\da-f]+|\d+)){2,}$/i;

function rivalOfList(lines: string[]): Detected['rival'] {
  if (lines.length === 1 && /^\p{Lu}\S* .* .*\p{L}[.!?]$/u.test(lines[0])) {
    return {
      message: 'This line is taken as a list, and reads as a sentence.',
      alternative: { format: 'lines' },
    };
  }
  return areRowsEndingIn(',', lines) ? TABLE_FOR_LIST : undefined;
}

function detectPlain(job: ReadJob, lines: string[]): Detected {
  const isList =
    (lines.slice(0, -1).every((line) => /[,;]$/.test(line)) &&
      !areClosedRows(lines) &&
      !areEntities(lines)) ||
    insideBrackets(job.source.text, spanOfAll(spansToRead(job))) !== undefined;
  const wantsTable = job.column !== undefined && (lines.length > 1 || job.column !== '1');
  if (isList && !wantsTable) {
    return { format: 'list', rival: rivalOfList(lines) };
  }
  if (!wantsTable && job.separator === undefined && areWrappedIntegers(lines)) {
    return { format: 'list' };
  }
  const columns = job.separator
    ? { separator: job.separator }
    : detectColumns(lines, wantsTable ? job.column : undefined);
  if (columns) {
    const { separator } = columns;
    const isGuess = !wantsTable && job.separator === undefined;
    const rival = columns.isUnsure ? LINES_FOR_TABLE : LIST_FOR_TABLE;
    const hasRival = isGuess && (columns.isUnsure || shareMatching(lines, ROW_OF_INTEGERS) === 1);
    return {
      format: separator === '\t' ? 'tsv' : 'csv',
      separator,
      rival: hasRival ? rival : undefined,
    };
  }
  return { format: wantsTable && job.selection.length === 0 ? 'csv' : 'lines' };
}

const ASSIGNS_A_LIST = /^[^=]*= ?(?:[\w.]*[[({]|%[wi]|["'][^"']*$)|\.split\(/;
const GPERF_DECLARATION = /^%(?:\{|struct-type|define |language=|readonly-tables)/;

/** `0041;A;;` ends in a separator because its last cell is empty, and not to carry a list on. */
function areClosedRows(lines: string[]): boolean {
  return lines.length > 1 && (shareMatching(lines, /;;|,,/) > HALF || areRowsEndingIn(';', lines));
}

function areEntities(lines: string[]): boolean {
  return lines.length > 1 && shareMatching(lines, /^&#?\w+;$/) > HALF;
}

const INTEGERS_OF_A_WRAPPED_LINE = 3;

/** Full lines of numbers, and then a shorter one. */
function areWrappedIntegers(lines: string[]): boolean {
  const rows = lines.map((line) => line.split(/\s+/));
  return (
    rows.every((row) => row.every(looksLikeInteger)) &&
    rows.slice(0, -1).every((row) => row.length >= INTEGERS_OF_A_WRAPPED_LINE) &&
    rows.some((row) => row.length !== rows[0].length)
  );
}
