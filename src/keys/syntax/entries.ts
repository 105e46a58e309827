// The entries of a list, whatever separates them.
import { spanOfAll } from '../span';
import { labelsOf } from './cases';
import { isLiteral, isWord, splitAt, type Element, type Group } from './items';

export function elementsOf(list: Group): Element[] {
  if (list.role === 'cases') {
    return labelsOf(list.elements);
  }
  if (list.role === 'enum') {
    return list.elements.flatMap(membersIn);
  }
  if (list.role === 'alternating') {
    return list.elements.flatMap((key, index) =>
      index % 2 === 1 ? [] : [withValue(key, list.elements[index + 1])],
    );
  }
  // Shell and Lisp separate by spaces alone.
  const isSpaceSeparated = (element: Element): boolean =>
    element.length > 1 && element.every((item) => isLiteral(item) || item.kind === 'bad');
  return list.elements.flatMap((element) =>
    isSpaceSeparated(element) ? element.map((item) => [item]) : alternativesOf(element),
  );
}

/** Swift and PHP start members with `case`, and Protocol Buffers end them with semicolons. */
function membersIn(element: Element): Element[] {
  const cases = isWord(element[0], ';', '_') ? [] : splitAt(element, 'case');
  return cases.flatMap((member) => {
    const statements = splitAt(member, ';');
    const areNumbered = statements.every(
      ([name, sign]) => name.kind === 'word' && isWord(sign, '='),
    );
    // Otherwise the methods of a Java enum come after a semicolon.
    return areNumbered ? statements : statements.slice(0, 1);
  });
}

/** `"a" | "b" => 1` is two entries with one value. */
function alternativesOf(element: Element): Element[] {
  const arrow = isWord(element[1], '|') ? element.findIndex((item) => isWord(item, '=>')) : -1;
  const value = element.slice(arrow);
  return arrow < 0
    ? [element]
    : splitAt(element.slice(0, arrow), '|').map((key) => [...key, ...value]);
}

function withValue(key: Element, value: Element | undefined): Element {
  const { end } = spanOfAll(key);
  return value ? [...key, { kind: 'symbol', text: ':', start: end, end }, ...value] : key;
}
