// Keys that simply follow one another: a line each, or with separators between them.
import { textOf, type Span } from '../../span';
import type { Guess } from '../guess';
import { cutLike, standsFor } from '../quotes';
import { fieldsOf, type Delimiter } from './fields';
import { isRuler } from './header';
import type { Passage } from './passage';

/** From the narrowest to the widest. */
const KINDS: [name: string, pattern: RegExp][] = [
  ['number', /^[-+]?\d[\d._]*$/],
  ['word in capitals', /^\p{Lu}[\p{Lu}\d_]+$/u],
  ['word', /^[\p{L}\d_][\p{L}\d_.'-]*$/u],
  ['quoted string', /^["'`]/],
];

function isHeading(text: string, span: Span): boolean {
  return text[span.end - 1] === ':' || isRuler(text, span);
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
  return { keys: cutLike(text, examples, rows), rule: 'each whole line of the paragraph' };
}

export function guessByRun(passage: Passage, delimiter: Delimiter): Guess | undefined {
  const { text, examples } = passage;
  const fields = passage
    .blockOfExamples(() => false)
    .flatMap((row) => fieldsOf(text, row, delimiter));
  const all = cutLike(text, examples, fields).filter((field) => passage.mayBeKey(field));
  const texts = examples.map((example) => textOf(text, example));
  const kind = KINDS.find(([, pattern]) => texts.every((key) => pattern.test(key)));
  // Between real separators, an entry with a space in it is as good as a word.
  const isOfKind = (field: Span): boolean =>
    delimiter.name !== 'spaces' || (kind?.[1].test(textOf(text, field)) ?? false);
  const noun = delimiter.name === 'spaces' ? kind?.[0] : 'entry';
  const rule = `each ${noun} of the paragraph, between ${delimiter.name}`;
  return fields.length > passage.blockOfExamples(() => false).length
    ? { keys: all.filter(isOfKind), rule }
    : undefined;
}
