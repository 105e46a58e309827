// The perfect hash under two bits a key, after PHast (Beling and Sanders). A bucket's seed, one
// byte, picks each of its keys a slot in a short slice. A bucket that no seed fits is bumped to a
// smaller level, whose slots are spare: they point to the holes that its keys left in the first.
import type { Observer } from '../../../core/observer';
import { hashAsText } from '../../../hash-functions/default-hash';
import type { EliasFano } from './elias-fano';
import { bucketsThrough, BUMPED, nextHigh, nextLow, type Level } from './level';

export class SmallestHash {
  readonly size: number;
  readonly bucketCount: number;
  /** The keys that the first level has no slot for. */
  readonly bumpedCount: number;

  constructor(
    readonly hashSeed: number,
    /** None for the empty set. The last one bumps no bucket. */
    readonly levels: readonly Level[],
    /** For each spare slot, the hole that stands in for it. */
    readonly holes: EliasFano,
  ) {
    this.size = levels.at(0)?.keyCount ?? 0;
    this.bumpedCount = levels.at(1)?.keyCount ?? 0;
    this.bucketCount = bucketsThrough(levels.at(-1));
  }

  /** For a set that is not empty. */
  indexOfHash(high: number, low: number, observer: Observer | undefined): number {
    const level = this.levels[0];
    const bucket = level.bucketOf(high);
    const seed = level.seeds[bucket];
    if (observer) {
      observer({ kind: 'compute', name: 'hash', value: hashAsText(high, low) });
      reportSeed(observer, level, bucket);
    }
    return seed === BUMPED
      ? this.indexOfBumped(1, high, low, observer)
      : level.slotOf(high, low, seed);
  }

  /** The bucket whose seed places the key, numbered through all levels. */
  bucketOfHash(high: number, low: number, depth = 0): number {
    const level = this.levels[depth];
    const bucket = level.bucketOf(high);
    if (level.seeds[bucket] !== BUMPED) {
      return level.firstBucket + bucket;
    }
    const newHigh = nextHigh(high, low);
    return this.bucketOfHash(newHigh, nextLow(high, newHigh), depth + 1);
  }

  seedOf(bucket: number): number {
    const level = this.levels[this.levels.findLastIndex((each) => each.firstBucket <= bucket)];
    return level.seeds[bucket - level.firstBucket];
  }

  /** Takes the hash that the key had on the level before `depth`. */
  private indexOfBumped(
    depth: number,
    oldHigh: number,
    oldLow: number,
    observer: Observer | undefined,
  ): number {
    const high = nextHigh(oldHigh, oldLow);
    const low = nextLow(oldHigh, high);
    const level = this.levels[depth];
    const bucket = level.bucketOf(high);
    const seed = level.seeds[bucket];
    if (observer) {
      const name = `hash on level ${depth + 1}`;
      observer({ kind: 'compute', name, value: hashAsText(high, low), step: 'bump' });
      reportSeed(observer, level, bucket);
    }
    if (seed === BUMPED) {
      return this.indexOfBumped(depth + 1, high, low, observer);
    }
    const spare = level.firstSlot - this.size + level.slotOf(high, low, seed);
    const hole = this.holes.at(spare);
    observer?.({
      kind: 'probe',
      at: { unit: 'spare slot', index: spare },
      value: `a pointer to slot ${hole}`,
      step: 'spare slot',
    });
    return hole;
  }
}

function reportSeed(observer: Observer, level: Level, bucket: number): void {
  const seed = level.seeds[bucket];
  observer({
    kind: 'probe',
    at: { unit: 'bucket', index: level.firstBucket + bucket },
    value: seed === BUMPED ? 'seed 0, which bumps its keys' : `seed ${seed}`,
    step: level.firstBucket === 0 ? 'bucket' : 'later bucket',
  });
}
