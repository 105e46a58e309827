// A name for each key, as a member of an enum. Its number is the key's position.
import { hex, wordsOfName } from './text';

export interface KeyEnum {
  name: string;
  /** For each key, the words of its member in lower case. No two members are alike in any style. */
  members: string[][];
}

const SIGNS = new Map(
  Object.entries({
    '!': 'bang',
    '"': 'quote',
    '#': 'hash',
    $: 'dollar',
    '%': 'percent',
    '&': 'amp',
    "'": 'apostrophe',
    '(': 'lparen',
    ')': 'rparen',
    '*': 'star',
    '+': 'plus',
    ',': 'comma',
    '-': 'minus',
    '.': 'dot',
    '/': 'slash',
    ':': 'colon',
    ';': 'semicolon',
    '<': 'less',
    '=': 'equal',
    '>': 'greater',
    '?': 'question',
    '@': 'at',
    '[': 'lbracket',
    '\\': 'backslash',
    ']': 'rbracket',
    '^': 'caret',
    _: 'underscore',
    '`': 'backtick',
    '{': 'lbrace',
    '|': 'bar',
    '}': 'rbrace',
    '~': 'tilde',
    ' ': 'space',
  }),
);

/** Between letters these only part words, as in `content-type`. */
const JOINTS = /(?<=[a-z\d])[-_./ ](?=[a-z\d])/gi;
/** No language takes a digit first, and Rust keeps this one word for itself. */
const NEEDS_A_PREFIX = /^(?:\d|self$|$)/;

function wordsOfKey(key: string): string[] {
  const spelt = key
    .split(JOINTS)
    .map((part) =>
      part.replace(
        /[^a-z\d]/giu,
        (sign) => `_${SIGNS.get(sign) ?? `u${hex(sign.codePointAt(0) ?? 0, 4)}`}_`,
      ),
    );
  const words = wordsOfName(spelt.join('_')).map((word) => word.toLowerCase());
  return NEEDS_A_PREFIX.test(words.join('_')) ? ['key', ...words] : words;
}

export function enumOf(name: string, keys: string[]): KeyEnum {
  const taken = new Set<string>();
  const members = keys.map((key, position) => {
    const words = wordsOfKey(key);
    while (taken.has(words.join(''))) {
      words.push(String(position));
    }
    taken.add(words.join(''));
    return words;
  });
  return { name, members };
}

export function upperSnake(words: string[]): string {
  return words.join('_').toUpperCase();
}

export function pascal(words: string[]): string {
  return words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
}
