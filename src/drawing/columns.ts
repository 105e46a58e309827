import { columnsOf } from './key-label';

/** Rows as lines, with their cells in columns. */
export function alignColumns(rows: string[][], indent = ''): string[] {
  const widths = rows[0]?.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, columnsOf(row[column])), 0),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat(widths[column] - columnsOf(cell));
  return rows.map((row) => (indent + row.map(pad).join('  ')).trimEnd());
}
