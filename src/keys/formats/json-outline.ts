// Where things stand in a JSON text, which `JSON.parse` does not tell.
import { createScanner, printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser';
import type { Span } from '../span';

export interface Outline {
  /** Those of the outermost object. */
  fields: { name: string; offset: number }[];
  /** What stands directly in the list under the wanted field. */
  items: Span[];
}

/** `text` must be a valid JSON object. */
export function outlineOf(text: string, listField: string): Outline {
  const outline: Outline = { fields: [], items: [] };
  const scanner = createScanner(text, true);
  let depth = 0;
  let previous = '';
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const first = text[start];
    if ('{[]}'.includes(first)) {
      depth += '{['.includes(first) ? 1 : -1;
    } else if (depth === 1 && first === '"' && previous !== ':') {
      outline.fields.push({ name: scanner.getTokenValue(), offset: start });
    } else if (depth === 2 && first !== ',' && outline.fields.at(-1)?.name === listField) {
      outline.items.push({ start, end: start + scanner.getTokenLength() });
    }
    previous = first;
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
  try {
    const onError = (code: ParseErrorCode, offset: number): void => {
      first ??= {
        offset,
        cause: offset < text.length ? describeJsonError(code) : 'it is cut short',
      };
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The parser recurses, and has run out of stack.
    first ??= { offset: 0, cause: 'it is nested too deeply' };
  }
  return first ?? { offset: 0, cause: 'it has a character that JSON does not allow' };
}
