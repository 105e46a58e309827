// The operations of a dictionary whose keys all live in one array, and when that array is replaced.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { canonicalKey, type Key } from '../../core/key';
import { KeyTypeGuard } from '../../core/key-cells';
import type { Layout } from '../../core/layout';
import { MAX_CELLS } from '../../core/limits';
import type { Observer } from '../../core/observer';
import { asStep } from '../../core/observing';
import { DEFAULT_SEED, type MapOptions, type OptionSpec } from '../../core/options';
import { Random } from '../../core/random';
import type { HashOptions } from '../../hash-functions/families';
import type { HashFamily, HashFunction } from '../../hash-functions/hash-function';
import { changesOnly } from '../common-events';
import { NO_CELL, type CellTable } from './cell-table';
import { fill, placeAfterSearch } from './filling';

/** A table shrinks when it holds this many times fewer keys than it may. */
const SHRINK_FACTOR = 8;

export function maxLoadOption(usual: number): OptionSpec {
  return {
    name: 'maxLoad',
    title: 'max load',
    description: 'Share of cells, tombstones included, at which the table is rebuilt.',
    kind: 'number',
    min: 0.1,
    max: 0.95,
    default: usual,
  };
}

export interface TablePlan<Cells> {
  hashFamily: HashFamily;
  fixedSize: number | undefined;
  /** The share of cells, tombstones included, at which a table that grows is rebuilt. */
  maxLoad: number;
  /** A rebuilt table has room for at least this many times its keys. */
  headroom: number;
  /** The smallest size from `least` on that suits the order of the probes. */
  fittingSize(least: number): number;
  createCells(size: number, hash: HashFunction): Cells;
  layoutOf(cells: Cells): Layout;
}

export abstract class ResizingTable<Value, Cells extends CellTable<Value>> {
  observer: Observer | undefined;

  protected cells: Cells;
  protected isFixed: boolean;
  private keyType: KeyTypeGuard;
  protected count: number;
  protected rehashes = 0;
  private readonly hash: HashFunction;

  protected constructor(
    keys: Iterable<Key>,
    options: HashOptions & MapOptions<Value>,
    protected readonly plan: TablePlan<Cells>,
  ) {
    const entries = distinctEntries(keys, options.values);
    this.observer = options.observer;
    this.hash = plan.hashFamily.draw(new Random(options.seed ?? DEFAULT_SEED), options);
    this.isFixed = plan.fixedSize !== undefined;
    this.keyType = new KeyTypeGuard(entries.keys[0]);
    this.count = entries.keys.length;
    const source = {
      length: this.count,
      keyAt: (position: number): Key => entries.keys[position],
      valueAt: (position: number): Value | undefined => entries.values?.[position],
    };
    this.cells = this.emptyCells(plan.fixedSize ?? this.sizeFor(this.count));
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
      this.rehash(this.count + 1, 'the table is too full');
      this.cells.search(key, this.observer);
    }
    placeAfterSearch(this.cells, key, value, this.observer);
    this.count++;
    return true;
  }

  delete(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    if (this.isMostlyEmpty() && this.cells.search(key) !== NO_CELL) {
      this.rehash(this.count, 'the table is too empty');
    }
    const cell = this.cells.search(key, this.observer);
    if (cell === NO_CELL) {
      return false;
    }
    this.cells.remove(cell, this.observer);
    this.count--;
    return true;
  }

  keys(): IterableIterator<Key> {
    return this.cells.keys.keys();
  }

  layout(): Layout {
    return this.plan.layoutOf(this.cells);
  }

  check(): void {
    const { keys, tombstoneCount, length } = this.cells;
    let stored = 0;
    for (let cell = 0; cell < length; cell++) {
      const key = keys.keyAt(cell);
      if (key !== undefined) {
        stored++;
        invariant(this.cells.search(key) === cell, 'a search for each key ends at its cell');
      }
    }
    invariant(stored === this.count, 'size counts the stored keys');
    invariant(
      this.isFixed || stored + tombstoneCount <= this.plan.maxLoad * length,
      'the load is in bounds',
    );
  }

  protected emptyCells(size: number): Cells {
    return this.plan.createCells(size, this.hash);
  }

  /** Goes on with other cells, whose number then stays. */
  protected takeOver(cells: Cells, keys: readonly Key[]): void {
    this.cells = cells;
    this.count = keys.length;
    this.keyType = new KeyTypeGuard(keys[0]);
    this.isFixed = true;
  }

  private isFull(): boolean {
    const { length, tombstoneCount } = this.cells;
    return !this.isFixed && this.count + tombstoneCount + 1 > this.plan.maxLoad * length;
  }

  private isMostlyEmpty(): boolean {
    const { length } = this.cells;
    return (
      !this.isFixed &&
      SHRINK_FACTOR * this.count < this.plan.maxLoad * length &&
      this.sizeFor(this.plan.headroom * this.count) < length
    );
  }

  private sizeFor(capacity: number): number {
    const least = Math.ceil(capacity / this.plan.maxLoad);
    if (least > MAX_CELLS) {
      throw new RefusalError(`The table would need more than ${MAX_CELLS} cells. Raise maxLoad.`);
    }
    return this.plan.fittingSize(least);
  }

  /** The old table is kept until the new one is complete, so a refusal loses nothing. */
  private rehash(keyCount: number, reason: string): void {
    const old = this.cells;
    const size = this.sizeFor(this.plan.headroom * keyCount);
    this.cells = this.emptyCells(size);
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
