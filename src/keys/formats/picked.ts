// Keys that the user has picked one by one, with several selections.
import { Findings, type Literal } from '../findings';
import type { ReadChoices } from '../choices';
import type { ReadJob } from '../format';
import { hasLineBreak } from '../lines';
import type { Attempt } from '../readers';
import { contains, firstWhere, textOf, trimSpan, type Span } from '../span';
import { bareLiteral } from './plain';

/** Brackets, quotes and commas make a selection an entry or several, and not a key. */
const HAS_SYNTAX = /[,;"`()[\]{}]/;

function touchesKey({ findings }: Attempt, span: Span): boolean {
  const count = findings.count;
  const next = firstWhere(count, (entry) => findings.spanAt(entry).end > span.start);
  return next < count && findings.spanAt(next).start < span.end;
}

/** A literal is decoded, whether its quotes are selected or not. */
function keyIn(text: string, { reading }: Attempt, span: Span): Literal | undefined {
  const literal = reading.literalAt(span.start);
  const written = textOf(text, span);
  if (literal && contains(literal, span)) {
    const before = text.slice(literal.start, span.start);
    const after = text.slice(span.end, literal.end);
    if (/^(?:\w{0,3}#*["'`]+)?$/.test(before) && /^["'`#]*$/.test(after)) {
      return literal;
    }
    return bareLiteral(text, span);
  }
  const quoted = /^(["'`])(.*)\1$/.exec(written)?.[2];
  if (quoted !== undefined && !quoted.includes(written[0])) {
    return { kind: 'string', ...span, text: quoted };
  }
  return HAS_SYNTAX.test(written) ? undefined : bareLiteral(text, span);
}

/** Undefined if the list's reader has taken what is selected, as it does for whole entries. */
export function asPicked(
  job: ReadJob,
  attempt: Attempt,
  choices: ReadChoices,
): Attempt | undefined {
  const { source } = job;
  const spans = job.selection.map((span) => trimSpan(source.text, span));
  const isTold = (choices.pattern ?? choices.column ?? choices.delimiter) !== undefined;
  if (isTold || spans.length < 2 || spans.some((span) => hasLineBreak(source.text, span))) {
    return undefined;
  }
  const { reading, findings: found } = attempt;
  const inBody = reading.hasHeader ? spans.slice(1) : spans;
  const isExact = !reading.foundNoList && inBody.every((span) => touchesKey(attempt, span));
  if (isExact && (found.count >= inBody.length || reading.hasHeader !== undefined)) {
    return undefined;
  }
  const keys = spans.map((span) => keyIn(source.text, attempt, span));
  if (!keys.every((key) => key !== undefined)) {
    return undefined;
  }
  const findings = new Findings(source);
  keys.forEach((key) => findings.add(key));
  const { literalAt } = reading;
  return { format: attempt.format, findings, reading: { description: 'selected keys', literalAt } };
}
