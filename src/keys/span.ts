/** A stretch of text, in UTF-16 offsets. `end` is the first offset after it. */
export interface Span {
  start: number;
  end: number;
}

export function overlaps(first: Span, second: Span): boolean {
  return first.start < second.end && second.start < first.end;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function isEmpty(span: Span): boolean {
  return span.start === span.end;
}

export function shifted({ start, end }: Span, distance: number): Span {
  return { start: start + distance, end: end + distance };
}

export function spanOfAll(spans: readonly Span[]): Span {
  return { start: spans[0].start, end: spans[spans.length - 1].end };
}

/** In order, with those that touch joined. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of spans.toSorted((first, second) => first.start - second.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) {
      last.end = Math.max(last.end, end);
    } else {
      merged.push({ start, end });
    }
  }
  return merged;
}

/** Whether `span` overlaps any of `spans`, which are merged. */
export function overlapsAny(spans: readonly Span[], span: Span): boolean {
  const next = firstWhere(spans.length, (index) => spans[index].end > span.start);
  return next < spans.length && spans[next].start < span.end;
}

/** Whether one of `spans`, which are merged, contains `span`. */
export function isWithinAny(spans: readonly Span[], span: Span): boolean {
  const next = firstWhere(spans.length, (index) => spans[index].end >= span.end);
  return next < spans.length && spans[next].start <= span.start;
}

/** Binary search: the first index at which `holds` turns true, or `count`. */
export function firstWhere(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

const SPACE = 0x20;
const LAST_VISIBLE_ASCII = 0x7e;

function isBlankAt(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return (code <= SPACE || code > LAST_VISIBLE_ASCII) && /\s/.test(text[offset]);
}

/** Without the white space at either end. */
export function trimSpan(text: string, span: Span): Span {
  let { start, end } = span;
  while (start < end && isBlankAt(text, start)) {
    start++;
  }
  while (end > start && isBlankAt(text, end - 1)) {
    end--;
  }
  return { start, end };
}

export function textOf(text: string, span: Span): string {
  return text.slice(span.start, span.end);
}
