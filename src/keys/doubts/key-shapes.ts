// What keys look like when a text was misread, and what to try instead.
import type { FormatName } from '../choices';
import { ANY_SPACE } from '../format';
import { commonest, HALF, NEARLY_ALL, shareMatching, shareOf } from '../sample';
import type { Alternative } from './doubt';

export interface KeyShape {
  /** Follows the key. */
  message: string;
  /** The position of a key that shows the shape, or -1 if the keys do not have it. */
  find(keys: string[]): number;
  alternatives(key: string, format: FormatName): Alternative[];
}

type Find = KeyShape['find'];

function anyMatching(pattern: RegExp): Find {
  return (keys) => keys.findIndex((key) => pattern.test(key));
}

function manyMatching(pattern: RegExp, share = HALF): Find {
  return (keys) => (shareMatching(keys, pattern) >= share ? anyMatching(pattern)(keys) : -1);
}

/** A few such keys among single words. Among phrases they would be nothing special. */
function amongWords(pattern: RegExp): Find {
  return (keys) => {
    const others = keys.filter((key) => !pattern.test(key));
    return shareMatching(others, /^\S+$/) >= NEARLY_ALL ? anyMatching(pattern)(keys) : -1;
  };
}

function columnsBy(delimiter: string): Alternative[] {
  return [{ delimiter }, { delimiter, column: '2' }];
}

