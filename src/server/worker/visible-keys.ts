// The keys in and around what an editor shows. Their number does not depend on the list's size.
import type { KeyList } from '../../keys/key-list';
import type { LineIndex, Range } from '../../keys/lines';
import { mergeSpans, type Span } from '../../keys/span';

const MARGIN_LINES = 50;
const MARGIN_CHARACTERS = 500;
/** An unwrapped line counts as visible to its end. This is more than the editor draws of it. */
const WIDEST_LINE = 30_000;
/** Shared among the visible lines. */
const MOST_CHARACTERS = 100_000;

function partOfLine(lines: LineIndex, line: number, from: number, to: number): Span {
  const start = lines.offsetAt({ line, character: Math.max(0, from) });
  return { start, end: lines.offsetAt({ line, character: to }) };
}

function* spansAround(lines: LineIndex, { start, end }: Range, width: number): Generator<Span> {
  const last = Math.min(end.line + MARGIN_LINES, lines.lineCount - 1);
  for (let line = Math.max(0, start.line - MARGIN_LINES); line <= last; line++) {
    const isVisible = start.line <= line && line <= end.line;
    const from = line === start.line ? start.character : 0;
    const widest = isVisible ? from + width : 0;
    const to = line === end.line ? Math.min(end.character, widest) : widest;
    yield partOfLine(lines, line, from - MARGIN_CHARACTERS, to + MARGIN_CHARACTERS);
  }
}

/** The width at which long lines are cut. What short lines leave over goes to the long ones. */
function widthFor(lines: LineIndex, visible: Range[]): number {
  let longLines = 0;
  for (const { start, end } of visible) {
    for (let line = start.line; line <= end.line; line++) {
      const part = partOfLine(lines, line, 0, MARGIN_CHARACTERS);
      longLines += Number(part.end - part.start === MARGIN_CHARACTERS);
    }
  }
  return Math.min(WIDEST_LINE, Math.floor(MOST_CHARACTERS / longLines));
}

export function keyRangesAround(list: KeyList, visible: Range[]): Range[] {
  const { lines } = list.source;
  const width = widthFor(lines, visible);
  const spans = mergeSpans(visible.flatMap((range) => [...spansAround(lines, range, width)]));
  // A key of several lines touches several spans.
  const byStart = new Map<number, Range>();
  for (const span of spans) {
    for (const occurrence of list.occurrencesIn(span)) {
      byStart.set(occurrence.start, lines.rangeOf(occurrence));
    }
  }
  return [...byStart.values()];
}
