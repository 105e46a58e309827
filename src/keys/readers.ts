// One reading of a text: its format, its comments, and the reader for it.
import { detectContent } from './detect-content';
import { endingOf, formatByName } from './detect-format';
import { Findings } from './findings';
import type { FormatName, ReadChoices } from './choices';
import type { Reading, ReadJob } from './format';
import { commentsOf, noteComments, withoutComments, type Comments } from './formats/comments';
import { readTable } from './formats/csv';
import { readGperf } from './formats/gperf';
import { readHunspell } from './formats/hunspell';
import { readJson, readJsonLines } from './formats/json';
import { readMarkdown } from './formats/markdown';
import { readMarkup } from './formats/markup';
import { readByPattern } from './formats/pattern';
import { readLines, readSeparated } from './formats/plain';
import { readSaved } from './formats/saved';
import { readSettings } from './formats/settings';
import { ini, properties } from './formats/settings-syntax';
import { readQuoted, readSourceCode } from './formats/source-code';
import { splitKeys } from './formats/split-keys';
import { readToml } from './formats/toml';
import { readYaml } from './formats/yaml';
import { languages } from './languages/languages';
import { wholeLines } from './lines';
import { NEARLY_ALL, sampleLines, shareMatching } from './sample';
import { spanOfAll } from './span';

export interface Attempt {
  format: FormatName;
  reading: Reading;
  findings: Findings;
}

/** Their comments are guessed. The other formats define their own. */
const PLAIN_FORMATS: FormatName[] = ['lines', 'list', 'csv', 'tsv'];
/** A delimiter makes a table of these. In any other format it splits the keys. */
const LINE_FORMATS: FormatName[] = ['lines', 'properties', 'ini', 'hunspell'];

const DOCUMENT_FORMATS: FormatName[] = ['markdown', 'xml', 'html'];
const LOOSE_ENDINGS = ['def', 'inc', 't', 'd'];

/** Words and separators with no syntax at all, as when a list is pasted into a source file. */
const PLAIN_WORDS = /^[^"'`()[\]{}<>=:#/*]*$/;
const SENTENCE = /\w \w.*[.!?]$/;

function readAs(format: FormatName, job: ReadJob): Reading | Promise<Reading> {
  switch (format) {
    case 'lines':
      return readLines(job);
    case 'list':
      return readSeparated(job);
    case 'csv':
      return readTable(job);
    case 'tsv':
      return readTable(job, '\t');
    case 'json':
      return readJson(job);
    case 'jsonl':
      return readJsonLines(job);
    case 'yaml':
      return readYaml(job);
    case 'toml':
      return readToml(job);
    case 'properties':
      return readSettings(job, properties);
    case 'ini':
      return readSettings(job, ini);
    case 'markdown':
      return readMarkdown(job);
    case 'xml':
    case 'html':
      return readMarkup(job, format);
    case 'hunspell':
      return readHunspell(job);
    case 'gperf':
      return readGperf(job);
    case 'keyscope':
      return readSaved(job);
    case 'quoted':
      return readQuoted(job);
    default:
      return readSourceCode(job, languages[format]);
  }
}

const NO_COMMENTS_FOUND: Comments = { spans: [], marks: [] };

function statedComments(job: ReadJob): Comments {
  return job.comment === undefined ? NO_COMMENTS_FOUND : commentsOf(job);
}

async function attempt(format: FormatName, job: ReadJob, comments: Comments): Promise<Attempt> {
  noteComments(job, comments);
  const reading = await readAs(format, withoutComments(job, comments));
  const splitsKeys = job.separator !== undefined && !PLAIN_FORMATS.includes(format);
  return splitsKeys
    ? { format, ...splitKeys(job, reading) }
    : { format, reading, findings: job.findings };
}

/** What stands around a selection need not be of its format. Only a header is looked for there. */
function confined(job: ReadJob): ReadJob {
  const { source, selection, column = '1' } = job;
  return selection.length === 0 || !/^\d+$/.test(column)
    ? job
    : { ...job, source: source.showingOnly(wholeLines(source.text, spanOfAll(selection))) };
}

async function attemptByContent(job: ReadJob): Promise<Attempt> {
  const comments = commentsOf(job);
  const { format, separator, rival } = detectContent(withoutComments(job, comments));
  if (!PLAIN_FORMATS.includes(format)) {
    return attempt(format, job, statedComments(job));
  }
  const result = await attempt(format, separator ? { ...confined(job), separator } : job, comments);
  if (rival && result.findings.count > 0) {
    result.findings.suspect(result.findings.spanAt(0), rival.message, rival.alternative);
  }
  return result;
}

function isPlainWords(job: ReadJob): boolean {
  const lines = sampleLines(withoutComments(job, commentsOf(job)));
  const isBlank = sampleLines(job).length === 0;
  const isWords = (line: string): boolean => PLAIN_WORDS.test(line) && !SENTENCE.test(line);
  return isBlank || (lines.length > 0 && lines.every(isWords));
}

/** One word on each line, such as an address, in a document that has no markup. */
function isBareDocument(job: ReadJob, format: FormatName): boolean {
  const lines = sampleLines(withoutComments(job, commentsOf(job)));
  return DOCUMENT_FORMATS.includes(format) && shareMatching(lines, /^[^\s<]+$/) >= NEARLY_ALL;
}

/** Such an ending is C's only by custom, and tables or settings have it too. */
function isMisnamed(job: ReadJob, { findings, reading }: Attempt): boolean {
  const isUnsure = reading.foundNoList || findings.problems.length >= findings.count;
  if (!isUnsure || !LOOSE_ENDINGS.includes(endingOf(job.source))) {
    return false;
  }
  const { format } = detectContent(withoutComments(job, commentsOf(job)));
  return (
    ['ini', 'csv', 'tsv'].includes(format) && !sampleLines(job).some((line) => /[;{}]$/.test(line))
  );
}

export async function attemptReading(job: ReadJob, choices: ReadChoices): Promise<Attempt> {
  const named = choices.format ?? formatByName(job.source);
  if (choices.pattern && named !== 'keyscope') {
    const reading = readByPattern(withoutComments(job, statedComments(job)), choices.pattern);
    return { format: 'lines', reading, findings: job.findings };
  }
  if (named === undefined || (job.separator !== undefined && LINE_FORMATS.includes(named))) {
    return attemptByContent(job);
  }
  // Whoever asks for lines gets every line.
  const guessesComments = PLAIN_FORMATS.includes(named) && choices.format !== 'lines';
  const result = await attempt(named, job, guessesComments ? commentsOf(job) : statedComments(job));
  const { foundNoList, isEmbedded } = result.reading;
  const isOfNoFormat =
    foundNoList && (isEmbedded || isPlainWords(job) || isBareDocument(job, named));
  if (choices.format === undefined && (isOfNoFormat || isMisnamed(job, result))) {
    const inner = isEmbedded ? confined(job) : job;
    return attemptByContent({ ...inner, findings: new Findings(job.source) });
  }
  return result;
}
