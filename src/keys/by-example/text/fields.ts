// A line as fields.
import { trimSpan, type Span } from '../../span';
import { endOfMatch } from '../notation';

export interface Delimiter {
  name: string;
  /** Sticky. */
  pattern: RegExp;
}

export const SPACES: Delimiter = { name: 'spaces', pattern: /\s+/y };
export const TABS: Delimiter = { name: 'tabs', pattern: /\t/y };
export const WIDE_GAPS: Delimiter = { name: 'wide gaps', pattern: /\s{2,}|\t/y };
export const DELIMITERS: readonly Delimiter[] = [
  TABS,
  { name: 'bars', pattern: /(?<!\\)\|/y },
  { name: 'commas', pattern: /,/y },
  { name: 'semicolons', pattern: /;/y },
  { name: 'colons', pattern: /:/y },
  WIDE_GAPS,
];

/** A doubled quote stands for one, and an open one takes the rest. */
function endOfQuotedField(text: string, start: number, limit: number): number {
  for (let offset = start + 1; offset < limit; offset++) {
    if (text[offset] === '"' && text[++offset] !== '"') {
      return offset;
    }
  }
  return limit;
}

export function fieldsOf(text: string, row: Span, { pattern }: Delimiter): Span[] {
  const fields: Span[] = [];
  let start = row.start;
  let isAtStart = true;
  for (let offset = start; offset < row.end;) {
    const next = endOfMatch(pattern, text, offset);
    if (next) {
      fields.push(trimSpan(text, { start, end: offset }));
      start = offset = Math.min(next, row.end);
      isAtStart = true;
    } else {
      const opensQuote = isAtStart && text[offset] === '"';
      isAtStart &&= text[offset] === ' ';
      offset = opensQuote ? endOfQuotedField(text, offset, row.end) : offset + 1;
    }
  }
  fields.push(trimSpan(text, { start, end: row.end }));
  return fields;
}
