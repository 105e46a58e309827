// Comments in plain lists and tables. A mark proves nothing: #ff0000 and C# are keys.
import { quoteKey } from '../../structures/core/key';
import { countOf } from '../../structures/core/wording';
import { NO_COMMENTS, spansToRead, type ReadJob } from '../format';
import { endOfLine } from '../lines';
import { endsOf, HALF, sampleLines, shareMatching } from '../sample';
import { escapeForPattern } from '../separators';
import { mergeSpans, overlapsAny, shifted, textOf, type Span } from '../span';
import { matchAt } from '../syntax/escapes';

const USUAL_MARKS = ['#', '//', ';'];
/** As in Snowball's stop words, SQL, TeX and filter lists. They need more evidence. */
const RARE_MARKS = ['|', '--', '%', '!'];
const BLOCK_MARK = '/*';
const BLOCK_OPENING = /^[ \t]*\/\*[\s*]/gm;
const BLOCK_CLOSING = /[\s*]\*\/[ \t]*$/gm;
const WORDS_OF_A_SENTENCE = 3;
const SENTENCES_THAT_SHOW_A_RARE_MARK = 2;

export interface Comments {
  /** In order. */
  spans: Span[];
  marks: string[];
  /** A comment that could as well be a key. */
  doubtful?: Span;
}

/** From a mark to the end of its line. */
interface Marked extends Span {
  /** What follows the mark and any repeats of it. */
  rest: string;
  startsLine: boolean;
  /** More than one space stands before it. */
  isSetApart: boolean;
}

