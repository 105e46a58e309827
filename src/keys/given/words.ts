// What both ways of writing a tree or a table share.
import { RefusalError } from '../../structures/core/errors';
import type { Key } from '../../structures/core/key';

/** Gives a word the type of the list's keys. */
export type KeyReader = (text: string) => Key;

/** The words for a missing child or an empty cell. A key that is spelled so needs quotes. */
export const VACANT = /^(?:[·∅_.-]|nil|null|none)$/i;
export const TOMBSTONE = /^(?:†|deleted)$/i;

/** A fault in how a shape is written, on a line of it that is counted from 0. */
export class ShapeError extends RefusalError {
  constructor(
    readonly lineOffset: number,
    message: string,
  ) {
    super(message);
  }
}

export function onLine<Result>(lineOffset: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const needsPlace = error instanceof RefusalError && !(error instanceof ShapeError);
    throw needsPlace ? new ShapeError(lineOffset, error.message) : error;
  }
}
