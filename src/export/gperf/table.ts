// The order of the word array, and the hash that leads into it.
import { quoteKey } from '../../structures/core/key';
import { findCodeHash, inputOfUnits, type CodeHash, type HashInput } from '../code-hash';
import { foldCase } from '../plan';
import { largestOf } from '../text';
import { asReadable, bytesOfByteText } from './bytes';
import type { GperfFile } from './file';
import type { GperfInput } from './input';
import type { Keyword } from './keywords';
import { isSet } from './settings';

const BYTES_PER_WORD = 4;

export interface Table {
  entries: Keyword[];
  /** Each entry as the hash reads it. */
  inputs: HashInput[];
  hash: CodeHash;
  shortest: number;
  longest: number;
}

export function planTable(file: GperfFile, input: GperfInput): Table {
  const entries: Keyword[] = [];
  const inputs: HashInput[] = [];
  const firstEntries: number[] = [];
  for (const [matched, [first, ...repeats]] of groupRepeats(file, input)) {
    const hashInput = inputOfUnits(bytesOfByteText(matched), BYTES_PER_WORD);
    firstEntries.push(entries.length);
    // Callers walk on from the entry that they get, and gperf has the latest repeat next.
    for (const keyword of [first, ...repeats.reverse()]) {
      entries.push(keyword);
      inputs.push(hashInput);
    }
  }
  const hash = findCodeHash(firstEntries.map((entry) => inputs[entry]));
  const positions = hash.positions.map((position) => firstEntries[position]);
  const lengths = inputs.map(({ length }) => length);
  return {
    entries,
    inputs,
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
