// The little that must be known of a text's language: its family, and how it writes comments.
import { formatByName } from '../detect-format';
import { languages, type Language } from '../languages/languages';
import type { Source } from '../source';

export type Family = 'code' | 'lisp' | 'markup' | 'settings' | 'table' | 'prose' | 'unknown';

export interface Notation {
  family: Family;
  /** Sticky. */
  comment: RegExp;
  /** Set if there is a grammar. */
  language?: Language;
}

const SLASHES = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const HASH = /(?<!\S)#.*/y;
const DASHES = /--\[\[[^]*?(?:\]\]|$)|--.*|\/\*[^]*?(?:\*\/|$)|\{-[^]*?(?:-\}|$)/y;
const MARKUP = /<!--[^]*?(?:-->|$)/y;
const NONE = /(?!)/y;
/** Only what is unlikely to be data: `#fff`, `a//b` and `/*.txt` are no comments. */
const LIKELY = /(?<![^\r\n])[#;].*|(?<!\S)(?:#|\/\/)(?!\S).*|(?<!\S)\/\*[*\s][^]*?(?:\*\/|$)/y;

/** By file endings, and the editor's language ids. */
const NOTATIONS: [names: string, family: Family, comment: RegExp][] = [
  ['clj cljs cljc edn clojure el lisp scm scheme rkt racket', 'lisp', /;.*|#\|[^]*?(?:\|#|$)/y],
  ['xml xsl xsd svg html htm xhtml plist csproj', 'markup', MARKUP],
  ['yaml yml dockercompose toml', 'settings', HASH],
  ['ini cfg properties env dotenv desktop service', 'settings', /(?<!\S)[#;].*/y],
  ['csv tsv tab', 'table', /(?<![^\r\n])#(?![,;\t]).*/y],
  ['md markdown', 'prose', MARKUP],
  ['rb ruby pl pm perl sh bash zsh shellscript r jl julia nim ex exs elixir', 'code', HASH],
  ['ps1 powershell cmake tcl', 'code', HASH],
  ['sql lua hs haskell elm', 'code', DASHES],
  ['erl hrl erlang', 'code', /%.*/y],
  ['ml mli ocaml fs fsharp', 'code', /\(\*[^]*?(?:\*\)|$)|\/\/.*/y],
  ['php', 'code', new RegExp(`${SLASHES.source}|${HASH.source}`, 'y')],
  ['css scss less proto', 'code', SLASHES],
];

const NOTATIONS_BY_NAME = new Map<string, Notation>(
  NOTATIONS.flatMap(([names, family, comment]) =>
    names.split(' ').map((name) => [name, { family, comment }]),
  ),
);

const OPENS_MARKUP = /^\s*<(?:[?!]|[a-z][\w:.-]*(?:>\s*<|\s+[\w:-]+=))/i;
const OPENS_JSON = /^\s*(?:\[\s*)?(?:\{\s*"|\[\s*")/;

function notationByContent(text: string): Notation {
  if (OPENS_MARKUP.test(text)) {
    return { family: 'markup', comment: MARKUP };
  }
  return OPENS_JSON.test(text)
    ? { family: 'code', comment: NONE }
    : { family: 'unknown', comment: LIKELY };
}

export function notationOf(source: Source): Notation {
  const format = formatByName(source);
  const language = Object.entries<Language>(languages).find(([name]) => name === format)?.[1];
  if (language) {
    return { family: 'code', comment: language.dialect.comment, language };
  }
  const ending = source.name.slice(source.name.lastIndexOf('.') + 1).toLowerCase();
  const named = NOTATIONS_BY_NAME.get(source.languageId ?? '') ?? NOTATIONS_BY_NAME.get(ending);
  const isCode = format === 'json' || format === 'jsonl' || format === 'quoted';
  return named ?? (isCode ? { family: 'code', comment: SLASHES } : notationByContent(source.text));
}

/** Where the match of a sticky pattern at `offset` ends, if there is one. */
export function endOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) && pattern.lastIndex > offset ? pattern.lastIndex : undefined;
}
