// Trouble outside the selection, such as an open quote or bracket, must not spoil it.
import { RefusalError } from '../structures/core/errors';
import { Findings, type Problem } from './findings';
import { SeveralListsError, type ReadJob } from './format';
import { lineAround, wholeLines } from './lines';
import type { Attempt } from './readers';
import { contains, spanOfAll, type Span } from './span';

type Outcome = Attempt | RefusalError;
type Read = (job: ReadJob) => Promise<Attempt>;

async function outcomeOf(read: Read, job: ReadJob): Promise<Outcome> {
  try {
    return await read(job);
  } catch (error) {
    if (error instanceof RefusalError) {
      return error;
    }
    throw error;
  }
}

function foundList(outcome: Outcome): outcome is Attempt {
  return (
    !(outcome instanceof RefusalError) && !outcome.reading.foundNoList && outcome.findings.count > 0
  );
}

/** Nothing that starts before `stretch` has become a key or a problem. */
function isUnspoilt({ findings }: Attempt, stretch: Span): boolean {
  return (
    findings.spanAt(0).start >= stretch.start &&
    findings.problems.every(({ start }) => start >= stretch.start)
  );
}

/** Where the text may be cut off from what stands before it, the likeliest first. */
function stretchesOf({ source: { text }, selection, cursor }: ReadJob): Span[] {
  if (selection.length > 0) {
    return [wholeLines(text, spanOfAll(selection))];
  }
  if (cursor === undefined) {
    return [];
  }
  const line = lineAround(text, cursor).start;
  const paragraph = Math.max(text.lastIndexOf('\n\n', line), text.lastIndexOf('\n\r\n', line)) + 1;
  return [...new Set([paragraph, line])].map((start) => ({ start, end: text.length }));
}

/** With a cursor alone, a cut can halve the list. Only one whose start was seen is whole. */
function isWhole(
  { reading: { chosen } }: Attempt,
  { source, selection, cursor }: ReadJob,
): boolean {
  const place = { start: cursor ?? 0, end: cursor ?? 0 };
  return selection.length > 0 || (!!chosen && contains(wholeLines(source.text, chosen), place));
}

function isSound(outcome: Outcome, job: ReadJob, stretch: Span): boolean {
  if (job.selection.length > 0) {
    return foundList(outcome) && isUnspoilt(outcome, stretch);
  }
  return (
    outcome instanceof SeveralListsError ||
    (foundList(outcome) && outcome.findings.problems.every(({ start }) => start >= stretch.start))
  );
}

/** Reads the whole text and, if that goes badly, the selected lines alone. */
export async function attemptIsolated(job: ReadJob, read: Read): Promise<Attempt> {
  const first = await outcomeOf(read, job);
  const stretches = stretchesOf(job).filter((stretch) => !contains(stretch, job.source.whole));
  for (const stretch of stretches.filter((candidate) => !isSound(first, job, candidate))) {
    const source = job.source.showingOnly(stretch);
    const second = await outcomeOf(read, { ...job, source, findings: new Findings(job.source) });
    const isBetter = foundList(second) && isWhole(second, job) && !isWorse(second, first);
    if (isBetter) {
      return withoutOutsideProblems(second, job);
    }
  }
  if (first instanceof RefusalError) {
    throw first;
  }
  return withoutOutsideProblems(first, job);
}

/** Cut out of their list, its lines may be faulty, or plain text with other keys. */
function isWorse(second: Attempt, first: Outcome): boolean {
  if (first instanceof RefusalError || first.reading.foundNoList) {
    return false;
  }
  return (
    first.format !== second.format || (foundList(first) && second.findings.problems.length > 0)
  );
}

function withoutOutsideProblems(attempt: Attempt, { source, selection }: ReadJob): Attempt {
  const { problems, count } = attempt.findings;
  if (selection.length > 0 && count > 0) {
    const lines = wholeLines(source.text, spanOfAll(selection));
    const isInside = ({ start, end }: Problem): boolean => end > lines.start && start <= lines.end;
    attempt.findings.problems = problems.filter(isInside);
  }
  return attempt;
}
