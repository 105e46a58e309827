import { findClosing, integerOfDigits, SLASH_COMMENT, type Dialect } from '../syntax/dialect';
import {
  characterEscape,
  LINE_END,
  unescape,
  withLineFeeds,
  type EscapeRules,
} from '../syntax/escapes';

const escapes: EscapeRules = {
  simple: 'bfnrst\\\'"',
  numeric: [
    characterEscape(/u+([\da-fA-F]{4})/y),
    characterEscape(/([0-3][0-7]{0,2}|[4-7][0-7]?)/y, 8),
  ],
  continuation: LINE_END,
  unknown: 'refuse',
};

const TEXT_BLOCK = '"""';

/** Drops the first line, trailing spaces, and the indentation that all lines and the last share. */
function textBlockContent(body: string): string {
  const lines = withLineFeeds(body).split('\n').slice(1);
  const indentation = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indentation).trimEnd()).join('\n');
}

export const javaDialect: Dialect = {
  comment: SLASH_COMMENT,
  stringStart: /"""|["']/y,
  splitsByPattern: true,
  endOfString: (text: string, start: number, quote: string): number =>
    findClosing(text, start + quote.length, {
      quote,
      hasEscapes: true,
      spansLines: quote === TEXT_BLOCK,
    }),
  decodeString: ([literal]: string[]): string =>
    unescape(
      literal.startsWith(TEXT_BLOCK)
        ? textBlockContent(literal.slice(3, -3))
        : literal.slice(1, -1),
      escapes,
    ),
  decodeInteger(literal: string): bigint {
    const value = integerOfDigits(literal.replace(/_|[lL]$/g, ''), 'octal');
    // Hexadecimal, octal and binary literals spell bit patterns: 0xFFFFFFFF is -1.
    const bits = /[lL]$/.test(literal) ? 64 : 32;
    const isBitPattern = literal.startsWith('0') && value < 1n << BigInt(bits);
    return isBitPattern ? BigInt.asIntN(bits, value) : value;
  },
};
