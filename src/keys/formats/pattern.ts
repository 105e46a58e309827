// Keys by the user's regular expression.
import { RefusalError } from '../../structures/core/errors';
import type { Literal } from '../findings';
import { spansToRead, type ReadJob, type Reading } from '../format';
import { shifted, textOf, type Span } from '../span';
import { withinTime } from '../time-limit';

/** Every match, with places. `^` and `$` stand for a line's ends. */
const FLAGS = 'dgm';

const RAN_AWAY =
  'The pattern was stopped, because it ran too long. Look for a repeat within a repeat, such as (a+)+.';

/** Unicode mode knows \p{L}, but refuses needless escapes such as \" that people write all the time. */
export function compilePattern(pattern: string): RegExp {
  let cause = '';
  for (const flags of [`${FLAGS}u`, FLAGS]) {
    try {
      return new RegExp(pattern, flags);
    } catch (error) {
      cause = (error as Error).message.split(': ').at(-1) ?? '';
    }
  }
  throw new RefusalError(`The pattern is no regular expression: ${cause.toLowerCase()}.`);
}

export function readByPattern(job: ReadJob, pattern: string): Reading {
  const expression = compilePattern(pattern);
  withinTime(job.source.text, RAN_AWAY, () => {
    spansToRead(job).forEach((span) => addMatches(job, expression, span));
  });
  return {
    description: 'matches of a pattern',
    foundNoList: job.findings.count === 0,
    literalAt: () => undefined,
  };
}

function addMatches({ source, findings }: ReadJob, expression: RegExp, span: Span): void {
  let done = 0;
  for (const match of textOf(source.text, span).matchAll(expression)) {
    const group = match.length > 1 ? 1 : 0;
    const [start, end] = match.indices?.[group] ?? [0, 0];
    // A group within a lookaround can reach back into the key before it.
    if (start < end && start >= done) {
      const place = shifted({ start, end }, span.start);
      const key: Literal = { kind: 'bare', ...place, text: match[group] };
      findings.add(key, match[2]);
      done = end;
    }
  }
}
