// The little that finding keys needs to know of any syntax: literals, words and symbols, in groups
// whose elements are separated by commas. Source code, JSON and YAML are all brought to this form.
import type { Alternative } from '../doubts/doubt';
import type { Literal } from '../findings';
import { spanOfAll, type Span } from '../span';

export interface Word extends Span {
  kind: 'word' | 'symbol';
  text: string;
}

/** Written like a literal, but no key: an interpolated string, a float, an unterminated quote. */
export interface BadLiteral extends Span {
  kind: 'bad';
  reason: string;
  /** It may have swallowed other keys, so it is reported even where it is not a key itself. */
  spoilsLine?: boolean;
  /** It starts with a digit. */
  isNumber?: boolean;
}

export type Role =
  /** An array, set, tuple or map. */
  | 'list'
  /** A list in which a plain name before a colon is a key, as in a JavaScript object. */
  | 'object'
  /** An array in which an entry may have its index before a colon, as in Go. */
  | 'indexed'
  /** Calls, whose arguments are fields. A plain name may be a key there. */
  | 'rows'
  /** Each entry is a key, a colon, and its value. */
  | 'pairs'
  /** A list of names. */
  | 'enum'
  /** The labels of a switch, each followed by its code. */
  | 'cases'
  /** Keys and values by turns, as in Java's `Map.of`. */
  | 'alternating'
  /** The arguments of a call or the fields of a struct: a list only if the user points at it. */
  | 'fields'
  /** Anything else, such as a block. It can only contain lists. */
  | 'code';

export interface Group extends Span {
  kind: 'group';
  role: Role;
  /** The opening bracket, or '' where the syntax has none. */
  bracket: string;
  /** Completes "read as …". */
  description: string;
  elements: Element[];
  /** Its elements are records even if there is only one. */
  holdsRecords?: boolean;
  /** The position or name of the field that holds the keys, unless the user says otherwise. */
  preferredColumn?: number | string;
  /** Further names by which the user may ask for a field. */
  aliases?: Map<string, string>;
  /** Why the list may not be what the user means, if no column is named. */
  doubt?: string;
  /** What to try then, beside the other columns. */
  remedy?: Alternative;
  /** Its words have no quotes, as in `%w[a b]`. */
  isOfWords?: boolean;
  isUnclosed?: boolean;
  syntaxErrors?: BadLiteral[];
}

export type Token = Literal | Word | BadLiteral;
export type Item = Token | Group;

/** What stands between two commas. Never empty. */
export type Element = Item[];

export function isLiteral(item: Item | undefined): item is Literal {
  return item?.kind === 'string' || item?.kind === 'integer' || item?.kind === 'bare';
}

export function isWord(item: Item | undefined, ...texts: string[]): boolean {
  return (item?.kind === 'word' || item?.kind === 'symbol') && texts.includes(item.text);
}

export function isBracketed<Bracket extends string>(
  item: Item | undefined,
  bracket: Bracket,
): item is Group & { bracket: Bracket } {
  return item?.kind === 'group' && item.bracket === bracket;
}

/** Splits at each of the given words or symbols, and leaves out empty pieces. */
export function splitAt(items: Item[], ...separators: string[]): Element[] {
  const pieces: Element[] = [[]];
  for (const item of items) {
    if (isWord(item, ...separators)) {
      pieces.push([]);
    } else {
      pieces[pieces.length - 1].push(item);
    }
  }
  return pieces.filter((piece) => piece.length > 0);
}

export function isMacroName(item: Item | undefined): boolean {
  return item?.kind === 'word' && /^[A-Z_][A-Z\d_]*$/.test(item.text) && item.text !== '_';
}

/** Inner groups first. */
export function forEachGroup(group: Group, visit: (group: Group) => void): void {
  for (const element of group.elements) {
    for (const item of element) {
      if (item.kind === 'group') {
        forEachGroup(item, visit);
      }
    }
  }
  visit(group);
}

/** At any depth, of the items and groups that are wanted. */
export function* stringsIn(
  items: Item[],
  isWanted: (span: Span) => boolean = () => true,
): Generator<Literal> {
  for (const item of items) {
    if (item.kind === 'string' && isWanted(item)) {
      yield item;
    } else if (item.kind === 'group' && isWanted(item)) {
      for (const element of item.elements) {
        yield* stringsIn(element, isWanted);
      }
    }
  }
}

export function pairOf(key: Item, value: Item[]): Element {
  return [key, { kind: 'symbol', text: ':', start: key.end, end: key.end }, ...value];
}

/** Without a `span`, it must have entries. */
export function listOf(description: string, elements: Element[], span?: Span): Group {
  const { start, end } = span ?? spanOfAll([elements[0][0], ...elements[elements.length - 1]]);
  return { kind: 'group', role: 'list', bracket: '', description, start, end, elements };
}

/** An entry with named fields, whose names need not stand in the text. */
export function recordOf(span: Span, fields: [name: string, value: Item][]): Element {
  const elements = fields.map(([text, value]) =>
    pairOf({ kind: 'word', start: value.start, end: value.start, text }, [value]),
  );
  return [{ ...listOf('record', elements, span), role: 'fields', bracket: '{' }];
}
