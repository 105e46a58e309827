import type { Duplicate, KeyList } from '../keys/key-list';
import { spanOfAll } from '../keys/span';
import type { DoubtView, ListSummary, Remark } from '../protocol/views';
import { quoteKey } from '../structures/core/key';

const MOST_REMARKS_OF_A_KIND = 500;

/** `keepsRepeats` is for a structure that takes the list as a sequence, and not as a set. */
export function summarizeList(list: KeyList, keepsRepeats = false): ListSummary {
  const { lines, name } = list.source;
  const { description, columns, hasHeader, chosen } = list.reading;
  const ends = (list.size > 0 ? [0, list.size - 1] : []).flatMap(
    (position) => list.spanOf(list.column.at(position)) ?? [],
  );
  return {
    type: list.type,
    keyCount: list.size,
    place: ends.length > 0 ? `${name}:${lines.describeLines(spanOfAll(ends))}` : name,
    format: list.format,
    description,
    columns,
    hasHeader,
    chosen: chosen && lines.rangeOf(chosen),
    duplicateCount: keepsRepeats ? 0 : list.duplicateCount,
    problemCount: list.problems.length,
    remarks: remarksOn(list, keepsRepeats),
    notes: list.notes,
    doubts: doubtsOn(list),
  };
}

export function doubtsOn({ doubts, source: { lines } }: KeyList): DoubtView[] {
  return doubts.map(({ message, readings, ...place }) => ({
    message,
    range: lines.rangeOf(place),
    readings: readings.map(({ changes: { span, ...choices }, ...preview }) => ({
      ...preview,
      choices,
      range: span && lines.rangeOf(span),
    })),
  }));
}

function remarksOn(list: KeyList, keepsRepeats: boolean): Remark[] {
  const remarks: Remark[] = [];
  for (const duplicate of keepsRepeats ? [] : list.duplicates()) {
    if (remarks.push(duplicateRemark(list, duplicate)) === MOST_REMARKS_OF_A_KIND) {
      break;
    }
  }
  for (const problem of list.problems.slice(0, MOST_REMARKS_OF_A_KIND)) {
    const range = list.source.lines.rangeOf(problem);
    remarks.push({ kind: 'problem', message: problem.message, range });
  }
  return remarks.sort((first, second) => first.range.start.line - second.range.start.line);
}

function duplicateRemark({ source: { lines } }: KeyList, duplicate: Duplicate): Remark {
  const firstLine = lines.lineNumberAt(duplicate.first.start);
  return {
    kind: 'duplicate',
    message: `${quoteKey(duplicate.key)} repeats the key of line ${firstLine}, and is dropped.`,
    range: lines.rangeOf(duplicate),
    first: lines.rangeOf(duplicate.first),
  };
}
