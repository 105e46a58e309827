import { CARRIAGE_RETURN, LINE_FEED, LineStarts } from './line-starts';
import type { Span } from './span';

/** Counted from 0, as in the Language Server Protocol. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** Counted from 1, and the last is included. */
export interface LineRange {
  first: number;
  last: number;
}

function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

export function endOfLine(text: string, offset: number, limit = text.length): number {
  let end = offset;
  while (end < limit && !isLineBreak(text.charCodeAt(end))) {
    end++;
  }
  return end;
}

/** A line goes on after a backslash at its end. */
export function endOfLogicalLine(text: string, offset: number): number {
  let end = endOfLine(text, offset);
  while (text[end - 1] === '\\' && end < text.length) {
    end = endOfLine(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
  }
  return end;
}

/** For a parser that knows no lone CR. Every offset stays the same. */
export function withoutLoneReturns(text: string): string {
  return text.replace(/\r(?!\n)/g, '\n');
}

/** Spaces in place of the text, so that every offset and line stays the same. */
export function blankOut(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) {
    start--;
  }
  return start;
}

export function lineAround(text: string, offset: number): Span {
  return { start: startOfLine(text, offset), end: endOfLine(text, offset) };
}

/** From the start of the span's first line to the end of its last. */
export function wholeLines(text: string, span: Span): Span {
  const endsAfterBreak = span.end > span.start && isLineBreak(text.charCodeAt(span.end - 1));
  return {
    start: startOfLine(text, span.start),
    end: endsAfterBreak ? span.end : endOfLine(text, span.end),
  };
}

export function hasLineBreak(text: string, { start, end }: Span): boolean {
  return endOfLine(text, start, end) < end;
}

/** The lines of `span`, without their endings. LF, CRLF and CR all end a line. */
export function* linesOf(text: string, span: Span): Generator<Span> {
  let start = span.start;
  while (start <= span.end) {
    const end = endOfLine(text, start, span.end);
    yield { start, end };
    const isPair =
      text.charCodeAt(end) === CARRIAGE_RETURN && text.charCodeAt(end + 1) === LINE_FEED;
    start = end + (isPair ? 2 : 1);
  }
}

/** Converts between offsets and positions. It reads the text only as far as it is asked about. */
export class LineIndex {
  readonly starts: LineStarts;

  constructor(private readonly text: string) {
    this.starts = new LineStarts(text);
  }

  get lineCount(): number {
    return this.lineNumberAt(this.text.length);
  }

  /** Counted from 1, for people. */
  lineNumberAt(offset: number): number {
    return this.starts.countUpTo(offset);
  }

  positionAt(offset: number): Position {
    const line = this.lineNumberAt(offset) - 1;
    return { line, character: offset - this.starts.at(line) };
  }

  offsetAt({ line, character }: Position): number {
    const start = this.starts.at(line);
    if (start > this.text.length) {
      return this.text.length;
    }
    return endOfLine(this.text, start, Math.min(start + character, this.text.length));
  }

  rangeOf(span: Span): Range {
    return { start: this.positionAt(span.start), end: this.positionAt(span.end) };
  }

  spanOf(range: Range): Span {
    return { start: this.offsetAt(range.start), end: this.offsetAt(range.end) };
  }

  /** "3" or "3-7". */
  describeLines(span: Span): string {
    const first = this.lineNumberAt(span.start);
    const last = this.lineNumberAt(Math.max(span.start, span.end - 1));
    return first === last ? `${first}` : `${first}-${last}`;
  }
}
