// Tells an observer how one try at the smallest perfect hash goes. It exists only while someone watches.
import { quoteKey, type Key } from '../../../core/key';
import type { Observer, Place, StageListener } from '../../../core/observer';
import { countOf } from '../../../core/wording';
import { layoutOf, placeOfSlot, type Progress } from './layout';
import { BUMPED } from './level';
import type { LevelKeys } from './level-keys';
import type { SweepListener } from './seed-search';

const NO_KEY = -1;

const nameOf = ({ unit, index }: Place): string => `${unit} ${index}`;

export class SweepStory implements SweepListener, Progress {
  readonly levels: LevelKeys[] = [];
  /** Of the level at hand: 1 for each bucket that has had its turn. */
  private hadTurn = new Uint8Array(0);
  /** By slot, through all levels. */
  private readonly positions: number[] = [];
  private readonly holeOfSpare = new Map<number, number>();

  constructor(
    readonly keys: readonly Key[],
    private readonly observer: Observer,
    onStage: StageListener | undefined,
  ) {
    onStage?.(() => layoutOf(this, 'The slots that the seeds so far have taken.'));
  }

  private get current(): LevelKeys {
    return this.levels[this.levels.length - 1];
  }

  isWaiting(bucket: number): boolean {
    const { firstBucket } = this.current.level;
    return bucket >= firstBucket && this.hadTurn[bucket - firstBucket] === 0;
  }

  keyIn(slot: number): Key | undefined {
    const position = this.positions[slot];
    return position === NO_KEY ? undefined : this.keys[position];
  }

  holeOf(spare: number): number | undefined {
    return this.holeOfSpare.get(spare);
  }

  levelBegun(levelKeys: LevelKeys): void {
    const { keyCount, seeds, sliceLength } = levelKeys.level;
    this.levels.push(levelKeys);
    this.hadTurn = new Uint8Array(seeds.length);
    for (let slot = 0; slot < keyCount; slot++) {
      this.positions.push(NO_KEY);
    }
    const buckets = countOf(seeds.length, 'bucket');
    const text =
      this.levels.length === 1
        ? `Hash the ${countOf(keyCount, 'key')} into ${buckets}, each key with a slice of ${countOf(sliceLength, 'slot')}. Find seeds from left to right, but let small buckets wait.`
        : `Level ${this.levels.length} takes the ${countOf(keyCount, 'bumped key')}, with ${buckets} and ${countOf(keyCount, 'spare slot')}.`;
    this.observer({ kind: 'compute', name: 'number of buckets', value: seeds.length, text });
  }

  settled(bucket: number): void {
    const { level } = this.current;
    const at = { unit: 'bucket', index: level.firstBucket + bucket };
    this.hadTurn[bucket] = 1;
    if (level.seeds[bucket] === BUMPED) {
      const text = `No seed finds free slots for all of ${nameOf(at)}, so bump it to the next level.`;
      this.observer({ kind: 'change', at, what: 'is bumped', text });
    } else if (this.current.sizeOf(bucket) > 0) {
      this.placed(bucket, at);
    }
  }

  remapped(spare: number, hole: number): void {
    const slot = this.keys.length + spare;
    const key = this.keys[this.positions[slot]];
    this.positions[hole] = this.positions[slot];
    this.holeOfSpare.set(spare, hole);
    const from = placeOfSlot(slot, this.keys.length);
    const at = placeOfSlot(hole, this.keys.length);
    const text = `Point ${nameOf(from)} to ${nameOf(at)}, so that ${quoteKey(key)} fills that hole.`;
    this.observer({ kind: 'move', from, at, key, text });
  }

  failed(): void {
    const text = 'No seed can part some of the keys, so start again with another hash function.';
    this.observer({ kind: 'compute', name: 'search', value: 'stuck', text });
  }

  finished(): void {
    const text = 'Every key has a slot of its own, and most lookups need only one seed.';
    this.observer({ kind: 'compute', name: 'search', value: 'done', text });
  }

  private placed(bucket: number, place: Place): void {
    const seed = this.current.level.seeds[bucket];
    const positions = this.current.positionsOf(bucket);
    const slots = this.current.slotsOf(bucket);
    slots.forEach((slot, member) => (this.positions[slot] = positions[member]));
    const goal = slots.length === 1 ? 'key the lowest free slot' : 'keys the lowest free slots';
    const what = `gets seed ${seed}, which of all seeds gives its ${goal}`;
    this.observer({ kind: 'change', at: place, what });
    slots.forEach((slot, member) => {
      const key = this.keys[positions[member]];
      const at = placeOfSlot(slot, this.keys.length);
      const text = `Seed ${seed} sends ${quoteKey(key)} to ${nameOf(at)}.`;
      this.observer({ kind: 'write', at, key, text });
    });
  }
}
