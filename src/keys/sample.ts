// The first lines of a text, by which its format is guessed.
import { spansToRead, type ReadJob } from './format';
import { linesOf } from './lines';
import { textOf, trimSpan } from './span';

const LINES_TO_SAMPLE = 500;
const END_LENGTH = 200;

/** Of a long text its two ends, which bounds the work of any pattern that is tried on it. */
export function endsOf(text: string): string {
  return text.length > 2 * END_LENGTH ? text.slice(0, END_LENGTH) + text.slice(-END_LENGTH) : text;
}

/** The first lines that are not blank, trimmed. */
export function sampleLines(job: ReadJob): string[] {
  const { text } = job.source;
  const sample: string[] = [];
  for (const span of spansToRead(job)) {
    for (const line of linesOf(text, span)) {
      const ends = endsOf(textOf(text, trimSpan(text, line)));
      if (ends !== '' && sample.push(ends) === LINES_TO_SAMPLE) {
        return sample;
      }
    }
  }
  return sample;
}

/** Nearly all: a title or a stray line does not change what a text is. */
export const NEARLY_ALL = 0.9;
export const HALF = 0.5;

/** From 0 to 1, and 0 of nothing. */
export function shareOf<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  return items.length === 0 ? 0 : items.filter(holds).length / items.length;
}

export function shareMatching(texts: readonly string[], pattern: RegExp): number {
  return shareOf(texts, (text) => pattern.test(text));
}

/** Of those that are equally common, the first. */
export function commonest<Value>(values: readonly Value[]): Value {
  const counts = new Map<Value, number>();
  values.forEach((value) => counts.set(value, (counts.get(value) ?? 0) + 1));
  return values.reduce((best, value) =>
    (counts.get(value) ?? 0) > (counts.get(best) ?? 0) ? value : best,
  );
}

export function distinctShare(values: readonly unknown[]): number {
  return new Set(values).size / Math.max(1, values.length);
}
