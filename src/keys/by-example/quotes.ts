// String literals, as nearly every notation writes them.
import { isEmpty, textOf, type Span } from '../span';

export const QUOTES = '"\'`';
const LONGEST_OPENING = 12;
/** With prefixes such as `r#`, `u8` and `@`. */
const OPENING = /^[\w@$]{0,3}?(#*)("""|'''|["'`])/;

/** The offset after the quote that closes the one at `start`, if one does on that line. */
export function endOfQuoted(text: string, start: number): number | undefined {
  for (let offset = start + 1; offset < text.length && text[offset] !== '\n'; offset++) {
    if (text[offset] === text[start]) {
      return offset + 1;
    }
    if (text[offset] === '\\') {
      offset++;
    }
  }
  return undefined;
}

/** What stands between the quotes of a literal. Any other text is left as it is. */
function insideQuotes(text: string, { start, end }: Span): Span {
  const match = OPENING.exec(textOf(text, { start, end: Math.min(end, start + LONGEST_OPENING) }));
  if (!match) {
    return { start, end };
  }
  const [opening, hashes, quote] = match;
  const inside = { start: start + opening.length, end: end - quote.length - hashes.length };
  return inside.start <= inside.end && text.startsWith(quote, inside.end) ? inside : { start, end };
}

export function isQuoted(text: string, span: Span): boolean {
  return insideQuotes(text, span).start !== span.start;
}

/** Whether the example is the whole of `key`, with or without its quotes, or a cursor in it. */
export function standsFor(text: string, example: Span, key: Span): boolean {
  const isExample = ({ start, end }: Span): boolean =>
    start === example.start && end === example.end;
  return isEmpty(example)
    ? key.start <= example.start && example.end <= key.end
    : isExample(key) || isExample(insideQuotes(text, key));
}

/** With quotes if a selected example has them. Cursors alone stand for whole literals. */
export function cutLike(text: string, examples: readonly Span[], keys: readonly Span[]): Span[] {
  const selected = examples.filter((example) => !isEmpty(example));
  const keepsQuotes = selected.length === 0 || selected.some((span) => isQuoted(text, span));
  return keys
    .map(({ start, end }) => (keepsQuotes ? { start, end } : insideQuotes(text, { start, end })))
    .filter((key) => !isEmpty(key));
}
