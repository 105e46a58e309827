// A tree or a table as the text view writes it: drawing/part-text.ts, read backwards.
import { RefusalError } from '../../structures/core/errors';
import type { Given, GivenNode } from '../../structures/core/given';
import { quoteKey, type Key } from '../../structures/core/key';
import { onLine, TOMBSTONE, VACANT, type KeyReader } from './words';

export interface Row {
  text: string;
  lineOffset: number;
}

const HEADING = /^(?:Tree|Buckets|Cells)\. /;
const TREE_ROW = /^((?:[│|] ?)*)(.*)$/;
const NODE_NOTES = /(?: \([^()]*\))+$/;
const TABLE_ROW = /^(\d+)(?::|\s|$)\s*(.*)$/;
const CELL_NOTE = / (?:\+\d+|⇄[\d, ]+)$/;
const BETWEEN_CELLS = /\s+(?:\||→|->)\s+|,\s+/;
const CUT_SHORT = /…|\+[\d,]+ below$/;
const SHOWN_CHARACTER = /⟨U\+((?:10|[\dA-F])?[\dA-F]{4})⟩|[␣⇥↵]/g;
const HIDDEN_BY_SYMBOL: Record<string, string> = { '␣': ' ', '⇥': '\t', '↵': '\n' };

/** Of a whole report, only the rows under its picture's heading. */
export function rowsOf(text: string): Row[] {
  const rows = text.split('\n').map((line, lineOffset) => ({ text: line.trim(), lineOffset }));
  const heading = rows.findIndex((row) => HEADING.test(row.text));
  if (heading < 0) {
    return rows.filter((row) => row.text !== '');
  }
  const end = rows.findIndex((row) => row.lineOffset > heading && row.text === '');
  return rows.slice(heading + 1, end < 0 ? undefined : end);
}

function keyIn(label: string, readKey: KeyReader): Key {
  if (label === '⟨empty⟩') {
    return readKey('');
  }
  return readKey(
    label.replace(SHOWN_CHARACTER, (symbol: string, code?: string) =>
      code ? String.fromCodePoint(Number.parseInt(code, 16)) : HIDDEN_BY_SYMBOL[symbol],
    ),
  );
}

function refuseIfCut(text: string): void {
  if (CUT_SHORT.test(text)) {
    throw new RefusalError('The text view is cut short here. Write out what it leaves out.');
  }
}

function nodeIn(text: string, readKey: KeyReader): GivenNode | undefined {
  refuseIfCut(text);
  if (VACANT.test(text)) {
    return undefined;
  }
  const notes = NODE_NOTES.exec(text)?.[0] ?? '';
  const labels = text.slice(0, text.length - notes.length).split(' | ');
  // A colour comes first, and says all that a note after it does.
  const note = /\(([^()]*)\)/.exec(notes)?.[1];
  return { keys: labels.map((label) => keyIn(label, readKey)), children: [], note };
}

/** A node stands one bar further right than its parent. */
export function treeInRows(rows: Row[], readKey: KeyReader): GivenNode | undefined {
  const path: (GivenNode | undefined)[] = [];
  for (const { text, lineOffset } of rows) {
    onLine(lineOffset, () => {
      const [, bars, content] = TREE_ROW.exec(text) as RegExpExecArray;
      const depth = bars.replaceAll(' ', '').length;
      const node = nodeIn(content, readKey);
      const parent = depth > 0 ? path.at(depth - 1) : undefined;
      if (depth === 0 && path.length > 0) {
        throw new RefusalError(`${quoteKey(content)} is a second root. Put │ before each child.`);
      }
      if (depth > 0 && !parent) {
        throw new RefusalError(`${quoteKey(content)} has no parent one bar further left.`);
      }
      parent?.children.push(node);
      path.length = depth;
      path.push(node);
    });
  }
  return path[0];
}

export function looksLikeTableRows([first]: Row[]): boolean {
  return TABLE_ROW.test(first.text);
}

/** Each row opens with its number. None may be left out, since their count is the table's size. */
export function tableInRows(rows: Row[], readKey: KeyReader): NonNullable<Given['buckets']> {
  return rows.map(({ text, lineOffset }, index) =>
    onLine(lineOffset, () => {
      refuseIfCut(text);
      const [, number, content = ''] = TABLE_ROW.exec(text) ?? [];
      if (Number(number) !== index) {
        throw new RefusalError(`Row ${index} must come next, also if it is empty.`);
      }
      if (TOMBSTONE.test(content)) {
        return 'tombstone';
      }
      return content
        .replace(CELL_NOTE, '')
        .split(BETWEEN_CELLS)
        .filter((label) => label !== '' && !VACANT.test(label))
        .map((label) => keyIn(label, readKey));
    }),
  );
}
