// Keys that are the same field of their lines.
import { lineAround } from '../../lines';
import { textOf, type Span } from '../../span';
import { shared, type Guess } from '../guess';
import { cutLike, standsFor } from '../quotes';
import { fieldsOf, SPACES, TABS, type Delimiter } from './fields';
import { isRuler, looksLikeHeader } from './header';
import type { Passage, Row } from './passage';

/** Of a table's rows, this share has as many fields as the examples' rows. */
const REGULAR_SHARE = 0.95;

export interface ColumnGuess extends Guess {
  /** Nearly all lines have the same number of fields. */
  isRegular: boolean;
}

/** In a file that is known to be a table, a quoted field can go on in the next line. */
function joinOpenRows(text: string, rows: Row[]): Row[] {
  const joined: Row[] = [];
  let isOpen = false;
  for (const row of rows) {
    if (isOpen) {
      joined[joined.length - 1].end = row.end;
    } else {
      joined.push({ ...row });
    }
    const line = textOf(text, row);
    const isOdd = line.split('"').length % 2 === 0;
    isOpen = isOpen ? !isOdd : isOdd && /(?:^|[,;\t])"/.test(line);
  }
  return joined;
}

/** Tells the entries of a log from the lines of a stack trace between them. */
function openingOf(text: string, { start }: Span): string {
  return text[start].replace(/\p{L}/u, 'a').replace(/\d/, '0');
}

class Columns {
  private readonly text: string;
  private readonly rows: Row[];
  private readonly exampleRows: Span[];

  constructor(
    private readonly passage: Passage,
    private readonly delimiter: Delimiter,
    private readonly hasKnownHeader: boolean,
  ) {
    const { text, rows, examples } = passage;
    this.text = text;
    this.rows = this.isTableFile ? joinOpenRows(text, rows) : rows;
    this.exampleRows = examples.flatMap(
      ({ start, end }) => this.rows.find((row) => row.start <= start && end <= row.end) ?? [],
    );
  }

  guess(): ColumnGuess | undefined {
    const { text, passage } = this;
    const column = this.columnOfExamples();
    const counts = this.exampleRows.map((row) => this.fieldsOf(row).length);
    if (column === undefined || Math.max(...counts) < 2) {
      return undefined;
    }
    const rows = this.rowsOfTable(counts).map((row) => ({ row, fields: this.fieldsOf(row) }));
    const regular = rows.filter(({ fields }) => counts.includes(fields.length));
    const isRegular = this.isTableFile || regular.length >= REGULAR_SHARE * rows.length;
    const least = isRegular ? 2 : Math.min(...counts, column + 2);
    const cells = rows
      .filter(
        ({ row, fields }) => fields.length >= least && (isRegular || this.opensLikeExamples(row)),
      )
      .flatMap(({ fields }) => fields.slice(column, column + 1));
    const keys = cutLike(text, passage.examples, cells).filter((key) => passage.mayBeKey(key));
    return { keys, rule: this.describe(column), isRegular };
  }

  private columnOfExamples(): number | undefined {
    const columns = this.passage.examples.map((example, index) =>
      this.fieldsOf(this.exampleRows[index]).findIndex((field) =>
        standsFor(this.text, example, field),
      ),
    );
    return columns.includes(-1) ? undefined : shared(columns);
  }

  /** Nobody counts the empty field before a table's left border. */
  private describe(column: number): string {
    const hasBorder = this.text[this.exampleRows[0].start] === '|';
    return `field ${hasBorder ? column : column + 1} of each line, between ${this.delimiter.name}`;
  }

  private get isTableFile(): boolean {
    return this.passage.notation.family === 'table';
  }

  /** Tabs at the start of a line are empty fields in a table, and not an indent. */
  private fieldsOf(row: Span): Span[] {
    const keepsIndent = this.isTableFile && this.delimiter === TABS;
    const start = keepsIndent ? lineAround(this.text, row.start).start : row.start;
    return fieldsOf(this.text, { start, end: row.end }, this.delimiter);
  }

  private opensLikeExamples(row: Span): boolean {
    const opening = openingOf(this.text, row);
    return (
      this.delimiter !== SPACES ||
      this.exampleRows.some((example) => openingOf(this.text, example) === opening)
    );
  }

  private rowsOfTable(counts: number[]): Span[] {
    const least = Math.min(...counts);
    const block = this.isTableFile
      ? this.rows
      : this.passage.blockOfExamples((row) => this.fieldsOf(row).length >= least);
    const isRulerAt = (index: number): boolean =>
      index < block.length && isRuler(this.text, block[index]);
    const isHeader = (index: number): boolean =>
      (index === 0 && this.isHeader(block[0])) ||
      ((index <= 1 || block[index].opensParagraph) && isRulerAt(index + 1));
    return block.filter(
      (row, index) => this.exampleRows.includes(row) || !(isRulerAt(index) || isHeader(index)),
    );
  }

  private isHeader(row: Span): boolean {
    const textsOf = (span: Span): string[] =>
      this.fieldsOf(span).map((field) => textOf(this.text, field));
    return (
      (this.hasKnownHeader && row.start === 0) ||
      looksLikeHeader(textsOf(row), this.exampleRows.map(textsOf))
    );
  }
}

export function guessByColumn(
  passage: Passage,
  delimiter: Delimiter,
  hasKnownHeader: boolean,
): ColumnGuess | undefined {
  return new Columns(passage, delimiter, hasKnownHeader).guess();
}
