// What the cells of a table tell by themselves, with no key's home known.
import { CONTROL_DELETED } from '../../protocol/heap';
import { formatMean } from '../../wording/profile-wording';
import type { Finding } from '../../protocol/profiles';
import { countOf, formatNumber } from '../../wording/wording';
import { spreadWarnings } from '../../structures/hash-functions/spread';
import { goodProbes } from './good-hash';
import type { TableFacts } from './table-facts';

/** A smaller table is quick whatever its state. */
const FEWEST_PLACES = 32;
const MOST_KEYS_FOR_A_BUCKET = 4;
const FULLEST = 0.9;
/** Ordinary use leaves fewer tombstones than this for each key, or for each cell. */
const MOST_TOMBSTONES = { forAKey: 4, forACell: 0.25 };
const TAG_COUNT = 128;
/** Linear probing makes runs by chance. One this many times as long is the hash's doing. */
const LONGEST_RUN_BY_CHANCE = 4;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

function highLoad(table: TableFacts): Finding | undefined {
  const { probing, keyCount, length } = table;
  const load = keyCount / length;
  const common = { cause: 'Too high a load', isWarning: true };
  if (probing === 'chains' && load > MOST_KEYS_FOR_A_BUCKET && keyCount >= FEWEST_PLACES) {
    return {
      ...common,
      evidence:
        `${countOf(keyCount, 'key')} stand in ${countOf(length, 'bucket')}. Even under a good hash, ` +
        `finding one would take ${formatMean(goodProbes(table) ?? 0)} probes on average.`,
      remedy: `Let the table grow with its keys, or give it ${formatNumber(keyCount)} buckets.`,
    };
  }
  return probing === 'unknown' && load > FULLEST && length >= FEWEST_PLACES
    ? {
        ...common,
        evidence: `${percent(load)} of ${countOf(length, 'cell')} hold a key, and a miss goes on until it meets an empty one.`,
        remedy: 'Let the table grow before it is three quarters full.',
      }
    : undefined;
}

function manyTombstones({ tombstones, keyCount, length }: TableFacts): Finding | undefined {
  const fillsTheTable = keyCount + tombstones > FULLEST * length;
  const areMany = tombstones > MOST_TOMBSTONES.forAKey * keyCount || fillsTheTable;
  return areMany && tombstones > MOST_TOMBSTONES.forACell * length && tombstones >= FEWEST_PLACES
    ? {
        cause: 'Tombstones',
        evidence:
          `${formatNumber(tombstones)} of ${countOf(length, 'cell')} mark a deleted key, beside ` +
          `${countOf(keyCount, 'key')}. A lookup must pass them as it does keys.`,
        remedy: 'Build the table anew from its keys after many deletions.',
        isWarning: true,
      }
    : undefined;
}

function fewControlBytes({ controls, keys, keyCount }: TableFacts): Finding | undefined {
  const keysByTag = new Int32Array(TAG_COUNT);
  controls?.forEach((control) => control < CONTROL_DELETED && keysByTag[control]++);
  const used = keysByTag.filter((count) => count > 0).length;
  return !keys && keyCount >= FEWEST_PLACES && spreadWarnings(keysByTag).length > 0
    ? {
        cause: 'Hashes that are alike in their top bits',
        evidence:
          `${countOf(keyCount, 'key')} have ${used} of the ${TAG_COUNT} control bytes, so a lookup compares ` +
          'most keys on its way. Under a good hash it would compare about one. The table shows no whole hashes.',
        remedy: 'Use a hasher that mixes every part of the key into all 64 bits.',
        isWarning: true,
      }
    : undefined;
}

/** Consecutive keys also make one run, and are found at once. So this needs a line that is slow. */
export function longRun({ isTaken, length, keyCount, tombstones }: TableFacts): Finding[] {
  let [run, longest] = [0, 0];
  for (let cell = 0; isTaken && cell < length; cell++) {
    run = isTaken(cell) ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  const load = (keyCount + tombstones) / length;
  const byChance = Math.ceil(Math.log(length) / (load - 1 - Math.log(load)));
  if (!(longest > Math.max(FEWEST_PLACES, LONGEST_RUN_BY_CHANCE * byChance))) {
    return [];
  }
  const evidence = `${formatNumber(longest)} cells in a row are taken. At a load of ${percent(load)}, a good hash would leave no run longer than about ${byChance}.`;
  const remedy = 'Let every part of the key reach the hash, and mix it.';
  return [{ cause: 'Keys cluster', evidence, remedy, isWarning: true }];
}

export function cellFaults(table: TableFacts): Finding[] {
  return [fewControlBytes, highLoad, manyTombstones].flatMap((check) => check(table) ?? []);
}
