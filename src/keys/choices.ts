// What can be chosen about the reading of a list.
import type { KeyType } from '../structures/core/key';

export const FORMAT_NAMES = [
  'lines',
  'list',
  'csv',
  'tsv',
  'json',
  'jsonl',
  'yaml',
  'toml',
  'properties',
  'ini',
  'markdown',
  'xml',
  'html',
  'hunspell',
  'gperf',
  'quoted',
  'typescript',
  'tsx',
  'javascript',
  'python',
  'c',
  'cpp',
  'rust',
  'go',
  'java',
  'csharp',
  'keyscope',
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

/** What the user can say about a list. Anything left out is detected. */
export interface ReadChoices {
  format?: FormatName;
  /** A column or a field of a record, by name or counted from 1. */
  column?: string;
  /** Whether the first row of a table is a header. */
  header?: boolean;
  as?: KeyType;
  /** Of a file that is read from disk. */
  encoding?: string;
  /** A regular expression. Each match is a key: group 1 if there is one, and group 2 its value. */
  pattern?: string;
  /** What stands between columns or keys: a text, or `space`. */
  delimiter?: string;
  /** What starts a comment, or `none`. */
  comment?: string;
}
