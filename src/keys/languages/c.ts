// C and C++.
import { blankOut, endOfLogicalLine } from '../lines';
import { findClosing, integerOfDigits, type Dialect } from '../syntax/dialect';
import {
  characterEscape,
  LINE_END,
  OCTAL_1_TO_3,
  Unescaper,
  UNICODE_4,
  UNICODE_8,
  withLineFeeds,
  type EscapeRules,
  type NumericEscape,
} from '../syntax/escapes';

function escapesFor(gives: NumericEscape['gives']): EscapeRules {
  return {
    simple: 'abefnrtv\\\'"?',
    numeric: [
      { pattern: /x([\da-fA-F]+)/y, radix: 16, gives },
      { pattern: OCTAL_1_TO_3, radix: 8, gives },
      characterEscape(UNICODE_4),
      characterEscape(UNICODE_8),
    ],
    continuation: LINE_END,
    unknown: 'refuse',
  };
}

const narrowEscapes = escapesFor('byte');
const wideEscapes = escapesFor('character');

const STRING_START = /(?:u8|[uUL])?(?:R"[^\s()\\]{0,16}\(|["'])/y;
const DIRECTIVE = String.raw`#(?<=(?:^|[\r\n])[ \t]*#)[ \t]*`;
const RAW_DELIMITER = /R"(.*?)\(/;

/**
 * Conditionals may stand in the middle of a list, where no grammar expects them. All branches are
 * read, except one that is switched off by `#if 0`. Other directives hold no keys.
 */
const CONDITIONAL =
  String.raw`${DIRECTIVE}if[ \t]+0\b[^]*?(?:${DIRECTIVE}(?:else|elif|endif).*|$)|` +
  String.raw`${DIRECTIVE}(?:if|ifn?def|elif|else|endif|pragma|error|warning|undef|include|import|line)\b.*`;
const MACRO_HEAD = String.raw`${DIRECTIVE}define[ \t]+\w+(?:\([^)\n]*\))?`;

/** Hides conditionals, and turns each macro body into one word, which the scanner then reads. */
export function prepareC(text: string): string {
  const pieces: string[] = [];
  const visible = text.replace(new RegExp(CONDITIONAL, 'g'), blankOut);
  let done = 0;
  for (const { 0: head, index } of visible.matchAll(new RegExp(MACRO_HEAD, 'g'))) {
    const start = index + head.length + 1;
    const end = endOfLogicalLine(visible, start - 1);
    if (index >= done && start < end) {
      pieces.push(visible.slice(done, start - 1), ' ', '_'.repeat(end - start));
      done = end;
    }
  }
  return pieces.join('') + visible.slice(done);
}

export const cDialect: Dialect = {
  comment: new RegExp(`//.*|/\\*[^]*?(?:\\*/|$)|${CONDITIONAL}`, 'y'),
  stringStart: STRING_START,
  endOfString(text: string, start: number, opening: string): number {
    const delimiter = RAW_DELIMITER.exec(opening)?.[1];
    const isRaw = delimiter !== undefined;
    const quote = isRaw ? `)${delimiter}"` : opening.slice(-1);
    return findClosing(text, start + opening.length, {
      quote,
      hasEscapes: !isRaw,
      spansLines: isRaw,
    });
  },
  decodeString(literals: string[]): string {
    const string = new Unescaper();
    for (const literal of literals) {
      const quote = literal.search(/["']/);
      const prefix = literal.slice(0, quote);
      if (prefix.endsWith('R')) {
        string.addPlain(
          withLineFeeds(literal.slice(literal.indexOf('(') + 1, literal.lastIndexOf(')'))),
        );
      } else {
        string.addEscaped(
          literal.slice(quote + 1, -1),
          /^[uUL]$/.test(prefix) ? wideEscapes : narrowEscapes,
        );
      }
    }
    return string.finish();
  },
  decodeInteger: (literal: string): bigint =>
    integerOfDigits(literal.replace(/'|[uUlLzZ]{1,3}$/g, ''), 'octal'),
  joinsStrings: true,
  hasCInitializers: true,
  macroHead: new RegExp(MACRO_HEAD, 'y'),
};
