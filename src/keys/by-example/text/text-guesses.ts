// The rules about lines, in the order in which they deserve trust.
import { contains, isEmpty, type Span } from '../../span';
import type { Guess } from '../guess';
import type { Notation } from '../notation';
import { cutLike } from '../quotes';
import { tokensOf } from '../tokens';
import { guessByColumn } from './column-rule';
import { guessesByContext } from './context-rule';
import { DELIMITERS, SPACES, type Delimiter } from './fields';
import { Passage } from './passage';
import { guessByLine, guessByRun } from './run-rule';

const NO_COMMENTS: Notation = { family: 'unknown', comment: /(?!)/y };
/** `INFO` or `web1` before the examples is more likely a column's value than a label. */
const LOOKS_LIKE_DATA = /^[^a-z]*$|\d/;
const TIME_OF_DAY = /\d\d:\d\d/;
const TIMESTAMP_LENGTH = 24;

/** Each cursor as the word or literal under it. Undefined if one is on neither. */
function wordsAt(text: string, examples: Span[]): Span[] | undefined {
  const words = examples.map((example) => (isEmpty(example) ? undefined : example));
  for (const token of words.includes(undefined) ? tokensOf(text, NO_COMMENTS) : []) {
    const isWord = token.kind !== 'mark' && token.kind !== 'break';
    examples.forEach((example, index) => {
      if (isWord && isEmpty(example) && contains(token, example)) {
        words[index] = cutLike(text, examples, [token]).at(0);
      }
    });
  }
  return words.every((word) => word !== undefined) ? words : undefined;
}

function isSearchable(passage: Passage): boolean {
  return passage.examples.every((example) => passage.rowOf(example) >= 0);
}

function* runsIn(passage: Passage, delimiters: readonly Delimiter[]): Generator<Guess | undefined> {
  for (const delimiter of delimiters) {
    yield guessByRun(passage, delimiter);
  }
}

/** Lines and columns mean little in code, where only a part of a token is left to be explained. */
function* guessesInCode(passage: Passage): Generator<Guess | undefined> {
  yield* guessesByContext(passage).filter(({ before }) => before.trim() !== '');
  yield guessByLine(passage);
}

/** The lines of a log may have equally many words, and still say different things. */
function isLog(passage: Passage): boolean {
  const { start } = passage.rows[passage.rowOf(passage.examples[0])];
  return TIME_OF_DAY.test(passage.text.slice(start, start + TIMESTAMP_LENGTH));
}

function* guessesInText(passage: Passage): Generator<Guess | undefined> {
  const columns = DELIMITERS.flatMap((delimiter) => guessByColumn(passage, delimiter, false) ?? []);
  yield* columns.filter(({ isRegular }) => isRegular);
  yield guessByLine(passage);
  const contexts = guessesByContext(passage);
  yield* contexts.filter(({ anchor }) => anchor === 'name');
  const spaced = guessByColumn(passage, SPACES, false);
  if (spaced?.isRegular && !isLog(passage)) {
    yield spaced;
  }
  if (columns.length === 0 && !spaced) {
    yield* runsIn(passage, DELIMITERS);
  }
  yield* contexts.filter(
    ({ anchor, before }) => anchor === 'word' && !LOOKS_LIKE_DATA.test(before),
  );
  yield* contexts.filter(({ anchor, before }) => anchor === 'marks' && before.trim() !== '');
  yield spaced;
  yield* columns;
  yield* contexts;
  yield* runsIn(passage, [...DELIMITERS, SPACES]);
}

/** In a file that is known to be a table, a cursor stands for its whole cell. */
export function* tableGuesses(
  text: string,
  notation: Notation,
  examples: Span[],
  hasHeader: boolean,
): Generator<Guess | undefined> {
  const passage = new Passage(text, notation, examples, { start: 0, end: text.length });
  for (const delimiter of isSearchable(passage) ? DELIMITERS : []) {
    yield guessByColumn(passage, delimiter, hasHeader);
  }
}

export function* textGuesses(
  text: string,
  notation: Notation,
  examples: Span[],
  scope: Span,
): Generator<Guess | undefined> {
  const words = wordsAt(text, examples);
  const passage = words && new Passage(text, notation, words, scope);
  if (passage && isSearchable(passage)) {
    yield* notation.family === 'code' ? guessesInCode(passage) : guessesInText(passage);
  }
}
