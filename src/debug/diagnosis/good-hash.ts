// What the same keys would cost in the same table, under a hash that looks random.
import { formatMean } from '../../wording/profile-wording';
import { DEFAULT_SEED } from '../../structures/core/options';
import { Random } from '../../structures/core/random';
import { probeSequences } from '../pictures/probe-sequences';
import type { TableFacts } from './table-facts';

/** The mean depends on the load alone, so a larger table is tried at this size. */
const LARGEST_TRIAL = 1 << 16;

function byTrial(probing: keyof typeof probeSequences, { length, keyCount }: TableFacts): number {
  const isTaken = new Uint8Array(Math.min(length, LARGEST_TRIAL));
  const count = Math.ceil((keyCount * isTaken.length) / length);
  const random = new Random(DEFAULT_SEED);
  let probes = 0;
  function tryCell(cell: number): boolean {
    const isFree = isTaken[cell] === 0;
    isTaken[cell] = 1;
    probes++;
    return isFree;
  }
  for (let key = 0; key < count; key++) {
    const hash = { low: random.word() >>> 0, high: random.word() >>> 0 };
    probeSequences[probing](hash, isTaken.length, tryCell);
  }
  return probes / count;
}

/** The mean probes of a lookup that finds its key. Undefined where the way of a lookup is unknown. */
export function goodProbes(table: TableFacts): number | undefined {
  const { probing, keyCount, length } = table;
  if (probing === 'chains') {
    return 1 + (keyCount - 1) / (2 * length);
  }
  return probing === 'cpython-set' || probing === 'cpython-dict'
    ? byTrial(probing, table)
    : undefined;
}

/** A sentence, or nothing. */
export function comparedToGoodHash(table: TableFacts): string {
  const good = goodProbes(table);
  if (good === undefined) {
    return '';
  }
  return table.meanProbes === undefined
    ? `Under a good hash, finding a key would take ${formatMean(good)} probes on average.`
    : `Finding a key takes ${formatMean(table.meanProbes)} probes on average, and would take ${formatMean(good)} under a good hash.`;
}

/** How many of `length` places are taken, if each of `count` keys picks one at random. */
export function placesByChance(count: number, length: number): number {
  return Math.round(length * (1 - (1 - 1 / length) ** count));
}
