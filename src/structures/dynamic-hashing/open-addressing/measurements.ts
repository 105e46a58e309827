// What a table of open addressing costs, measured on its real cells, and how it is drawn.
import { quoteKey, type Key } from '../../core/key';
import type { Bucket, BucketsPart } from '../../core/layout';
import { Random } from '../../core/random';
import { mean } from '../../core/structure';
import { NO_CELL, type CellTable } from './cell-table';
import type { ProbedCells } from './probed-cells';

const MISSES_TO_SAMPLE = 2000;
/** In a nearly full table one miss reads most cells, so fewer are sampled. */
const MOST_PROBES_FOR_MISSES = 5_000_000;

/** Of the probes of some searches. */
export class ProbeTally {
  most = 0;
  private count = 0;
  private total = 0;
  private totalOfSquares = 0;

  get mean(): number {
    return mean(this.total, this.count);
  }

  get variance(): number {
    return Math.max(0, mean(this.totalOfSquares, this.count) - this.mean ** 2);
  }

  add(probes: number): void {
    this.count++;
    this.total += probes;
    this.totalOfSquares += probes * probes;
    this.most = Math.max(this.most, probes);
  }
}

export function searchEveryKey<Value>(cells: ProbedCells<Value>): ProbeTally {
  const tally = new ProbeTally();
  for (let cell = 0; cell < cells.length; cell++) {
    const key = cells.keys.keyAt(cell);
    if (key !== undefined) {
      cells.search(key);
      tally.add(cells.probes);
    }
  }
  return tally;
}

/** The mean of `costOfLatest` after searches for random keys of the table's type. */
export function meanOverMisses<Value>(
  cells: CellTable<Value>,
  costOfLatest: (key: Key) => number,
): number {
  const [member] = cells.keys.keys();
  const random = new Random(cells.length);
  let misses = 0;
  let probes = 0;
  let cost = 0;
  for (let sample = 0; sample < MISSES_TO_SAMPLE && probes < MOST_PROBES_FOR_MISSES; sample++) {
    const number = random.word() >>> 0;
    const key: Key = typeof member === 'string' ? number.toString(36) : number;
    if (cells.search(key) === NO_CELL) {
      misses++;
      probes += cells.probes;
      cost += costOfLatest(key);
    }
  }
  return mean(cost, misses);
}

function isOccupied<Value>(cells: ProbedCells<Value>, cell: number): boolean {
  return !cells.keys.isEmpty(cell) || cells.tombstones[cell] === 1;
}

function isInCluster<Value>(cells: ProbedCells<Value>, cell: number): boolean {
  const neighbours = [cell + cells.length - 1, cell + 1].map((other) => other % cells.length);
  return isOccupied(cells, cell) && neighbours.some((other) => isOccupied(cells, other));
}

export function longestCluster<Value>(cells: ProbedCells<Value>): number {
  let longest = 0;
  let run = 0;
  for (let cell = 0; cell < cells.length; cell++) {
    run = isOccupied(cells, cell) ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  // The last cluster may run over the end.
  for (let cell = 0; run < cells.length && isOccupied(cells, cell); cell++) {
    run++;
  }
  return Math.max(longest, run);
}

function remarkOn(keyInHand: Key | undefined): string {
  return keyInHand === undefined ? '' : ` ${quoteKey(keyInHand)} is waiting for a cell.`;
}

export function cellsPart<Value>(cells: ProbedCells<Value>): BucketsPart {
  const noteOn = (cell: number): string | undefined => {
    const distance = cells.distanceAt(cell);
    return distance ? `+${distance}` : undefined;
  };
  return {
    kind: 'buckets',
    title: 'Cells',
    unit: 'cell',
    caption: `+n is a key’s distance from home, in probes. A bar joins the cells of a cluster.${remarkOn(cells.keyInHand)}`,
    length: cells.length,
    histogram: {
      title: 'Keys by distance from home',
      valueAt: (cell) => cells.distanceAt(cell),
    },
    keyCountAt: (cell: number): number => (cells.keys.isEmpty(cell) ? 0 : 1),
    bucketAt: (cell: number): Bucket => ({
      isInCluster: isInCluster(cells, cell),
      cells: [
        {
          key: cells.keys.keyAt(cell),
          note: noteOn(cell),
          isTombstone: cells.tombstones[cell] === 1,
        },
      ],
    }),
  };
}
