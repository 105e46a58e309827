// The perfect hash as a static structure. Membership takes one slot, but a hash knows no order, so
// every ordered query scans all slots. A pilot search cannot be paused, so the keys are first dealt
// into small groups, each with a function of its own.
import { scaleToRange } from '../../core/bits';
import { quoteKey, type Key } from '../../core/key';
import { compareKeys } from '../../core/order';
import { hashKey, HIGH, latestHash } from '../../hash-functions/default-hash';
import { PerfectHash } from '../../static-hashing/perfect-hash/perfect-hash';
import type { CellListener } from '../binary-search';
import type { Side } from '../comparison-set';
import type { Construction, Entry, Materials, StaticSet, StaticStructure } from './static-set';

const KEYS_PER_GROUP = 64;

/** Small buckets find their pilots at once. These functions are rebuilt too often to save bits. */
const BUCKET_SIZE = 2;

/** The objects and typed arrays around a function's pilots, as measured on the heap. */
const BYTES_PER_FUNCTION = 1000;

interface Group {
  firstCell: number;
  hash: PerfectHash;
}

function groupOf(key: Key, seed: number, groupCount: number): number {
  hashKey(key, seed);
  return scaleToRange(latestHash[HIGH], groupCount);
}

export const hashedBase: StaticStructure = {
  // One into its group, and one into its slot.
  movesPerKey: 2,
  *build<Value>({ runs, count, cells, seed }: Materials<Value>): Construction<Value> {
    const length = Math.ceil(count / KEYS_PER_GROUP);
    const dealt = Array.from({ length }, (): Entry<Value>[] => []);
    for (const run of runs) {
      for (const entry of run) {
        dealt[groupOf(entry.key, seed, length)].push(entry);
        yield;
      }
    }
    const groups: Group[] = [];
    for (const members of dealt) {
      const keys = members.map(({ key }) => key);
      const hash = PerfectHash.build(keys, { seed, bucketSize: BUCKET_SIZE });
      groups.push({ firstCell: cells.length, hash });
      for (const entry of inSlotOrder(members, hash)) {
        cells.push(entry);
        yield;
      }
    }
    return new HashedCells(cells, groups, seed);
  },
};

function inSlotOrder<Value>(members: Entry<Value>[], hash: PerfectHash): Entry<Value>[] {
  const slots = [...members];
  members.forEach((entry) => (slots[hash.index(entry.key)] = entry));
  return slots;
}

class HashedCells<Value> implements StaticSet<Value> {
  constructor(
    readonly cells: readonly Entry<Value>[],
    private readonly groups: readonly Group[],
    private readonly seed: number,
  ) {}

  get extraBytes(): number {
    return this.groups.reduce((sum, { hash }) => sum + hash.byteLength + BYTES_PER_FUNCTION, 0);
  }

  lookUp(key: Key, onRead?: CellListener): Entry<Value> | undefined {
    const { firstCell, hash } = this.groups[groupOf(key, this.seed, this.groups.length)];
    if (hash.size === 0) {
      return undefined;
    }
    const cell = firstCell + hash.index(key);
    const entry = this.cells[cell];
    onRead?.(cell, `This set's hash sends ${quoteKey(key)} to the slot of ${quoteKey(entry.key)}.`);
    return entry.key === key && !entry.isDeleted ? entry : undefined;
  }

  beside(key: Key | undefined, side: Side, onRead?: CellListener): Entry<Value> | undefined {
    let best: Entry<Value> | undefined;
    for (const entry of this.scan(onRead)) {
      const isOnThatSide = key === undefined || side * compareKeys(entry.key, key) > 0;
      if (isOnThatSide && (!best || side * compareKeys(entry.key, best.key) < 0)) {
        best = entry;
      }
    }
    return best;
  }

  between(low?: Key, high?: Key, onRead?: CellListener): Entry<Value>[] {
    return this.scan(onRead)
      .filter(({ key }) => low === undefined || compareKeys(key, low) >= 0)
      .filter(({ key }) => high === undefined || compareKeys(key, high) <= 0)
      .sort((first, second) => compareKeys(first.key, second.key));
  }

  private scan(onRead?: CellListener): Entry<Value>[] {
    return this.cells.filter((entry, cell) => {
      onRead?.(cell, `A hash keeps no order, so read every slot: ${quoteKey(entry.key)}.`);
      return !entry.isDeleted;
    });
  }
}
