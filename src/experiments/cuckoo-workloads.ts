// The four workloads of Weidling's dissertation. It gives times on the machines of its day; here
// the cost is counted, in probes for integers and in reads of a string for strings.
import type { Series, Study } from '../protocol/studies';
import type { Key } from '../structures';
import { countProbes } from '../structures/core/observing';
import { formatNumber } from '../structures/core/wording';
import {
  emptyTable,
  SPARE_ROOM_AXIS,
  type Contestant,
  type Dictionary,
} from './cuckoo-contestants';
import { randomKeys, type Experiment, type ExperimentSettings } from './experiment';

const WORKLOADS = ['insert', 'hit', 'miss', 'delete then insert'] as const;
type Workload = (typeof WORKLOADS)[number];
type Costs = Record<Workload, number>;

const SPARE_ROOMS = [0.05, 0.1, 0.2, 0.5, 1.5];
const KEY_COUNT = { full: 50_000, quick: 2000 };

interface Entrant extends Contestant {
  /** The costs that theory gives at this load. */
  predict(load: number): Partial<Costs>;
}

interface Contest {
  keyType: string;
  cost: string;
  published: string;
  entrants: Entrant[];
  keyOf(word: number): Key;
  measure(table: Dictionary, work: () => void): number;
}

function cuckoo(name: string, id: string, options: object, costs: Partial<Costs>): Entrant {
  const walkOptions = { ...options, search: 'walk' };
  return { name, id, options: walkOptions, leastSpareRoom: 0.05, predict: () => costs };
}

function predictLinearProbing(load: number): Partial<Costs> {
  const hit = (1 + 1 / (1 - load)) / 2;
  // A key is found by the probes that placed it, so filling a table costs as much as its hits.
  return { insert: hit, hit, miss: (1 + 1 / (1 - load) ** 2) / 2 };
}

function countStringReads(table: Dictionary, work: () => void): number {
  const before = table.stats();
  work();
  const after = table.stats();
  const hashes = after.stringHashes - before.stringHashes;
  return hashes + after.stringComparisons - before.stringComparisons;
}

const INTEGERS: Contest = {
  keyType: 'Integers',
  cost: 'probes',
  published:
    'A probe is one cell, block or window. Published: Knuth’s formulas for linear probing, and ' +
    'the number of places for a cuckoo miss.',
  entrants: [
    {
      name: '2 tables',
      id: 'cuckoo',
      options: {},
      leastSpareRoom: 1.5,
      predict: () => ({ miss: 2 }),
    },
    cuckoo('5 tables', 'cuckoo-dary', { tables: 5 }, { miss: 5 }),
    cuckoo('blocks of 8', 'cuckoo-block', { blockSize: 8 }, { miss: 2 }),
    cuckoo(
      'blocks of 8, difference',
      'cuckoo-block',
      { blockSize: 8, secondBlock: 'difference' },
      { miss: 2 },
    ),
    cuckoo('windows of 8', 'cuckoo-window', { blockSize: 8 }, { miss: 2 }),
    {
      name: 'linear probing',
      id: 'linear-probing',
      options: { deletion: 'backward-shift' },
      leastSpareRoom: 0,
      predict: predictLinearProbing,
    },
  ],
  keyOf: (word) => word,
  measure: countProbes,
};

const STRINGS: Contest = {
  keyType: 'Strings',
  cost: 'string reads',
  published:
    'Blocks hold 8, and a read is a hash or a comparison. Published: by Weidling’s analysis, ' +
    'fingerprints leave the hashing of the key itself, and one comparison if it is there.',
  entrants: [
    cuckoo(
      'with fingerprints',
      'cuckoo-strings',
      { blockSize: 8 },
      { insert: 1, hit: 2, miss: 1, 'delete then insert': 3 },
    ),
    cuckoo('without fingerprints', 'cuckoo-block', { blockSize: 8 }, {}),
  ],
  keyOf: (word) => `https://example.org/pages/${word.toString(36)}`,
  measure: countStringReads,
};

/** The workloads run in order on one table: the first fills it, and the last replaces every key. */
function costsOf(contest: Contest, table: Dictionary, keys: Key[], others: Key[]): Costs {
  const meanCost = (operate: (key: Key, position: number) => void): number =>
    contest.measure(table, () => keys.forEach(operate)) / keys.length;
  return {
    insert: meanCost((key) => table.insert(key)),
    hit: meanCost((key) => table.has(key)),
    miss: meanCost((_, position) => table.has(others[position])),
    'delete then insert': meanCost((key, position) => {
      table.delete(key);
      table.insert(others[position]);
    }),
  };
}

function runContest(contest: Contest, { seed, quick, onProgress }: ExperimentSettings): Study[] {
  const keyCount = quick ? KEY_COUNT.quick : KEY_COUNT.full;
  const keys = randomKeys(2 * keyCount, seed).map(contest.keyOf);
  const others = keys.splice(keyCount);
  const results = contest.entrants.map((entrant) => {
    onProgress(`${contest.keyType}: ${entrant.name}`);
    const spareRooms = SPARE_ROOMS.filter((spareRoom) => spareRoom >= entrant.leastSpareRoom);
    const runs = spareRooms.map((spareRoom) => ({
      spareRoom,
      costs: costsOf(contest, emptyTable(entrant, keyCount, spareRoom, seed), keys, others),
    }));
    return { entrant, runs };
  });
  return WORKLOADS.map((workload) => ({
    title: `${contest.keyType}: ${workload}`,
    method:
      `The mean over ${formatNumber(keyCount)} random keys; cuckoo tables evict by ` +
      `random walk. ${contest.published}`,
    x: SPARE_ROOM_AXIS,
    y: { label: contest.cost, isLogarithmic: true },
    series: results.map(({ entrant, runs }): Series => ({
      name: entrant.name,
      points: runs.map(({ spareRoom, costs }) => ({
        x: spareRoom,
        measured: costs[workload],
        published: entrant.predict(1 / (1 + spareRoom))[workload],
      })),
    })),
  }));
}

export const cuckooWorkloadsExperiment: Experiment = {
  name: 'cuckoo-workloads',
  summary: 'Insert, hit, miss, and delete then insert, across cuckoo tables and linear probing.',
  run: (settings) => [INTEGERS, STRINGS].flatMap((contest) => runContest(contest, settings)),
};
