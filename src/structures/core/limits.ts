import type { NumberOption } from './options';

/** The largest table of any structure. Options that would pass it are refused, not tried. */
export const MAX_CELLS = 33_554_432;

/** The option that fixes a table's size. */
export function cellsOption(description: string): NumberOption {
  return { name: 'cells', title: 'cells', description, kind: 'integer', min: 1, max: MAX_CELLS };
}
