// What a table of open addressing costs, measured on its real cells, and how it is drawn.
import type { Key } from '../../core/key';
import type { Bucket, BucketsPart } from '../../core/layout';
import { Random } from '../../core/random';
import { mean } from '../../core/structure';
import { NO_CELL, type ProbedCells } from './probed-cells';

const MISSES_TO_SAMPLE = 2000;
/** In a nearly full table one miss reads most cells, so fewer are sampled. */
const MOST_PROBES_FOR_MISSES = 5_000_000;

interface Hits {
  /** The keys that a search finds in their cell. */
  found: number;
  totalProbes: number;
  mostProbes: number;
}

export function searchEveryKey<Value>(cells: ProbedCells<Value>): Hits {
  const hits = { found: 0, totalProbes: 0, mostProbes: 0 };
  for (let cell = 0; cell < cells.length; cell++) {
    const key = cells.keys.keyAt(cell);
    if (key !== undefined && cells.search(key) === cell) {
      hits.found++;
      hits.totalProbes += cells.probes;
      hits.mostProbes = Math.max(hits.mostProbes, cells.probes);
    }
  }
  return hits;
}

/** Over random keys of the table's type. */
export function meanMissProbes<Value>(cells: ProbedCells<Value>): number {
  const [member] = cells.keys.keys();
  const random = new Random(cells.length);
  let misses = 0;
  let probes = 0;
  for (let sample = 0; sample < MISSES_TO_SAMPLE && probes < MOST_PROBES_FOR_MISSES; sample++) {
    const number = random.word() >>> 0;
    const key: Key = typeof member === 'string' ? number.toString(36) : number;
    if (cells.search(key) === NO_CELL) {
      misses++;
      probes += cells.probes;
    }
  }
  return mean(probes, misses);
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

export function cellsPart<Value>(cells: ProbedCells<Value>): BucketsPart {
  const noteOn = (cell: number): string | undefined => {
    const distance = cells.distanceAt(cell);
    return distance ? `+${distance}` : undefined;
  };
  return {
    kind: 'buckets',
    title: 'Cells',
    unit: 'cell',
    caption: '+n is a key’s distance from home, in probes. A bar joins the cells of a cluster.',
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
