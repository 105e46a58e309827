// One element of a list: which part of it is the key, and which the value.
import type { Literal } from '../findings';
import { spanOfAll, type Span } from '../span';
import type { Dialect } from './dialect';
import {
  isLiteral,
  isWord,
  type BadLiteral,
  type Element,
  type Group,
  type Item,
  type Role,
} from './items';

/** A record's field, or a side of a pair. */
export interface Field {
  name?: string;
  /** Never empty. */
  items: Item[];
  /** A plain name here stands for itself, as an enum's member does. */
  isName?: boolean;
}

export interface Conventions extends Pick<Dialect, 'hasCInitializers'> {
  /** A value is its literal's text, and not the markup that spells it. */
  hasDecodedValues?: boolean;
  /** Its records can be copied as code. */
  isCode?: boolean;
}

const PAIR_SEPARATORS = [':', '=>', '=', '->', 'to'];
const SPREADS = ['...', '..', '*', '**'];
/** Methods that only change how a string is held. */
const CONVERSIONS = ['to_string', 'to_owned', 'into', 'as_bytes', 'as_str', 'intern', 'freeze'];

function splitPair(element: Element): [Item[], Item[]] | undefined {
  const separator = element.findIndex((item, at) => at > 0 && isWord(item, ...PAIR_SEPARATORS));
  return separator < 0 ? undefined : [element.slice(0, separator), element.slice(separator + 1)];
}

/** The element's fields: one for a plain key, two for a pair, and any number for a record. */
export function fieldsOf(element: Element, role: Role, conventions: Conventions): Field[] {
  if (role === 'enum') {
    return enumFields(element);
  }
  if (role === 'cases') {
    return [{ items: element }];
  }
  if (role === 'pairs') {
    return [{ items: element.slice(0, 1) }, { items: element.slice(2) }];
  }
  const isName = role === 'object';
  const pair = element.length > 1 ? splitPair(element) : undefined;
  if (!pair) {
    return (
      (isName && methodFields(element)) || (recordFields(element) ?? [{ items: element, isName }])
    );
  }
  const [left, right] = pair;
  if (
    right.length > 0 &&
    (conventions.hasCInitializers || (role === 'indexed' && isIndex(left, right)))
  ) {
    return fieldsOf(right, 'list', {});
  }
  return [{ items: left, isName }, ...(right.length > 0 ? [{ items: right }] : [])];
}

/** In `[256]bool{'a': true}` the indexes are the keys. Beside strings they only place them. */
function isIndex(left: Item[], right: Item[]): boolean {
  const index = literalOf(left);
  return index === undefined || (index.kind === 'integer' && literalOf(right)?.kind === 'string');
}

function enumFields(element: Element): Field[] {
  const nameAt = element.findIndex(
    (item, at) => (item.kind === 'word' || isLiteral(item)) && !isWord(element[at - 1], '@'),
  );
  if (nameAt < 0) {
    return [{ items: element }];
  }
  const rest = element.slice(nameAt + 1);
  const equals = rest.findIndex((item) => isWord(item, '='));
  const next = rest[0];
  const value =
    equals < 0 && next?.kind === 'group' ? next.elements.flat() : rest.slice(equals + 1);
  return [
    { items: [element[nameAt]], isName: true },
    ...(value.length > 0 ? [{ items: value }] : []),
  ];
}

/** `name(parameters) { … }` in an object literal. */
function methodFields(element: Element): Field[] | undefined {
  const body = element.at(-1);
  const parameters = element.findIndex((item) => item.kind === 'group' && item.bracket === '(');
  const isMethod = parameters > 0 && body?.kind === 'group' && body.bracket === '{';
  return isMethod ? [{ items: [element[parameters - 1]], isName: true }] : undefined;
}

/** The group that makes an element a record: `{…}`, `(…)`, `Op{…}` or `new Op(…)`. */
export function recordGroupOf(element: Element): Group | undefined {
  const last = element[element.length - 1];
  if (last.kind !== 'group' || last.role === 'cases') {
    return undefined;
  }
  const name = element.slice(0, -1);
  const isPartOfName = (item: Item): boolean =>
    item.kind === 'word' ||
    isWord(item, '.', '::', '&', '!', '<', '>', '>>', ',') ||
    (item.kind === 'group' && item.bracket === '[' && item.elements.length === 0);
  const isIndexing = last.bracket === '[' && name.length > 0 && !isWord(name.at(-1), '!', '&');
  return name.every(isPartOfName) && !isIndexing ? last : undefined;
}

