// Keys that simply follow one another: a line each, or with separators between them.
import { textOf, type Span } from '../../span';
import type { Guess } from '../guess';
import { cutLike, standsFor } from '../quotes';
import { fieldsOf, SPACES, WIDE_GAPS, type Delimiter } from './fields';
import { isRuler } from './header';
import type { Passage } from './passage';

type Kind = [name: string, pattern: RegExp];

const ANY_ENTRY: Kind = ['entry', /./];
/** From the narrowest to the widest. */
const KINDS: Kind[] = [
  ['number', /^[-+]?\d[\d._]*$/],
  ['word in capitals', /^\p{Lu}[\p{Lu}\d_]+$/u],
  ['word', /^[\p{L}\d_][\p{L}\d_.'-]*$/u],
  ['quoted string', /^["'`]/],
];

function isHeading(text: string, span: Span): boolean {
  return text[span.end - 1] === ':' || isRuler(text, span);
}

/** The examples fill their lines only because the other columns are empty there. */
function guessByFirstField(passage: Passage): Guess {
  const { text, examples } = passage;
  const fields = passage
    .blockOfExamples((row) => !isHeading(text, row))
    .map((row) => fieldsOf(text, row, WIDE_GAPS)[0]);
  const keys = cutLike(text, examples, fields).filter((key) => passage.mayBeKey(key));
  return { keys, rule: `field 1 of each line, between ${WIDE_GAPS.name}` };
}

export function guessByLine(passage: Passage): Guess | undefined {
  const { text, examples } = passage;
  const isWholeLine = (example: Span): boolean =>
    standsFor(text, example, passage.rows[passage.rowOf(example)]);
  if (!examples.every(isWholeLine)) {
    return undefined;
  }
  const hasHeadings = examples.some((example) => isHeading(text, example));
  const rows = passage
    .blockOfExamples(() => false)
    .filter((row) => passage.mayBeKey(row) && (hasHeadings || !isHeading(text, row)));
  const hasColumns = (span: Span): boolean => fieldsOf(text, span, WIDE_GAPS).length > 1;
  if (rows.some(hasColumns) && !examples.some(hasColumns)) {
    return guessByFirstField(passage);
  }
  return { keys: cutLike(text, examples, rows), rule: 'each whole line of the paragraph' };
}

export function guessByRun(passage: Passage, delimiter: Delimiter): Guess | undefined {
  const { text, examples } = passage;
  const texts = examples.map((example) => textOf(text, example));
  // Between real separators, an entry with a space in it is as good as a word.
  const kind =
    delimiter === SPACES
      ? KINDS.find(([, pattern]) => texts.every((key) => pattern.test(key)))
      : ANY_ENTRY;
  const rows = passage.blockOfExamples(() => false);
  const fields = rows.flatMap((row) => fieldsOf(text, row, delimiter));
  if (!kind || fields.length === rows.length) {
    return undefined;
  }
  const [name, pattern] = kind;
  const keys = cutLike(text, examples, fields).filter(
    (field) => passage.mayBeKey(field) && pattern.test(textOf(text, field)),
  );
  return { keys, rule: `each ${name} of the paragraph, between ${delimiter.name}` };
}
