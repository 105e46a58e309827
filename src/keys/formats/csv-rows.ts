// Rows and cells of CSV. It is written here because each cell must keep its place in the text,
// and because an open quote must spoil only its own row.
import { endOfLine, linesOf } from '../lines';
import { GAPS, partsOf, patternOfSeparator, SPACES } from '../separators';
import { isEmpty, shifted, textOf, trimSpan, type Span } from '../span';
import { matchAt } from '../syntax/escapes';

export interface CsvCell extends Span {
  text: string;
  isUnterminated?: boolean;
}

export interface CsvRow extends Span {
  cells: CsvCell[];
}

/** Before a quote may stand spaces, and the = with which a spreadsheet keeps a leading zero. */
const OPENING_QUOTE = / {0,100}=?"/y;

const QUOTED_WORDS = /"[^"\t\r\n]+"(?!\S)/y;

/** Rows with nothing but empty cells are left out. */
export function rowsOf(text: string, separator: string, from = 0): Generator<CsvRow> {
  const isSpaced = separator === SPACES || separator === GAPS;
  return (isSpaced ? spacedRowsOf : separatedRowsOf)(text, separator, from);
}

/** White space leaves no way to write an empty cell. */
function* spacedRowsOf(text: string, separator: string, from: number): Generator<CsvRow> {
  const gaps = patternOfSeparator(separator);
  for (const wholeLine of linesOf(text, { start: from, end: text.length })) {
    const line = trimSpan(text, wholeLine);
    const cells: CsvCell[] = [];
    for (const part of isEmpty(line) ? [] : partsOf(textOf(text, line), gaps)) {
      const span = shifted(part, line.start);
      if (span.start >= (cells.at(-1)?.end ?? 0)) {
        cells.push(spacedCellAt(text, span));
      }
    }
    if (cells.length > 0) {
      yield { ...wholeLine, cells };
    }
  }
}

function spacedCellAt(text: string, { start, end }: Span): CsvCell {
  const quoted = text[start] === '"' ? matchAt(QUOTED_WORDS, text, start)?.[0] : undefined;
  return quoted !== undefined && start + quoted.length >= end
    ? { start, end: start + quoted.length, text: quoted.slice(1, -1) }
    : { start, end, text: text.slice(start, end) };
}

function* separatedRowsOf(text: string, separator: string, from: number): Generator<CsvRow> {
  let offset = from;
  while (offset < text.length) {
    const row: CsvRow = { start: offset, end: offset, cells: [] };
    do {
      const [cell, end] = cellAt(text, offset, separator);
      row.cells.push(cell);
      row.end = end;
      offset = end + separator.length;
    } while (text.startsWith(separator, row.end));
    offset = row.end + 1;
    if (row.cells.some((cell) => cell.text !== '' || cell.isUnterminated)) {
      yield row;
    }
  }
}

function endOfPlainCell(text: string, start: number, separator: string): number {
  let end = start;
  for (; end < text.length; end++) {
    const character = text[end];
    const isSeparator = character === separator[0] && text.startsWith(separator, end);
    if (isSeparator || character === '\n' || character === '\r') {
      break;
    }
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

/** A line drawn under a header. */
export function isRule({ cells }: CsvRow): boolean {
  return cells[0].text.startsWith('---') && cells.every(({ text }) => /^[-+]*$/.test(text));
}