function recordFields(element: Element): Field[] | undefined {
  const group = recordGroupOf(element);
  if (!group || group.elements.length === 0) {
    return undefined;
  }
  return group.elements.map((items) => {
    const [left, right] = splitPair(items) ?? [];
    const label = left?.at(-1);
    const isNamed = right && right.length > 0 && label && 'text' in label;
    return isNamed ? { name: label.text, items: right } : { items };
  });
}

/** The key that a field spells, or why it spells none. */
export function keyOfField(field: Field, text: string): Literal | BadLiteral {
  const [first] = field.items;
  if (field.isName && field.items.length === 1 && first.kind === 'word') {
    return { ...first, kind: 'string' };
  }
  // Among names, a number is one more name.
  if (field.isName && field.items.length === 1 && first.kind === 'integer') {
    return { ...first, kind: 'bare' };
  }
  return literalOf(field.items) ?? notALiteral(field.items, text);
}

function literalOf(allItems: Item[]): Literal | BadLiteral | undefined {
  const [only] = allItems;
  if (allItems.length === 1 && isLiteral(only)) {
    return only;
  }
  const items = withoutConversions(allItems);
  const [first, second] = items;
  const bad = items.find((item) => item.kind === 'bad');
  if (bad || items.length === 0) {
    return bad;
  }
  if (items.length === 1 && isLiteral(first)) {
    return first;
  }
  if (items.length === 2 && isWord(first, '-', '+') && second.kind === 'integer') {
    const text = isWord(first, '-') ? String(-BigInt(second.text)) : second.text;
    return { ...spanOfAll(items), kind: 'integer', text };
  }
  const wrapped = recordGroupOf(items)?.elements;
  return wrapped?.length === 1 ? literalOf(wrapped[0]) : concatenationOf(items);
}

/** `"a".to_string()`, `"a" as const` and `(char *) "a"` are all "a". */
function withoutConversions(items: Item[]): Item[] {
  const [first, second, third] = items;
  const isCast =
    first?.kind === 'group' && first.bracket === '(' && first.elements[0]?.[0].kind === 'word';
  if (isCast && items.length === 2 && isLiteral(second)) {
    return [second];
  }
  const hasSuffix =
    items.length === 2 && first.kind === 'string' && isWord(second, 's', 'sv', 'u8');
  if (hasSuffix || (isWord(second, '.') && isWord(third, ...CONVERSIONS) && items.length <= 4)) {
    return [first];
  }
  const assertion = items.findIndex((item) => isWord(item, 'as', 'satisfies'));
  return assertion > 0 && assertion === items.length - 2 ? items.slice(0, assertion) : items;
}

function concatenationOf(items: Item[]): Literal | undefined {
  let text = '';
  for (const [position, item] of items.entries()) {
    if (position % 2 === 0 && item.kind === 'string') {
      text += item.text;
    } else if (position % 2 === 0 || !isWord(item, '+')) {
      return undefined;
    }
  }
  return items.length % 2 === 1 ? { ...spanOfAll(items), kind: 'string', text } : undefined;
}

const LONGEST_EXCERPT = 30;

function notALiteral(items: Item[], text: string): BadLiteral {
  const span: Span = spanOfAll(items);
  const shown = text.slice(span.start, Math.min(span.end, span.start + LONGEST_EXCERPT));
  const excerpt =
    shown.replace(/[\s\p{Cc}]+/gu, ' ') + (span.end - span.start > shown.length ? '…' : '');
  const isSpread = isWord(items[0], ...SPREADS) || isWord(items.at(-1), '...');
  const reason = isSpread
    ? `The spread ${excerpt} cannot be read: its keys are not written here.`
    : `${excerpt} is not a string or integer literal, so it cannot be a key.`;
  return { ...span, kind: 'bad', reason };
}

/** A word, or what a macro would make one string of, such as `M-SEARCH` or `3dnow`. */
export function isBareName({ items }: Field): boolean {
  const [first] = items;
  const isJoined = (item: Item, at: number): boolean =>
    item.kind !== 'group' &&
    item.kind !== 'string' &&
    (at === 0 || item.start === items[at - 1].end);
  const isNumberLike = first.kind === 'bad' && first.isNumber === true;
  return (first.kind === 'word' || isNumberLike) && items.every(isJoined);
}

/** `NULL`, `{ NULL, 0 }`, `{ 0 }` and `{}` mark the end of a C array. */
export function isTerminator(fields: Field[], holdsStrings: boolean): boolean {
  const isNull = ({ items }: Field): boolean => isWord(items.at(-1), 'NULL', 'nullptr');
  const [first] = fields[0].items;
  const isZero = fields[0].items.length === 1 && first.kind === 'integer' && first.text === '0';
  const isEmptyRecord = first.kind === 'group' && first.elements.length === 0;
  return isNull(fields[0]) || isEmptyRecord || (isZero && holdsStrings);
}
