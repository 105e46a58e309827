// The B-tree and the van Emde Boas tree beside sorted-btree and js-sdsl, on a million random
// 32-bit integers.
import { OrderedSet as RedBlackSet } from 'js-sdsl';
import SortedBTree from 'sorted-btree';
import { randomKeys } from '../src/experiments/experiment';
import { BTree, build, type Key } from '../src/structures';
import { bestNanoseconds, printTable, printTarget } from './measure';

const KEY_COUNT = 1_000_000;
const ROUNDS = 3;
const B_TREE_TARGET = 0.8;
const INTEGER_TARGET = 0.5;
const PEERS = ['sorted-btree', 'js-sdsl'];
const MEASURES = ['insertNs', 'lookupNs', 'predecessorNs'] as const;

type Result = Record<(typeof MEASURES)[number], number>;

interface Contestant {
  insert(key: number): unknown;
  has(key: number): boolean;
  predecessor(key: number): Key | undefined;
}

const contestants: Record<string, () => Contestant> = {
  'b-tree': () => new BTree(),
  'sorted-btree': () => {
    // Its default comparison also orders strings and dates. This one is faster.
    const tree = new SortedBTree<number, undefined>(undefined, (first, second) => first - second);
    return {
      insert: (key) => tree.set(key, undefined),
      has: (key) => tree.has(key),
      predecessor: (key) => tree.nextLowerKey(key),
    };
  },
  'js-sdsl': () => {
    const set = new RedBlackSet<number>([], (first, second) => first - second);
    const end = set.end();
    return {
      insert: (key) => set.insert(key),
      has: (key) => !set.find(key).equals(end),
      predecessor: (key) => {
        const found = set.reverseUpperBound(key);
        return found.equals(end) ? undefined : found.pointer;
      },
    };
  },
};

const drawn = randomKeys(2 * KEY_COUNT, 1);
const keys = drawn.slice(0, KEY_COUNT);
const strangers = drawn.slice(KEY_COUNT);
/** The keys in another order than that of their inserts, in which the peers allocated them. */
const hits = Array.from(keys.keys())
  .sort((first, second) => strangers[first] - strangers[second])
  .map((index) => keys[index]);

/** Every contestant must come to the same sum of predecessors. */
const checksums = new Set<number>();

function timePredecessors(set: Pick<Contestant, 'predecessor'>): number {
  return bestNanoseconds(1, KEY_COUNT, () => {
    let sum = 0;
    for (let index = 0; index < KEY_COUNT; index++) {
      sum += (set.predecessor(strangers[index]) as number | undefined) ?? 0;
    }
    checksums.add(sum);
  });
}

function timeOnce(set: Contestant): Result {
  const insertNs = bestNanoseconds(1, KEY_COUNT, () => {
    for (let index = 0; index < KEY_COUNT; index++) {
      set.insert(keys[index]);
    }
  });
  const lookupNs = bestNanoseconds(1, KEY_COUNT, () => {
    for (let index = 0; index < KEY_COUNT; index++) {
      if (!set.has(hits[index])) {
        throw new Error('A key was lost.');
      }
    }
  });
  return { insertNs, lookupNs, predecessorNs: timePredecessors(set) };
}

const results: Record<string, Record<string, number>> = {};

function keepBest(name: string, result: Partial<Result>): void {
  const best = (results[name] ??= {});
  for (const [measure, time] of Object.entries(result)) {
    best[measure] = Math.min(best[measure] ?? Infinity, time);
  }
}

function ratioToFasterPeer(name: string, measure: keyof Result): number {
  return results[name][measure] / Math.min(...PEERS.map((peer) => results[peer][measure]));
}

// The contestants take turns, so that a busy moment of the machine does not fall on one alone.
const vanEmdeBoas = build('van-emde-boas', keys) as Pick<Contestant, 'predecessor'>;
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, create] of Object.entries(contestants)) {
    keepBest(name, timeOnce(create()));
  }
  keepBest('van-emde-boas', { predecessorNs: timePredecessors(vanEmdeBoas) });
}
if (checksums.size !== 1) {
  throw new Error('The contestants disagree on predecessors.');
}

printTable('Ordered sets, a million random 32-bit integers', results);
for (const measure of MEASURES) {
  const ratio = ratioToFasterPeer('b-tree', measure);
  printTarget(`b-tree ${measure} over the faster peer's`, ratio, B_TREE_TARGET);
}
printTarget(
  "van-emde-boas predecessorNs over the faster peer's",
  ratioToFasterPeer('van-emde-boas', 'predecessorNs'),
  INTEGER_TARGET,
);
