// Keys without any syntax: one a line, or separated by commas, semicolons or spaces.
import type { Literal } from '../findings';
import { spansToRead, type ReadJob, type Reading } from '../format';
import { partsOf, patternOfSeparator } from '../separators';
import { looksLikeInteger } from '../key-text';
import { MAX_KEYS } from '../limits';
import { lineAround } from '../lines';
import { isEmpty, shifted, spanOfAll, textOf, trimSpan, type Span } from '../span';

const BRACKET_PAIRS = ['[]', '{}', '()'];
/** With its line break. */
const SHORTEST_LINE = 2;

export function bareLiteral(text: string, span: Span): Literal | undefined {
  const { start, end } = trimSpan(text, span);
  return start < end ? { kind: 'bare', start, end, text: text.slice(start, end) } : undefined;
}

function addLines({ source, findings }: ReadJob, span: Span): void {
  const { text } = source;
  const { starts } = source.lines;
  const hidesNothing = source === findings.source;
  let lineStart = span.start;
  for (let next = starts.countUpTo(lineStart); lineStart < span.end; next++) {
    const lineEnd = Math.min(starts.at(next) - 1, span.end);
    const { start, end } = trimSpan(text, { start: lineStart, end: lineEnd });
    if (start < end && hidesNothing) {
      findings.addBare(start, end);
    } else if (start < end) {
      findings.add({ kind: 'bare', start, end, text: text.slice(start, end) });
    }
    lineStart = lineEnd + 1;
  }
}

export function readLines(job: ReadJob): Reading {
  const { text } = job.source;
  job.findings.texts.reserve(Math.min(MAX_KEYS, Math.ceil(text.length / SHORTEST_LINE)));
  spansToRead(job).forEach((span) => addLines(job, span));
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

const COMMAS = /[,\r\n]/g;
const SEMICOLONS = /[;\r\n]/g;
const TABS = /[\t\r\n]/g;
const ANY_SEPARATORS = /[,;\s]+/g;
const SAMPLE_LENGTH = 10_000;

/** Only the strongest separator counts, so that "New York, San José" is two keys. */
function separatorsOf(list: string): RegExp {
  const sample = list.slice(0, SAMPLE_LENGTH).split(ANY_SEPARATORS).filter(Boolean);
  const wholeItems = list.length > SAMPLE_LENGTH ? sample.slice(0, -1) : sample;
  if (wholeItems.length > 0 && wholeItems.every(looksLikeInteger)) {
    return ANY_SEPARATORS;
  }
  if (list.includes('\t') && !/[,;]/.test(list)) {
    return TABS;
  }
  // A semicolon at the very end closes a statement; it separates nothing.
  if (/;\s*\S/.test(list)) {
    return SEMICOLONS;
  }
  return list.includes(',') ? COMMAS : ANY_SEPARATORS;
}

function* itemsOf(text: string, span: Span, separators: RegExp): Generator<Literal> {
  for (const part of partsOf(textOf(text, span), separators)) {
    const literal = bareLiteral(text, shifted(part, span.start));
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
  const pattern = job.separator
    ? patternOfSeparator(job.separator)
    : separatorsOf(spans.length > 0 ? textOf(text, spanOfAll(spans)) : '');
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
