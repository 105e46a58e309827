// Tables: CSV, TSV, and columns that are parted by white space.
import { quoteKey } from '../../structures/core/key';
import { columnIndex } from '../columns';
import type { Literal } from '../findings';
import { isSelected, type ReadJob, type Reading } from '../format';
import { lineAround } from '../lines';
import { GAPS, SPACES } from '../separators';
import { contains, type Span } from '../span';
import { isRule, rowsOf, type CsvCell, type CsvRow } from './csv-rows';
import { detectSeparator, detectTop, mostCommon, sampleRows } from './csv-shape';
import { readSeparated } from './plain';
import { habitsOf, withPhrase, type Habits } from './table-habits';
import { remarkOnTop, suspectOddRow, suspectTotal } from './table-remarks';

/** Excel's way to declare the separator. */
const DECLARED_SEPARATOR = /^"?sep=(.)"?[ \t]*(?=[\r\n])/i;
const SEPARATOR_NAMES: Record<string, string> = {
  '\t': 'TSV',
  ',': 'CSV',
  ';': 'CSV with semicolons',
  [SPACES]: 'columns parted by white space',
  [GAPS]: 'aligned columns',
};
const SELECTIONS_TO_SAMPLE = 100;

export function readTable(job: ReadJob, expectedSeparator?: string): Reading {
  const { text } = job.source;
  const declared = DECLARED_SEPARATOR.exec(text);
  const separator = job.separator ?? declared?.[1] ?? detectSeparator(text, expectedSeparator);
  const sample = sampleRows(text, separator, declared?.[0].length ?? 0);
  const top = detectTop(sample, job.column);
  const hasHeader = sample.length > 0 && (job.header ?? top.hasHeader);
  if (
    sample.length === 1 &&
    !hasHeader &&
    job.header === undefined &&
    job.column === undefined &&
    !/"/.test(text)
  ) {
    return readSeparated(job);
  }

  const firstRow = sample[top.titleRows] as CsvRow | undefined;
  const width = Math.max(1, ...sample.slice(top.titleRows).map(({ cells }) => cells.length));
  const names = Array.from(
    { length: width },
    (_, index) => (hasHeader && firstRow?.cells[index]?.text) || String(index + 1),
  );
  const current = job.column
    ? columnIndex(job.column, names)
    : (selectedColumn(job, separator) ?? firstFilledColumn(sample.slice(top.titleRows)));
  if (firstRow) {
    remarkOnTop(job, sample, top, hasHeader);
    const body = sample.slice(top.titleRows + Number(hasHeader));
    const rows = rowsOf(text, separator, hasHeader ? firstRow.end : firstRow.start);
    readBody(job, rows, {
      index: current,
      name: names[current],
      ...habitsOf(text, body, separator, current),
    });
    suspectTotal(job);
  }
  return {
    description: SEPARATOR_NAMES[separator] ?? `CSV with ${quoteKey(separator)}`,
    columns: { names, current },
    hasHeader,
    literalAt(offset: number): Literal | undefined {
      const cell = rowAround(text, separator, offset)?.cells.find((other) =>
        contains(other, { start: offset, end: offset }),
      );
      return cell?.text && offset > (hasHeader ? (firstRow?.end ?? 0) : -1)
        ? literalOf(cell)
        : undefined;
    },
  };
}

function literalOf({ start, end, text }: CsvCell): Literal {
  return { kind: 'bare', start, end, text };
}

function rowAround(text: string, separator: string, offset: number): CsvRow | undefined {
  const [row] = rowsOf(text, separator, lineAround(text, offset).start);
  return row;
}

/** A column selection is a short span on each of many lines. Whole rows choose none. */
function selectedColumn(
  { selection, source: { text } }: ReadJob,
  separator: string,
): number | undefined {
  const columns = selection.slice(0, SELECTIONS_TO_SAMPLE).flatMap((span) => {
    const row = rowAround(text, separator, span.start);
    if (!row || span.end > row.end || contains(span, row)) {
      return [];
    }
    const shared = row.cells.map(
      (cell: Span) => Math.min(cell.end, span.end) - Math.max(cell.start, span.start),
    );
    return [shared.indexOf(shared.reduce((most, length) => Math.max(most, length)))];
  });
  return columns.length > 0 ? mostCommon(columns).value : undefined;
}

/** A sheet often has an empty column as its margin. */
function firstFilledColumn(rows: CsvRow[]): number {
  const firstFilled = rows.map(({ cells }) =>
    Math.max(
      0,
      cells.findIndex((cell) => cell.text !== ''),
    ),
  );
  return rows.length > 0 ? Math.min(...firstFilled) : 0;
}

interface KeyColumn extends Habits {
  index: number;
  name: string;
}

function readBody(job: ReadJob, rows: Iterable<CsvRow>, column: KeyColumn): void {
  let odd: CsvRow | undefined;
  for (const row of rows) {
    if (isSelected(job, row) && !isRule(row)) {
      const { text } = job.source;
      readRow(
        job,
        column.holdsPhrases ? withPhrase(text, row, column.index) : row,
        column.index,
        column.name,
      );
      odd ??= column.isOdd(row) ? row : undefined;
    }
  }
  if (odd) {
    suspectOddRow(job, odd);
  }
}

function readRow({ findings }: ReadJob, row: CsvRow, column: number, name: string): void {
  const cell = row.cells[column] as CsvCell | undefined;
  const broken = row.cells.find(({ isUnterminated }) => isUnterminated);
  if (broken) {
    findings.report(broken, 'This quote is never closed.');
  }
  if (cell?.text) {
    const others = row.cells.filter((other) => other !== cell && other.text !== '');
    findings.add(
      literalOf(cell),
      others.length > 0 ? others.map(({ text }) => text).join(', ') : undefined,
    );
  } else if (!broken) {
    findings.report(row, `This row has nothing in column ${quoteKey(name)}.`);
  }
}
