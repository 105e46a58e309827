// Cuckoo hashing with blocks beside the built-in Set, on a million random 32-bit integers.
import { BlockCuckooTable } from '../src/structures';
import { Random } from '../src/structures/core/random';
import { bestNanoseconds, bestOf, printTable, printTarget } from './measure';

const KEY_COUNT = 1_000_000;
const CELLS = 1_120_000;
const ROUNDS = 5;
const LOOKUP_PASSES = 3;

type Result = Record<'insertNs' | 'hitNs' | 'missNs', number>;

interface Workload {
  keys: number[];
  /** The same keys in another order: a Set lays its entries out in the order of insertion. */
  hits: number[];
  misses: number[];
}

function workloadOf(toKey: (word: number) => number): Workload {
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
function fillTable(keys: number[]): BlockCuckooTable {
  const table = new BlockCuckooTable([], { cells: CELLS });
  for (let position = 0; position < keys.length; position++) {
    table.insert(keys[position]);
  }
  return table;
}

function fillSet(keys: number[]): Set<number> {
  const set = new Set<number>();
  for (let position = 0; position < keys.length; position++) {
    set.add(keys[position]);
  }
  return set;
}

function countInTable(table: BlockCuckooTable, keys: number[]): number {
  let found = 0;
  for (let position = 0; position < keys.length; position++) {
    found += Number(table.has(keys[position]));
  }
  return found;
}

function countInSet(set: Set<number>, keys: number[]): number {
  let found = 0;
  for (let position = 0; position < keys.length; position++) {
    found += Number(set.has(keys[position]));
  }
  return found;
}

function measure<Dictionary>(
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

function compare(kind: string, workload: Workload): void {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    table: measure(workload, fillTable, countInTable),
    set: measure(workload, fillSet, countInSet),
  }));
  const table = bestOf(rounds.map((round) => round.table));
  const set = bestOf(rounds.map((round) => round.set));
  const { bytes, searchBytes } = fillTable(workload.keys).stats();
  printTable(`${KEY_COUNT} random ${kind} 32-bit integers, best of ${ROUNDS} rounds`, {
    'cuckoo-block, sized ahead': table,
    Set: set,
  });
  printTarget('bytes a key', (bytes + searchBytes) / KEY_COUNT, 4.5);
  printTarget('insert time / Set', table.insertNs / set.insertNs, 0.8);
  printTarget('hit time / Set', table.hitNs / set.hitNs, 0.4);
  printTarget('miss time / Set', table.missNs / set.missNs, 0.4);
}

compare(
  'unsigned',
  workloadOf((word) => word >>> 0),
);
compare(
  'signed',
  workloadOf((word) => word),
);
