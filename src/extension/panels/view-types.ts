// The names under which the editor knows the panels.
import type { Page } from '../../protocol/panels';

export const SAVED_VIEW_TYPE = 'keyscope.saved';

export function viewTypeOf(page: Page): string {
  return `keyscope.${page}`;
}
