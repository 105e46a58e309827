// Languages without a grammar here, whose comments, strings or lists differ from the usual ones.
import { endingOf } from '../detect-format';
import type { Source } from '../source';
import { findClosing, type Dialect } from '../syntax/dialect';
import { forEachGroup, isWord, type Element, type Group, type Item } from '../syntax/items';
import {
  cmakeListAt,
  makeListAt,
  PERL_WORDS,
  shellListAt,
  wordLiteralAt,
} from '../syntax/word-lists';
import { anyLanguage, isOfShell } from './any-language';

/** Not `$#list`, and not within a word. */
const HASH_COMMENT = /(?<![$\w\\/{])#.*/y;

/** In single quotes only a quote and a backslash can be escaped. */
function decodeScriptString(literals: string[]): string {
  const [literal] = literals;
  return literal.startsWith("'")
    ? literal.slice(1, -1).replace(/\\(['\\])/g, '$1')
    : anyLanguage.decodeString(literals);
}

type Rewrite = (item: Item, at: number, element: Element) => Item | Item[];

function rewriting(rewrite: Rewrite): (root: Group) => void {
  return (root) =>
    forEachGroup(root, (group) => {
      group.elements = group.elements.map((element) => element.flatMap(rewrite));
    });
}

function isSymbolSign(element: Element, at: number): boolean {
  const [before, colon, name] = [element[at - 1], element[at], element[at + 1]];
  const followsName = before?.kind !== 'symbol' && before?.end === colon?.start;
  return isWord(colon, ':') && name?.kind === 'word' && name.start === colon.end && !followsName;
}

/** `:name` is the string "name". */
const withSymbols = rewriting((item, at, element) => {
  if (item.kind === 'word' && isSymbolSign(element, at - 1)) {
    return { ...item, kind: 'string', start: item.start - 1 };
  }
  return isSymbolSign(element, at) ? [] : item;
});

const withVariables = rewriting((item) =>
  item.kind === 'word' && item.text.startsWith('$') ? { ...item, kind: 'symbol' } : item,
);

/** `=>` quotes the word before it. */
const withQuotedWords = rewriting((item, at, element) =>
  item.kind === 'word' && isWord(element[at + 1], '=>') ? { ...item, kind: 'string' } : item,
);

/** In Perl a list within a list is a part of it. */
function flattenWordLists(group: Group): void {
  group.elements = group.elements.flatMap((element) => {
    const [only] = element;
    const isWords =
      element.length === 1 && only.kind === 'group' && only.description === PERL_WORDS;
    return isWords && group.role === 'list' ? only.elements : [element];
  });
}

const script: Dialect = { ...anyLanguage, comment: HASH_COMMENT, splitsAtAnySpace: true };

const ruby: Dialect = {
  ...script,
  comment: new RegExp(`${HASH_COMMENT.source}|^=begin\\b[^]*?(?:^=end\\b|(?![^]))`, 'my'),
  decodeString: decodeScriptString,
  wordListAt: wordLiteralAt,
  tidy: withSymbols,
};

const perl: Dialect = {
  ...ruby,
  comment: new RegExp(`${HASH_COMMENT.source}|^=[a-z]\\w*[^]*?(?:^=cut\\b|(?![^]))`, 'my'),
  tidy(root: Group): void {
    withVariables(root);
    withQuotedWords(root);
    forEachGroup(root, flattenWordLists);
  },
};

const php: Dialect = {
  ...anyLanguage,
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)|#.*/y,
  decodeString: decodeScriptString,
  wordListAt: undefined,
  tidy: withVariables,
};

const shell: Dialect = {
  ...script,
  stringStart: /(?<!\\)["']/y,
  endOfString: (text: string, start: number, quote: string): number =>
    findClosing(text, start + 1, {
      quote,
      hasEscapes: quote === '"',
      spansLines: isOfShell(text, start),
    }),
  decodeString: decodeScriptString,
  hasObjects: false,
  wordListAt: shellListAt,
  tidy: withVariables,
};

const LONG_BRACKET = /^\[(=*)\[/;

const lua: Dialect = {
  ...anyLanguage,
  comment: /--\[(=*)\[[^]*?(?:\]\1\]|$)|--.*/y,
  stringStart: /["']|\[={0,16}\[/y,
  endOfString(text: string, start: number, opening: string): number {
    const level = LONG_BRACKET.exec(opening)?.[1];
    return level === undefined
      ? anyLanguage.endOfString(text, start, opening)
      : findClosing(text, start + opening.length, {
          quote: `]${level}]`,
          hasEscapes: false,
          spansLines: true,
        });
  },
  decodeString(literals: string[]): string {
    const length = LONG_BRACKET.exec(literals[0])?.[0].length;
    return length === undefined
      ? anyLanguage.decodeString(literals)
      : literals[0].slice(length, -length).replace(/^\r?\n/, '');
  },
  wordListAt: undefined,
};

const lisp: Dialect = { ...anyLanguage, comment: /;.*/y, stringStart: /"/y, wordListAt: undefined };

/** File endings, and the editor's language ids. */
const DIALECTS: [names: string, dialect: Dialect][] = [
  ['rb ruby rake gemspec ex exs elixir', ruby],
  ['pl pm perl t', perl],
  ['php', php],
  ['sh bash zsh ksh shellscript', shell],
  ['cmake', { ...shell, wordListAt: cmakeListAt }],
  ['mk makefile', { ...shell, wordListAt: makeListAt }],
  ['lua', lua],
  ['el lisp scm clj clojure', lisp],
  ['r jl julia nim ps1 powershell', script],
];

export function dialectOf(source: Source): Dialect {
  const named = (name = ''): Dialect | undefined =>
    DIALECTS.find(([names]) => names.split(' ').includes(name))?.[1];
  return named(source.languageId) ?? named(endingOf(source)) ?? anyLanguage;
}
