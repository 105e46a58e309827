import { RefusalError } from './errors';
import { quoteKey, type Key } from './key';
import type { NumberOption } from './options';

/** The largest table of any structure. Options that would pass it are refused, not tried. */
export const MAX_CELLS = 33_554_432;

/** The option that fixes a table's size. */
export function cellsOption(description: string): NumberOption {
  return { name: 'cells', title: 'cells', description, kind: 'integer', min: 1, max: MAX_CELLS };
}

/** A table of fixed size has no room for `key`. The table is as it was before the insert. */
export class TableFullError extends RefusalError {
  override readonly name: string = 'TableFullError';

  /** `remedy` is a sentence that says what would work. */
  constructor(
    readonly key: Key,
    remedy: string,
  ) {
    super(`There is no room for ${quoteKey(key)}. ${remedy}`);
  }
}
