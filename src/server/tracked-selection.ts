// Keeps a selection on its list while the text around and within it is edited.
import { LineIndex, type Range } from '../keys/lines';
import { isEmpty, type Span } from '../keys/span';

/** The text from `start` to `end` is replaced by `length` characters. */
export interface Edit extends Span {
  length: number;
}

/**
 * The smallest edit that turns `before` into `after`, which replaced it at `offset`. A formatter
 * or a reload replaces far more than it changes, and would otherwise swallow the selection.
 */
export function smallestEdit(before: string, after: string, offset: number): Edit {
  const shorter = Math.min(before.length, after.length);
  let prefix = 0;
  while (prefix < shorter && before[prefix] === after[prefix]) {
    prefix++;
  }
  let suffix = 0;
  while (suffix < shorter - prefix && before.at(-1 - suffix) === after.at(-1 - suffix)) {
    suffix++;
  }
  return {
    start: offset + prefix,
    end: offset + before.length - suffix,
    length: after.length - prefix - suffix,
  };
}

/** Text typed at either edge of a span becomes part of it. */
function spanAfter(span: Span, edit: Edit): Span {
  const growth = edit.length - (edit.end - edit.start);
  const isWhollyBefore = edit.start < span.start && edit.end <= span.start;
  const isWhollyAfter = edit.start > span.end || (edit.start === span.end && edit.end > edit.start);
  if (isWhollyBefore) {
    return { start: span.start + growth, end: span.end + growth };
  }
  if (isWhollyAfter) {
    return span;
  }
  return { start: Math.min(span.start, edit.start), end: Math.max(span.end, edit.end) + growth };
}

export class TrackedSelection {
  spans: Span[];
  /** The user selected nothing, so the reader chooses what to read. */
  private isCursor: boolean;

  constructor(text: string, ranges: Range[]) {
    const lines = new LineIndex(text);
    this.spans = ranges.map((range) => lines.spanOf(range));
    this.isCursor = this.spans.every(isEmpty);
  }

  /** A selection whose text is all deleted selects nothing. It does not become a cursor. */
  get isEmptied(): boolean {
    return !this.isCursor && this.spans.every(isEmpty);
  }

  apply(edit: Edit): void {
    this.spans = this.spans.map((span) => {
      const moved = spanAfter(span, edit);
      return this.isCursor ? { start: moved.start, end: moved.start } : moved;
    });
  }

  /** From here on, follows the list that the reader chose, and not the cursor. */
  pin(text: string, chosen: Range): void {
    this.spans = [new LineIndex(text).spanOf(chosen)];
    this.isCursor = false;
  }

  rangesIn(text: string): Range[] {
    // Only the text up to the last span needs its lines counted.
    const end = this.spans.reduce((furthest, span) => Math.max(furthest, span.end), 0);
    const lines = new LineIndex(text.slice(0, end));
    return this.spans.map((span) => lines.rangeOf(span));
  }
}
