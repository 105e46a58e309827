// Keys that crowd together: they share hashes, or the part of them that the table looks at.
import type { BitBalance, Finding } from '../../protocol/profiles';
import { countOf, formatNumber } from '../../wording/wording';
import { isBeyondChance, pairsAmong } from '../../structures/hash-functions/spread';
import { comparedToGoodHash, goodProbes, placesByChance } from './good-hash';
import type { ReadKeys, TableFacts } from './table-facts';

const KEYS_SHOWN = 4;
/** Fewer pairs than this, in all or for each key, cost nothing that could be felt. */
const FEWEST_PAIRS = 12;
const FEWEST_PAIRS_FOR_A_KEY = 0.25;
/** Open addressing can get over crowded homes. It has not if lookups take this much longer. */
const NOTABLE_SLOWDOWN = 1.5;
const MIX =
  'Mix the hash, for instance by multiplying it with a large odd number and folding its upper half onto the lower.';

interface Grouping {
  groups: number[][];
  pairs: number;
  largest: number[];
}

function groupedBy(items: number[], valueOf: (item: number) => number | bigint): Grouping {
  const byValue = new Map<number | bigint, number[]>();
  for (const item of items) {
    if (!byValue.get(valueOf(item))?.push(item)) {
      byValue.set(valueOf(item), [item]);
    }
  }
  const groups = [...byValue.values()];
  return {
    groups,
    pairs: groups.reduce((total, { length }) => total + pairsAmong(length), 0),
    largest: groups.reduce((most, group) => (group.length > most.length ? group : most), []),
  };
}

function areMany(pairs: number, count: number): boolean {
  return pairs >= Math.max(FEWEST_PAIRS, FEWEST_PAIRS_FOR_A_KEY * count);
}

function examplesOf({ keyAt }: ReadKeys, items: number[]): string[] {
  return items.slice(0, KEYS_SHOWN).map((item) => String(keyAt(item)));
}

/** In a multimap, the repeats of a key rightly stand together. The picture numbers them. */
function distinctItems({ runtime = '' }: TableFacts, { homes, keyAt }: ReadKeys): number[] {
  const items = Array.from({ length: homes.length }, (_, item) => item);
  const byKey = (item: number): [string, number] => [
    String(keyAt(item)).replace(/ #\d+$/, ''),
    item,
  ];
  return runtime.includes('multi') ? [...new Map(items.map(byKey)).values()] : items;
}

function balanceOf(table: TableFacts, keys: ReadKeys, hashes: bigint[]): BitBalance {
  const shares = Array.from({ length: keys.hashBits }, (_, bit) => {
    const mask = 1n << BigInt(bit);
    return hashes.filter((hash) => (hash & mask) !== 0n).length / hashes.length;
  });
  const used = Math.log2(table.length);
  return { shares, used: Number.isInteger(used) ? used : undefined };
}

function fewHashes(table: TableFacts, keys: ReadKeys, count: number, byHash: Grouping): Finding {
  const isWhole = keys.homes.length === table.keyCount;
  const subject = `${isWhole ? '' : 'The first '}${countOf(count, 'key')}`;
  const values = countOf(byHash.groups.length, 'hash value');
  return {
    cause: 'Few distinct hashes',
    evidence: `${subject} have ${values}, and up to ${formatNumber(byHash.largest.length)} share one. ${comparedToGoodHash(table)}`,
    remedy:
      'Let every part of the key reach the hash, and combine fields with a mixing function, not with ^, + or a small factor. A larger table cannot help.',
    isWarning: true,
    keys: examplesOf(keys, byHash.largest),
  };
}

function ignoredBits(
  table: TableFacts,
  keys: ReadKeys,
  items: number[],
  byHome: Grouping,
): Finding {
  const MOST_HASHES_WEIGHED = 20_000;
  const stride = Math.ceil(items.length / MOST_HASHES_WEIGHED) | 1;
  const weighed = items.filter((_, at) => at % stride === 0);
  const bits = balanceOf(
    table,
    keys,
    weighed.map((item) => keys.hashes?.[item] ?? 0n),
  );
  const part =
    bits.used === undefined
      ? `their remainders by ${formatNumber(table.length)}, which choose the place,`
      : `their lowest ${bits.used} bits, which choose the place,`;
  return {
    cause: `Hashes that differ only in ${bits.used === undefined ? 'ways' : 'bits'} that this table ignores`,
    evidence:
      `${formatNumber(items.length)} hashes are distinct, but ${part} take only ` +
      `${countOf(byHome.groups.length, 'value')}. ${comparedToGoodHash(table)}`,
    remedy: MIX,
    isWarning: true,
    keys: examplesOf(keys, byHome.largest),
    bits,
  };
}

function crowdedBuckets(
  table: TableFacts,
  keys: ReadKeys,
  count: number,
  byHome: Grouping,
): Finding {
  const [used, byChance] = [byHome.groups.length, placesByChance(count, table.length)];
  return {
    cause: 'Keys crowd into few buckets',
    evidence:
      `${countOf(count, 'key')} fall into ${formatNumber(used)} of ${countOf(table.length, 'bucket')}, ` +
      `where chance would use ${formatNumber(byChance)}, and ${formatNumber(byHome.largest.length)} share one. ` +
      `${comparedToGoodHash(table)} The table shows no hashes, so they may be few, or differ only in what it ignores.`,
    remedy: `Let every part of the key reach the hash. ${MIX}`,
    isWarning: true,
    keys: examplesOf(keys, byHome.largest),
  };
}

function isCrowded(table: TableFacts, keys: ReadKeys, count: number, pairs: number): boolean {
  // Of a table that was read in part, the keys stand for more.
  const load = (table.keyCount * count) / keys.homes.length / table.length;
  const good = table.probing === 'chains' ? undefined : goodProbes(table);
  const isHarmless = good !== undefined && (table.meanProbes ?? Infinity) < NOTABLE_SLOWDOWN * good;
  return areMany(pairs, count) && isBeyondChance(pairs, (count * load) / 2) && !isHarmless;
}

export function hashFaults(table: TableFacts): Finding[] {
  const { keys } = table;
  if (!keys) {
    return [];
  }
  const { hashes, homes } = keys;
  const all = distinctItems(table, keys);
  const byHash = hashes && groupedBy(all, (item) => hashes[item]);
  // One key for each hash, so that what equal hashes cause is not blamed twice.
  const items = byHash ? byHash.groups.map(([first]) => first) : all;
  const byHome = groupedBy(items, (item) => homes[item]);
  const findings =
    byHash && areMany(byHash.pairs, all.length) ? [fewHashes(table, keys, all.length, byHash)] : [];
  if (isCrowded(table, keys, items.length, byHome.pairs) && areMany(byHome.pairs, all.length)) {
    findings.push(
      byHash
        ? ignoredBits(table, keys, items, byHome)
        : crowdedBuckets(table, keys, items.length, byHome),
    );
  }
  return findings;
}
