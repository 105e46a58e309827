import type { ProbedCells, ProbeSequence } from './probed-cells';

/** What sets one kind of open addressing apart from the others. */
export interface Scheme extends ProbeSequence {
  /** The smallest size from `least` on at which the sequence is sure to find a free cell. */
  fittingSize(least: number): number;
  /** The load up to which it is sure of that, if the sequence does not reach every cell. */
  safeLoad?: number;
  /** Mean probes at a load below 1, for a random hash function. */
  expectedHit(load: number): number;
  expectedMiss(load: number): number;
  /** For a scheme in which the first to come does not keep its cell. */
  cellsClass?: typeof ProbedCells;
}

/** For a table whose size the user has fixed. */
export function sizeWarnings(scheme: Scheme, cellCount: number): string[] {
  if (scheme.safeLoad !== undefined) {
    const reached = cellsReached(scheme, cellCount);
    const warning = `A probe sequence reaches only ${reached} of the ${cellCount} cells, so an insert can fail before the table is full.`;
    return reached < cellCount ? [warning] : [];
  }
  const fitting = scheme.fittingSize(cellCount);
  const warning = `With ${cellCount} cells a probe sequence may not reach them all. With ${fitting} it does.`;
  return fitting === cellCount ? [] : [warning];
}

/** For a sequence that makes the same jumps for every key. */
function cellsReached(sequence: ProbeSequence, cellCount: number): number {
  const isReached = new Uint8Array(cellCount);
  let reached = 0;
  let cell = 0;
  for (let probe = 1; probe <= cellCount; probe++) {
    reached += 1 - isReached[cell];
    isReached[cell] = 1;
    cell = sequence.next(cell, probe, 0, cellCount);
  }
  return reached;
}
