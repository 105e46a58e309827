// Where things stand in a JSON text, which `JSON.parse` does not tell.
import { createScanner, printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import { IntegerList } from '../integer-list';
import { MAX_KEYS, MAX_NESTING } from '../limits';
import { tooManyKeys, type Source } from '../source';

export interface Outline {
  /** Those of the outermost object. */
  fields: { name: string; offset: number }[];
  /** Of what stands directly in the list under the wanted field. */
  itemStarts: IntegerList;
  itemEnds: IntegerList;
}

/** Keys, their values, and room for all else. */
const MOST_ENTRIES = 2.1 * MAX_KEYS;

/** Right only for a valid JSON object. It refuses what would be too much to parse. */
export function outlineOf(source: Source, listField: string): Outline {
  const { text } = source;
  const outline: Outline = {
    fields: [],
    itemStarts: new IntegerList(),
    itemEnds: new IntegerList(),
  };
  const scanner = createScanner(text, true);
  let depth = 0;
  let entries = 0;
  let previous = '';
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const first = text[start];
    if ('{[]}'.includes(first)) {
      depth += '{['.includes(first) ? 1 : -1;
    } else if (depth === 1 && first === '"' && previous !== ':') {
      outline.fields.push({ name: scanner.getTokenValue(), offset: start });
    } else if (depth === 2 && first !== ',' && outline.fields.at(-1)?.name === listField) {
      outline.itemStarts.push(start);
      outline.itemEnds.push(start + scanner.getTokenLength());
    }
    previous = first;
    entries += Number(',[{'.includes(first));
    if (depth > MAX_NESTING) {
      throw source.refusalAt(start, `Nesting passes the limit of ${MAX_NESTING} here.`);
    }
    if (entries > MOST_ENTRIES || outline.itemStarts.length > MAX_KEYS) {
      throw tooManyKeys(source, start);
    }
  }
  return outline;
}

/** "comma expected". */
export function describeJsonError(code: ParseErrorCode): string {
  return printParseErrorCode(code)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
}

/** The first error of a text that is not valid JSON. */
export function syntaxErrorIn(text: string): { offset: number; cause: string } {
  let first: { offset: number; cause: string } | undefined;
  const onError = (code: ParseErrorCode, offset: number): void => {
    first ??= { offset, cause: offset < text.length ? describeJsonError(code) : 'it is cut short' };
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Brackets that do not match can hide their depth from `outlineOf`, and exhaust the stack.
  }
  return first ?? { offset: 0, cause: 'it has a character that JSON does not allow' };
}
