// Whether lines of plain text are the rows of a table, and what parts their columns.
import { NUMERIC } from './formats/csv-shape';
import { commonest, distinctShare, HALF, NEARLY_ALL, shareMatching, shareOf } from './sample';
import { GAPS, patternOfSeparator, SPACES } from './separators';

export interface Columns {
  separator: string;
  /** The lines could as well be whole keys, such as "Boeing 747". */
  isUnsure?: boolean;
}

const GAP = /\t|\s{2}/;
const ADDRESS = /^[\da-f]*:[\da-f]*:[\da-f:]*$/i;
const TIMESTAMP = /^[\d./-]+ \d+:[\d:.]+$/;
const ARROW = /^\S+ (?:--|->|=>|[-=]) /;

function cellsOf(lines: string[], separator: string): string[][] {
  const pattern = patternOfSeparator(separator);
  return lines.map((line) => line.split(pattern).map((cell) => cell.trim()));
}

/** The share of the rows that have the usual number of cells, if that is several. */
function evenness(rows: string[][]): number {
  const width = commonest(rows.map((cells) => cells.length));
  return width > 1 ? shareOf(rows, (cells) => cells.length === width) : 0;
}

/** The first row may be a header. */
function hasColumnOfNumbers(rows: string[][]): boolean {
  const body = rows.length > 2 ? rows.slice(1) : rows;
  const isNumber = (cell = ''): boolean => NUMERIC.test(cell) || ADDRESS.test(cell);
  return body[0].some((_, column) => shareOf(body, (row) => isNumber(row[column])) >= NEARLY_ALL);
}

function isPartedBy(separator: string, lines: string[], isWanted: boolean): boolean {
  const rows = cellsOf(lines, separator);
  if (separator !== ',') {
    const isRow = (cells: string[]): boolean => cells.length > 2 || Boolean(cells[1]);
    return shareOf(rows, isRow) >= (isWanted ? HALF : NEARLY_ALL);
  }
  if (isWanted) {
    return shareOf(rows, (cells) => cells.length > 1) >= HALF;
  }
  // Commas stand within keys too: "Paris, Texas" and 1,000.
  const isWithinKeys =
    shareMatching(lines, /^-?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/) > HALF ||
    (shareMatching(lines, /, /) > HALF && !hasColumnOfNumbers(rows));
  return !isWithinKeys && evenness(rows) >= NEARLY_ALL;
}

function partedByGaps(lines: string[]): Columns | undefined {
  const withGap = shareMatching(lines, GAP);
  if (withGap >= NEARLY_ALL) {
    const isEven = evenness(cellsOf(lines, GAPS)) >= NEARLY_ALL;
    const hasPhrases = shareMatching(lines, /^\S+ \S/) > 1 - NEARLY_ALL;
    return { separator: (isEven || hasPhrases) && !hasSpacesFor(GAPS, lines) ? GAPS : SPACES };
  }
  // Where cells are missing or fill their column, every line that has a gap starts with one word.
  const spaced = lines.filter((line) => /\s/.test(line));
  const isAligned = spaced.length > 1 && shareMatching(spaced, /^\S+(?:\t|\s{2})/) > HALF;
  return isAligned ? { separator: SPACES } : undefined;
}

/** Single spaces make columns only with further evidence: "New York" is one key. */
function partedBySpaces(lines: string[]): Columns | undefined {
  const rows = cellsOf(lines, SPACES);
  if (evenness(rows) < NEARLY_ALL || !hasColumnOfNumbers(rows)) {
    return undefined;
  }
  const isName = shareMatching(lines, /(?:^| )\p{Lu}\p{Ll}/u) > HALF;
  const isSeries = isName && distinctShare(rows.map(([first]) => first)) <= HALF;
  return isSeries || shareMatching(lines, ARROW) > HALF || shareMatching(lines, TIMESTAMP) > HALF
    ? undefined
    : { separator: SPACES, isUnsure: isName };
}

const PADDED_MARK = /^[^\t]*(?:[;|]\s*\t|\t\s*[;|])/;

