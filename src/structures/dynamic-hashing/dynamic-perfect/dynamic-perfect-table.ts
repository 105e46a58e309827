// Dynamic perfect hashing, of Dietzfelbinger, Karlin, Mehlhorn, Meyer auf der Heide, Rohnert and
// Tarjan: the two levels of FKS, each with room to spare. A collision rebuilds one bucket; too many
// keys, too few, or too uneven a spread rebuild everything. Two reads a lookup, always, and
// constant expected time for a change, at several slots a key.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { canonicalKey, type Key } from '../../core/key';
import { KeyTypeGuard } from '../../core/key-cells';
import type { Layout } from '../../core/layout';
import { TableFullError } from '../../core/limits';
import type { Observer } from '../../core/observer';
import { checkOptions, DEFAULT_SEED } from '../../core/options';
import { Random } from '../../core/random';
import {
  bytesPerKeyFigure,
  mean,
  type Figure,
  type Stats,
  type Structure,
} from '../../core/structure';
import {
  canRedraw,
  hashFamilyOf,
  secondLevelFamilyOf,
  type HashOptions,
} from '../../hash-functions/families';
import { hashEvent, type HashFunction } from '../../hash-functions/hash-function';
import { spreadWarnings } from '../../hash-functions/spread';
import { landingOf } from '../common-events';
import { bucketRebuilt, buildBegun } from './events';
import { layoutOf } from './layout';
import { dynamicPerfectOptions, type DynamicPerfectOptions } from './options';
import { SQUARES_PER_BUCKET, TwoLevels, type Entry } from './two-levels';

const FEWEST_BUCKETS = 4;
const FIRST_CAPACITY = 2;
/** Each try succeeds at least half of the time. */
const FIRST_LEVEL_TRIES = 32;
const SECOND_LEVEL_TRIES = 64;
const NO_SLOT = -1;

export class DynamicPerfectTable<Value = unknown> implements Structure {
  observer: Observer | undefined;

  private readonly random: Random;
  private readonly secondLevel: HashFunction[];
  private readonly keyType: KeyTypeGuard;
  private readonly settings: HashOptions & { cells?: number };
  private levels: TwoLevels<Value>;
  private count: number;
  private localRebuilds = 0;
  private globalRebuilds = 0;

  constructor(keys: Iterable<Key> = [], options: DynamicPerfectOptions<Value> = {}) {
    checkOptions(dynamicPerfectOptions, options);
    const { keys: distinct, values } = distinctEntries(keys, options.values);
    const { hash, a, b, p, cells } = options;
    const family = secondLevelFamilyOf(options);
    this.observer = options.observer;
    this.settings = { hash, a, b, p, cells };
    this.random = new Random(options.seed ?? DEFAULT_SEED);
    this.secondLevel = Array.from({ length: SECOND_LEVEL_TRIES }, () =>
      family.draw(this.random, { p }),
    );
    this.keyType = new KeyTypeGuard(distinct[0]);
    this.count = distinct.length;
    const entries = distinct.map((key, position) => ({ key, value: values?.[position] }));
    this.levels = this.emptyLevelsFor(entries);
    options.onStage?.(() => this.layout());
    this.observer?.(buildBegun(this.count, this.levels.bucketCount));
    this.fillLevels(entries);
  }

  get size(): number {
    return this.count;
  }

  has(key: Key): boolean {
    return this.search(canonicalKey(key)) !== NO_SLOT;
  }

  get(key: Key): Value | undefined {
    const slot = this.search(canonicalKey(key));
    return slot === NO_SLOT ? undefined : this.levels.slots.valueAt(slot);
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = canonicalKey(anyKey);
    this.keyType.admit(key, this.count);
    const existing = this.search(key);
    if (existing !== NO_SLOT) {
      this.levels.slots.replaceValue(existing, value);
      return false;
    }
    this.add(key, value);
    this.count++;
    return true;
  }

  delete(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    const slot = this.search(key);
    if (slot === NO_SLOT) {
      return false;
    }
    const { levels } = this;
    const bucket = levels.bucketOf(key);
    const value = levels.slots.valueAt(slot);
    levels.slots.clear(slot);
    levels.keyCounts[bucket]--;
    this.observer?.({ kind: 'remove', at: levels.placeOf(key), key });
    const mayShrink = this.settings.cells === undefined && levels.bucketCount > FEWEST_BUCKETS;
    if (mayShrink && 4 * (this.count - 1) < levels.bucketCount) {
      try {
        this.rebuildAll(this.entries(), 'there are too few keys');
      } catch (error) {
        levels.put(bucket, key, value);
        throw error;
      }
    }
    this.count--;
    return true;
  }

  keys(): IterableIterator<Key> {
    return this.levels.slots.keys();
  }

