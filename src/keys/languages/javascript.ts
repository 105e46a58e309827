// JavaScript and TypeScript.
import {
  findClosing,
  integerOfDigits,
  interpolated,
  NotAKey,
  SLASH_COMMENT,
  type Dialect,
} from '../syntax/dialect';
import {
  characterEscape,
  HEX_2,
  unescape,
  UNICODE_4,
  UNICODE_BRACED,
  withLineFeeds,
  type EscapeRules,
} from '../syntax/escapes';

const escapes: EscapeRules = {
  simple: 'bfnrtv',
  numeric: [
    ...[HEX_2, UNICODE_4, UNICODE_BRACED].map((pattern) => characterEscape(pattern)),
    characterEscape(/([0-3][0-7]{0,2}|[4-7][0-7]?)/y, 8),
  ],
  continuation: /[\n\u2028\u2029]/y,
  unknown: 'drop-backslash',
};

export const javascriptDialect: Dialect = {
  comment: SLASH_COMMENT,
  stringStart: /["'`]/y,
  endOfString: (text: string, start: number, quote: string): number =>
    findClosing(text, start + 1, { quote, hasEscapes: true, spansLines: quote === '`' }),
  decodeString([literal]: string[]): string {
    if (literal.startsWith('`') && literal.replace(/\\[^]/g, '_').includes('${')) {
      throw interpolated();
    }
    return unescape(withLineFeeds(literal.slice(1, -1)), escapes);
  },
  decodeInteger(literal: string): bigint {
    const value = integerOfDigits(literal.replace(/_|n$/g, ''), 'octal');
    if (!literal.endsWith('n') && BigInt(Number(value)) !== value) {
      throw new NotAKey(`JavaScript rounds this number. Write ${literal}n to keep it exact.`);
    }
    return value;
  },
  hasObjects: true,
};
