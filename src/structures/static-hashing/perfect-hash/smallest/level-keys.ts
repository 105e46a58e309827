// The keys that reach a level, as hashes sorted into its buckets.
import { groupBy, membersOf, sizeOfGroup, type Groups } from '../../../core/grouping';
import { forNextLevel, pick, pickHashes, type Hashes } from './hashes';
import { BUMPED, type Level } from './level';

/** What a level is given. The first gets all keys, and needs no `positions` to say which. */
export interface Arrivals extends Hashes {
  positions?: Int32Array;
}

export class LevelKeys {
  /** The members are positions in the list of all keys. */
  readonly buckets: Groups;
  /** In the order of `buckets.members`. */
  readonly hashes: Hashes;

  constructor(
    readonly level: Level,
    arrivals: Arrivals,
  ) {
    const { starts, members } = groupBy(bucketOfEach(arrivals.highs, level), level.seeds.length);
    const { positions } = arrivals;
    this.buckets = { starts, members: positions ? pick(positions, members) : members };
    this.hashes = pickHashes(arrivals, members);
  }

  sizeOf(bucket: number): number {
    return sizeOfGroup(this.buckets, bucket);
  }

  positionsOf(bucket: number): Int32Array {
    return membersOf(this.buckets, bucket);
  }

  /** Numbered through all levels. For a bucket that has a seed. */
  slotsOf(bucket: number): number[] {
    const { level, hashes } = this;
    return this.ranksOf(bucket).map(
      (rank) =>
        level.firstSlot + level.slotOf(hashes.highs[rank], hashes.lows[rank], level.seeds[bucket]),
    );
  }

  /** What the next level gets, once this one has all its seeds. */
  bumped(): Required<Arrivals> {
    const { seeds } = this.level;
    const bumpedBuckets: number[] = [];
    let bucket = seeds.indexOf(BUMPED);
    while (bucket >= 0) {
      bumpedBuckets.push(bucket);
      bucket = seeds.indexOf(BUMPED, bucket + 1);
    }
    const ranks = Int32Array.from(bumpedBuckets.flatMap((each) => this.ranksOf(each)));
    const positions = pick(this.buckets.members, ranks);
    return { ...forNextLevel(pickHashes(this.hashes, ranks)), positions };
  }

  /** Where the bucket's keys stand in `hashes`. */
  private ranksOf(bucket: number): number[] {
    const first = this.buckets.starts[bucket];
    return Array.from({ length: this.sizeOf(bucket) }, (_, member) => first + member);
  }
}

function bucketOfEach(highs: Int32Array, level: Level): Int32Array {
  const buckets = new Int32Array(highs.length);
  for (let key = 0; key < highs.length; key++) {
    buckets[key] = level.bucketOf(highs[key]);
  }
  return buckets;
}
