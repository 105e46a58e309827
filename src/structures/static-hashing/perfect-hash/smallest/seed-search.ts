// Finds the seeds of one level in one sweep from left to right. Nothing placed is ever moved.
import { groupBy } from '../../../core/grouping';
import type { ProgressListener } from '../../../core/observer';
import { PROGRESS_INTERVAL } from '../../../core/progress';
import { BUMPED, FIRST_SEED, KEYS_PER_BUCKET, LAST_SEED, type Level } from './level';
import type { LevelKeys } from './level-keys';

/** Only repeated keys make a larger bucket. It is bumped unseen, so that no cost overflows. */
const LARGEST_BUCKET = 64;
/** A bucket of k keys waits until the sweep is this many slices, over √k, past it. */
const DELAY_IN_SLICES = 1.8;
/** This share of a slice is added to each offset, or one key at its start would make any seed cheap. */
const COST_FLOOR = 0.05;

export interface SweepListener {
  /** The bucket has its seed, or is bumped. */
  settled(bucket: number): void;
}

export class SeedSearch {
  /** 1 for each slot that has a key. */
  readonly taken: Uint8Array;

  private readonly level: Level;
  private readonly starts: Int32Array;
  private readonly highs: Int32Array;
  private readonly lows: Int32Array;
  private readonly allSeeds = Int32Array.from({ length: LAST_SEED }, (_, at) => FIRST_SEED + at);
  /** The seeds that are still in the running for the bucket at hand, and what each would cost. */
  private readonly candidates = new Int32Array(LAST_SEED);
  private readonly costs = new Float64Array(LAST_SEED);

  constructor(private readonly keys: LevelKeys) {
    this.level = keys.level;
    this.starts = keys.buckets.starts;
    this.highs = keys.hashes.highs;
    this.lows = keys.hashes.lows;
    this.taken = new Uint8Array(this.level.keyCount);
  }

  run(listener: SweepListener | undefined, onProgress: ProgressListener | undefined): void {
    const order = sweepOrder(this.keys);
    for (let turn = 0; turn < order.length; turn++) {
      const bucket = order[turn];
      this.level.seeds[bucket] = this.place(this.starts[bucket], this.starts[bucket + 1]);
      listener?.settled(bucket);
      if (turn % PROGRESS_INTERVAL === 0) {
        onProgress?.(turn / order.length);
      }
    }
  }

  /** Takes slots for the keys from `first` up to `end`, and returns their seed. */
  private place(first: number, end: number): number {
    if (first === end) {
      // Not `BUMPED`, so that a key from outside the set never looks for a level past the last.
      return FIRST_SEED;
    }
    if (end - first > LARGEST_BUCKET) {
      return BUMPED;
    }
    let count = LAST_SEED;
    for (let key = first; key < end; key++) {
      count = this.keepSeedsFitting(key, key === first ? this.allSeeds : this.candidates, count);
    }
    this.costs.fill(1, 0, count);
    for (let key = first; key < end; key++) {
      this.chargeFor(key, count);
    }
    return this.takeCheapest(first, end, count);
  }

  /** Those of the first `count` seeds that lead the key to a free slot become the candidates. */
  private keepSeedsFitting(key: number, seeds: Int32Array, count: number): number {
    const { candidates, taken, level } = this;
    const start = level.sliceStartOf(this.highs[key]);
    const low = this.lows[key];
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const seed = seeds[index];
      // No branch on whether the slot is taken, since the processor could not predict it.
      candidates[kept] = seed;
      kept += 1 - taken[start + level.offsetInSlice(low, seed)];
    }
    return kept;
  }

  /** The product of the offsets favours, more than their sum, slots that the sweep is leaving. */
  private chargeFor(key: number, count: number): void {
    const { candidates, costs, level } = this;
    const floor = COST_FLOOR * level.sliceLength;
    const low = this.lows[key];
    for (let index = 0; index < count; index++) {
      costs[index] *= floor + level.offsetInSlice(low, candidates[index]);
    }
  }

  private takeCheapest(first: number, end: number, count: number): number {
    for (let tries = 0; tries < count; tries++) {
      const cheapest = indexOfLeast(this.costs, count);
      if (this.take(first, end, this.candidates[cheapest])) {
        return this.candidates[cheapest];
      }
      this.costs[cheapest] = Infinity;
    }
    return BUMPED;
  }

  /** False, and nothing is taken, if the seed sends two of the keys to one slot. */
  private take(first: number, end: number, seed: number): boolean {
    for (let key = first; key < end; key++) {
      const slot = this.slotOf(key, seed);
      if (this.taken[slot] === 1) {
        this.release(first, key, seed);
        return false;
      }
      this.taken[slot] = 1;
    }
    return true;
  }

  private release(first: number, end: number, seed: number): void {
    for (let key = first; key < end; key++) {
      this.taken[this.slotOf(key, seed)] = 0;
    }
  }

  private slotOf(key: number, seed: number): number {
    return this.level.slotOf(this.highs[key], this.lows[key], seed);
  }
}

function indexOfLeast(costs: Float64Array, count: number): number {
  let least = 0;
  for (let index = 1; index < count; index++) {
    if (costs[index] < costs[least]) {
      least = index;
    }
  }
  return least;
}

/** From left to right, but small buckets wait: they still fit where few slots are left. */
function sweepOrder(keys: LevelKeys): Int32Array {
  const { seeds, sliceLength } = keys.level;
  const longestDelay = Math.ceil((DELAY_IN_SLICES * sliceLength) / KEYS_PER_BUCKET);
  const turns = new Int32Array(seeds.length);
  for (let bucket = 0; bucket < turns.length; bucket++) {
    const size = Math.max(1, keys.sizeOf(bucket));
    turns[bucket] = bucket + Math.floor(longestDelay / Math.sqrt(size));
  }
  return groupBy(turns, turns.length + longestDelay).members;
}
