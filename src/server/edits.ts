// Edits to a text, and what they do to a span of it.
import type { Span } from '../keys/span';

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
export function spanAfter(span: Span, edit: Edit): Span {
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
