import { columnsOf } from './key-label';

/** Rows as lines, with their cells in columns. */
export function alignColumns(rows: string[][], indent = ''): string[] {
  const widths = rows[0]?.map((_, column) =>
    Math.max(...rows.map((row) => columnsOf(row[column]))),
  );
  const pad = (cell: string, column: number): string =>
    cell + ' '.repeat(widths[column] - columnsOf(cell));
  return rows.map((row) => (indent + row.map(pad).join('  ')).trimEnd());
}
