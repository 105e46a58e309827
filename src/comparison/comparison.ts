// Builds one structure after another from the same keys, and measures each on the same lookups.
import { countedLookup } from '../inspection/counted-lookup';
import { createFrom, unfitStructures } from '../inspection/intake';
import { summarizeList } from '../inspection/list-summary';
import type { KeyList } from '../keys/key-list';
import type { ComparisonPlan, Measured, Skipped } from '../protocol/comparison';
import { capitalize } from '../wording/wording';
import { catalog, catalogEntry } from '../structures/catalog';
import type { AnyStructure } from '../structures/core/catalog-entry';
import { invariant, RefusalError } from '../structures/core/errors';
import type { Key } from '../structures/core/key';
import { DEFAULT_SEED } from '../structures/core/options';
import { queriesFor, type Queries } from './queries';

/** Work is repeated for this long and its fastest round counts, so that the compiler has warmed up. */
const BUILD_TIMING_MS = 40;
const LOOKUP_TIMING_MS = 120;
const FEWEST_LOOKUPS_IN_A_ROUND = 2000;
const NOT_A_SET = 'It is not a set.';

const isSet = (id: string): boolean => catalogEntry(id).operations.includes('has');

export class Comparison {
  private readonly queries: Queries;

  constructor(
    private readonly list: KeyList,
    private readonly seed = DEFAULT_SEED,
  ) {
    if (list.keys.length === 0) {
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
      structures: ids.filter((id) => !reasonFor(id)),
      skipped: ids.flatMap((structure) => {
        const reason = reasonFor(structure);
        return reason ? [{ structure, reason }] : [];
      }),
    };
  }

  measure(id: string): Measured | Skipped {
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
    const entry = catalogEntry(id);
    const { hits, misses } = this.queries;
    const build = fastestOf(BUILD_TIMING_MS, () =>
      createFrom(this.list, entry, { seed: this.seed }),
    );
    const structure = build.result;
    const lookupNanoseconds = timeLookups(structure, hits);
    const hit = probesOfLookups(structure, hits, true);
    const miss = probesOfLookups(structure, misses, false);
    return {
      structure: id,
      bytesPerKey: structure.stats().bytes / structure.size,
      buildMilliseconds: build.milliseconds,
      meanHitProbes: hit.mean,
      worstHitProbes: hit.worst,
      meanMissProbes: miss.mean,
      worstMissProbes: miss.worst,
      lookupNanoseconds,
      canChange: entry.operations.includes('insert') && entry.operations.includes('delete'),
      isOrdered: entry.operations.includes('predecessor'),
    };
  }
}

function fastestOf<Result>(
  duration: number,
  work: () => Result,
): { result: Result; milliseconds: number } {
  const deadline = performance.now() + duration;
  let milliseconds = Infinity;
  for (;;) {
    const start = performance.now();
    const result = work();
    const end = performance.now();
    milliseconds = Math.min(milliseconds, end - start);
    if (end > deadline) {
      return { result, milliseconds };
    }
  }
}

function timeLookups(structure: AnyStructure, hits: Key[]): number {
  const passes = Math.ceil(FEWEST_LOOKUPS_IN_A_ROUND / hits.length);
  function round(): number {
    let found = 0;
    for (let pass = 0; pass < passes; pass++) {
      for (const key of hits) {
        found += Number(structure.has(key));
      }
    }
    return found;
  }
  round();
  const { result: lookups, milliseconds } = fastestOf(LOOKUP_TIMING_MS, round);
  return (1e6 * milliseconds) / lookups;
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
