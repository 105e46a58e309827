// A Hunspell dictionary: a count, and then a word on each line, with its flags after a slash.
import type { Literal } from '../findings';
import { isSelected, NO_LIST, type ReadJob, type Reading } from '../format';
import { lineAround, linesOf } from '../lines';
import { textOf, type Span } from '../span';
import { bareLiteral } from './plain';

const COUNT_LINE = /^\s*\d+[ \t]*(?:#.*)?(?=[\r\n]|$)/;
/** The flags, or a morphological field such as `po:noun`. A word may start with a slash. */
const END_OF_WORD = /(?<=[^\\])\/|\t| \w\w:| #/;
const COMMENT = /^(?:[\t #]|\/\W)/;

function wordIn(text: string, line: Span): Literal | undefined {
  const written = textOf(text, line);
  const length = written.search(END_OF_WORD);
  const end = length < 0 ? line.end : line.start + length;
  const word = COMMENT.test(written) ? undefined : bareLiteral(text, { start: line.start, end });
  return word && { ...word, kind: 'string', text: word.text.replaceAll('\\/', '/') };
}

export function readHunspell(job: ReadJob): Reading {
  const { text } = job.source;
  const count = COUNT_LINE.exec(text)?.[0];
  if (count === undefined) {
    return { ...NO_LIST, isEmbedded: true };
  }
  for (const line of linesOf(text, { start: count.length, end: text.length })) {
    const word = isSelected(job, line) ? wordIn(text, line) : undefined;
    if (word) {
      job.findings.add(word);
    }
  }
  return {
    description: 'Hunspell dictionary',
    literalAt: (offset: number) => wordIn(text, lineAround(text, offset)),
  };
}
