// What a reader of one format is given, and what it gives back.
import { RefusalError } from '../structures/core/errors';
import type { KeyType } from '../structures/core/key';
import type { OptionValues } from '../structures/core/options';
import type { OperationName } from '../structures/core/structure';
import { countOf } from '../structures/core/wording';
import type { Findings, Literal } from './findings';
import type { Source } from './source';
import { overlapsAny, type Span } from './span';

export const ANY_SPACE = 'space';
export const NO_COMMENTS = 'none';

export interface ReadJob {
  source: Source;
  /** Merged, and none of them empty. Without any, the reader chooses. */
  selection: Span[];
  cursor: number | undefined;
  column: string | undefined;
  header: boolean | undefined;
  /** As in a table's reader: one space stands for any white space. */
  separator: string | undefined;
  comment: string | undefined;
  findings: Findings;
}

export function isSelected({ selection }: Pick<ReadJob, 'selection'>, span: Span): boolean {
  return selection.length === 0 || overlapsAny(selection, span);
}

export function spansToRead({ source, selection }: ReadJob): Span[] {
  return selection.length > 0 ? selection : [source.whole];
}

/** What a .keyscope file holds beside its keys. */
export interface StoredRecipe {
  structure: string;
  options: OptionValues;
  history: { name: OperationName | 'start'; key?: string; other?: string; shape?: string }[];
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
  /** The selection lies within a string or a block of code, where the format does not reach. */
  isEmbedded?: boolean;
  /** Where the list's bracket opens, after its declaration. */
  opening?: number;
  /** Statements make the list, such as a row of calls, and no brackets. */
  isImplied?: boolean;
  /** For a .keyscope file. */
  stored?: StoredRecipe & { type: KeyType | undefined };
  /** A literal anywhere in the text, for hover. */
  literalAt(offset: number): Literal | undefined;
}

export const EMPTY_LIST: Reading = { description: 'empty list', literalAt: () => undefined };

export const NO_LIST: Reading = {
  description: 'text without a list',
  foundNoList: true,
  literalAt: () => undefined,
};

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
