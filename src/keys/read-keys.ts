// Text to keys: the way in for the editor and the CLI.
import { RefusalError } from '../structures/core/errors';
import { formatByContent, formatByName, sampleLines } from './detect-format';
import { Findings } from './findings';
import type { FormatName, ReadChoices, Reading, ReadJob } from './format';
import { readTable } from './formats/csv';
import { readGperf } from './formats/gperf';
import { readJson, readJsonLines } from './formats/json';
import { readLines, readSeparated } from './formats/plain';
import { readSaved } from './formats/saved';
import { readSourceCode } from './formats/source-code';
import { readYaml } from './formats/yaml';
import { KeyList } from './key-list';
import { anyLanguage } from './languages/any-language';
import { languages } from './languages/languages';
import type { Source } from './source';
import { isEmpty, mergeSpans, type Span } from './span';
import { readLists } from './syntax/read-lists';
import { scan } from './syntax/scanner';

function readAs(format: FormatName, job: ReadJob): Reading | Promise<Reading> {
  switch (format) {
    case 'lines':
      return readLines(job);
    case 'list':
      return readSeparated(job);
    case 'quoted':
      return readLists(scan(job.source, anyLanguage), job, anyLanguage);
    case 'json':
      return readJson(job);
    case 'jsonl':
      return readJsonLines(job);
    case 'yaml':
      return readYaml(job);
    case 'csv':
      return readTable(job);
    case 'tsv':
      return readTable(job, '\t');
    case 'gperf':
      return readGperf(job);
    case 'keyscope':
      return readSaved(job);
    default:
      return readSourceCode(job, languages[format]);
  }
}

/** Words and separators with no syntax at all, as when a list is pasted into a source file. */
const PLAIN_WORDS = /^[^"'`()[\]{}=:#/*]*$/;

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
    header: choices.header,
    findings: new Findings(source),
  };
  let format = choices.format ?? formatByName(source) ?? formatByContent(job);
  let reading = await readAs(format, job);
  if (
    !choices.format &&
    reading.foundNoList &&
    sampleLines(job).every((line) => PLAIN_WORDS.test(line))
  ) {
    job.findings = new Findings(source);
    format = formatByContent(job);
    reading = await readAs(format, job);
  }
  if (
    choices.column !== undefined &&
    !reading.columns &&
    job.findings.texts.length > 0 &&
    choices.column !== '1'
  ) {
    throw new RefusalError(
      `${source.name} is read as ${reading.description}, which has no columns.`,
    );
  }
  return new KeyList(source, format, reading, job.findings, choices.as ?? reading.stored?.type);
}
