// Open addressing: all keys live in one array, and a key whose cell is taken tries others in a
// fixed order. No pointers and few cache misses; in return the cost soars as the table fills.
// The three schemes differ only in that order.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { canonicalKey, type Key } from '../../core/key';
import { KeyTypeGuard } from '../../core/key-cells';
import type { Layout } from '../../core/layout';
import { cellsOption, MAX_CELLS } from '../../core/limits';
import type { Observer } from '../../core/observer';
import { asStep } from '../../core/observing';
import { DEFAULT_SEED, joinOptions, type MapOptions, type OptionSpec } from '../../core/options';
import { primeAtLeast } from '../../core/primes';
import { Random } from '../../core/random';
import { mean, type Figure, type Stats, type Structure } from '../../core/structure';
import { hashFamilyOf, hashOptions, type HashOptions } from '../../hash-functions/families';
import type { HashFunction } from '../../hash-functions/hash-function';
import { spreadWarnings } from '../../hash-functions/spread';
import { changesOnly } from '../common-events';
import { fill, placeAfterSearch } from './filling';
import { cellsPart, longestCluster, meanMissProbes, searchEveryKey } from './measurements';
import { NO_CELL, ProbedCells } from './probed-cells';
import { sizeWarnings, type Scheme } from './scheme';

export interface OpenAddressingOptions<Value = unknown> extends HashOptions, MapOptions<Value> {
  cells?: number;
  maxLoad?: number;
}

const DEFAULT_MAX_LOAD = 0.75;
const SMALLEST_TABLE = 7;

export const openAddressingOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  /* @__PURE__ */ cellsOption('Fixes the size of the table. If not set, it grows and shrinks.'),
  {
    name: 'maxLoad',
    title: 'max load',
    description: 'Share of cells, tombstones included, at which the table is rebuilt.',
    kind: 'number',
    min: 0.1,
    max: 0.95,
    default: DEFAULT_MAX_LOAD,
  },
  hashOptions,
);

export abstract class OpenAddressingTable<Value = unknown> implements Structure {
  observer: Observer | undefined;

  private readonly hash: HashFunction;
  private readonly isFixed: boolean;
  private readonly maxLoad: number;
  private readonly keyType: KeyTypeGuard;
  private cells: ProbedCells<Value>;
  private count: number;
  private rehashes = 0;

  protected constructor(
    keys: Iterable<Key>,
    options: OpenAddressingOptions<Value>,
    private readonly scheme: Scheme,
  ) {
    const entries = distinctEntries(keys, options.values);
    this.observer = options.observer;
    this.hash = hashFamilyOf(options).draw(new Random(options.seed ?? DEFAULT_SEED), options);
    this.isFixed = options.cells !== undefined;
    this.maxLoad = Math.min(options.maxLoad ?? DEFAULT_MAX_LOAD, scheme.safeLoad ?? 1);
    this.keyType = new KeyTypeGuard(entries.keys[0]);
    this.count = entries.keys.length;
    const size = options.cells ?? this.sizeFor(this.count);
    const source = {
      length: this.count,
      keyAt: (position: number): Key => entries.keys[position],
      valueAt: (position: number): Value | undefined => entries.values?.[position],
    };
    this.cells = new ProbedCells(size, this.hash, scheme);
    options.onStage?.(() => this.layout());
    fill(this.cells, source, this.count, this.observer);
  }

  get size(): number {
    return this.count;
  }

  has(key: Key): boolean {
    return this.cells.search(canonicalKey(key), this.observer) !== NO_CELL;
  }

  get(key: Key): Value | undefined {
    const cell = this.cells.search(canonicalKey(key), this.observer);
    return cell === NO_CELL ? undefined : this.cells.keys.valueAt(cell);
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = canonicalKey(anyKey);
    this.keyType.admit(key, this.count);
    const existing = this.cells.search(key, this.observer);
    if (existing !== NO_CELL) {
      this.cells.keys.replaceValue(existing, value);
      return false;
    }
    if (this.isFull()) {
      this.rehash(2 * (this.count + 1), 'the table is too full');
      this.cells.search(key, this.observer);
    }
    placeAfterSearch(this.cells, key, value, this.observer);
    this.count++;
    return true;
  }

