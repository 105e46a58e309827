// Keys that have the same text before and after them.
import { textOf, trimSpan, type Span } from '../../span';
import { quoted, shared, type Guess } from '../guess';
import type { Passage } from './passage';

const LONGEST_CONTEXT = 40;
/** Stands for the start or the end of a line. */
const EDGE = '\n';
const PAIRS = ['""', "''", '``', '()', '[]', '{}', '<>', '><', '**'];
/** They end a key unless an example holds them. */
const USUAL_STOPS = ',;()[]{}<>"\'`&|';
/** It parts the word from the key, where `=` or `/` would tie them together. */
const ENDS_WITH_SEPARATOR = /[,;|][\s"']*$|[\w\])] $/;

export interface ContextGuess extends Guess {
  /** A name with a mark, as in `user=`; a word and a space, as in `from `; or marks alone. */
  anchor: 'name' | 'word' | 'marks';
  before: string;
}

function escaped(text: string): string {
  return text.replace(
    /[^\w\s]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Columns are padded, so any gap is like any other. */
function patternOf(context: string): string {
  return escaped(context).replace(/[ \t]+/g, '[ \\t]+');
}

/** The nearest word with the marks up to the key; then the marks alone; then the last of them. */
function contextsBefore(side: string): (string | undefined)[] {
  return [/[a-z][\w-]*[^\w\n]*$/i, /\n?[^\w\n]*$/, /[^\w\s] ?$/].map(
    (pattern) => pattern.exec(side)?.[0],
  );
}

/** The marks after the key, or else the next word. */
function contextAfter(side: string): string | undefined {
  return /^ ?(?:\n|[^\w\s]|\w+)/.exec(side)?.[0];
}

function sidesOf(passage: Passage, example: Span): { before: string; after: string } {
  const { text } = passage;
  const row = passage.rows[passage.rowOf(example)];
  const start = Math.max(row.start, example.start - LONGEST_CONTEXT);
  const end = Math.min(row.end, example.end + LONGEST_CONTEXT);
  const before = (start === row.start ? EDGE : '') + text.slice(start, example.start);
  const after = text.slice(example.end, end) + (end === row.end ? EDGE : '');
  return { before: before.replace(/[ \t]+/g, ' '), after: after.replace(/[ \t]+/g, ' ') };
}

/**
 * A pattern for the key, whose group `end` takes part if the key ends as it should. It matches
 * either way, so that no text is searched twice.
 */
interface KeyPattern {
  source: string;
  /** The text that must follow. */
  after?: string;
}

function keyUpTo(after: string): KeyPattern {
  return after === EDGE
    ? { source: '(?<key>.+)(?<end>)' }
    : { source: `(?<key>.*?)(?:(?<!\\s)(?<end>${patternOf(after)})|$)`, after };
}

/** One run without spaces, which ends at any mark that no example holds. */
function tokenLike(keys: string[], afters: string[], after?: string): KeyPattern {
  const following = afters.map((side) => side[0]).filter((mark) => /[^\s\p{L}\d]/u.test(mark));
  const stops = [...USUAL_STOPS, ...following].filter((mark) => !keys.join('').includes(mark));
  const token = `(?<key>[^\\s${escaped(stops.join(''))}]*)`;
  return { source: `${token}(?:(?<end>${patternOf(after ?? '')})|)`, after };
}

function keyPattern(keys: string[], before: string, afters: string[]): KeyPattern | undefined {
  const after = shared(afters.map(contextAfter));
  // With nothing before it, only what follows tells a key.
  const needsAfter = before.trim() === '';
  if (needsAfter && !after?.trim()) {
    return undefined;
  }
  const isEnclosed = PAIRS.includes(before.slice(-1) + after);
  if (after !== undefined && (isEnclosed || keys.some((key) => /\s/.test(key)))) {
    return keyUpTo(after);
  }
  return tokenLike(keys, afters, needsAfter ? after : undefined);
}

function prefixPattern(before: string): string {
  if (before.startsWith(EDGE)) {
    return `^${patternOf(before.slice(1))}`;
  }
  if (before.startsWith(' ')) {
    // Only at the end of a gap, or each of its spaces would start a search through the others.
    return `(?<=\\s)(?!\\s)${patternOf(before.slice(1))}`;
  }
  return (/^\w/.test(before) ? '(?<![\\w-])' : '') + patternOf(before);
}

function keysIn(passage: Passage, row: Span, pattern: RegExp): Span[] {
  const keys: Span[] = [];
  for (const match of textOf(passage.text, row).matchAll(pattern)) {
    const [start, end] = match.indices?.groups?.key ?? [0, 0];
    const key = trimSpan(passage.text, { start: row.start + start, end: row.start + end });
    if (match.groups?.end !== undefined && passage.mayBeKey(key)) {
      keys.push(key);
    }
  }
  return keys;
}

function anchorOf(before: string): ContextGuess['anchor'] {
  if (!/\w/.test(before)) {
    return 'marks';
  }
  return ENDS_WITH_SEPARATOR.test(before) ? 'word' : 'name';
}

function describe(before: string, after: string | undefined): string {
  const start = before === EDGE ? 'at the start of a line' : `after ${quoted(before)}`;
  const sides = [
    ...(before === ' ' ? [] : [start]),
    ...(after?.trim() ? [`before ${quoted(after)}`] : []),
  ];
  return `the text ${sides.join(' and ')}`;
}

function guessAfter(passage: Passage, before: string, afters: string[]): ContextGuess | undefined {
  const examples = passage.examples.map((example) => textOf(passage.text, example));
  const key = keyPattern(examples, before, afters);
  if (!key) {
    return undefined;
  }
  const pattern = new RegExp(prefixPattern(before) + key.source, 'dgs');
  const anchor = anchorOf(before);
  // A name is sign enough anywhere. Marks alone also occur in other lists.
  const rows =
    anchor === 'marks'
      ? passage.blockOfExamples((row) => keysIn(passage, row, pattern).length > 0)
      : passage.rows;
  const keys = rows.flatMap((row) => keysIn(passage, row, pattern));
  return { keys, anchor, before, rule: describe(before, key.after) };
}

/** From the most telling context to the least. */
export function guessesByContext(passage: Passage): ContextGuess[] {
  const sides = passage.examples.map((example) => sidesOf(passage, example));
  const choices = sides.map(({ before }) => [...contextsBefore(before), before.slice(-1)]);
  const befores = choices[0].filter(
    (_, index) => shared(choices.map((contexts) => contexts[index])) !== undefined,
  );
  const afters = sides.map(({ after }) => after);
  return [...new Set(befores)].flatMap((before) =>
    before ? (guessAfter(passage, before, afters) ?? []) : [],
  );
}
