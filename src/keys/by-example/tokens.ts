// Any text as comments, strings, words and marks, in one pass.
import type { Span } from '../span';
import { endOfMatch, type Notation } from './notation';
import { endOfQuoted, QUOTES } from './quotes';

export interface Token extends Span {
  kind: 'comment' | 'string' | 'number' | 'word' | 'mark' | 'break';
}

const BLANKS = /[^\S\n]+/y;
/** Hyphens and dots join, as in `font-size` and `Colour.RED`. */
const WORD =
  /[-$@]?[\w\u00c0-\u1fff\u3040-\ufdff](?:[\w$\u00c0-\u1fff\u3040-\ufdff]|[.-](?=\w)){0,999}/y;
const LISP_WORD = /[^\s()[\]{}"'`,;\\]+/y;
const NUMBER_START = /-?\d/y;
const WORD_CHARACTER = /\w/;

function opensString(text: string, offset: number, { family }: Notation): boolean {
  const character = text[offset];
  if (character === '"') {
    return true;
  }
  const isApostrophe = WORD_CHARACTER.test(text[offset - 1] ?? '');
  return family !== 'lisp' && !isApostrophe && QUOTES.includes(character);
}

/** Lisp's strings, its documentation above all, run over lines. */
function endOfLispString(text: string, start: number): number {
  let offset = start + 1;
  while (offset < text.length && text[offset] !== '"') {
    offset += text[offset] === '\\' ? 2 : 1;
  }
  return Math.min(offset + 1, text.length);
}

function tokenAt(text: string, start: number, notation: Notation): Token {
  const isLisp = notation.family === 'lisp';
  const commentEnd = endOfMatch(notation.comment, text, start);
  if (commentEnd) {
    return { kind: 'comment', start, end: commentEnd };
  }
  const endOfString = isLisp ? endOfLispString : endOfQuoted;
  const stringEnd = opensString(text, start, notation) && endOfString(text, start);
  if (stringEnd) {
    return { kind: 'string', start, end: stringEnd };
  }
  const wordEnd = endOfMatch(isLisp ? LISP_WORD : WORD, text, start);
  if (wordEnd) {
    return { kind: endOfMatch(NUMBER_START, text, start) ? 'number' : 'word', start, end: wordEnd };
  }
  // An escaped quote opens no string, which also keeps a line full of them linear.
  const isEscape = text[start] === '\\' && /\S/.test(text[start + 1] ?? '');
  return { kind: text[start] === '\n' ? 'break' : 'mark', start, end: start + (isEscape ? 2 : 1) };
}

export function* tokensOf(text: string, notation: Notation): Generator<Token> {
  let offset = endOfMatch(BLANKS, text, 0) ?? 0;
  while (offset < text.length) {
    const token = tokenAt(text, offset, notation);
    yield token;
    offset = endOfMatch(BLANKS, text, token.end) ?? token.end;
  }
}
