// Text to keys: the way in for the editor and the CLI.
import { detectFormat } from './detect-format';
import { Findings } from './findings';
import type { FormatName, ReadChoices, Reader, ReadJob } from './format';
import { readLines, readSeparated } from './formats/plain';
import { KeyList } from './key-list';
import type { Source } from './source';
import { isEmpty, mergeSpans, type Span } from './span';
import { anyLanguage } from './syntax/any-language';
import { readLists } from './syntax/read-lists';
import { scan } from './syntax/scanner';

const readers: Record<FormatName, Reader> = {
  lines: readLines,
  list: readSeparated,
  quoted: (job) => readLists(scan(job.source, anyLanguage), job, anyLanguage),
};

/** An empty span among `spans` is a cursor. It counts only if nothing is selected. */
export async function readKeys(
  source: Source,
  spans: readonly Span[] = [],
  choices: ReadChoices = {},
): Promise<KeyList> {
  const job: ReadJob = {
    source,
    selection: mergeSpans(spans.filter((span) => !isEmpty(span))),
    cursor: spans[0]?.start,
    column: choices.column,
    findings: new Findings(source),
  };
  const format = choices.format ?? detectFormat(job);
  const reading = await readers[format](job);
  return new KeyList(source, format, reading, job.findings, choices.as);
}
