import { findClosing, integerOfDigits, SLASH_COMMENT, type Dialect } from '../syntax/dialect';
import {
  characterEscape,
  HEX_2,
  unescape,
  UNICODE_4,
  UNICODE_8,
  type EscapeRules,
  type NumericEscape,
} from '../syntax/escapes';

function escapesFor(gives: NumericEscape['gives']): EscapeRules {
  return {
    simple: 'abfnrtv\\\'"',
    numeric: [
      { pattern: HEX_2, radix: 16, gives },
      { pattern: /([0-7]{3})/y, radix: 8, gives },
      ...[UNICODE_4, UNICODE_8].map((pattern) => characterEscape(pattern)),
    ],
    unknown: 'refuse',
  };
}

const stringEscapes = escapesFor('byte');
const runeEscapes = escapesFor('character');

export const goDialect: Dialect = {
  comment: SLASH_COMMENT,
  stringStart: /["'`]/y,
  endOfString: (text: string, start: number, quote: string): number =>
    findClosing(text, start + 1, { quote, hasEscapes: quote !== '`', spansLines: quote === '`' }),
  decodeString([literal]: string[]): string {
    const body = literal.slice(1, -1);
    if (literal.startsWith('`')) {
      return body.replaceAll('\r', '');
    }
    return unescape(body, literal.startsWith('"') ? stringEscapes : runeEscapes);
  },
  decodeInteger: (literal: string): bigint => integerOfDigits(literal.replaceAll('_', ''), 'octal'),
};
