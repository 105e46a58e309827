/** By the name that `--lang` takes: the title, and the editor's ids of the language. */
export const EXPORT_LANGUAGES = {
  c: { title: 'C or C++', ids: ['c', 'cpp'] },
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
}

export interface ExportSettings {
  lang: ExportLanguage;
  name?: string;
  /** For Go and Java. */
  package?: string;
  ignoreCase?: boolean;
  functionOnly?: boolean;
  output?: string;
}
