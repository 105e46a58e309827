// The keyword section of a gperf file: declarations, %%, keywords, %%, code.
import { isSelected, type ReadJob, type Reading } from '../format';
import { cDialect } from '../languages/c';
import { linesOf } from '../lines';
import { isEmpty, textOf, trimSpan, type Span } from '../span';
import { stringToken, unterminatedToken } from '../syntax/dialect';
import type { Token } from '../syntax/items';

export const SECTION_BREAK = /^%%[ \t]*$/gm;
const DELIMITERS = /^%delimiters[ \t]*=[ \t]*(\S+)/m;

function keywordSection(text: string): Span {
  const [first, second] = text.matchAll(SECTION_BREAK);
  if (!first) {
    return { start: 0, end: text.length };
  }
  // With one break, the part before it holds either declarations or the keywords.
  const before = text.slice(0, first.index);
  const declares =
    second !== undefined ||
    /^%|[{;]|^\s*\/\*/m.test(before) ||
    before.replace(/^#.*/gm, '').trim() === '';
  return declares
    ? { start: first.index + first[0].length, end: second?.index ?? text.length }
    : { start: 0, end: first.index };
}

function keywordOf(text: string, line: Span, delimiters: string): Token {
  const { start } = line;
  if (text[start] === '"') {
    const end = cDialect.endOfString(text, start, '"');
    return end < 0 || end > line.end
      ? unterminatedToken(line)
      : stringToken(cDialect, { start, end }, [text.slice(start, end)]);
  }
  if (text[start] === '%') {
    return { kind: 'bad', ...line, reason: 'A declaration cannot stand among the keywords.' };
  }
  // As in gperf, spaces before the delimiter belong to the keyword.
  let end = start;
  while (end < line.end && !delimiters.includes(text[end])) {
    end++;
  }
  return { kind: 'string', start, end, text: text.slice(start, end) };
}

function readKeywords(job: ReadJob, section: Span, delimiters: string): void {
  const {
    findings,
    source: { text },
  } = job;
  for (const line of linesOf(text, section)) {
    if (!isSelected(job, line) || text[line.start] === '#' || isEmpty(trimSpan(text, line))) {
      continue;
    }
    const keyword = keywordOf(text, line, delimiters);
    const rest = textOf(text, { start: keyword.end, end: line.end }).trim();
    if (keyword.kind === 'bad') {
      findings.report(keyword, keyword.reason);
    } else if (rest !== '' && !delimiters.includes(rest[0])) {
      findings.report(line, 'A delimiter must follow the closing quote.');
    } else if (keyword.kind === 'string') {
      findings.add(keyword, rest.slice(1).trim() || undefined);
    }
  }
}

export function readGperf(job: ReadJob): Reading {
  const { text } = job.source;
  const section = keywordSection(text);
  readKeywords(job, section, DELIMITERS.exec(text.slice(0, section.start))?.[1] ?? ',');
  return { description: 'gperf keywords', literalAt: () => undefined };
}