/** A quoted cell of a table may hold any mark, also at the start of a line. */
const QUOTED_CELL = /(?<=^|[,;|\t] ?)"[^"]*(?:""[^"]*){0,1000}"(?=[,;|\t]|$)/gm;

function* markedIn(text: string, span: Span, mark: string): Generator<Marked> {
  const piece = textOf(text, span);
  const repeats = new RegExp(`^(?:${escapeForPattern(mark)}|${escapeForPattern(mark[0])})+`);
  for (let start = piece.indexOf(mark); start >= 0; start = piece.indexOf(mark, start + 1)) {
    let blank = start;
    while (piece[blank - 1] === ' ' || piece[blank - 1] === '\t') {
      blank--;
    }
    const startsLine = blank === 0 || /[\r\n]/.test(piece[blank - 1]);
    if (startsLine || blank < start) {
      const end = endOfLine(piece, start);
      const rest = endsOf(piece.slice(start, end)).replace(repeats, '');
      const isSetApart = start - blank > 1 || piece[blank] === '\t';
      yield { ...shifted({ start, end }, span.start), rest, startsLine, isSetApart };
      start = end;
    }
  }
}

function markedBy(job: ReadJob, mark: string): Marked[] {
  const { text } = job.source;
  const marked = spansToRead(job).flatMap((span) => [...markedIn(text, span, mark)]);
  const cells = marked.length > 0 ? [...text.matchAll(QUOTED_CELL)] : [];
  const quoted = cells.map(({ 0: cell, index }) => ({ start: index, end: index + cell.length }));
  return marked.filter(({ start }) => !overlapsAny(quoted, { start, end: start + 1 }));
}

/** `# colours`, and not `#ff0000`. */
function isSpaced({ rest }: Marked): boolean {
  return /^[ \t]+\S/.test(rest);
}

/** A mark alone, or a rule drawn with it. */
function isBlank({ rest }: Marked): boolean {
  return /^[\s=*-]*$/.test(rest);
}

/** `#!/bin/sh`, `#format=tags` or `! $Id$`, as the first thing in a file. */
function isDirective({ start, rest }: Marked): boolean {
  return start === 0 && /^(?:!\/|\w+=| \$\w+)/.test(rest);
}

function isSentence({ rest }: Marked): boolean {
  return /^\p{L}[^\t]*$/u.test(rest) && rest.trim().split(' ').length >= WORDS_OF_A_SENTENCE;
}

/** The lines that start with the mark, if some of them are plainly comments. */
function lineComments(marked: Marked[], mark: string, lines: string[]): Marked[] {
  const whole = marked.filter(({ startsLine }) => startsLine);
  const unmarked = lines.filter((line) => !line.startsWith(mark));
  const areNoSentences = areWords(unmarked) || shareMatching(unmarked, /\t|\s{2}/) > HALF;
  // In a table with semicolons, a row starts with one if its first cell is empty.
  const isSeparator = mark === ';' && shareMatching(unmarked, /;/) > HALF;
  const isPlain = (line: Marked): boolean =>
    isSpaced(line) || isDirective(line) || (areNoSentences && isSentence(line));
  if (isSeparator || !whole.some(isPlain)) {
    return [];
  }
  const oneWord = lines.filter((line) => line.startsWith(mark) && /^\S*\w$/.test(line));
  const keysHaveTheMark = unmarked.length < oneWord.length * HALF;
  return keysHaveTheMark ? whole.filter((line) => isPlain(line) || isBlank(line)) : whole;
}

/** Those after a key. Without comment lines to vouch for the mark, they must read as remarks. */
function endComments(marked: Marked[], mark: string, lines: string[], isKnown: boolean): Marked[] {
  const ends = marked.filter(({ startsLine }) => !startsLine);
  const unmarked = lines.filter((line) => !line.startsWith(mark));
  const before = escapeForPattern(mark);
  const isColumn = (pattern: string): boolean =>
    unmarked.length > 1 && shareMatching(unmarked, new RegExp(pattern)) > HALF;
  if (mark === ';' && !isKnown && isColumn(';')) {
    return [];
  }
  const isRemark = (end: Marked): boolean =>
    isSpaced(end) && (end.isSetApart || /^\s+\p{L}/u.test(end.rest));
  if (!isKnown && !ends.some(isRemark)) {
    return [];
  }
  return isColumn(`\\s${before}\\S+$`) ? ends.filter(isSpaced) : ends;
}

/** Several lines of prose, in a list of single words. */
function showsRareMark(job: ReadJob, marked: Marked[]): boolean {
  const isProse = (line: Marked): boolean =>
    line.startsLine &&
    isSpaced(line) &&
    isSentence({ ...line, rest: line.rest.trim() }) &&
    !line.rest.includes('|');
  if (marked.length > 0 && isDirective(marked[0])) {
    return true;
  }
  return (
    marked.filter(isProse).length >= SENTENCES_THAT_SHOW_A_RARE_MARK &&
    areWords(sampleLines(withoutComments(job, { spans: marked, marks: [] })))
  );
}

function areWords(lines: string[]): boolean {
  return shareMatching(lines, /^\S+$/) > HALF;
}

/** Those of C, on lines of their own. A glob may start in the same way, but is never closed. */
function blockComments(job: ReadJob): Comments {
  const spans: Span[] = [];
  for (const span of spansToRead(job)) {
    const piece = textOf(job.source.text, span);
    let opening = piece.includes('/*') ? matchAt(BLOCK_OPENING, piece, 0) : null;
    while (opening && matchAt(BLOCK_CLOSING, piece, BLOCK_OPENING.lastIndex - 1)) {
      spans.push(shifted({ start: opening.index, end: BLOCK_CLOSING.lastIndex }, span.start));
      opening = matchAt(BLOCK_OPENING, piece, BLOCK_CLOSING.lastIndex);
    }
  }
  return { spans, marks: spans.length > 0 ? [BLOCK_MARK] : [] };
}

/** One word among words, or a row amid the rows of a table. The job shows no comments. */
function firstLikeAKey(comments: Marked[], job: ReadJob): Marked | undefined {
  const firstKey = job.source.text.search(/\S/);
  const isOfWords = areWords(sampleLines(job));
  return comments.find((line) =>
    isOfWords
      ? /^\w\S*$/.test(line.rest) && !isDirective(line)
      : /^\S+\t/.test(line.rest) && line.start > firstKey,
  );
}

function detectComments(job: ReadJob): Comments {
  const comments = blockComments(job);
  let rest = withoutComments(job, comments);
  for (const mark of [...USUAL_MARKS, ...RARE_MARKS]) {
    const found = markedBy(rest, mark);
    const marked = USUAL_MARKS.includes(mark) || showsRareMark(rest, found) ? found : [];
    const lines = marked.length > 0 ? sampleLines(rest) : [];
    const whole = lineComments(marked, mark, lines);
    const spans = mergeSpans([...whole, ...endComments(marked, mark, lines, whole.length > 0)]);
    if (spans.length > 0) {
      comments.spans = mergeSpans([...comments.spans, ...spans]);
      comments.marks.push(mark);
      rest = withoutComments(job, comments);
      comments.doubtful ??= firstLikeAKey(whole, rest);
    }
  }
  return comments;
}

export function commentsOf(job: ReadJob): Comments {
  const { comment } = job;
  if (comment === undefined) {
    return detectComments(job);
  }
  const mark = comment.trim();
  const marked = mark === NO_COMMENTS || mark === '' ? [] : markedBy(job, mark);
  // "# " takes `# colours` and leaves `#ff0000`.
  const needsSpace = comment.endsWith(' ');
  const spans = marked.filter((line) => !needsSpace || isSpaced(line) || isBlank(line));
  return { spans, marks: [mark] };
}

export function withoutComments(job: ReadJob, { spans }: Comments): ReadJob {
  if (spans.length === 0) {
    return job;
  }
  const { text } = job.source;
  const pieces = spans.map(
    ({ start, end }, index) =>
      text.slice(spans[index - 1]?.end ?? 0, start) + ' '.repeat(end - start),
  );
  const visible = pieces.join('') + text.slice(spans[spans.length - 1].end);
  return { ...job, source: job.source.showing(visible) };
}

/** Leaving text out is a guess, so it is said aloud. */
export function noteComments({ findings, source }: ReadJob, comments: Comments): void {
  const { spans, marks, doubtful } = comments;
  if (spans.length > 0) {
    const verb = spans.length === 1 ? 'is' : 'are';
    findings.notes.push(
      `${countOf(spans.length, 'comment')} after ${marks.join(' or ')} ${verb} left out.`,
    );
  }
  if (doubtful) {
    const written = quoteKey(textOf(source.text, doubtful));
    const mark = marks.find((candidate) => source.text.startsWith(candidate, doubtful.start));
    findings.suspect(doubtful, `${written} is taken as a comment, and could be a key.`, {
      comment: `${mark} `,
    });
  }
}
