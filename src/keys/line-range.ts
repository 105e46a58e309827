// The flag --lines.
import { RefusalError } from '../structures/core/errors';
import type { LineRange } from './lines';
import type { Source } from './source';
import type { Span } from './span';

export function parseLineRange(text: string): LineRange {
  const [, from, colon, to] = /^(\d*)([:-]?)(\d*)$/.exec(text) ?? [];
  const first = from ? Number(from) : 1;
  const impliedLast = colon ? Infinity : first;
  const last = to ? Number(to) : impliedLast;
  if (!(from || to) || first < 1 || last < first) {
    throw new RefusalError('Give the first and the last line, as in 3:118.');
  }
  return { first, last };
}

export function spanOfLines(source: Source, { first, last }: LineRange): Span {
  const start = source.lines.offsetAt({ line: first - 1, character: 0 });
  if (start === source.text.length) {
    throw new RefusalError(`${source.name} ends before line ${first}.`);
  }
  return { start, end: source.lines.offsetAt({ line: last, character: 0 }) };
}
