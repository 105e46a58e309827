// What stands between keys or columns.
import { RefusalError } from '../structures/core/errors';
import { ANY_SPACE } from './format';
import type { Span } from './span';

/** Any run of white space. */
export const SPACES = ' ';
/** A tab or several spaces, as between aligned columns whose cells may hold a space. */
export const GAPS = '  ';

const NAMED_SEPARATORS = new Map([
  [ANY_SPACE, SPACES],
  ['tab', '\t'],
  ['\\t', '\t'],
]);

export function separatorOf(delimiter: string): string {
  if (delimiter === '') {
    throw new RefusalError('The delimiter is empty.');
  }
  const isLineBreak = /^(?:\\n|\r?\n)$/.test(delimiter);
  return isLineBreak ? '\n' : (NAMED_SEPARATORS.get(delimiter) ?? delimiter);
}

export function escapeForPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** A line's end separates too. */
export function patternOfSeparator(separator: string): RegExp {
  if (separator === SPACES) {
    return /\s+/g;
  }
  return separator === GAPS
    ? /\s{2,}|[\t\r\n]/g
    : new RegExp(`${escapeForPattern(separator)}|[\\r\\n]`, 'g');
}

/** The stretches between the matches of a global pattern, empty ones included. */
export function* partsOf(text: string, separators: RegExp): Generator<Span> {
  let start = 0;
  for (const { 0: separator, index } of text.matchAll(separators)) {
    yield { start, end: index };
    start = index + separator.length;
  }
  yield { start, end: text.length };
}
