// Where a statement ends, in languages with semicolons and without.
import { hasLineBreak } from '../../lines';
import { isWord, type Item } from '../items';

/** No value of a list is longer, and a line of minified code must not be walked again and again. */
const LONGEST_VALUE = 200;
const OPERATORS = ['=', '+', '-', '|', '&', '<<', '*', '.', '..', '||'];

export function startsLine(text: string, items: Item[], at: number): boolean {
  return at === 0 || hasLineBreak(text, { start: items[at - 1].end, end: items[at].start });
}

/** From `from` to a semicolon, or to a line's end that no operator carries on. */
export function restOfStatement(text: string, items: Item[], from: number): Item[] {
  let end = from;
  const limit = Math.min(items.length, from + LONGEST_VALUE);
  while (end < limit && !isWord(items[end], ';')) {
    const isCarriedOn = isWord(items[end - 1], ...OPERATORS) || isWord(items[end], '+', '|', '.');
    if (end > from && !isCarriedOn && startsLine(text, items, end)) {
      break;
    }
    end++;
  }
  return items.slice(from, end);
}

export function indentationAt(text: string, start: number): number {
  let blank = start;
  while (text[blank - 1] === ' ' || text[blank - 1] === '\t') {
    blank--;
  }
  return start - blank;
}
