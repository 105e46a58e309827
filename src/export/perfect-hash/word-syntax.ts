// How a language spells arithmetic on unsigned 32-bit words. With it, the default perfect hash is
// written once for all languages.
import type { UnsignedArray } from '../../structures/static-hashing/keyword-table/keyword-hash';
import { hex, joinLines, type Lines } from '../text';

export interface WordTable {
  definition: Lines;
  /** An expression that a word can be declared with. */
  at: (index: string) => string;
}

/** Each name is given as words in lower case, joined by underscores. */
export interface WordSyntax {
  /** Of a helper function. It starts with the name of the lookup, so that it clashes with none. */
  helper: (name: string) => string;
  local: (name: string) => string;
  table: (name: string, items: UnsignedArray) => WordTable;
  /** A helper that returns a word. */
  define: (helper: string, parameters: string, body: Lines, result: string) => Lines;
  wordParameter: (name: string) => string;
  constant: (name: string, value: string) => string;
  variable: (name: string, value: string) => string;
  statement: (text: string) => string;
  block: (keyword: 'if' | 'while', condition: string, body: Lines) => Lines;
  literal: (word: number) => string;
  plus: (first: string, second: string) => string;
  times: (first: string, second: string) => string;
  shiftRight: (word: string, places: number) => string;
  /** `word` is a name. */
  rotateLeft: (word: string, places: number) => string;
  text: TextSyntax;
}

/** How helpers take a string, and read its UTF-8 bytes in the case that is hashed. */
export interface TextSyntax {
  parameters: string;
  length: string;
  lengthAsWord: string;
  /** Declares `at` as 0. */
  declareOffset: string;
  byteAt: (offset: string) => string;
  wordAt: (offset: string) => string;
}

const BRACKETS = /\([^()]*\)|\[[^[\]]*\]/g;

/** In parentheses if it has an operator, since the languages do not agree on precedence. */
export function operand(expression: string): string {
  let outside = expression;
  while (outside.search(BRACKETS) >= 0) {
    outside = outside.replace(BRACKETS, '');
  }
  return outside.includes(' ') ? `(${expression})` : expression;
}

export function binary(first: string, operator: string, second: string | number): string {
  return `${operand(first)} ${operator} ${operand(String(second))}`;
}

export function indented(lines: Lines, indent: string): Lines {
  const text = joinLines(lines).trimEnd();
  return text === '' ? [] : [text.replace(/^(?=.)/gm, indent)];
}

export function camel(name: string): string {
  return name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** What the languages with the syntax of C share. `shift` is their unsigned shift to the right. */
export function bracedSyntax(
  shift: '>>' | '>>>',
  indent = '  ',
): Omit<
  WordSyntax,
  'helper' | 'table' | 'define' | 'wordParameter' | 'constant' | 'variable' | 'text'
> {
  return {
    local: camel,
    statement: (text) => `${text};`,
    block: (keyword, condition, body) => [
      `${keyword} (${condition}) {`,
      indented(body, indent),
      '}',
    ],
    literal: (word) => `0x${hex(word >>> 0)}`,
    plus: (first, second) => binary(first, '+', second),
    times: (first, second) => binary(first, '*', second),
    shiftRight: (word, places) => binary(word, shift, places),
    rotateLeft: (word, places) => `(${word} << ${places}) | (${word} ${shift} ${32 - places})`,
  };
}

export function bracedFunction(head: string, body: Lines, result: string): Lines {
  return [`${head} {`, indented([body, `return ${result};`], '  '), '}', ''];
}
