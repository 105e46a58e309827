// Hashing with chaining: each bucket is a linked list of the keys that hash to it. It works at
// any load and survives a poor hash function, at the price of a pointer to follow for each probe.
import { distinctEntries } from '../core/distinct-keys';
import { invariant } from '../core/errors';
import { canonicalKey, type Key } from '../core/key';
import { KeyCells, KeyTypeGuard } from '../core/key-cells';
import type { Bucket, Layout } from '../core/layout';
import { cellsOption, MAX_CELLS } from '../core/limits';
import type { Observer, Place } from '../core/observer';
import { checkOptions, DEFAULT_SEED, type MapOptions, type OptionSpec } from '../core/options';
import { Random } from '../core/random';
import {
  bytesPerKeyFigure,
  mean,
  type Figure,
  type Stats,
  type Structure,
} from '../core/structure';
import { hashFamilyOf, hashOptions, type HashOptions } from '../hash-functions/families';
import type { HashFunction } from '../hash-functions/hash-function';
import { pairsAmong, spreadWarnings } from '../hash-functions/spread';

export interface ChainingOptions<Value = unknown> extends HashOptions, MapOptions<Value> {
  cells?: number;
  maxLoad?: number;
}

const DEFAULT_MAX_LOAD = 1;

export const chainingOptions: readonly OptionSpec[] = [
  cellsOption('Fixes the number of buckets. If not set, the table doubles and halves.'),
  {
    name: 'maxLoad',
    title: 'max load',
    description: 'Keys a bucket at which the table doubles. It halves at a quarter of this.',
    kind: 'number',
    min: 0.1,
    max: 16,
    default: DEFAULT_MAX_LOAD,
  },
  ...hashOptions,
];

const END = -1;
const SMALLEST_TABLE = 8;

export class ChainingTable<Value = unknown> implements Structure {
  observer: Observer | undefined;

  private readonly hash: HashFunction;
  private readonly fixedBuckets: number | undefined;
  private readonly maxLoad: number;
  private readonly keyType: KeyTypeGuard;
  private count: number;
  private rehashes = 0;

  private heads = new Int32Array(0);
  private nodes: KeyCells<Value>;
  /** The node after each node, in its chain or in the list of free nodes. */
  private next: Int32Array;
  private firstFree = END;

  // Where the latest search ended, for the insert or delete that follows it.
  private searchedBucket = 0;
  private searchedDepth = 0;
  private previousNode = END;

  constructor(keys: Iterable<Key> = [], options: ChainingOptions<Value> = {}) {
    checkOptions(chainingOptions, options);
    const entries = distinctEntries(keys, options.values);
    this.observer = options.observer;
    this.hash = hashFamilyOf(options).draw(new Random(options.seed ?? DEFAULT_SEED), options);
    this.fixedBuckets = options.cells;
    this.maxLoad = options.maxLoad ?? DEFAULT_MAX_LOAD;
    this.keyType = new KeyTypeGuard(entries.keys[0]);
    this.count = entries.keys.length;
    this.nodes = new KeyCells(this.count);
    this.next = new Int32Array(this.count);
    entries.keys.forEach((key, node) => this.nodes.put(node, key, entries.values?.[node]));
    this.linkAllNodes(this.bucketCountFor(SMALLEST_TABLE));
  }

  get size(): number {
    return this.count;
  }

  has(key: Key): boolean {
    return this.search(canonicalKey(key)) !== END;
  }

  get(key: Key): Value | undefined {
    const node = this.search(canonicalKey(key));
    return node === END ? undefined : this.nodes.valueAt(node);
  }

