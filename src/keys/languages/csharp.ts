import { blankOut } from '../lines';
import {
  findClosing,
  integerOfDigits,
  interpolated,
  withoutPlaceholders,
  type Dialect,
} from '../syntax/dialect';
import {
  characterEscape,
  matchAt,
  unescape,
  UNICODE_4,
  UNICODE_8,
  type EscapeRules,
} from '../syntax/escapes';

const escapes: EscapeRules = {
  simple: '0abefnrtv\\\'"',
  numeric: [/x([\da-fA-F]{1,4})/y, UNICODE_4, UNICODE_8].map((pattern) => characterEscape(pattern)),
  unknown: 'refuse',
};

/** Verbatim, raw, or plain; the first two may be interpolated. */
const STRING_START = /(?:\$?@|@\$)"|\${0,8}"{3,16}|\$?"|'/y;

function endOfVerbatim(text: string, from: number): number {
  let quote = text.indexOf('"', from);
  while (quote >= 0 && text[quote + 1] === '"') {
    quote = text.indexOf('"', quote + 2);
  }
  return quote < 0 ? -1 : quote + 1;
}

/** A raw string of several lines loses the first, the last, and the last one's indentation. */
function rawContent(body: string): string {
  const lines = body.split(/(?<=\n)/);
  if (lines.length === 1 && !body.endsWith('\n')) {
    return body;
  }
  const indentation = body.endsWith('\n') ? '' : (lines.pop() ?? '');
  const inner = lines
    .slice(1)
    .map((line) =>
      line.startsWith(indentation) ? line.slice(indentation.length) : line.replace(/^[ \t]+/, ''),
    );
  return inner.join('').replace(/\r?\n$/, '');
}

/** They may stand in the middle of a list, where the grammar does not expect them. */
export function hideDirectives(text: string): string {
  return text.replace(/#(?<=^[ \t]*#)(?:if|elif|else|endif|region|endregion)\b.*/gm, blankOut);
}

export const csharpDialect: Dialect = {
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)|#.*/y,
  stringStart: STRING_START,
  endOfString(text: string, start: number, opening: string): number {
    const from = start + opening.length;
    const quote = opening.replace(/^[$@]+/, '');
    const isRaw = quote.length > 1;
    return opening.includes('@')
      ? endOfVerbatim(text, from)
      : findClosing(text, from, { quote, hasEscapes: !isRaw, spansLines: isRaw });
  },
  decodeString([withSuffix]: string[]): string {
    const literal = withSuffix.replace(/u8$/i, '');
    const opening = matchAt(STRING_START, literal, 0)?.[0] ?? '"';
    const quote = opening.replace(/^[$@]+/, '');
    const written = literal.slice(opening.length, -quote.length);
    if (quote.length > 1) {
      if (opening.startsWith('$') && written.includes('{'.repeat(opening.length - quote.length))) {
        throw interpolated();
      }
      return rawContent(written);
    }
    const body = opening.includes('$') ? withoutPlaceholders(written) : written;
    return opening.includes('@') ? body.replaceAll('""', '"') : unescape(body, escapes);
  },
  decodeInteger: (literal: string): bigint =>
    integerOfDigits(literal.replace(/_|[uUlL]{1,2}$/g, ''), 'decimal'),
};
