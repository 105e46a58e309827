// The conventions that most languages share, for a language that Keyscope does not know.
import { findClosing, integerOfDigits, interpolated, type Dialect } from '../syntax/dialect';
import {
  characterEscape,
  HEX_2,
  LINE_END,
  unescape,
  UNICODE_4,
  UNICODE_BRACED,
  type EscapeRules,
} from '../syntax/escapes';
import { anyWordListAt } from '../syntax/word-lists';

const escapes: EscapeRules = {
  simple: '0abfnrtv\\\'"`$/',
  numeric: [HEX_2, UNICODE_4, UNICODE_BRACED].map((pattern) => characterEscape(pattern)),
  continuation: LINE_END,
  unknown: 'keep-backslash',
};

const INTERPOLATION = /(?<!\\)[$#]\{|(?<!\\)\\\(/;

/** The shell writes `name="…"` with no spaces, and lets the string run over several lines. */
export function isOfShell(text: string, quote: number): boolean {
  return /^\w=$/.test(text.slice(Math.max(0, quote - 2), quote));
}

export const anyLanguage: Dialect = {
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)|(?<!\S)(?:#|--)(?![^\s#-]).*/y,
  // An apostrophe within a word, or before a bracket as in Lisp, opens no string.
  stringStart: /["`]|(?<!\w)'(?![([]")/y,
  endOfString: (text: string, start: number, quote: string): number =>
    findClosing(text, start + 1, { quote, hasEscapes: true, spansLines: isOfShell(text, start) }),
  decodeString([literal]: string[]): string {
    if (!literal.startsWith("'") && INTERPOLATION.test(literal)) {
      throw interpolated();
    }
    return unescape(literal.slice(1, -1), escapes);
  },
  decodeInteger: (literal: string): bigint =>
    integerOfDigits(literal.replace(/_|(?:[uUlL]+|n)$/g, ''), 'decimal'),
  hasObjects: true,
  wordListAt: anyWordListAt,
};
