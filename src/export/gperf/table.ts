// The order of the word array, and the hash that leads into it.
import { quoteKey } from '../../structures/core/key';
import { findKeywordHash } from '../../structures/static-hashing/keyword-table/construction';
import { KeyWords } from '../../structures/static-hashing/keyword-table/key-words';
import {
  narrowed,
  type KeywordHash,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { outlineOf, type KeyOutline } from '../languages/c-hash';
import { foldCase } from '../plan';
import { largestOf } from '../text';
import { asReadable, bytesOfByteText } from './bytes';
import type { GperfFile } from './file';
import type { GperfInput } from './input';
import type { Keyword } from './keywords';
import { isSet } from './settings';

export interface Table {
  entries: Keyword[];
  outlines: KeyOutline[];
  hash: KeywordHash;
  shortest: number;
  longest: number;
}

export function planTable(file: GperfFile, input: GperfInput): Table {
  const entries: Keyword[] = [];
  const outlines: KeyOutline[] = [];
  const words = new KeyWords();
  const distinct: Uint8Array[] = [];
  const firstEntries: number[] = [];
  for (const [matched, [first, ...repeats]] of groupRepeats(file, input)) {
    const bytes = bytesOfByteText(matched);
    distinct.push(bytes);
    firstEntries.push(entries.length);
    // Callers walk on from the entry that they get, and gperf has the latest repeat next.
    for (const keyword of [first, ...repeats.reverse()]) {
      entries.push(keyword);
      outlines.push(outlineOf(words.readBytes(bytes)));
    }
  }
  const hash = findKeywordHash({
    count: distinct.length,
    wordsAt: (position) => words.readBytes(distinct[position]),
  });
  const positions = narrowed(Array.from(hash.positions, (position) => firstEntries[position]));
  const lengths = outlines.map(({ length }) => length);
  return {
    entries,
    outlines,
    hash: { ...hash, positions },
    shortest: lengths.reduce((least, length) => Math.min(least, length)),
    longest: largestOf(lengths),
  };
}

/** By the text that a query must match. */
function groupRepeats(file: GperfFile, { keywords, settings }: GperfInput): Map<string, Keyword[]> {
  const groups = new Map<string, Keyword[]>();
  for (const keyword of keywords) {
    const matched = isSet(settings, 'ignore-case') ? foldCase(keyword.text) : keyword.text;
    const group = groups.get(matched);
    if (!group) {
      groups.set(matched, [keyword]);
    } else if (isSet(settings, 'duplicates')) {
      group.push(keyword);
    } else {
      const shown = quoteKey(asReadable(keyword.text));
      throw file.refusalAt(
        keyword.line,
        `${shown} repeats the keyword of line ${group[0].line.number}. The flag -D allows that.`,
      );
    }
  }
  return groups;
}
