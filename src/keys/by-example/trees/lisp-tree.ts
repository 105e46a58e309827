// A tree of places from S-expressions.
import type { Notation } from '../notation';
import { tokensOf, type Token } from '../tokens';
import { addChild, rootFor, type Place } from './place';

const CALL = 'form';
/** A quoted list, a vector or a map, whose first element is like the others. */
const DATA = 'list';

function typeOfList(text: string, { start }: Token, parent: Place): string {
  const isQuoted = parent.type === DATA || /['`#]/.test(text[start - 1] ?? '');
  return text[start] === '(' && !isQuoted ? CALL : DATA;
}

function addElement(text: string, list: Place, type: string, { start, end }: Token): Place {
  const siblings = list.children ?? [];
  const previous = siblings.at(-1);
  const isKeyword = text[start] === ':';
  const place: Place = { type: isKeyword ? 'keyword' : type, start, end };
  if (list.parent) {
    place.position = siblings.length;
  }
  if (previous?.type === 'keyword' && !isKeyword) {
    place.label = previous;
  } else if (list.type === CALL && siblings[0]?.type === 'word') {
    place.role = 'argument';
    place.label = siblings[0];
  }
  return addChild(list, place);
}

export function lispTree(text: string, notation: Notation): Place {
  const root = rootFor(text);
  let list = root;
  for (const token of tokensOf(text, notation)) {
    const first = text[token.start];
    if (token.kind === 'word' || token.kind === 'number' || token.kind === 'string') {
      addElement(text, list, token.kind, token);
    } else if ('([{'.includes(first)) {
      list = addElement(text, list, typeOfList(text, token, list), token);
      list.end = text.length;
    } else if (')]}'.includes(first) && list.parent) {
      list.end = token.end;
      list = list.parent;
    }
  }
  return root;
}
