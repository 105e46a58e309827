// CSV that a spreadsheet opens without running anything.
import type { Key } from '../structures/core/key';

export type CsvRow = (Key | undefined)[];

/** Without it, Excel takes UTF-8 for a legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';
/** A spreadsheet runs such text as a formula. A leading apostrophe is doubled, to stay reversible. */
const LOOKS_LIKE_A_FORMULA = /^(?:\s*[=+\-@＝＋－＠]|['\t\r\n])/;
/** A spreadsheet rounds a longer number. */
const MOST_EXACT_DIGITS = 15;

function fieldOf(value: Key | undefined): string {
  if (typeof value === 'string') {
    const text = LOOKS_LIKE_A_FORMULA.test(value) ? `'${value}` : value;
    return `"${text.replaceAll('"', '""')}"`;
  }
  const digits = String(value ?? '');
  return digits.replace('-', '').length > MOST_EXACT_DIGITS ? `"'${digits}"` : digits;
}

export function csvOf(rows: CsvRow[]): string {
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(fieldOf).join(',')}\r\n`).join('');
}
