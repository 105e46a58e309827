// The default perfect hash with its keys stored in their slots, so that it can answer `has` and
// `get`. A lookup reads one pilot and compares one key.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant } from '../../core/errors';
import { groupBy, membersOf, sizeOfGroup } from '../../core/grouping';
import { canonicalKey, type Key } from '../../core/key';
import { columnOf, KeyColumn } from '../../core/key-column';
import type { Bucket, BucketsPart, Layout } from '../../core/layout';
import type { Observer } from '../../core/observer';
import type { MapOptions } from '../../core/options';
import { mean, type Figure, type Stats, type Structure } from '../../core/structure';
import { slotsPart } from '../slots-part';
import type { PerfectHashOptions } from './options';
import { PerfectHash } from './perfect-hash';
import { BUCKETS, pilotsPart } from './shared-parts';
import { smallestFigures } from './smallest/figures';
import { finishedLayout } from './smallest/layout';
import { storedCopies, StoredPositions, type StoredKeys } from './stored-keys';

/** No minimal perfect hash can take fewer bits a key, as the set grows, than log2(e). */
const BITS_PER_KEY_LIMIT = Math.LOG2E;

export class PerfectHashTable<Value = unknown> implements Structure {
  /** The function alone, to store with `toBytes`. */
  readonly hash: PerfectHash;
  private readonly slots: StoredKeys<Value>;

  /** A column is not copied, and must have no repeats. */
  constructor(keys: Iterable<Key>, options: PerfectHashOptions & MapOptions<Value> = {}) {
    const given =
      keys instanceof KeyColumn && !options.values ? keys : distinctEntries(keys, options.values);
    this.hash = PerfectHash.build(given instanceof KeyColumn ? given : given.keys, options);
    // The search has told where each key goes. Looking them up again is no news.
    this.observer = undefined;
    this.slots =
      given instanceof KeyColumn
        ? new StoredPositions(given, this.hash)
        : storedCopies(given, this.hash);
    this.observer = options.observer;
  }

  get observer(): Observer | undefined {
    return this.hash.observer;
  }

  set observer(observer: Observer | undefined) {
    this.hash.observer = observer;
  }

  get size(): number {
    return this.hash.size;
  }

  /** As in `PerfectHash`: a key outside the set gets some member's slot. */
  index(key: Key): number {
    return this.hash.index(key);
  }

  has(key: Key): boolean {
    return this.slotHolding(key) >= 0;
  }

  get(key: Key): Value | undefined {
    const slot = this.slotHolding(key);
    return slot < 0 ? undefined : this.slots.valueAt(slot);
  }

  keys(): IterableIterator<Key> {
    return this.slots.keys();
  }

  stats(): Stats {
    const functionBytes = this.hash.byteLength;
    return {
      bytes: functionBytes + this.slots.bytes,
      functionBytes,
      bitsPerKey: mean(8 * functionBytes, this.size),
      buckets: this.hash.bucketCount,
      keysPerBucket: mean(this.size, this.hash.bucketCount),
      ...this.hash.effort,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const limit = { label: 'limit', value: BITS_PER_KEY_LIMIT };
    const bitsPerKey = { label: 'bits/key', value: stats.bitsPerKey, beside: limit };
    if (this.hash.smallest) {
      return [bitsPerKey, ...smallestFigures(this.hash.smallest)];
    }
    return [
      bitsPerKey,
      // In a small set the header of the serialised form outweighs the pilots.
      { label: 'of which pilots', value: mean(8 * stats.buckets, this.size) },
      { label: 'buckets', value: stats.buckets },
      { label: 'evictions', value: stats.evictions },
    ];
  }

  layout(): Layout {
    if (this.hash.smallest) {
      return finishedLayout(this.hash.smallest, [...this.keys()]);
    }
    return [
      this.bucketsPart(),
      slotsPart(this.slots, 'Every slot holds exactly one key.'),
      pilotsPart(this.hash.bucketCount, (bucket) => this.hash.pilotOf(bucket)),
    ];
  }

  check(): void {
    for (let slot = 0; slot < this.size; slot++) {
      const key = this.slots.keyAt(slot);
      invariant(key !== undefined, `slot ${slot} holds a key`);
      invariant(this.hash.index(key) === slot, `the key in slot ${slot} hashes to it`);
    }
  }

  private slotHolding(key: Key): number {
    const slot = this.hash.index(key);
    if (slot < 0) {
      return -1;
    }
    this.observer?.({
      kind: 'probe',
      at: { unit: 'slot', index: slot },
      key: this.slots.keyAt(slot),
    });
    return this.slots.holds(slot, canonicalKey(key)) ? slot : -1;
  }

  /** The function does not store which keys a bucket has, so each key is asked for its bucket. */
  private bucketsPart(): BucketsPart {
    const { hash, slots } = this;
    const keys = slots instanceof StoredPositions ? slots.column : columnOf(slots.keys());
    const buckets =
      slots instanceof StoredPositions
        ? slots.buckets
        : Int32Array.from(keys, (key) => hash.bucketOf(key));
    const keysByBucket = groupBy(buckets, hash.bucketCount);
    const slotsOf = (bucket: number): Int32Array =>
      membersOf(keysByBucket, bucket)
        .map((position) => hash.indexAt(keys, position))
        .sort();
    return {
      kind: 'buckets',
      ...BUCKETS,
      groupsKeys: true,
      length: hash.bucketCount,
      keyCountAt: (bucket: number): number => sizeOfGroup(keysByBucket, bucket),
      bucketAt: (bucket: number): Bucket => ({
        label: `pilot ${hash.pilotOf(bucket)}`,
        cells: Array.from(slotsOf(bucket), (slot) => ({
          key: slots.keyAt(slot),
          note: `→${slot}`,
        })),
      }),
    };
  }
}
