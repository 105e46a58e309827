// What Rust puts around the entries of a list. In a macro's body no grammar takes it away.
import {
  forEachGroup,
  isBracketed,
  isLiteral,
  isWord,
  splitAt,
  type Element,
  type Group,
} from '../syntax/items';
import { MACRO_BODY } from '../syntax/macros';

function withoutAttributes(element: Element): Element {
  const isSign = (at: number): boolean =>
    isWord(element[at], '#') && isBracketed(element[at + 1], '[');
  return element.filter((_, at) => !isSign(at) && !isSign(at - 1));
}

/** `*b"a"`, `&b"a"[..]` and `b"a" as &[u8]` are all "a". */
function bareKey(key: Element): Element {
  const at = key.findIndex((item) => !isWord(item, '*', '&'));
  const [literal, next, ...rest] = key.slice(at);
  const isWholeSlice =
    isBracketed(next, '[') && isWord(next.elements[0]?.[0], '..') && next.elements[0].length === 1;
  const isConverted =
    next === undefined || isWord(next, 'as') || (isWholeSlice && rest.length === 0);
  return at >= 0 && isLiteral(literal) && isConverted ? [literal] : key;
}

function withBareKeys(element: Element): Element {
  const arrow = element.findIndex((item) => isWord(item, '=>'));
  const [left, right] = arrow < 0 ? [element, []] : [element.slice(0, arrow), element.slice(arrow)];
  const bars = left.filter((item) => isWord(item, '|'));
  const keys = splitAt(left, '|');
  return keys.length === bars.length + 1
    ? [
        ...keys.flatMap((key, index) => [...bareKey(key), ...bars.slice(index, index + 1)]),
        ...right,
      ]
    : element;
}

/** A macro that matches has its subject first, and an arm for the rest last. */
function withoutCatchAll(elements: Element[]): Element[] {
  const isArm = (element: Element): boolean => element.some((item) => isWord(item, '=>'));
  const isMatch = elements.some((element) => isWord(element[0], '_') && isArm(element));
  return isMatch
    ? elements.filter((element, index) => (index > 0 || isArm(element)) && !isWord(element[0], '_'))
    : elements;
}

const STRINGS_OF_A_ROW = 3;

/** In `set!(name = "a" "b" "c")` the strings are the list. */
function withoutHead(element: Element): Element {
  const first = element.findLastIndex(({ kind }) => kind !== 'string') + 1;
  return element.length - first >= STRINGS_OF_A_ROW ? element.slice(first) : element;
}

export function tidyRust(root: Group): void {
  forEachGroup(root, (group) => {
    if (group.role !== 'list') {
      return;
    }
    const isTuple = group.description === 'tuple';
    const isMacro = group.description === MACRO_BODY && group.bracket !== '[';
    const elements = isMacro
      ? withoutCatchAll(group.elements.flatMap((element) => splitAt(element, ';'))).map(withoutHead)
      : group.elements;
    group.elements = elements
      .map(withoutAttributes)
      .filter((element) => element.length > 0)
      .map((element, index) => (isTuple && index > 0 ? element : withBareKeys(element)));
  });
}
