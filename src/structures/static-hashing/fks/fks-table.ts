// Two-level perfect hashing, of Fredman, Komlós and Szemerédi. A first function spreads n keys
// over n buckets; a bucket of k keys gets k² cells, where a random function is collision-free
// more often than not. Two reads a lookup in the worst case, for about 2n cells.
import { distinctEntries, type Entries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { membersOf, sizeOfGroup, type Groups } from '../../core/grouping';
import { canonicalKey, type Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { Bucket, Cell, Layout } from '../../core/layout';
import { cellsOption, MAX_CELLS } from '../../core/limits';
import {
  checkOptions,
  DEFAULT_SEED,
  joinOptions,
  type MapOptions,
  type OptionSpec,
} from '../../core/options';
import { PROGRESS_INTERVAL } from '../../core/progress';
import {
  bytesPerKeyFigure,
  mean,
  type Figure,
  type Stats,
  type Structure,
} from '../../core/structure';
import { hashOptions, type HashOptions } from '../../hash-functions/families';
import { hashEvent, type HashFunction } from '../../hash-functions/hash-function';
import { spreadWarnings } from '../../hash-functions/spread';
import { inseparable, NOT_FOUND, StaticTable } from '../static-table';
import { expectedSquares, findFirstLevel } from './first-level';
import { fksLayout } from './fks-layout';
import { FksStory } from './fks-story';
import {
  DeterministicChoice,
  RandomChoice,
  type FunctionChoice,
  type FunctionList,
} from './function-choice';

export interface FksOptions<Value = unknown> extends HashOptions, MapOptions<Value> {
  cells?: number;
  deterministic?: boolean;
}

function onlyIfRandom(spec: OptionSpec): OptionSpec {
  return { onlyWith: { option: 'deterministic', values: [false] }, ...spec };
}

export const fksOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  /* @__PURE__ */ cellsOption('Buckets of the first level. One for each key if not set.'),
  {
    name: 'deterministic',
    title: 'deterministic',
    description: 'Pick multiply-shift functions bit by bit (Raman), without the seed.',
    kind: 'boolean',
    default: false,
  },
  /* @__PURE__ */ hashOptions.map(onlyIfRandom),
);

/** What filling the buckets needs, and the finished table does not. */
interface Build<Value> {
  entries: Entries<Value>;
  choice: FunctionChoice;
  story: FksStory | undefined;
}

export class FksTable<Value = unknown> extends StaticTable<Value> implements Structure {
  protected readonly slots: KeyCells<Value>;
  private readonly firstLevel: HashFunction;
  private readonly secondLevel: FunctionList;
  /** Bucket b owns the slots from `starts[b]` up to `starts[b + 1]`. */
  private readonly starts: Int32Array;
  private readonly functionOfBucket: Uint16Array;
  private readonly sumOfSquares: number;
  private readonly firstLevelTries: number;

  constructor(keys: Iterable<Key>, options: FksOptions<Value> = {}) {
    checkOptions(fksOptions, options);
    const entries = distinctEntries(keys, options.values);
    const choice = options.deterministic
      ? new DeterministicChoice(entries.keys)
      : new RandomChoice(options, options.seed ?? DEFAULT_SEED);
    super(entries.keys.length);
    this.observer = options.observer;

    const bucketCount = choice.tableSize(options.cells ?? Math.max(1, this.size));
    const story = options.observer && new FksStory(entries.keys, options.observer, options.onStage);
    const { hash, buckets, sumOfSquares, tries } = findFirstLevel(
      entries.keys,
      bucketCount,
      choice,
      story,
    );
    this.firstLevelTries = tries;
    this.firstLevel = hash;
    this.sumOfSquares = sumOfSquares;
    this.secondLevel = choice.secondLevel;
    this.starts = allotSlots(buckets, choice);
    this.slots = new KeyCells(this.starts[bucketCount]);
    this.functionOfBucket = new Uint16Array(bucketCount);
    story?.secondLevelBegun(buckets, this.slots, (bucket) => this.tableOf(bucket));
    const build = { entries, choice, story };
    for (let bucket = 0; bucket < bucketCount; bucket++) {
      if (sizeOfGroup(buckets, bucket) > 0) {
        this.fillBucket(bucket, membersOf(buckets, bucket), build);
      }
      if (bucket % PROGRESS_INTERVAL === 0) {
        options.onProgress?.(bucket / bucketCount);
      }
    }
  }

  index(anyKey: Key): number {
    const key = canonicalKey(anyKey);
    const bucketCount = this.functionOfBucket.length;
    const bucket = this.firstLevel.cellOf(key, bucketCount);
    this.observer?.(hashEvent(this.firstLevel, key, bucketCount));
    this.observer?.({
      kind: 'probe',
      at: { unit: 'bucket', index: bucket },
      value: this.describeTable(bucket),
      step: 'bucket',
    });
    if (this.slotCountOf(bucket) === 0) {
      return NOT_FOUND;
    }
    return this.confirm(this.slotOf(key, bucket), key);
  }

  stats(): Stats {
    const functionBytes = this.functionOfBucket.byteLength + this.secondLevel.bytes;
    return {
      bytes: this.starts.byteLength + functionBytes + this.slots.bytes,
      buckets: this.functionOfBucket.length,
      slots: this.slots.length,
      sumOfSquares: this.sumOfSquares,
      firstLevelTries: this.firstLevelTries,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const expected = { label: 'expected', value: expectedSquares(this.size, stats.buckets) };
    return [
      { label: 'Σnᵢ²', value: this.sumOfSquares, beside: expected },
      { label: 'slots in use', value: mean(this.size, stats.slots), isShare: true },
      { label: 'first-level tries', value: this.firstLevelTries },
      bytesPerKeyFigure(stats, this.size),
    ];
  }

  warnings(): string[] {
    const keyCounts = new Int32Array(this.functionOfBucket.length);
    for (const key of this.keys()) {
      keyCounts[this.firstLevel.cellOf(key, keyCounts.length)]++;
    }
    return spreadWarnings(keyCounts);
  }

  layout(): Layout {
    const buckets = {
      length: this.functionOfBucket.length,
      keyCountAt: (bucket: number): number => this.keyCountOf(bucket),
      bucketAt: (bucket: number): Bucket => ({ cells: this.tableOf(bucket) }),
    };
    return fksLayout(buckets, this.slots);
  }

  override check(): void {
    super.check();
    for (let bucket = 0; bucket < this.functionOfBucket.length; bucket++) {
      const isLargeEnough = this.slotCountOf(bucket) >= this.keyCountOf(bucket) ** 2;
      invariant(isLargeEnough, `bucket ${bucket} has k² slots for its k keys`);
    }
  }

  private fillBucket(bucket: number, positions: Int32Array, build: Build<Value>): void {
    const { entries, choice, story } = build;
    story?.bucketBegun(bucket, positions.length, this.slotCountOf(bucket));
    const keys = Array.from(positions, (position) => entries.keys[position]);
    let collision: [Key, Key] | undefined;
    for (const candidate of choice.secondLevels(keys, this.slotCountOf(bucket))) {
      this.functionOfBucket[bucket] = candidate;
      collision = this.tryToPlace(bucket, positions, build);
      if (!collision) {
        return;
      }
    }
    invariant(collision !== undefined, 'there is a candidate for the second level');
    throw inseparable(...collision);
  }

  /** Places the bucket's keys, or leaves its table empty and returns two that collide. */
  private tryToPlace(
    bucket: number,
    positions: Int32Array,
    { entries, story }: Build<Value>,
  ): [Key, Key] | undefined {
    for (let placed = 0; placed < positions.length; placed++) {
      const key = entries.keys[positions[placed]];
      const slot = this.slotOf(key, bucket);
      const occupant = this.slots.keyAt(slot);
      if (occupant !== undefined) {
        story?.collided(key, slot, occupant);
        positions
          .subarray(0, placed)
          .forEach((position) => this.unplace(entries.keys[position], bucket));
        return [occupant, key];
      }
      this.store(slot, entries, positions[placed]);
    }
    return undefined;
  }

  private unplace(key: Key, bucket: number): void {
    const slot = this.slotOf(key, bucket);
    this.slots.clear(slot);
    this.observer?.({ kind: 'remove', at: { unit: 'slot', index: slot }, key });
  }

  private slotOf(key: Key, bucket: number): number {
    const hash = this.secondLevel.at(this.functionOfBucket[bucket]);
    return this.starts[bucket] + hash.cellOf(key, this.slotCountOf(bucket));
  }

  private slotCountOf(bucket: number): number {
    return this.starts[bucket + 1] - this.starts[bucket];
  }

  private keyCountOf(bucket: number): number {
    let count = 0;
    for (let slot = this.starts[bucket]; slot < this.starts[bucket + 1]; slot++) {
      count += this.slots.isEmpty(slot) ? 0 : 1;
    }
    return count;
  }

  private describeTable(bucket: number): string {
    const count = this.slotCountOf(bucket);
    return count === 0 ? 'no table' : `a table of ${count} from slot ${this.starts[bucket]}`;
  }

  private tableOf(bucket: number): Cell[] {
    return Array.from({ length: this.slotCountOf(bucket) }, (_, offset) => {
      const slot = this.starts[bucket] + offset;
      const key = this.slots.keyAt(slot);
      return key === undefined ? {} : { key, note: `→${slot}` };
    });
  }
}

function allotSlots(buckets: Groups, choice: FunctionChoice): Int32Array {
  const starts = new Int32Array(buckets.starts.length);
  for (let bucket = 0; bucket + 1 < starts.length; bucket++) {
    const keyCount = sizeOfGroup(buckets, bucket);
    if (starts[bucket] + keyCount * keyCount > MAX_CELLS) {
      throw new RefusalError(
        `The second level would need more than ${MAX_CELLS} slots: bucket ${bucket} alone has ` +
          `${keyCount} keys. Use more cells or the default hash.`,
      );
    }
    starts[bucket + 1] = starts[bucket] + choice.tableSize(keyCount * keyCount);
  }
  return starts;
}