  stats(): Stats {
    const { bytes, bucketCount: buckets, slotsInUse: slots, sumOfSquares } = this.levels;
    return {
      bytes,
      buckets,
      slots,
      sumOfSquares,
      localRebuilds: this.localRebuilds,
      globalRebuilds: this.globalRebuilds,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    return [
      {
        label: 'Σ capacity²',
        value: stats.sumOfSquares,
        beside: { label: 'limit', value: SQUARES_PER_BUCKET * stats.buckets },
      },
      { label: 'slots a key', value: mean(stats.slots, this.count) },
      { label: 'local rebuilds', value: stats.localRebuilds },
      { label: 'global', value: stats.globalRebuilds },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  warnings(): string[] {
    return spreadWarnings(this.levels.keyCounts);
  }

  layout(): Layout {
    return layoutOf(this.levels);
  }

  check(): void {
    const { levels } = this;
    for (let bucket = 0; bucket < levels.bucketCount; bucket++) {
      const entries = levels.entriesOf(bucket);
      invariant(entries.length === levels.keyCounts[bucket], `bucket ${bucket} counts its keys`);
      invariant(
        entries.length <= levels.capacities[bucket],
        `bucket ${bucket} is within its capacity`,
      );
      invariant(
        entries.every(({ key }) => this.has(key)),
        `the keys of bucket ${bucket} are where they hash to`,
      );
    }
    const sumOfSquares = levels.capacities.reduce((sum, capacity) => sum + capacity ** 2, 0);
    invariant(sumOfSquares === levels.sumOfSquares, 'the sum of squares is up to date');
    invariant(levels.allowsSquares(sumOfSquares), 'the space is linear');
    invariant(this.entries().length === this.count, 'size counts the stored keys');
  }

  private search(key: Key): number {
    const { levels } = this;
    const index = levels.bucketOf(key);
    const slotCount = levels.slotCountOf(index);
    this.observer?.(hashEvent(levels.firstLevel, key, levels.bucketCount));
    this.observer?.({
      kind: 'probe',
      at: { unit: 'bucket', index },
      value: slotCount > 0 ? `a table of ${slotCount}` : 'no table',
    });
    if (slotCount === 0) {
      return NO_SLOT;
    }
    const slot = levels.slotOf(key, index);
    this.observer?.({ kind: 'probe', at: levels.placeOf(key), key: levels.slots.keyAt(slot) });
    return levels.slots.holds(slot, key) ? slot : NO_SLOT;
  }

  private add(key: Key, value: Value | undefined): void {
    const { levels } = this;
    const bucket = levels.bucketOf(key);
    const oldCapacity = levels.capacities[bucket];
    const capacity =
      levels.keyCounts[bucket] < oldCapacity
        ? oldCapacity
        : Math.max(FIRST_CAPACITY, 2 * oldCapacity);
    if (this.count >= levels.bucketCount) {
      this.rebuildWith({ key, value }, 'there are more keys than buckets');
    } else if (!levels.allowsSquares(levels.sumOfSquares + capacity ** 2 - oldCapacity ** 2)) {
      this.rebuildWith({ key, value }, 'the buckets have grown too uneven');
    } else {
      if (capacity !== oldCapacity || !levels.slots.isEmpty(levels.slotOf(key, bucket))) {
        this.rebuildBucket(bucket, { key, value }, capacity);
      }
      levels.put(bucket, key, value);
      this.observer?.({ kind: 'write', at: levels.placeOf(key), key });
    }
  }

  /** Leaves the slot of `newcomer` empty. */
  private rebuildBucket(bucket: number, newcomer: Entry<Value>, capacity: number): void {
    const { levels } = this;
    const residents = levels.entriesOf(bucket);
    const oldSlotCount = levels.slotCountOf(bucket);
    levels.renewBucket(bucket, [...residents, newcomer], capacity);
    residents.forEach(({ key, value }) => levels.put(bucket, key, value));
    this.localRebuilds++;
    this.observer?.(bucketRebuilt(bucket, newcomer.key, oldSlotCount, levels.slotCountOf(bucket)));
  }

  private entries(): Entry<Value>[] {
    return this.levels.entriesIn(0, this.levels.slotsInUse);
  }

  private rebuildWith(newcomer: Entry<Value>, reason: string): void {
    this.rebuildAll([...this.entries(), newcomer], reason);
    this.observer?.(landingOf(newcomer.key, this.levels.placeOf(newcomer.key)));
  }

  /** The old levels are kept until the new ones are complete, so a refusal loses nothing. */
  private rebuildAll(entries: Entry<Value>[], reason: string): void {
    const old = this.levels;
    this.levels = this.emptyLevelsFor(entries);
    try {
      this.observer?.({ kind: 'rehash', reason, size: this.levels.bucketCount });
      this.fillLevels(entries);
    } catch (error) {
      this.levels = old;
      throw error;
    }
    this.globalRebuilds++;
  }

  private emptyLevelsFor(entries: Entry<Value>[]): TwoLevels<Value> {
    const { settings } = this;
    const bucketCount = settings.cells ?? Math.max(FEWEST_BUCKETS, 2 * entries.length);
    if (entries.length > bucketCount) {
      throw new TableFullError(
        entries[bucketCount].key,
        `${bucketCount} buckets hold as many keys. Use more cells, or let the table grow.`,
      );
    }
    const firstLevel = hashFamilyOf(settings).draw(this.random, settings);
    return new TwoLevels<Value>(bucketCount, firstLevel, this.secondLevel);
  }

  /** Fills the empty levels, or others if their first function spreads the keys too badly. */
  private fillLevels(entries: Entry<Value>[]): void {
    for (let tries = 1; !this.levels.fill(entries, this.observer); tries++) {
      if (!canRedraw(this.settings) || tries === FIRST_LEVEL_TRIES) {
        throw new RefusalError(
          'The hash function crowds these keys into too few buckets for linear space. Use the default hash.',
        );
      }
      this.levels = this.emptyLevelsFor(entries);
    }
  }
}
