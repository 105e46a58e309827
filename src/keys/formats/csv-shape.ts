// Guesses about a table from its first rows: the separator, a title, a header.
import { findColumn } from '../columns';
import { commonest, shareOf } from '../sample';
import { isRule, rowsOf, type CsvRow } from './csv-rows';

const SEPARATORS = ['\t', ';', ',', '|'];
const ROWS_TO_SAMPLE = 60;
const MOST_TITLE_ROWS = 10;
const ROWS_THAT_SHOW_A_FORM = 5;

/** Numbers, dates and times, however they are written. */
export const NUMERIC = /^[-+(]?[$€£]? ?(?:0x[\da-f]+|\d[\d.,:/\s'’T-]*)(?:e[-+]?\d+)? ?[%$€£)Z]?$/i;

const HEADER_WORDS = new Set(
  `abbreviation address age amount capital category city code color colour column comment count country
  date definition description email entry ext extension field id identifier index item key keyword kind
  label language meaning mime name note number opcode port price product quantity sku status suffix
  symbol tag term text title token translation type url user username value word zip`.split(/\s+/),
);

export function sampleRows(text: string, separator: string, from: number): CsvRow[] {
  const rows: CsvRow[] = [];
  for (const row of rowsOf(text, separator, from)) {
    if (!isRule(row) && rows.push(row) === ROWS_TO_SAMPLE) {
      break;
    }
  }
  return rows;
}

export function mostCommon(values: number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  values.forEach((value) => counts.set(value, (counts.get(value) ?? 0) + 1));
  const [value, count] = [...counts].sort(
    (first, second) => second[1] - first[1] || second[0] - first[0],
  )[0] ?? [0, 0];
  return { value, count };
}

/** The one that splits the most rows into the same number of cells, and half of them at least. */
export function detectSeparator(text: string, expected?: string): string {
  if (expected && text.includes(expected)) {
    return expected;
  }
  let best = { separator: expected ?? ',', score: 0 };
  for (const separator of SEPARATORS) {
    const rows = sampleRows(text, separator, 0);
    const split = rows.filter(
      ({ cells }) => cells.length > 1 && !cells.some((cell) => cell.isUnterminated),
    );
    const score = mostCommon(split.map(({ cells }) => cells.length)).count;
    if (score > best.score && 2 * split.length >= rows.length) {
      best = { separator, score };
    }
  }
  return best.separator;
}

function filledCells(row: CsvRow): number {
  return row.cells.filter((cell) => cell.text !== '' || cell.isUnterminated).length;
}

function textsOf(row: CsvRow): string[] {
  return row.cells.map((cell) => cell.text);
}

function isHeaderWord(cell: string): boolean {
  const words = cell
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
  const last = words.at(-1) ?? '';
  return words.length <= 3 && (HEADER_WORDS.has(last) || HEADER_WORDS.has(last.replace(/s$/, '')));
}

/** "AB12" and "XY7" have one form, and "Code" has another. */
function formOf(cell: string): string {
  return [/\p{Ll}/u, /\p{Lu}/u, /\d/].map((kind) => Number(kind.test(cell))).join('');
}

function standsOut(name: string, cells: string[]): boolean {
  const forms = cells.map(formOf);
  const usual = commonest(forms);
  const isUniform = cells.length > 1 && forms.every((form) => form === usual);
  const areCodes =
    cells.length >= ROWS_THAT_SHOW_A_FORM && cells.every((cell) => cell.length === cells[0].length);
  const hasOtherForm = !/\d/.test(name) && formOf(name) !== usual;
  const couldBeName = /^\p{L}[\p{L}\d ()_-]+$/u.test(name);
  return couldBeName && isUniform && (hasOtherForm || (areCodes && name.length > cells[0].length));
}

type Likelihood = 'no' | 'perhaps' | 'probably' | 'yes';

/** A header is text over numbers, has the usual words for one, or is unlike all that is below. */
function likelihoodOfHeader(row: CsvRow, body: CsvRow[]): Likelihood {
  const names = textsOf(row);
  const filled = names.filter(Boolean);
  const columns = names.map((_, column) =>
    body.map(({ cells }) => cells[column]?.text ?? '').filter(Boolean),
  );
  const recurs = columns.some((cells, column) => cells.includes(names[column]));
  if (recurs || filled.some((name) => NUMERIC.test(name))) {
    return 'no';
  }
  const named = columns.flatMap((cells, column) =>
    names[column] !== '' && cells.length > 0 ? [{ name: names[column], cells }] : [],
  );
  const headsNumbers = named.some(({ cells }) => cells.every((cell) => NUMERIC.test(cell)));
  const oddNames = named.filter(({ name, cells }) => standsOut(name, cells)).length;
  const isOdd = oddNames > 0;
  const usualWords = shareOf(filled, isHeaderWord);
  if (
    headsNumbers ||
    usualWords > 1 / 2 ||
    (isOdd && usualWords > 0) ||
    (oddNames > 1 && body.length >= ROWS_THAT_SHOW_A_FORM)
  ) {
    return 'yes';
  }
  if (usualWords === 1 / 2) {
    return 'probably';
  }
  return isOdd || usualWords > 0 ? 'perhaps' : 'no';
}

export interface Top {
  /** Rows above the header or, without one, above the table. */
  titleRows: number;
  hasHeader: boolean;
  /** The first row could as well be the other. */
  isUnsure?: boolean;
}

/** `column` is the user's choice of a column. If it is a name, the row that has it is the header. */
export function detectTop(rows: CsvRow[], column: string | undefined): Top {
  const candidates = rows.slice(0, MOST_TITLE_ROWS + 1);
  const width = mostCommon(rows.slice(1).map(filledCells)).value;
  if (column !== undefined && !/^\d+$/.test(column)) {
    const named = candidates.findIndex(
      (row) => findColumn(column, textsOf(row)) >= 0 && filledCells(row) >= Math.min(2, width),
    );
    if (named >= 0) {
      return { titleRows: named, hasHeader: true };
    }
  }
  const firstFull = Math.max(
    0,
    candidates.findIndex((row) => filledCells(row) > Math.max(1, width / 2)),
  );
  const likelihoodAt = (row: number): Likelihood =>
    row < rows.length ? likelihoodOfHeader(rows[row], rows.slice(row + 1)) : 'no';
  const isHeader = (row: number): boolean => ['probably', 'yes'].includes(likelihoodAt(row));
  // A row that names groups of columns stands over the header, and leaves some of its cells empty.
  if (
    firstFull + 2 < rows.length &&
    filledCells(rows[firstFull]) < width &&
    isHeader(firstFull + 1)
  ) {
    return { titleRows: firstFull + 1, hasHeader: true };
  }
  if (isHeader(firstFull)) {
    return { titleRows: firstFull, hasHeader: true, isUnsure: likelihoodAt(firstFull) !== 'yes' };
  }
  // Short rows over a headless table are data with missing cells, unless they read as prose.
  const isProse = rows.slice(0, firstFull).every(({ cells }) => /^#|\S\s+\S/.test(cells[0].text));
  const titleRows = isProse ? firstFull : 0;
  return { titleRows, hasHeader: false, isUnsure: likelihoodAt(titleRows) === 'perhaps' };
}
