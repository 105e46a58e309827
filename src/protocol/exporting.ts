/** By the name that `--lang` takes: the title, and the editor's ids of the language. */
export const EXPORT_LANGUAGES = {
  c: { title: 'C', ids: ['c'] },
  cpp: { title: 'C++17', ids: ['cpp'] },
  rust: { title: 'Rust', ids: ['rust'] },
  go: { title: 'Go', ids: ['go'] },
  java: { title: 'Java', ids: ['java'] },
  ts: { title: 'TypeScript', ids: ['typescript', 'typescriptreact', 'tsx'] },
  js: { title: 'JavaScript', ids: ['javascript', 'javascriptreact'] },
  python: { title: 'Python', ids: ['python'] },
};

export type ExportLanguage = keyof typeof EXPORT_LANGUAGES;

export interface Exported {
  code: string;
  /** Why the keys may not be those that were meant. */
  doubts: string[];
  /** Set if values that look like code were exported as text. */
  codeLike?: { example: string; declaredType?: string };
}

export interface ExportSettings {
  lang: ExportLanguage;
  name?: string;
  /** For Go and Java. */
  package?: string;
  ignoreCase?: boolean;
  functionOnly?: boolean;
  /** Values are then code of this type. */
  valueType?: string;
  include?: string[];
  enum?: string;
  output?: string;
}