  delete(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    if (this.isMostlyEmpty() && this.cells.search(key) !== NO_CELL) {
      this.rehash(2 * this.count, 'the table is too empty');
    }
    const cell = this.cells.search(key, this.observer);
    if (cell === NO_CELL) {
      return false;
    }
    if (this.scheme.shiftsBack) {
      this.cells.closeGap(cell, this.observer);
    } else {
      this.cells.bury(cell, this.observer);
    }
    this.count--;
    return true;
  }

  keys(): IterableIterator<Key> {
    return this.cells.keys.keys();
  }

  stats(): Stats {
    const { cells } = this;
    const hits = searchEveryKey(cells);
    return {
      bytes: cells.keys.bytes + cells.tombstones.byteLength,
      cells: cells.length,
      load: this.count / cells.length,
      tombstones: cells.tombstoneCount,
      meanHitProbes: mean(hits.totalProbes, this.count),
      maxHitProbes: hits.mostProbes,
      meanMissProbes: meanMissProbes(cells),
      longestCluster: longestCluster(cells),
      rehashes: this.rehashes,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const formula = (expected: (load: number) => number): Figure['beside'] =>
      stats.load > 0 && stats.load < 1
        ? { label: 'formula', value: expected(stats.load) }
        : undefined;
    return [
      { label: 'load', value: stats.load, isShare: true },
      {
        label: 'probes a hit',
        value: stats.meanHitProbes,
        beside: formula(this.scheme.expectedHit),
      },
      { label: 'a miss', value: stats.meanMissProbes, beside: formula(this.scheme.expectedMiss) },
      { label: 'longest cluster', value: stats.longestCluster },
      ...(stats.tombstones > 0 ? [{ label: 'tombstones', value: stats.tombstones }] : []),
    ];
  }

  warnings(): string[] {
    const keysByHome = new Int32Array(this.cells.length);
    for (const key of this.keys()) {
      keysByHome[this.cells.homeOf(key)]++;
    }
    const onSize = this.isFixed ? sizeWarnings(this.scheme, this.cells.length) : [];
    return [...spreadWarnings(keysByHome), ...onSize];
  }

  layout(): Layout {
    return [cellsPart(this.cells)];
  }

  check(): void {
    const { keys, tombstones, tombstoneCount, length } = this.cells;
    const reachable = searchEveryKey(this.cells).found;
    const buried = tombstones.filter((mark, cell) => mark === 1 && keys.isEmpty(cell)).length;
    invariant([...this.keys()].length === this.count, 'size counts the stored keys');
    invariant(reachable === this.count, 'a search for each key ends at its cell');
    invariant(buried === tombstoneCount, 'tombstones are counted, and hold no key');
    invariant(
      this.isFixed || this.count + buried <= this.maxLoad * length,
      'the load is in bounds',
    );
  }

  private isFull(): boolean {
    const { length, tombstoneCount } = this.cells;
    return !this.isFixed && this.count + tombstoneCount + 1 > this.maxLoad * length;
  }

  private isMostlyEmpty(): boolean {
    const { length } = this.cells;
    return (
      !this.isFixed &&
      8 * this.count < this.maxLoad * length &&
      this.sizeFor(2 * this.count) < length
    );
  }

  /** A prime, so that a hash function that merely divides has a fair chance. */
  private sizeFor(keyCount: number): number {
    const least = Math.max(SMALLEST_TABLE, Math.ceil(keyCount / this.maxLoad));
    if (least > MAX_CELLS) {
      throw new RefusalError(`The table would need more than ${MAX_CELLS} cells. Raise maxLoad.`);
    }
    return this.scheme.fittingSize(primeAtLeast(least));
  }

  /** The old table is kept until the new one is complete, so a refusal loses nothing. */
  private rehash(capacity: number, reason: string): void {
    const old = this.cells;
    const size = this.sizeFor(capacity);
    this.cells = new ProbedCells(size, this.hash, this.scheme);
    try {
      this.observer?.({ kind: 'rehash', reason, size });
      fill(this.cells, old.keys, this.count, changesOnly(asStep('refill', this.observer)));
    } catch (error) {
      this.cells = old;
      throw error;
    }
    this.rehashes++;
  }
}