const COMMENT_LINE = /^(#|\/\/|;|--|%|!|\||\/\*|\*\*|REM)\1*(?:\s+\S*[\p{L}\p{N}]|\p{L}+ \p{L})/u;
const END_COMMENT = /\S\s+(#|\/\/|--|\/\*)\s+\S|\S\s{2,}([%!|;])\s+\S|\S\s+(#|\/\/)[a-z]*[g-z]/;
const MARKED_WORD = /^(#|\/\/|;)\p{L}/u;
/** One key such as #include is no sign of comments, unless it heads the list. */
const MARKED_WORDS_AT_LEAST = 2;

function commentShape(message: string, pattern: RegExp, find = anyMatching(pattern)): KeyShape {
  const markOf = (key: string): string | undefined => pattern.exec(key)?.slice(1).find(Boolean);
  return { message, find, alternatives: (key) => [{ comment: markOf(key) }] };
}

export const COMMENT_SHAPES: KeyShape[] = [
  commentShape('looks like a comment.', COMMENT_LINE),
  commentShape('seems to end in a comment.', END_COMMENT),
  commentShape('could be a comment.', MARKED_WORD, (keys) => {
    const marked = keys.filter((key) => /^(?:#|\/\/|;)/.test(key) && /\w/.test(key)).length;
    const isUnlikeKey =
      MARKED_WORD.test(keys[0]) || keys.some((key) => /^(?:\/\/|;)\p{L}/u.test(key));
    const isMinority =
      (marked >= MARKED_WORDS_AT_LEAST || isUnlikeKey) && marked < keys.length * HALF;
    return isMinority ? anyMatching(MARKED_WORD)(keys) : -1;
  }),
];

const PAIR = /^[\w$][\w$. -]*(?:=(?![=>]|$)|:\s)|^\p{L}[\w-]*:\d+$/u;
const ROW = 'looks like a row of a table.';
const WORDS_OF_A_LONG_LINE = 6;
const LINES_THAT_SHOW_COLUMNS = 8;

function rowShape(delimiter: string, pattern: RegExp, share = HALF): KeyShape {
  return {
    message: ROW,
    find: manyMatching(pattern, share),
    alternatives: () => columnsBy(delimiter),
  };
}

/** Names and phrases differ in their number of words, or are capitalised. */
function findEvenWords(keys: string[]): number {
  const widths = keys.map((key) => key.split(/\s+/).length);
  const width = commonest(widths);
  const isEven = width > 1 && shareOf(widths, (other) => other === width) >= NEARLY_ALL;
  const areCodes = shareMatching(keys, /\p{L}[_./:=]\w|^[A-Z\d]{2,} | [A-Z\d]*[A-Z]\d*$/u) >= HALF;
  const areWords = keys.length >= LINES_THAT_SHOW_COLUMNS && shareMatching(keys, /^\p{Ll}/u) > HALF;
  return isEven && keys.length > 1 && (areCodes || areWords) ? widths.indexOf(width) : -1;
}

/** For one key a line. */
export const LINE_SHAPES: KeyShape[] = [
  {
    message: 'looks like markup.',
    find: manyMatching(/.<\/[\w:.-]+>|<[\w:.-]+ [\w:.-]+=/, HALF / 2),
    alternatives: () => [{ format: 'xml' }, { format: 'html' }],
  },
  {
    message: 'looks like markup.',
    find: manyMatching(/^(?:[-*+•]|\d+[.)])\s+\S|^\|.*\|$/, HALF / 2),
    alternatives: () => [{ format: 'markdown' }, { pattern: String.raw`^\s*\S+\s+(.*\S)` }],
  },
  {
    message: 'looks like a name and its value.',
    find: (keys) => Math.max(manyMatching(PAIR)(keys), amongWords(/^\w+ ?= ?\w/)(keys)),
    alternatives: () => [{ format: 'ini' }, { format: 'ini', column: '2' }],
  },
  rowShape('=>', /\S\s*=>\s*\S/),
  rowShape('->', /\S\s*->\s*\S/),
  rowShape(' - ', /\S - \S/),
  rowShape(';', /.;./),
  { message: ROW, find: amongWords(/^\w+ ?; ?\w/), alternatives: () => columnsBy(';') },
  rowShape('|', /[^|]\|[^|]/),
  rowShape(',', /\D,.|.,\D/),
  rowShape(':', /^(?![\da-fA-F:.]+$)[^:\s]+:[^:/]*:.*:/),
  {
    message: ROW,
    find: (keys) => Math.max(anyMatching(/\t/)(keys), manyMatching(/\s{2}/, 1 - NEARLY_ALL)(keys)),
    alternatives: () => columnsBy(ANY_SPACE),
  },
  rowShape(ANY_SPACE, /^(?:0x|U\+)?[\dA-Fa-f]*\d[\dA-Fa-f./:-]* (?!\d+:\d)\S/, NEARLY_ALL),
  rowShape(ANY_SPACE, /^[^A-Z\d]\S* .*\d/, NEARLY_ALL),
  { message: ROW, find: findEvenWords, alternatives: () => columnsBy(ANY_SPACE) },
  {
    message: 'looks like a word with the flags of a dictionary.',
    find: manyMatching(/^\p{L}+\/[A-Z]+$/u, HALF / 2),
    alternatives: () => [{ delimiter: '/' }],
  },
  {
    message: 'looks like running text, or like several keys.',
    find: manyMatching(new RegExp(String.raw`^(?:\S+\s+){${WORDS_OF_A_LONG_LINE - 1}}\S`)),
    alternatives: () => [{ format: 'list', delimiter: ANY_SPACE }, { delimiter: ANY_SPACE }],
  },
];

const ONE_WORD_A_LINE = String.raw`^\s*(\w[^\s:=]*)\s*$`;
const HEADING = /\p{L}.*:$|^\[\p{L}.*\]$|^[-=*_~]{4,}$|^(?:\S+ +){3}\S/u;

/** For keys that no quotes enclose. */
export const WORD_SHAPES: KeyShape[] = [
  {
    message: 'looks like a piece of source code.',
    find: (keys) =>
      Math.max(
        anyMatching(/\w.* \{$|\)\{$/)(keys),
        manyMatching(/^(["'`]).*\1[,;]?$|^[\w.]+\(.+\)[,;]?$|^[^&].*\w[,;]$| \\$/)(keys),
        amongWords(/\w ?[({[]$|^\w+\([^)]*$|\w ?[+:]?= ?[\\([{"']/)(keys),
      ),
    alternatives: () => [
      { format: 'quoted' },
      { pattern: String.raw`^\s*([^\s"'(),;\\]+)[\s,;)\\]*$` },
    ],
  },
  {
    message: 'is a number that a spreadsheet has shortened, and may have lost digits.',
    find: anyMatching(/^-?\d[.,]\d+E\+\d+$/i),
    alternatives: () => [],
  },
  {
    message: 'is taken as one key, and could be several.',
    find: amongWords(/^\S+ (?:\/|or) \S+$/),
    alternatives: () => [{ delimiter: ' / ' }, { delimiter: ' or ' }],
  },
  {
    message: 'looks like a heading or a remark.',
    find: (keys) => (shareMatching(keys, HEADING) < HALF ? amongWords(HEADING)(keys) : -1),
    alternatives: () => [{ pattern: ONE_WORD_A_LINE }],
  },
];

const SEVERAL_KEYS = /^[\p{L}\p{N}_.#+/-]+([,;|])(?: ?[\p{L}\p{N}_.#+/-]+\1){2,}[^\\()[\]{}]*$/u;
const SPLITS_IN_THREE = /[^\s,;|][\s,;|]+[^\s,;|]+[\s,;|]+[^\s,;|]/;

function findJoinedKeys(keys: string[]): number {
  if (keys.length === 1) {
    return anyMatching(SPLITS_IN_THREE)(keys);
  }
  const isUsual = shareMatching(keys, /[,;|]/) > HALF && keys.length >= LINES_THAT_SHOW_COLUMNS;
  return Math.max(
    isUsual ? -1 : anyMatching(SEVERAL_KEYS)(keys),
    anyMatching(/\S\n.+\n.*\S/)(keys),
  );
}

export const SHAPES_IN_ANY_LIST: KeyShape[] = [
  {
    message: 'has quotes as a part of the key.',
    find: manyMatching(/^(["']).+\1$/, NEARLY_ALL),
    alternatives: () => [{ pattern: String.raw`>\s*["']([^"'<]+)["']\s*<` }],
  },
  {
    message: 'is taken as one key, and is full of separators.',
    find: findJoinedKeys,
    alternatives: (key, format) => {
      const delimiter = /[,;|]/.exec(key)?.[0] ?? ANY_SPACE;
      return format === 'lines' ? [{ format: 'list', delimiter }, { delimiter }] : [{ delimiter }];
    },
  },
];
