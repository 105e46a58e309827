// The body of a C macro, which no grammar parses.
import type { Span } from '../span';
import { isWord, type Element, type Group, type Item } from './items';

export const MACRO_BODY = 'macro body';

/** `X(a, 1) X(b, 2)` as one element for each call, if the items are nothing but calls. */
function callsIn(items: Item[]): Element[] | undefined {
  const parts = items.filter((item) => !isWord(item, ';'));
  const calls: Element[] = [];
  for (let position = 0; position < parts.length; position += 2) {
    const [name, args] = parts.slice(position, position + 2);
    if (name.kind !== 'word' || args?.kind !== 'group' || args.bracket !== '(') {
      return undefined;
    }
    calls.push([name, args]);
  }
  return calls;
}

/** A body is a list if it has commas, or if it is a row of calls, as in an X macro. */
export function macroBody(scanned: Group, { start, end }: Span): Group {
  const body: Group = { ...scanned, start, end, description: MACRO_BODY };
  const calls = callsIn(scanned.elements.flat()) ?? [];
  return calls.length > 1
    ? { ...body, role: 'rows', elements: calls }
    : { ...body, role: scanned.elements.length > 1 ? 'list' : 'code' };
}
