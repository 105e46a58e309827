// The Swiss table beside the built-in Set, on a million random 32-bit integers.
import { SwissTable } from '../src/structures';
import { KEY_COUNT, measure, measureSet, workloadOf, type Workload } from './beside-set';
import { bestOf, printTable, printTarget } from './measure';

const ROUNDS = 5;

function fillTable(keys: number[]): SwissTable {
  const table = new SwissTable();
  for (let position = 0; position < keys.length; position++) {
    table.insert(keys[position]);
  }
  return table;
}

function countInTable(table: SwissTable, keys: number[]): number {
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
  printTable(`${KEY_COUNT} random ${kind} 32-bit integers, best of ${ROUNDS} rounds`, {
    'swiss-table': table,
    Set: set,
  });
  printTarget('hit time / Set', table.hitNs / set.hitNs, 0.5);
  printTarget('miss time / Set', table.missNs / set.missNs, 0.5);
}

compare(
  'unsigned',
  workloadOf((word) => word >>> 0),
);
compare(
  'signed',
  workloadOf((word) => word),
);
