// Hashing with chaining: each bucket is a linked list of the keys that hash to it. It works at
// any load and survives a poor hash function, at the price of a pointer to follow for each probe.
import { distinctEntries } from '../core/distinct-keys';
import { invariant } from '../core/errors';
import type { Given } from '../core/given';
import { canonicalKey, type Key } from '../core/key';
import { KeyTypeGuard } from '../core/key-cells';
import type { Layout } from '../core/layout';
import { MAX_CELLS } from '../core/limits';
import type { Observer, Place } from '../core/observer';
import { asStep } from '../core/observing';
import { checkOptions, DEFAULT_SEED } from '../core/options';
import { Random } from '../core/random';
import {
  bytesPerKeyFigure,
  mean,
  type Figure,
  type Stats,
  type Structure,
} from '../core/structure';
import { hashFamilyOf } from '../hash-functions/families';
import { hashEvent, type HashFunction } from '../hash-functions/hash-function';
import { pairsAmong, spreadWarnings } from '../hash-functions/spread';
import { ChainNodes, END } from './chain-nodes';
import { layoutOfChains } from './chaining-layout';
import { chainingOptions, DEFAULT_MAX_LOAD, type ChainingOptions } from './chaining-options';
import { arrivalOf, changesOnly } from './common-events';
import { chainsAsGiven } from './given-chains';
import { readGivenTable } from './given-table';

const SMALLEST_TABLE = 8;

export class ChainingTable<Value = unknown> implements Structure {
  observer: Observer | undefined;

  private readonly hash: HashFunction;
  private readonly cellsOption: number | undefined;
  private fixedBuckets: number | undefined;
  private readonly maxLoad: number;
  private readonly insertsAtHead: boolean;
  private keyType: KeyTypeGuard;
  private count: number;
  private rehashes = 0;

  private heads: Int32Array;
  private nodes: ChainNodes<Value>;

  // Where the latest search ended, for the insert or delete that follows it.
  private searchedBucket = 0;
  private searchedDepth = 0;
  private previousNode = END;

  constructor(keys: Iterable<Key> = [], options: ChainingOptions<Value> = {}) {
    checkOptions(chainingOptions, options);
    const entries = distinctEntries(keys, options.values);
    this.observer = options.observer;
    this.hash = hashFamilyOf(options).draw(new Random(options.seed ?? DEFAULT_SEED), options);
    this.cellsOption = options.cells;
    this.fixedBuckets = options.cells;
    this.maxLoad = options.maxLoad ?? DEFAULT_MAX_LOAD;
    this.insertsAtHead = options.insertAt === 'head';
    this.keyType = new KeyTypeGuard(entries.keys[0]);
    this.count = entries.keys.length;
    this.nodes = new ChainNodes(this.count);
    entries.keys.forEach((key, node) => this.nodes.cells.put(node, key, entries.values?.[node]));
    this.heads = new Int32Array(this.bucketCountFor(SMALLEST_TABLE)).fill(END);
    options.onStage?.(() => this.layout());
    this.linkAllNodes(this.observer);
  }

  get size(): number {
    return this.count;
  }

  has(key: Key): boolean {
    return this.search(canonicalKey(key)) !== END;
  }

  get(key: Key): Value | undefined {
    const node = this.search(canonicalKey(key));
    return node === END ? undefined : this.nodes.cells.valueAt(node);
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = canonicalKey(anyKey);
    this.keyType.admit(key, this.count);
    const existing = this.search(key);
    if (existing !== END) {
      this.nodes.cells.replaceValue(existing, value);
      return false;
    }
    const node = this.nodes.take();
    this.nodes.cells.put(node, key, value);
    if (this.insertsAtHead) {
      this.previousNode = END;
      this.searchedDepth = 0;
    }
    this.nodes.next[node] = this.insertsAtHead ? this.heads[this.searchedBucket] : END;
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
    this.linkAfterPrevious(this.nodes.next[node]);
    this.nodes.free(node);
    this.count--;
    this.observer?.({ kind: 'remove', at: this.searchedPlace(), key });
    this.resizeIfDue();
    return true;
  }

