import { quoteKey, type Key } from '../structures/core/key';
import type { Findings, Problem } from './findings';
import type { Source } from './source';
import type { Span } from './span';

interface PlacedKeys {
  source: Source;
  findings: Findings;
  spanOf(key: Key): Span | undefined;
}

/** Below the combining marks, every string is in its composed form already. */
const MAY_DIFFER = /[\u0300-\uffff]/g;

/** Keys that look the same and are not, such as é in one character and in two. Both are kept. */
export function normalFormWarnings(list: PlacedKeys): Problem[] {
  const firstWithForm = new Map<string, Key>();
  const warnings: Problem[] = [];
  const { texts } = list.findings;
  for (const entry of texts.candidatesFor(MAY_DIFFER)) {
    const key = texts.at(entry);
    const composed = key.normalize();
    const span = composed === key ? undefined : list.spanOf(key);
    if (span?.start !== texts.spanAt(entry).start) {
      continue;
    }
    const twin = list.spanOf(firstWithForm.get(composed) ?? composed);
    if (twin) {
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
