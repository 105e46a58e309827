// Keys without any syntax: one a line, or separated by commas, semicolons or spaces.
import type { Literal } from '../findings';
import type { ReadJob, Reading } from '../format';
import { looksLikeInteger } from '../key-text';
import { lineAround, linesOf } from '../lines';
import { isEmpty, spanOfAll, textOf, trimSpan, type Span } from '../span';

const BRACKET_PAIRS = ['[]', '{}', '()'];

export function spansToRead({ source, selection }: ReadJob): Span[] {
  return selection.length > 0 ? selection : [source.whole];
}

function bareLiteral(text: string, span: Span): Literal | undefined {
  const { start, end } = trimSpan(text, span);
  return start < end ? { kind: 'bare', start, end, text: text.slice(start, end) } : undefined;
}

export function readLines(job: ReadJob): Reading {
  const { text } = job.source;
  for (const span of spansToRead(job)) {
    for (const line of linesOf(text, span)) {
      const literal = bareLiteral(text, line);
      if (literal) {
        job.findings.add(literal);
      }
    }
  }
  return {
    description: 'one key a line',
    literalAt: (offset: number) => bareLiteral(text, lineAround(text, offset)),
  };
}

/** The inside of `{10, 22, 37}`, if one pair of brackets is around the span and none within. */
export function insideBrackets(text: string, span: Span): Span | undefined {
  const { start, end } = trimSpan(text, span);
  const inside = { start: start + 1, end: end - 1 };
  const isEnclosed = end - start >= 2 && BRACKET_PAIRS.includes(text[start] + text[end - 1]);
  return isEnclosed && !/[[\]{}()]/.test(textOf(text, inside)) ? inside : undefined;
}

const BETWEEN_COMMAS = /[^,\r\n]+/g;
const BETWEEN_SEMICOLONS = /[^;\r\n]+/g;
const BETWEEN_TABS = /[^\t\r\n]+/g;
const BETWEEN_ANY = /[^,;\s]+/g;
const SAMPLE_LENGTH = 10_000;

/** Only the strongest separator counts, so that "New York, San José" is two keys. */
function itemPatternFor(list: string): RegExp {
  const sample = list.slice(0, SAMPLE_LENGTH).match(BETWEEN_ANY) ?? [];
  const wholeItems = list.length > SAMPLE_LENGTH ? sample.slice(0, -1) : sample;
  if (wholeItems.length > 0 && wholeItems.every(looksLikeInteger)) {
    return BETWEEN_ANY;
  }
  if (list.includes('\t') && !/[,;]/.test(list)) {
    return BETWEEN_TABS;
  }
  // A semicolon at the very end closes a statement; it separates nothing.
  if (/;\s*\S/.test(list)) {
    return BETWEEN_SEMICOLONS;
  }
  return list.includes(',') ? BETWEEN_COMMAS : BETWEEN_ANY;
}

function* itemsOf(text: string, span: Span, pattern: RegExp): Generator<Literal> {
  for (const match of textOf(text, span).matchAll(pattern)) {
    const start = span.start + match.index;
    const literal = bareLiteral(text, { start, end: start + match[0].length });
    if (literal) {
      yield literal;
    }
  }
}

export function readSeparated(job: ReadJob): Reading {
  const { text } = job.source;
  const spans = spansToRead(job)
    .map((span) => insideBrackets(text, span) ?? span)
    .filter((span) => !isEmpty(span));
  const pattern = itemPatternFor(spans.length > 0 ? textOf(text, spanOfAll(spans)) : '');
  for (const span of spans) {
    for (const literal of itemsOf(text, span, pattern)) {
      job.findings.add(literal);
    }
  }
  return {
    description: 'separated list',
    literalAt(offset: number): Literal | undefined {
      const line = lineAround(text, offset);
      for (const literal of itemsOf(text, insideBrackets(text, line) ?? line, pattern)) {
        if (literal.start <= offset && offset <= literal.end) {
          return literal;
        }
      }
      return undefined;
    },
  };
}
