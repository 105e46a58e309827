import { quoteKey, type Key } from '../structures/core/key';
import type { Problem } from './findings';
import type { Source } from './source';
import type { Span } from './span';

interface PlacedKeys {
  source: Source;
  keys: readonly Key[];
  includes(key: Key): boolean;
  spanOf(key: Key): Span | undefined;
}

/** Below the combining marks, every string is in its composed form already. */
const MAY_DIFFER = /[\u0300-\uffff]/;

/** Keys that look the same and are not, such as é in one character and in two. Both are kept. */
export function normalFormWarnings(list: PlacedKeys): Problem[] {
  const firstWithForm = new Map<string, Key>();
  const warnings: Problem[] = [];
  for (const key of list.keys) {
    const composed = typeof key === 'string' && MAY_DIFFER.test(key) ? key.normalize() : key;
    if (composed === key || typeof composed !== 'string') {
      continue;
    }
    const twin = list.spanOf(firstWithForm.get(composed) ?? composed);
    const span = list.spanOf(key);
    if (twin && span) {
      const line = list.source.lines.lineNumberAt(twin.start);
      warnings.push({
        ...span,
        keepsKey: true,
        message: `${quoteKey(key)} differs from the key of line ${line} only in Unicode normal form. Both are kept.`,
      });
    } else {
      firstWithForm.set(composed, key);
    }
  }
  return warnings;
}
