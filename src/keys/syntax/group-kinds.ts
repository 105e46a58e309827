// What a pair of brackets is, judged by the words before it.
import type { Dialect } from './dialect';
import { CODE, type GroupKind } from './group-builder';
import { isWord, type Item } from './items';
import { MACRO_BODY } from './macros';

export const ARRAY: GroupKind = { role: 'list', description: 'array literal' };
export const MAP: GroupKind = { role: 'list', description: 'map literal' };
export const OBJECT: GroupKind = { role: 'object', description: 'object literal' };
export const ENUM: GroupKind = { role: 'enum', description: 'enum' };
export const FIELDS: GroupKind = { role: 'fields', description: 'arguments' };
const COLLECTION: GroupKind = { role: 'list', description: 'collection' };
const ALTERNATING: GroupKind = { role: 'alternating', description: 'map literal' };

const MACRO: GroupKind = { role: 'list', description: MACRO_BODY };

/** Rust macros whose strings are messages, not keys. */
const MESSAGE_MACRO =
  /print|format|write|panic|assert|include|^(?:concat|env|cfg|todo|unreachable|unimplemented|matches|bail|anyhow|error|warn|info|debug|trace)$/;
const MAP_FACTORY = /Map\.of$/;
const LIST_FACTORY =
  /(?:(?:List|Set|Stream|Array)\.of|\.(?:asList|ofEntries|new\w+(?:List|Set))|\b(?:\w+Of|array|Array|List|Set|Seq|Vector|Map|c))$/;
const WORDS_TO_LOOK_BACK = 4;

function wordsBefore(before: Item[]): string[] {
  const textOf = (item: Item): string =>
    item.kind === 'word' || item.kind === 'symbol' ? item.text : '?';
  return before.slice(-WORDS_TO_LOOK_BACK).map(textOf);
}

/** Arguments are a list if they go to a function that makes one, such as `Arrays.asList`. */
export function kindOfArguments(before: Item[]): GroupKind {
  const callee = wordsBefore(before)
    .join(' ')
    .replace(/ ?\. ?/g, '.');
  if (MAP_FACTORY.test(callee)) {
    return ALTERNATING;
  }
  if (/(?<!\.)\bdict$/.test(callee)) {
    return { ...MAP, role: 'object' };
  }
  return LIST_FACTORY.test(callee) && !/(?:index|value)Of$/i.test(callee) ? COLLECTION : FIELDS;
}

/** For brackets that no grammar has named. */
export function guessGroupKind(bracket: string, before: Item[], dialect: Dialect): GroupKind {
  const previous = before.at(-1);
  if (isWord(previous, '!') && before.at(-2)?.kind === 'word') {
    return MESSAGE_MACRO.test(wordsBefore(before).at(-2) ?? '') ? FIELDS : MACRO;
  }
  const followsValue =
    previous !== undefined && previous.kind !== 'symbol' && !isWord(previous, 'return', 'in');
  if (bracket === '(') {
    return followsValue ? kindOfArguments(before) : COLLECTION;
  }
  if (bracket === '[') {
    return followsValue && !isWord(previous, 'ARRAY') ? FIELDS : ARRAY;
  }
  if (wordsBefore(before).includes('enum')) {
    return ENUM;
  }
  if (previous?.kind === 'group' && previous.bracket === '(') {
    return CODE;
  }
  return dialect.hasObjects ? { ...COLLECTION, role: 'object' } : COLLECTION;
}
