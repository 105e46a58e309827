// Lists of words without quotes: Ruby's %w[…], Perl's qw(…), and those of the shell, CMake and Make.
import { cDialect } from '../languages/c';
import type { Span } from '../span';
import { stringToken } from './dialect';
import { matchAt } from './escapes';
import type { Element, Group, Token } from './items';

export type WordListFinder = (text: string, start: number) => Group | undefined;

export const PERL_WORDS = 'qw list';

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const WORD_LITERAL = /(?:(?<![\w)\]])[%~]([wWiI])|(?<![\w$@%&>])qw\s*)([([{</|!"'])/y;
const ESCAPED_WORD = /(?:\\[^]|\S){1,70000}/g;

function wordList(
  description: string,
  span: Span,
  elements: Element[],
  isUnclosed: boolean,
): Group {
  return {
    kind: 'group',
    role: 'list',
    bracket: '[',
    description,
    ...span,
    elements,
    isOfWords: true,
    isUnclosed,
  };
}

function expanded(span: Span): Token {
  return { kind: 'bad', ...span, reason: 'This word is expanded when the program runs.' };
}

/** Brackets of the same kind may nest within. */
function closingOf(text: string, from: number, opening: string): number {
  let depth = 1;
  for (let offset = from; offset < text.length; offset++) {
    if (text[offset] === '\\') {
      offset++;
    } else if (text[offset] === (CLOSING[opening] ?? opening) && --depth === 0) {
      return offset;
    } else if (text[offset] === opening) {
      depth++;
    }
  }
  return text.length;
}

export const wordLiteralAt: WordListFinder = (text, start) => {
  const head = matchAt(WORD_LITERAL, text, start);
  if (!head) {
    return undefined;
  }
  const [opening, letter, bracket] = head;
  const from = start + opening.length;
  const closing = closingOf(text, from, bracket);
  const words = text.slice(from, closing).matchAll(letter ? ESCAPED_WORD : /\S+/g);
  const elements = Array.from(words, ({ 0: word, index }): Element => {
    const span = { start: from + index, end: from + index + word.length };
    const plain = word.replace(/\\([\s\\()[\]{}<>/|!])/g, '$1');
    return [
      /[WI]/.test(letter ?? '') && word.includes('#{')
        ? expanded(span)
        : { kind: 'string', ...span, text: plain },
    ];
  });
  const span = { start, end: Math.min(closing + 1, text.length) };
  return wordList(letter ? 'word literal' : PERL_WORDS, span, elements, closing === text.length);
};

const BLANKS = /(?:\s+|\\\r?\n|#.*){0,1000}/y;
const BLANKS_OF_A_LINE = /(?:[ \t]+|\\\r?\n|#.*){0,1000}/y;
const SHELL_WORD =
  /(?:"(?:[^"\\]+(?![^"\\])|\\[^]){0,1000}"|'[^']*'|\$\([^()]*\)|\\.|[^\s()"'\\;]+(?![^\s()"'\\;$])|\$){1,1000}/y;
const QUOTING = /"((?:[^"\\]|\\[^])*)"|'([^']*)'|\\(.)/g;
const SUBSCRIPT = /^\[(.+?)\]=/;

function shellWord(written: string, start: number): Token {
  const span = { start, end: start + written.length };
  if (/^\$'[^']*'$/.test(written)) {
    // These have the escapes of C.
    return stringToken(cDialect, span, [written.slice(1)]);
  }
  if (/[$`]/.test(written.replace(/'[^']*'|\\./g, ''))) {
    return expanded(span);
  }
  const text = written.replace(QUOTING, (_, double?: string, single?: string, escaped = '') =>
    double === undefined ? (single ?? escaped) : double.replace(/\\(["\\$`])/g, '$1'),
  );
  return { kind: text === written ? 'bare' : 'string', ...span, text };
}

/** `[name]=value` is an entry of an associative array. */
function shellEntry(written: string, start: number): Element {
  const [subscript, name] = SUBSCRIPT.exec(written) ?? [];
  if (subscript === undefined) {
    return [shellWord(written, start)];
  }
  const value = start + subscript.length;
  return [
    shellWord(name, start + 1),
    { kind: 'symbol', text: '=', start: value - 1, end: value },
    { kind: 'symbol', text: '', start: value, end: start + written.length },
  ];
}

function shellWords(text: string, from: number, blanks: RegExp): [Element[], number] {
  const elements: Element[] = [];
  let offset = from;
  for (;;) {
    offset += matchAt(blanks, text, offset)?.[0].length ?? 0;
    const word = matchAt(SHELL_WORD, text, offset)?.[0];
    if (word === undefined) {
      return [elements, offset];
    }
    elements.push(shellEntry(word, offset));
    offset += word.length;
  }
}

const ARRAY = /(?<=\w\+?=)\((?!\()/y;
/** In other languages commas follow. */
const SURELY_AN_ARRAY = /(?<=\w\+?=)\((?=\s*[\w./-]+\s+[\w./-]+[\s)])/y;
const LOOP = /in(?<=\bfor[ \t]+\w+[ \t]+in)(?=[ \t]+[^\s$])/y;

function shellArray(text: string, start: number): Group {
  const [elements, end] = shellWords(text, start + 1, BLANKS);
  const isClosed = text[end] === ')';
  return wordList('shell array', { start, end: isClosed ? end + 1 : end }, elements, !isClosed);
}

export const shellListAt: WordListFinder = (text, start) => {
  if (matchAt(LOOP, text, start)) {
    const [elements, end] = shellWords(text, start + 'in'.length, BLANKS_OF_A_LINE);
    return wordList('words of a loop', { start, end }, elements, false);
  }
  return matchAt(ARRAY, text, start) ? shellArray(text, start) : undefined;
};

/** Where the language is not known. */
export const anyWordListAt: WordListFinder = (text, start) =>
  matchAt(SURELY_AN_ARRAY, text, start) ? shellArray(text, start) : wordLiteralAt(text, start);

const CMAKE_HEAD = /(?:set\s*\(|list\s*\(\s*APPEND\s)\s*[\w${}.-]+(?=\s)/iy;
const CMAKE_OPTION = /^(?:PARENT_SCOPE|CACHE)$/;

/** `set(NAME a b)` and `list(APPEND NAME a b)`. */
export const cmakeListAt: WordListFinder = (text, start) => {
  const head = /\w/.test(text[start - 1] ?? '') ? undefined : matchAt(CMAKE_HEAD, text, start)?.[0];
  if (head === undefined) {
    return undefined;
  }
  const [words, end] = shellWords(text, start + head.length, BLANKS);
  const option = words.findIndex(([word]) => word.kind === 'bare' && CMAKE_OPTION.test(word.text));
  const elements = option < 0 ? words : words.slice(0, option);
  const isClosed = text[end] === ')';
  return wordList('CMake list', { start, end: isClosed ? end + 1 : end }, elements, !isClosed);
};

const MAKE_HEAD = /(?<![^\r\n])[\w.-]+[ \t]*[:+?]?=/y;

/** `NAME = a b`, which a backslash may carry on. */
export const makeListAt: WordListFinder = (text, start) => {
  const head = matchAt(MAKE_HEAD, text, start)?.[0];
  if (head === undefined) {
    return undefined;
  }
  const [words, end] = shellWords(text, start + head.length, BLANKS_OF_A_LINE);
  return words.length > 1
    ? wordList('words of a variable', { start, end }, words, false)
    : undefined;
};
