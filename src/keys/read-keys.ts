// Text to keys: the way in for the editor and the CLI.
import { RefusalError } from '../structures/core/errors';
import { suspectKeys } from './doubts/key-checks';
import { tryAlternatives } from './doubts/other-readings';
import { Findings } from './findings';
import type { ReadChoices } from './choices';
import { spansToRead, type ReadJob } from './format';
import { asPicked } from './formats/picked';
import { attemptIsolated } from './isolation';
import { KeyList } from './key-list';
import { attemptReading, type Attempt } from './readers';
import { sampleLines } from './sample';
import { separatorOf } from './separators';
import type { Source } from './source';
import { isEmpty, mergeSpans, trimSpan, type Span } from './span';
import { refuseIfTooMany } from './too-many';

/** An empty span among `spans` is a cursor. It counts only if nothing is selected. */
export async function readKeys(
  source: Source,
  spans: readonly Span[] = [],
  choices: ReadChoices = {},
): Promise<KeyList> {
  if (spans.every(isEmpty)) {
    await refuseIfTooMany(source, (start) => readOnce(start, [], choices));
  }
  const list = await readOnce(source, spans, choices);
  list.doubts = await tryAlternatives(list, { spans, choices }, readOnce);
  return list;
}

async function readOnce(
  source: Source,
  spans: readonly Span[],
  choices: ReadChoices,
): Promise<KeyList> {
  const job: ReadJob = {
    source,
    selection: mergeSpans(spans.filter((span) => !isEmpty(span))),
    cursor: spans[0]?.start,
    column: choices.column,
    header: choices.header,
    separator: choices.delimiter === undefined ? undefined : separatorOf(choices.delimiter),
    comment: choices.comment,
    findings: new Findings(source),
  };
  const read = (part: ReadJob): Promise<Attempt> => attemptReading(part, choices);
  // A pattern sees nothing outside the selection, and one that runs away must not run twice.
  const attempt = await (choices.pattern ? read(job) : attemptIsolated(job, read));
  const result = asPicked(job, attempt, choices) ?? attempt;
  refuseIfNoList(job, result, choices);
  refuseIfNoColumns(job, result);
  const { format, reading, findings } = result;
  const list = new KeyList(source, format, reading, findings, choices.as ?? reading.stored?.type);
  suspectKeys(list, choices);
  return list;
}

function refuseIfNoList(job: ReadJob, { reading, findings }: Attempt, choices: ReadChoices): void {
  const isEmptyHanded = findings.count === 0 && findings.problems.length === 0;
  if (!reading.foundNoList || !isEmptyHanded || sampleLines(job).length === 0) {
    return;
  }
  const { start } = trimSpan(job.source.text, spansToRead(job)[0]);
  const where = job.selection.length > 0 ? 'the selected text' : 'this file';
  throw job.source.refusalAt(
    start,
    choices.pattern
      ? `The pattern matches nothing in ${where}.`
      : `No list was found in ${where}. Select one (--lines), name its format (--format), or describe its keys by a pattern (--pattern).`,
  );
}

function refuseIfNoColumns({ source, column }: ReadJob, { reading, findings }: Attempt): void {
  if (column !== undefined && column !== '1' && !reading.columns && findings.count > 0) {
    throw new RefusalError(
      `${source.name} is read as ${reading.description}, which has no columns.`,
    );
  }
}
