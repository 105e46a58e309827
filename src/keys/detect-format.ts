// Which format a file's name tells.
import type { FormatName } from './choices';
import type { Source } from './source';

/** File endings, and the editor's language ids. */
const NAMES: Partial<Record<FormatName, string>> = {
  typescript: 'ts mts cts typescript',
  tsx: 'tsx typescriptreact',
  javascript: 'js mjs cjs jsx javascript javascriptreact',
  python: 'py pyi pyw python',
  c: 'c h def inc',
  cpp: 'cpp cc cxx c++ hpp hh hxx ipp inl tcc tpp txx ino cu cuda-cpp',
  rust: 'rs rust',
  go: 'go',
  java: 'java',
  csharp: 'cs csx csharp',
  json: 'json jsonc',
  jsonl: 'jsonl ndjson',
  yaml: 'yaml yml dockercompose',
  toml: 'toml',
  properties: 'java-properties',
  ini: 'env dotenv desktop editorconfig',
  markdown: 'md markdown mdown mdx',
  xml: 'xml xsd xsl svg plist resx xaml xhtml',
  html: 'html htm',
  hunspell: 'dic',
  csv: 'csv',
  tsv: 'tsv tab',
  gperf: 'gperf',
  quoted: `rb ruby php lua kt kts kotlin swift scala dart pl pm perl sh bash zsh shellscript r jl julia
    zig nim hs haskell ml ocaml fs fsharp ex exs elixir erl clj clojure el lisp scm groovy gradle m mm
    objective-c ps1 powershell sql vue svelte json5 vb d rake gemspec ksh t cmake mk makefile proto`,
};

const FORMATS_BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([format, names]) =>
    names.split(/\s+/).map((name) => [name, format as FormatName]),
  ),
);

/** The editor gives the languages of these names to all kinds of configuration. */
const FORMATS_BY_ENDING_ALONE = new Map<string, FormatName>([
  ['properties', 'properties'],
  ['ini', 'ini'],
]);

const OPENS_SAVED_FILE = /^\s*\{\s*"keyscope"\s*:\s*\d+\s*,\s*"structure"/;

const SHEBANG =
  /^#! ?\/\S*?(?:env +(?:-\S+ +)?)?\b(python|perl|ruby|node|php|lua|(?:ba|da|k|z)?sh)[\d.]*(?!\S)/;
const ENDINGS_OF_PROGRAMS: Record<string, string> = { node: 'js', dash: 'sh' };

/** A template such as words.gperf.in has the ending of what it becomes, and a script its program's. */
export function endingOf({ name, text }: Source): string {
  const buildTool = /(?:^|[/\\])(?:(CMake)Lists\.txt|(Makefile)(?:\.\w+)?)$/
    .exec(name)
    ?.slice(1)
    .find(Boolean);
  if (buildTool) {
    return buildTool.toLowerCase();
  }
  const program = text.startsWith('<?php') ? 'php' : SHEBANG.exec(text)?.[1];
  const ending = /\.([^./\\]+)(?:\.in)?$/i.exec(name)?.[1].toLowerCase() ?? '';
  if (FORMATS_BY_NAME.has(ending)) {
    return ending;
  }
  if (/(?:^|[/\\])\.env\.[^/\\]+$/.test(name)) {
    return 'env';
  }
  return program ? (ENDINGS_OF_PROGRAMS[program] ?? program) : ending;
}

/** The user may have set the language, so it counts for more than the file's ending. */
export function formatByName(source: Source): FormatName | undefined {
  const { text, languageId = '' } = source;
  const ending = endingOf(source);
  if (ending === 'keyscope' || OPENS_SAVED_FILE.test(text)) {
    return 'keyscope';
  }
  const format =
    FORMATS_BY_NAME.get(languageId) ??
    FORMATS_BY_NAME.get(ending) ??
    FORMATS_BY_ENDING_ALONE.get(ending);
  const isOneArray = format === 'jsonl' && /^\s*\[(?:[\r\n]|\{)/.test(text) && isJson(text);
  return isOneArray ? 'json' : format;
}

export function isJson(text: string): boolean {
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