/** Tabs that align come in runs of any length, and tabs that separate come in equal numbers. */
function isPartedByTabs(lines: string[]): boolean {
  const isAligned =
    lines.some((line) => /\t\t| \t|\t /.test(line)) && evenness(cellsOf(lines, '\t')) < NEARLY_ALL;
  return (
    shareMatching(lines, /\t/) >= NEARLY_ALL &&
    !isAligned &&
    shareMatching(lines, PADDED_MARK) < HALF
  );
}

/** Where a long word fills its column, one space stands for the gap, and the row is a cell short. */
function hasSpacesFor(separator: string, lines: string[]): boolean {
  const rows = cellsOf(lines, separator);
  const width = commonest(rows.map((cells) => cells.length));
  const spaced = rows.filter(([first]) => first.includes(' '));
  return (
    spaced.length < HALF * rows.length && shareOf(spaced, (cells) => cells.length < width) > HALF
  );
}

/** A table `isWanted` if the user has named a column. */
function columnsOf(lines: string[], isWanted: boolean): Columns | undefined {
  if (lines.length < (isWanted ? 1 : 2)) {
    return undefined;
  }
  if (isPartedByTabs(lines)) {
    return { separator: hasSpacesFor('\t', lines) ? SPACES : '\t' };
  }
  // A mark that first stands behind a gap belongs to a later column.
  const beforeGaps = lines.map((line) => line.replace(/(?:\t|\s{2})\s*[^\s;|,].*/, ''));
  const hasColons =
    isWanted &&
    shareMatching(lines, /^[^\s:]*:(?!\/\/)/) >= NEARLY_ALL &&
    shareMatching(lines, /\s/) < 1;
  const separator = [...(hasColons ? [':'] : []), ';', '|', ','].find(
    (mark) =>
      shareOf(beforeGaps, (line) => line.includes(mark)) >= HALF &&
      isPartedBy(mark, lines, isWanted),
  );
  const hasSpaces = isWanted && shareMatching(lines, /\s/) >= HALF;
  return separator
    ? { separator }
    : (partedByGaps(lines) ?? (hasSpaces ? { separator: SPACES } : partedBySpaces(lines)));
}

/** Lines of equally many cells, each with a separator after its last cell too. */
export function areRowsEndingIn(separator: string, lines: string[]): boolean {
  const rows = cellsOf(lines, separator);
  const isRow = (line: string): boolean =>
    line.endsWith(separator) && !line.includes(`${separator} `);
  return lines.length > 1 && lines.every(isRow) && rows[0].length > 2 && evenness(rows) === 1;
}

const QUOTED_CELLS = /^"[^"]*(?:""[^"]*)*"([;,|\t])(?:.*[^\s,])$/;

/** `"a";"b"` on every line. In a list of strings a comma would end the lines. */
export function areQuotedCells(lines: string[]): boolean {
  return lines.length > 1 && shareMatching(lines, QUOTED_CELLS) === 1;
}

export function detectColumns(lines: string[], column: string | undefined): Columns | undefined {
  const columns = columnsOf(lines, column !== undefined);
  const isEmpty = (cells: string[]): boolean => cells[Number(column) - 1] === '';
  if (columns?.separator === '\t' && shareOf(cellsOf(lines, '\t'), isEmpty) >= NEARLY_ALL) {
    // Nobody asks for an empty column, so these tabs only align.
    return { separator: GAPS };
  }
  const widthAt = (separator: string): number =>
    commonest(
      lines.map((line) => line.split(separator === SPACES ? /\s+/ : /\s*\t\s*|\s{2,}/).length),
    );
  // A column beyond those that gaps make must be among those that single spaces make.
  const isByGaps = columns?.separator === GAPS || columns?.separator === '\t';
  const isBeyond = isByGaps && Number(column) > widthAt(GAPS) && Number(column) <= widthAt(SPACES);
  const hasEmptyCells =
    columns?.separator === '\t' &&
    Number(column) <= commonest(cellsOf(lines, '\t').map(({ length }) => length));
  return isBeyond && !hasEmptyCells ? { separator: SPACES } : columns;
}
