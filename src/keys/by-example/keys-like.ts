// From a few keys to all that are like them.
import { RefusalError } from '../../structures/core/errors';
import { formatNumber } from '../../structures/core/wording';
import type { Source } from '../source';
import { isEmpty, mergeSpans, spanOfAll, trimSpan, type Span } from '../span';
import { keyFor, type Guess } from './guess';
import { guessesFor } from './guesses';

const MOST_EXAMPLES = 20;

export interface KeysLike {
  /** In the order of the text, with the examples, and no more than the limit. */
  spans: Span[];
  total: number;
  /** What they have in common and where they are, in words. */
  rule: string;
}

/** In order, and without the white space that a selection often takes along. */
function tidied(text: string, selections: readonly Span[]): Span[] {
  return mergeSpans(selections.map((span) => (isEmpty(span) ? span : trimSpan(text, span))));
}

/** The examples' own keys. Undefined if the guess fails to give one of them back. */
function keysOfExamples({ keys }: Guess, examples: Span[]): Set<Span> | undefined {
  const found = examples.map((example) => keyFor(keys, example));
  return found.every((key) => key !== undefined) ? new Set(found) : undefined;
}

/** The examples, and the first of the others. */
function limited(keys: Span[], examples: Set<Span>, limit: number): Span[] {
  let room = limit - examples.size;
  return keys.filter((key) => examples.has(key) || room-- > 0).slice(0, limit);
}

function describe(source: Source, { keys, rule }: Guess): string {
  const lines = source.lines.describeLines(spanOfAll(keys));
  return `${rule}, in ${lines.includes('-') ? 'lines' : 'line'} ${lines}`;
}

/** An empty span among `selections` is a cursor. It refuses if no rule gives back all examples. */
export async function keysLike(
  source: Source,
  selections: readonly Span[],
  limit = Infinity,
): Promise<KeysLike> {
  const examples = tidied(source.text, selections);
  if (examples.length === 0 || examples.length > MOST_EXAMPLES) {
    const count = formatNumber(examples.length);
    throw new RefusalError(`Select two or three keys as examples. There are ${count} selections.`);
  }
  for await (const guess of guessesFor(source, examples)) {
    const own = guess && keysOfExamples(guess, examples);
    // Several examples can be a whole list. One alone is none.
    if (own && guess.keys.length > 1) {
      const { keys } = guess;
      return {
        spans: limited(keys, own, limit),
        total: keys.length,
        rule: describe(source, guess),
      };
    }
  }
  throw new RefusalError(
    examples.length === 1
      ? 'Found nothing like this. Select two or three keys, each with a cursor of its own.'
      : 'No rule fits all of these examples. Select whole keys of one list, all cut alike.',
  );
}
