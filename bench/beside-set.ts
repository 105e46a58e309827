// What the benchmarks of hash tables share: a million random integers, and the built-in Set.
import { Random } from '../src/structures/core/random';
import { bestNanoseconds } from './measure';

export const KEY_COUNT = 1_000_000;
const LOOKUP_PASSES = 3;

type Result = Record<'insertNs' | 'hitNs' | 'missNs', number>;

export interface Workload {
  keys: number[];
  /** The same keys in another order: a Set lays its entries out in the order of insertion. */
  hits: number[];
  misses: number[];
}

export function workloadOf(toKey: (word: number) => number): Workload {
  const random = new Random(1);
  const draw = (): number[] => Array.from({ length: KEY_COUNT }, () => toKey(random.word()));
  const keys = draw();
  const misses = draw();
  const hits = [...keys];
  for (let last = hits.length - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [hits[last], hits[other]] = [hits[other], hits[last]];
  }
  return { keys, hits, misses };
}

// Each contestant has loops of its own, so that neither pays for a call site that sees both.
function fillSet(keys: number[]): Set<number> {
  const set = new Set<number>();
  for (let position = 0; position < keys.length; position++) {
    set.add(keys[position]);
  }
  return set;
}

function countInSet(set: Set<number>, keys: number[]): number {
  let found = 0;
  for (let position = 0; position < keys.length; position++) {
    found += Number(set.has(keys[position]));
  }
  return found;
}

export function measure<Dictionary>(
  workload: Workload,
  fill: (keys: number[]) => Dictionary,
  count: (dictionary: Dictionary, keys: number[]) => number,
): Result {
  let dictionary = fill([]);
  const insertNs = bestNanoseconds(1, KEY_COUNT, () => (dictionary = fill(workload.keys)));
  const lookUp = (keys: number[], expected: number): number =>
    bestNanoseconds(LOOKUP_PASSES, KEY_COUNT, () => {
      if (count(dictionary, keys) !== expected) {
        throw new Error('The lookups are wrong.');
      }
    });
  return { insertNs, hitNs: lookUp(workload.hits, KEY_COUNT), missNs: lookUp(workload.misses, 0) };
}

export function measureSet(workload: Workload): Result {
  return measure(workload, fillSet, countInSet);
}
