// Rows and cells of CSV. It is written here because each cell must keep its place in the text,
// and because an open quote must spoil only its own row.
import { endOfLine } from '../lines';
import { trimSpan, type Span } from '../span';

export interface CsvCell extends Span {
  text: string;
  isUnterminated?: boolean;
}

export interface CsvRow extends Span {
  cells: CsvCell[];
}

/** Before a quote may stand spaces, and the = with which a spreadsheet keeps a leading zero. */
const OPENING_QUOTE = / {0,100}=?"/y;

/** Rows with nothing but empty cells are left out. */
export function* rowsOf(text: string, separator: string, from = 0): Generator<CsvRow> {
  let offset = from;
  while (offset < text.length) {
    const row: CsvRow = { start: offset, end: offset, cells: [] };
    do {
      const [cell, end] = cellAt(text, offset, separator);
      row.cells.push(cell);
      row.end = end;
      offset = end + 1;
    } while (text[row.end] === separator);
    if (row.cells.some((cell) => cell.text !== '' || cell.isUnterminated)) {
      yield row;
    }
  }
}

function endOfPlainCell(text: string, start: number, separator: string): number {
  let end = start;
  while (end < text.length && text[end] !== separator && text[end] !== '\n' && text[end] !== '\r') {
    end++;
  }
  return end;
}

/** The cell, and the offset of the separator or line break after it. */
function cellAt(text: string, start: number, separator: string): [CsvCell, number] {
  OPENING_QUOTE.lastIndex = start;
  const quoted =
    OPENING_QUOTE.test(text) && quotedCellAt(text, OPENING_QUOTE.lastIndex - 1, separator);
  if (quoted) {
    return quoted;
  }
  const end = endOfPlainCell(text, start, separator);
  const span = trimSpan(text, { start, end });
  return [{ start: span.start, end: span.end, text: text.slice(span.start, span.end) }, end];
}

/** Undefined for a cell that merely starts with a quoted word, such as `"Weird" Al`. */
function quotedCellAt(
  text: string,
  start: number,
  separator: string,
): [CsvCell, number] | undefined {
  let closing = text.indexOf('"', start + 1);
  while (closing >= 0 && text[closing + 1] === '"') {
    closing = text.indexOf('"', closing + 2);
  }
  const end = closing < 0 ? -1 : endOfPlainCell(text, closing + 1, separator);
  if (closing >= 0 && text.slice(closing + 1, end).trim() === '') {
    return [
      { start, end: closing + 1, text: text.slice(start + 1, closing).replaceAll('""', '"') },
      end,
    ];
  }
  if (closing >= 0 && closing < endOfPlainCell(text, start, separator)) {
    return undefined;
  }
  const lineEnd = endOfLine(text, start);
  return [{ start, end: lineEnd, text: '', isUnterminated: true }, lineEnd];
}