  /** Adds the key at the end of its chain. For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = canonicalKey(anyKey);
    this.keyType.admit(key, this.count);
    const existing = this.search(key);
    if (existing !== END) {
      this.nodes.put(existing, key, value === undefined ? this.nodes.valueAt(existing) : value);
      return false;
    }
    const node = this.takeFreeNode();
    this.nodes.put(node, key, value);
    this.next[node] = END;
    this.linkAfterPrevious(node);
    this.count++;
    this.observer?.({ kind: 'write', at: this.searchedPlace(), key });
    this.resizeIfDue();
    return true;
  }

  delete(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    const node = this.search(key);
    if (node === END) {
      return false;
    }
    this.linkAfterPrevious(this.next[node]);
    this.freeNode(node);
    this.count--;
    this.observer?.({ kind: 'remove', at: this.searchedPlace(), key });
    this.resizeIfDue();
    return true;
  }

  keys(): IterableIterator<Key> {
    return this.nodes.keys();
  }

  stats(): Stats {
    const lengths = this.chainLengths();
    const hitProbes = lengths.reduce((total, length) => total + pairsAmong(length + 1), 0);
    return {
      bytes: this.heads.byteLength + this.next.byteLength + this.nodes.bytes,
      buckets: this.heads.length,
      load: this.count / this.heads.length,
      meanHitProbes: mean(hitProbes, this.count),
      longestChain: lengths.reduce((longest, length) => Math.max(longest, length), 0),
      rehashes: this.rehashes,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const formula = { label: '1 + α/2 =', value: 1 + stats.load / 2 };
    return [
      { label: 'load', value: stats.load, isShare: true },
      { label: 'probes a hit', value: stats.meanHitProbes, beside: formula },
      { label: 'longest chain', value: stats.longestChain },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  warnings(): string[] {
    return spreadWarnings(this.chainLengths());
  }

  layout(): Layout {
    const lengths = this.chainLengths();
    return [
      {
        kind: 'buckets',
        title: 'Buckets',
        unit: 'bucket',
        caption: 'A lookup walks its bucket’s chain from the left.',
        groupsKeys: true,
        linked: true,
        length: this.heads.length,
        keyCountAt: (bucket: number): number => lengths[bucket],
        bucketAt: (bucket: number): Bucket => ({
          cells: Array.from(this.chain(bucket), (node) => ({ key: this.nodes.keyAt(node) })),
        }),
      },
    ];
  }

  check(): void {
    let linked = 0;
    for (let bucket = 0; bucket < this.heads.length; bucket++) {
      for (const node of this.chain(bucket)) {
        const key = this.nodes.keyAt(node);
        invariant(++linked <= this.count, 'the chains end, and hold no more keys than size');
        invariant(key !== undefined, `bucket ${bucket} links no free node`);
        const home = this.hash.cellOf(key, this.heads.length);
        invariant(home === bucket, `the keys of bucket ${bucket} hash to it`);
      }
    }
    invariant(linked === this.count, 'every key is in a chain');
    invariant(
      this.bucketCountFor(this.heads.length) === this.heads.length,
      'the load is in bounds',
    );
  }

  private search(key: Key): number {
    this.searchedBucket = this.hash.cellOf(key, this.heads.length);
    this.searchedDepth = 0;
    this.previousNode = END;
    this.observer?.({
      kind: 'compute',
      name: 'hash',
      value: this.hash.describe(key, this.heads.length),
    });
    for (let node = this.heads[this.searchedBucket]; node !== END; node = this.next[node]) {
      this.observer?.({ kind: 'probe', at: this.searchedPlace(), key: this.nodes.keyAt(node) });
      if (this.nodes.holds(node, key)) {
        return node;
      }
      this.previousNode = node;
      this.searchedDepth++;
    }
    this.observer?.({ kind: 'probe', at: this.searchedPlace(), value: 'the end of the chain' });
    return END;
  }

  private searchedPlace(): Place {
    return { unit: 'bucket', index: this.searchedBucket, cell: this.searchedDepth };
  }

  private linkAfterPrevious(node: number): void {
    if (this.previousNode === END) {
      this.heads[this.searchedBucket] = node;
    } else {
      this.next[this.previousNode] = node;
    }
  }

  private takeFreeNode(): number {
    if (this.firstFree === END) {
      this.growNodes();
    }
    const node = this.firstFree;
    this.firstFree = this.next[node];
    return node;
  }

  private freeNode(node: number): void {
    this.nodes.clear(node);
    this.next[node] = this.firstFree;
    this.firstFree = node;
  }

  private growNodes(): void {
    const { nodes, next } = this;
    this.nodes = new KeyCells(Math.max(SMALLEST_TABLE, 2 * nodes.length));
    this.next = new Int32Array(this.nodes.length);
    this.next.set(next);
    for (let node = this.nodes.length - 1; node >= 0; node--) {
      if (node < nodes.length) {
        this.nodes.copyFrom(nodes, node, node);
      } else {
        this.freeNode(node);
      }
    }
  }

  /** Doubles or halves `bucketCount` until the load is within its bounds. */
  private bucketCountFor(bucketCount: number): number {
    let fitting = bucketCount;
    while (this.count > this.maxLoad * fitting && fitting < MAX_CELLS) {
      fitting *= 2;
    }
    while (this.count < (this.maxLoad / 4) * fitting && fitting > SMALLEST_TABLE) {
      fitting /= 2;
    }
    return this.fixedBuckets ?? fitting;
  }

  private resizeIfDue(): void {
    const size = this.bucketCountFor(this.heads.length);
    if (size === this.heads.length) {
      return;
    }
    this.rehashes++;
    const reason = size > this.heads.length ? 'the table is too full' : 'the table is too empty';
    this.observer?.({ kind: 'rehash', reason, size });
    this.dropFreeNodes();
    this.linkAllNodes(size);
  }

  private dropFreeNodes(): void {
    const old = this.nodes;
    this.nodes = new KeyCells(this.count);
    this.next = new Int32Array(this.count);
    this.firstFree = END;
    let kept = 0;
    for (let node = 0; node < old.length; node++) {
      if (!old.isEmpty(node)) {
        this.nodes.copyFrom(old, node, kept++);
      }
    }
  }

  /** From the last node to the first, so that each chain is in the order of its nodes. */
  private linkAllNodes(bucketCount: number): void {
    this.heads = new Int32Array(bucketCount).fill(END);
    for (let node = this.count - 1; node >= 0; node--) {
      const bucket = this.hash.cellOf(this.nodes.keyAt(node) as Key, bucketCount);
      this.next[node] = this.heads[bucket];
      this.heads[bucket] = node;
    }
  }

  private *chain(bucket: number): Iterable<number> {
    for (let node = this.heads[bucket]; node !== END; node = this.next[node]) {
      yield node;
    }
  }

  private chainLengths(): Int32Array {
    return this.heads.map((head) => {
      let length = 0;
      for (let node = head; node !== END; node = this.next[node]) {
        length++;
      }
      return length;
    });
  }
}
