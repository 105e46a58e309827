// Builds one structure after another from the same keys, and measures each on the same lookups.
import { countedLookup } from '../inspection/counted-lookup';
import { createFrom, unfitStructures } from '../inspection/intake';
import { summarizeList } from '../inspection/list-summary';
import type { KeyList } from '../keys/key-list';
import { BASELINE, type ComparisonPlan, type Measured, type Skipped } from '../protocol/comparison';
import { rounded } from '../wording/comparison-columns';
import { capitalize } from '../wording/wording';
import { catalog, catalogEntry } from '../structures/catalog';
import type { AnyStructure } from '../structures/core/catalog-entry';
import { invariant, RefusalError } from '../structures/core/errors';
import type { Key } from '../structures/core/key';
import { DEFAULT_SEED } from '../structures/core/options';
import { measureBaseline } from './baseline';
import { queriesFor, type Queries } from './queries';
import { timeBuild, timeLookups, timeUpdates, type ChangingSet } from './timing';

const HITS_TO_ESTIMATE_BY = 20;
/** A tree that a sorted list has made a path would take hours. */
const MOST_PROBES = 20_000_000;
const NOT_A_SET = 'It is not a set.';

const isSet = (id: string): boolean => catalogEntry(id).operations.includes('has');

export class Comparison {
  private readonly queries: Queries;

  constructor(
    private readonly list: KeyList,
    private readonly seed = DEFAULT_SEED,
  ) {
    if (list.size === 0) {
      throw new RefusalError(`${list.source.name} has no keys to compare structures on.`);
    }
    this.queries = queriesFor(list, seed);
  }

  /** Of the structures `ids`, or of all sets. */
  plan(ids = catalog.map(({ id }) => id).filter(isSet)): ComparisonPlan {
    const unfit = unfitStructures(this.list);
    const reasonFor = (id: string): string | undefined =>
      isSet(id) ? unfit[id] && `${capitalize(unfit[id])}.` : NOT_A_SET;
    return {
      list: summarizeList(this.list),
      structures: [BASELINE, ...ids.filter((id) => !reasonFor(id))],
      skipped: ids.flatMap((structure) => {
        const reason = reasonFor(structure);
        return reason ? [{ structure, reason }] : [];
      }),
    };
  }

  measure(id: string): Measured | Skipped {
    if (id === BASELINE) {
      return measureBaseline(this.list.keys, this.queries.hits);
    }
    try {
      return this.measureOrRefuse(id);
    } catch (error) {
      if (error instanceof RefusalError) {
        return { structure: id, reason: error.message };
      }
      throw error;
    }
  }

  private measureOrRefuse(id: string): Measured {
    // Each holds the keys itself, as it would in a program.
    const entry = { ...catalogEntry(id), takesColumn: false };
    const { hits, misses } = this.queries;
    const { built: structure, buildMilliseconds } = timeBuild(() =>
      createFrom(this.list, entry, { seed: this.seed }),
    );
    const bytesPerKey = structure.stats().bytes / structure.size;
    const canChange = entry.operations.includes('insert') && entry.operations.includes('delete');
    refuseIfEndless(structure, hits);
    const lookupNanoseconds = timeLookups(structure, hits);
    const hit = probesOfLookups(structure, hits, true);
    const miss = probesOfLookups(structure, misses, false);
    return {
      structure: id,
      bytesPerKey,
      buildMilliseconds,
      meanHitProbes: hit.mean,
      worstHitProbes: hit.worst,
      meanMissProbes: miss.mean,
      worstMissProbes: miss.worst,
      lookupNanoseconds,
      ...(canChange && timeUpdates(structure as ChangingSet, hits)),
      canChange,
      isOrdered: entry.operations.includes('predecessor'),
    };
  }
}

function refuseIfEndless(structure: AnyStructure, hits: Key[]): void {
  const { mean } = probesOfLookups(structure, hits.slice(0, HITS_TO_ESTIMATE_BY), true);
  if (mean * hits.length > MOST_PROBES) {
    throw new RefusalError(
      `With the keys in this order a lookup takes about ${rounded(mean)} probes, which is too slow to measure.`,
    );
  }
}

function probesOfLookups(
  structure: AnyStructure,
  keys: Key[],
  areMembers: boolean,
): { mean: number; worst: number } {
  let total = 0;
  let worst = 0;
  for (const key of keys) {
    const { isMember, probes } = countedLookup(structure, key);
    invariant(isMember === areMembers, 'a lookup tells members from other keys');
    total += probes;
    worst = Math.max(worst, probes);
  }
  return { mean: total / keys.length, worst };
}
