// Refuses a list past the limit of keys before it is parsed: a parser's tree would fill the heap first.
import { formatNumber } from '../structures/core/wording';
import type { FormatName } from './choices';
import type { KeyList } from './key-list';
import { MAX_KEYS } from './limits';
import type { Source } from './source';
import { unlessRefused } from './unless-refused';

const PREVIEW_LENGTH = 100_000;
/** With what separates it from the next. */
const SHORTEST_ENTRY = 2;
const FEWEST_ENTRIES_AS_EVIDENCE = 100;
/** These are read an entry at a time, and count for themselves. */
const STREAMED_FORMATS: FormatName[] = ['lines', 'list'];
const SEPARATORS = { line: '\n', comma: ',' };

/** The offset after the `count`th separator from `start`, or -1. */
function offsetAfter(text: string, separator: string, start: number, count: number): number {
  let offset = start;
  for (let passed = 0; passed < count && offset >= 0; passed++) {
    const found = text.indexOf(separator, offset);
    offset = found < 0 ? -1 : found + 1;
  }
  return offset;
}

/** If the start of the text has one entry for each line or comma, they are counted in its place. */
export async function refuseIfTooMany(
  source: Source,
  read: (start: Source) => Promise<KeyList>,
): Promise<void> {
  const { text } = source;
  if (text.length <= SHORTEST_ENTRY * MAX_KEYS) {
    return;
  }
  const preview = await unlessRefused(() =>
    read(source.showingOnly({ start: 0, end: PREVIEW_LENGTH })),
  );
  if (
    !preview ||
    preview.findings.count < FEWEST_ENTRIES_AS_EVIDENCE ||
    STREAMED_FORMATS.includes(preview.format)
  ) {
    return;
  }
  const { findings } = preview;
  const first = findings.spanAt(0).start;
  const last = findings.spanAt(findings.count - 1).start;
  // A list that ends early says nothing of the text after it.
  const previewed = last > PREVIEW_LENGTH / 2 ? text.slice(first, last) : '';
  for (const [name, separator] of Object.entries(SEPARATORS)) {
    const isOneEach = previewed.split(separator).length === findings.count;
    const beyond = isOneEach ? offsetAfter(text, separator, first, MAX_KEYS) : -1;
    // Closing brackets and blank lines are no entry.
    if (beyond >= 0 && /[^\s\])};,]/.test(text.slice(beyond, beyond + PREVIEW_LENGTH))) {
      throw source.refusalAt(
        beyond,
        `With a key for each ${name}, the list passes the limit of ${formatNumber(MAX_KEYS)} keys here.`,
      );
    }
  }
}