  keys(): IterableIterator<Key> {
    return this.nodes.cells.keys();
  }

  /** The table keeps the given number of buckets from then on, as with the option `cells`. */
  adopt(given: Given): void {
    const table = readGivenTable(given, 'bucket', this.cellsOption);
    const { heads, nodes } = chainsAsGiven<Value>(table, this.hash);
    this.heads = heads;
    this.nodes = nodes;
    this.count = table.keys.length;
    this.keyType = new KeyTypeGuard(table.keys[0]);
    this.fixedBuckets = table.length;
  }

  stats(): Stats {
    const lengths = this.chainLengths();
    let hitProbes = 0;
    let longestChain = 0;
    for (let bucket = 0; bucket < lengths.length; bucket++) {
      hitProbes += pairsAmong(lengths[bucket] + 1);
      longestChain = Math.max(longestChain, lengths[bucket]);
    }
    return {
      bytes: this.heads.byteLength + this.nodes.bytes,
      buckets: this.heads.length,
      load: this.count / this.heads.length,
      meanHitProbes: mean(hitProbes, this.count),
      longestChain,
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
    return layoutOfChains(this.heads, this.nodes);
  }

  check(): void {
    let linked = 0;
    for (let bucket = 0; bucket < this.heads.length; bucket++) {
      for (const node of this.chain(bucket)) {
        const key = this.nodes.cells.keyAt(node);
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
    this.observer?.(hashEvent(this.hash, key, this.heads.length));
    for (let node = this.heads[this.searchedBucket]; node !== END; node = this.nodes.next[node]) {
      this.observer?.({
        kind: 'probe',
        at: this.searchedPlace(),
        key: this.nodes.cells.keyAt(node),
      });
      if (this.nodes.cells.holds(node, key)) {
        return node;
      }
      this.previousNode = node;
      this.searchedDepth++;
    }
    this.observer?.({
      kind: 'probe',
      at: this.searchedPlace(),
      value: 'the end of the chain',
      step: 'chain end',
    });
    return END;
  }

  private searchedPlace(): Place {
    return { unit: 'bucket', index: this.searchedBucket, cell: this.searchedDepth };
  }

  private linkAfterPrevious(node: number): void {
    if (this.previousNode === END) {
      this.heads[this.searchedBucket] = node;
    } else {
      this.nodes.next[this.previousNode] = node;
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
    this.nodes = this.nodes.compacted(this.count);
    this.heads = new Int32Array(size).fill(END);
    this.observer?.({ kind: 'rehash', reason, size });
    this.linkAllNodes(changesOnly(asStep('refill', this.observer)));
  }

  /** Fills the empty chains in the order of the nodes. The keys are distinct, so none is compared. */
  private linkAllNodes(observer: Observer | undefined): void {
    const { heads, insertsAtHead } = this;
    const { cells, next } = this.nodes;
    const tails = new Int32Array(insertsAtHead ? 0 : heads.length);
    for (let node = 0; node < this.count; node++) {
      const key = cells.keyAt(node) as Key;
      const bucket = this.hash.cellOf(key, heads.length);
      observer?.(arrivalOf(key, { unit: 'bucket', index: bucket }));
      if (insertsAtHead) {
        next[node] = heads[bucket];
        heads[bucket] = node;
      } else {
        this.append(node, bucket, tails);
      }
      observer?.({ kind: 'write', at: this.placeOfNewest(bucket), key });
    }
  }

  private append(node: number, bucket: number, tails: Int32Array): void {
    if (this.heads[bucket] === END) {
      this.heads[bucket] = node;
    } else {
      this.nodes.next[tails[bucket]] = node;
    }
    this.nodes.next[node] = END;
    tails[bucket] = node;
  }

  private placeOfNewest(bucket: number): Place {
    const cell = this.insertsAtHead ? 0 : this.nodes.lengthFrom(this.heads[bucket]) - 1;
    return { unit: 'bucket', index: bucket, cell };
  }

  private chain(bucket: number): Iterable<number> {
    return this.nodes.chainFrom(this.heads[bucket]);
  }

  private chainLengths(): Int32Array {
    return this.nodes.lengthsFrom(this.heads);
  }
}
