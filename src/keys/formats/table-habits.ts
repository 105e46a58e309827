// What the first rows of a table show of its key column, against which the others are checked.
import { NEARLY_ALL, shareOf } from '../sample';
import { SPACES } from '../separators';
import { spanOfAll, textOf } from '../span';
import type { CsvRow } from './csv-rows';
import { mostCommon, NUMERIC } from './csv-shape';

export interface Habits {
  /** Numbers and then a name, whose spaces part no columns: `248 248 255 ghost white`. */
  holdsPhrases: boolean;
  /** The row was likely parted wrongly. */
  isOdd(row: CsvRow): boolean;
}

const ROWS_THAT_SHOW_A_HABIT = 5;

/** How many cells from `column` on have single spaces between them. */
function wordsFrom(text: string, { cells }: CsvRow, column: number): number {
  let end = column + 1;
  while (end < cells.length && text.slice(cells[end - 1].end, cells[end].start) === ' ') {
    end++;
  }
  return end - column;
}

export function withPhrase(text: string, row: CsvRow, column: number): CsvRow {
  const words = row.cells.slice(column, column + wordsFrom(text, row, column));
  if (words.length < 2) {
    return row;
  }
  const span = spanOfAll(words);
  const phrase = { ...span, text: textOf(text, span) };
  return { ...row, cells: row.cells.toSpliced(column, words.length, phrase) };
}

export function habitsOf(text: string, rows: CsvRow[], separator: string, column: number): Habits {
  const { value: width, count } = mostCommon(rows.map(({ cells }) => cells.length));
  const keyOf = ({ cells }: CsvRow): string => cells[column]?.text ?? '';
  const isSpaced = separator === SPACES && column > 0;
  const endsSomeRows = isSpaced && rows.some(({ cells }) => cells.length === column + 1);
  const followsNumbers = (row: CsvRow): boolean =>
    row.cells.slice(0, column).every((cell) => NUMERIC.test(cell.text)) &&
    /^\p{Lu}|^\p{Ll}+$/u.test(keyOf(row));
  const holdsPhrases = endsSomeRows && shareOf(rows, followsNumbers) >= NEARLY_ALL;

  const areWords = rows.every((row) => row.cells.length !== width || !/\s/.test(keyOf(row)));
  const isEven = width > 1 && count >= ROWS_THAT_SHOW_A_HABIT && 2 * count > rows.length;
  const isOdd = (row: CsvRow): boolean =>
    endsSomeRows && !holdsPhrases
      ? wordsFrom(text, row, column) > 1
      : isEven && areWords && row.cells.length !== width && /\s/.test(keyOf(row));
  return { holdsPhrases, isOdd };
}
