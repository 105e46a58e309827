// Which format a text is in, when the user has not said.
import type { FormatName, ReadJob } from './format';
import { SECTION_BREAK } from './formats/gperf';
import { insideBrackets, spansToRead } from './formats/plain';
import { linesOf } from './lines';
import type { Source } from './source';
import { spanOfAll, textOf, trimSpan } from './span';

/** File endings, and the editor's language ids. */
const NAMES: Partial<Record<FormatName, string>> = {
  typescript: 'ts mts cts typescript',
  tsx: 'tsx typescriptreact',
  javascript: 'js mjs cjs jsx javascript javascriptreact',
  python: 'py pyi pyw python',
  c: 'c h def inc',
  cpp: 'cpp cc cxx c++ hpp hh hxx ipp inl ino cu cuda-cpp',
  rust: 'rs rust',
  go: 'go',
  java: 'java',
  csharp: 'cs csx csharp',
  json: 'json jsonc',
  jsonl: 'jsonl ndjson',
  yaml: 'yaml yml dockercompose',
  csv: 'csv',
  tsv: 'tsv tab',
  gperf: 'gperf',
  quoted: `rb ruby php lua kt kts kotlin swift scala dart pl pm perl sh bash zsh shellscript r jl julia
    zig nim hs haskell ml ocaml fs fsharp ex exs elixir erl clj clojure el lisp scm groovy gradle m mm
    objective-c ps1 powershell sql toml vue svelte json5 vb d`,
};

const FORMATS_BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([format, names]) =>
    names.split(/\s+/).map((name) => [name, format as FormatName]),
  ),
);

const LINES_TO_SAMPLE = 500;
const END_LENGTH = 200;

const OPENS_SAVED_FILE = /^\s*\{\s*"keyscope"\s*:\s*\d+\s*,\s*"structure"/;

/** The user may have set the language, so it counts for more than the file's ending. */
export function formatByName({ name, text, languageId = '' }: Source): FormatName | undefined {
  // A template for a build system, such as words.gperf.in, has the format of what it becomes.
  const ending = /\.([^./\\]+)(?:\.in)?$/i.exec(name)?.[1].toLowerCase() ?? '';
  if (ending === 'keyscope' || OPENS_SAVED_FILE.test(text)) {
    return 'keyscope';
  }
  const format = FORMATS_BY_NAME.get(languageId) ?? FORMATS_BY_NAME.get(ending);
  const isOneArray = format === 'jsonl' && /^\s*\[(?:[\r\n]|\{)/.test(text) && isJson(text);
  return isOneArray ? 'json' : format;
}

/** The first lines that are not blank, trimmed. Of a long line, its two ends. */
export function sampleLines(job: ReadJob): string[] {
  const { text } = job.source;
  const sample: string[] = [];
  for (const span of spansToRead(job)) {
    for (const line of linesOf(text, span)) {
      const whole = textOf(text, trimSpan(text, line));
      const ends =
        whole.length > 2 * END_LENGTH
          ? whole.slice(0, END_LENGTH) + whole.slice(-END_LENGTH)
          : whole;
      if (ends !== '' && sample.push(ends) === LINES_TO_SAMPLE) {
        return sample;
      }
    }
  }
  return sample;
}

/** `["`, `= [1`, `f("`: a list of literals starts here. Sample lines are joined by one space. */
const OPENS_LIST = /[[{(] ?["'`]|= ?[[{(] ?-?\d/;
const ENDS_LIKE_CODE = /[\]});,]$/;
const QUOTED_LINE = /^(["'`]).*(?:\1 ?[,;]?|,)$/;
const LINES_BEFORE_A_LIST = 4;

export function formatByContent(job: ReadJob): FormatName {
  const { text } = job.source;
  const lines = sampleLines(job);
  const all = (pattern: RegExp): boolean =>
    lines.length > 0 && lines.every((line) => pattern.test(line));
  if (lines.length > 1 && all(/^(?:\{ ?".*\}|\[ ?["\d].*\])$/)) {
    return 'jsonl';
  }
  if (isJson(text)) {
    return 'json';
  }
  if (looksLikeCode(lines) || all(QUOTED_LINE)) {
    return 'quoted';
  }
  if (
    lines.some((line) => /^%(?:\{|struct-type|define |language=|readonly-tables)/.test(line)) &&
    text.search(SECTION_BREAK) >= 0
  ) {
    return 'gperf';
  }
  if (lines.length > 1 && job.selection.length === 0 && (all(/\t/) || job.column !== undefined)) {
    return all(/\t/) ? 'tsv' : 'csv';
  }
  const continues = lines.slice(0, -1).every((line) => /[,;]$/.test(line));
  return continues || insideBrackets(text, spanOfAll(spansToRead(job))) ? 'list' : 'lines';
}

/** One odd line in a word list is not enough: the text must open a list early, and read as code. */
function looksLikeCode(lines: string[]): boolean {
  const opening = lines.slice(0, LINES_BEFORE_A_LIST).join(' ');
  const codeLines = lines.filter(
    (line) => ENDS_LIKE_CODE.test(line) || /[[{(]$|^(?:\/\/|#|["'])/.test(line),
  );
  return OPENS_LIST.test(opening) && codeLines.length >= 0.6 * lines.length;
}

function isJson(text: string): boolean {
  if (!/^\s*[[{]/.test(text)) {
    return false;
  }
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
