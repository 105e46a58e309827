// What a rule makes of the examples. An example is a span, and an empty one is a cursor.
import { contains, firstWhere, isEmpty, type Span } from '../span';

export interface Guess {
  /** In the order of the text. */
  keys: Span[];
  /** What they have in common, as words that can follow "Selected 5 keys:". */
  rule: string;
}

const LONGEST_QUOTATION = 30;

/** The key that is the example, or that the cursor touches. */
export function keyFor(keys: readonly Span[], example: Span): Span | undefined {
  const key = keys.at(firstWhere(keys.length, (index) => keys[index].end >= example.end));
  if (!key || !contains(key, example)) {
    return undefined;
  }
  return isEmpty(example) || contains(example, key) ? key : undefined;
}

/** The value that all have, if they do. */
export function shared<Value>(values: readonly Value[]): Value | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

/** The user's text, within the words of a rule. */
export function quoted(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ');
  return `“${line.length > LONGEST_QUOTATION ? `…${line.slice(-LONGEST_QUOTATION)}` : line}”`;
}
