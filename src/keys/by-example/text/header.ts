// Whether the first row of a table names its columns.
import { endOfLine } from '../../lines';
import { readKeys } from '../../read-keys';
import { Source } from '../../source';
import { textOf, type Span } from '../../span';
import { unlessRefused } from '../../unless-refused';

const SAMPLE_CHARACTERS = 20_000;
const NUMBER = /^"?[-+$]?\d[\d.,:%/-]*"?$/;

/** A line of dashes, as under a heading. */
export function isRuler(text: string, row: Span): boolean {
  const line = textOf(text, row);
  return !/[^-=+|:\s]/.test(line) && /--|==|\|:?-/.test(line);
}

/** It has words where the examples' rows have numbers, or only it is in capitals. */
export function looksLikeHeader(first: string[], exampleRows: string[][]): boolean {
  const isNumber = (field: string): boolean => NUMBER.test(field);
  const isInCapitals = (fields: string[]): boolean => !/\p{Ll}/u.test(fields.join(''));
  const hasNumberColumn = first.some((_, column) =>
    exampleRows.every((fields) => isNumber(fields[column] ?? '')),
  );
  return (
    !first.some(isNumber) &&
    (hasNumberColumn || (isInCapitals(first) && !exampleRows.some(isInCapitals)))
  );
}

/** As the reader of CSV files judges it, so that both leave out the same row. */
export async function readerSkipsFirstLine({ text, name, languageId }: Source): Promise<boolean> {
  const sample = text.slice(0, endOfLine(text, Math.min(text.length, SAMPLE_CHARACTERS)));
  const list = await unlessRefused(() => readKeys(new Source(sample, name, languageId)));
  if (!list) {
    return false;
  }
  const [key] = list.occurrencesIn({ start: 0, end: endOfLine(text, 0) });
  return key === undefined;
}
