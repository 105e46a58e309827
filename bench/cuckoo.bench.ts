// Cuckoo hashing with blocks beside the built-in Set, on a million random 32-bit integers.
import { BlockCuckooTable } from '../src/structures';
import { KEY_COUNT, measure, measureSet, workloadOf, type Workload } from './beside-set';
import { bestOf, printTable, printTarget } from './measure';

const CELLS = 1_120_000;
const ROUNDS = 5;

function fillTable(keys: number[]): BlockCuckooTable {
  const table = new BlockCuckooTable([], { cells: CELLS });
  for (let position = 0; position < keys.length; position++) {
    table.insert(keys[position]);
  }
  return table;
}

function countInTable(table: BlockCuckooTable, keys: number[]): number {
  let found = 0;
  for (let position = 0; position < keys.length; position++) {
    found += Number(table.has(keys[position]));
  }
  return found;
}

function compare(kind: string, workload: Workload): void {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    table: measure(workload, fillTable, countInTable),
    set: measureSet(workload),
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
