// What a reader of one format is given, and what it gives back.
import { RefusalError } from '../structures/core/errors';
import type { KeyType } from '../structures/core/key';
import type { OptionValues } from '../structures/core/options';
import type { OperationName } from '../structures/core/structure';
import { countOf } from '../structures/core/wording';
import type { Findings, Literal } from './findings';
import type { Source } from './source';
import { overlapsAny, type Span } from './span';

export const FORMAT_NAMES = [
  'lines',
  'list',
  'csv',
  'tsv',
  'json',
  'jsonl',
  'yaml',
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
}

export interface ReadJob {
  source: Source;
  /** Merged, and none of them empty. Without any, the reader chooses. */
  selection: Span[];
  cursor: number | undefined;
  column: string | undefined;
  header: boolean | undefined;
  findings: Findings;
}

export function isSelected({ selection }: Pick<ReadJob, 'selection'>, span: Span): boolean {
  return selection.length === 0 || overlapsAny(selection, span);
}

/** What a .keyscope file holds beside its keys. */
export interface StoredRecipe {
  structure: string;
  options: OptionValues;
  history: { name: OperationName; key?: string; other?: string }[];
}

export interface Reading {
  /** Completes "read as …". */
  description: string;
  /** The list that the reader chose in a source file. Selecting this reads it again. */
  chosen?: Span;
  /** The columns or fields to choose from, and the one that was read. */
  columns?: { names: string[]; current: number };
  /** For a table. */
  hasHeader?: boolean;
  /** The text is not a list in this format. Any keys are just the literals that stood there. */
  foundNoList?: boolean;
  /** For a .keyscope file. */
  stored?: StoredRecipe & { type: KeyType | undefined };
  /** A literal anywhere in the text, for hover. */
  literalAt(offset: number): Literal | undefined;
}

export interface ListChoice {
  span: Span;
  lines: string;
  label: string;
}

/** The text holds several lists, and there is no selection or cursor to choose by. */
export class SeveralListsError extends RefusalError {
  constructor(
    name: string,
    readonly lists: ListChoice[],
  ) {
    super(`${name} holds ${countOf(lists.length, 'list')}.`);
  }
}
