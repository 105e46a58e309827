// What all cuckoo tables share: the operations of a dictionary, and growth. Lookups and deletes
// take constant time in the worst case; an insert only on average, since it may have to rehash.
import { distinctEntries } from '../../core/distinct-keys';
import { canonicalKey, type Key } from '../../core/key';
import { KeyTypeGuard } from '../../core/key-cells';
import type { Layout } from '../../core/layout';
import { MAX_CELLS, TableFullError } from '../../core/limits';
import type { Observer } from '../../core/observer';
import { asStep } from '../../core/observing';
import { DEFAULT_SEED, type MapOptions } from '../../core/options';
import {
  bytesPerKeyFigure,
  mean,
  type Figure,
  type Stats,
  type Structure,
} from '../../core/structure';
import type { HashOptions } from '../../hash-functions/families';
import { changesOnly, landingOf } from '../common-events';
import { BreadthFirstSearch } from './breadth-first';
import { reportRetry, reportStuck } from './events';
import { FixedTable, type Blueprint, type Eviction } from './fixed-table';
import { layoutOf } from './layout';
import { placeOfCell } from './numbering';
import {
  cellsFor,
  contentsWith,
  fill,
  keysBeforeGrowing,
  rebuild,
  type Attempt,
  type Contents,
} from './rebuild';
import { NONE, publishedLoadLimit, usableCells, type Shape } from './shape';
import { cellHolding, checkTable, totalHitProbes, warningsOf } from './survey';
import { RandomWalk } from './walk';

export interface CuckooOptions<Value = unknown> extends HashOptions, MapOptions<Value> {
  cells?: number;
}

const BYTES_PER_VALUE = 8;

/** The steps of an insert that rehash, each with its reason. */
const REASONS = { grow: 'the table is too full', 'give up': 'no eviction made room' };
type RehashStep = keyof typeof REASONS;

function evictionFor(table: FixedTable): Eviction {
  return table.shape.search === 'walk' ? new RandomWalk(table) : new BreadthFirstSearch(table);
}

export abstract class CuckooDictionary<Value = unknown> implements Structure {
  protected readonly blueprint: Blueprint;
  private isFixed: boolean;
  private keyType: KeyTypeGuard;
  protected table: FixedTable<Value>;
  /** During a rehash that is watched, the table that is being filled. */
  private nextTable: FixedTable<Value> | undefined = undefined;
  private mostKeys: number;
  private rehashes = 0;

  protected constructor(shape: Shape, keys: Iterable<Key>, options: CuckooOptions<Value>) {
    const { hash, a, b, p } = options;
    const accesses = { stringHashes: 0, stringComparisons: 0 };
    const contents = distinctEntries(keys, options.values);
    this.blueprint = { shape, hashOptions: { hash, a, b, p }, accesses, evictionFor };
    this.isFixed = options.cells !== undefined;
    this.keyType = new KeyTypeGuard(contents.keys[0]);
    const { table, homeless } = this.firstTable(contents, options);
    this.table = table;
    this.mostKeys = this.isFixed ? Infinity : keysBeforeGrowing(table);
    if (homeless !== undefined) {
      throw this.refusal(homeless, contents.keys.length, 'give up');
    }
  }

  get observer(): Observer | undefined {
    return this.table.observer;
  }

  set observer(observer: Observer | undefined) {
    this.table.observer = observer;
  }

  get size(): number {
    return this.table.count;
  }

  has(key: Key): boolean {
    return this.table.has(canonicalKey(key));
  }

  get(key: Key): Value | undefined {
    const cell = this.table.find(canonicalKey(key));
    return cell === NONE ? undefined : this.table.values?.[cell];
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = canonicalKey(anyKey);
    const table = this.table;
    this.keyType.admit(key, table.count);
    const existing = table.find(key);
    if (existing !== NONE) {
      if (value !== undefined) {
        table.setValue(existing, value);
      }
      return false;
    }
    if (table.count >= this.mostKeys) {
      this.rehashWith(key, value, 2 * table.cellCount, 'grow');
    } else if (!table.addLocated(key, value)) {
      this.rehashWith(key, value, table.cellCount, 'give up');
    }
    return true;
  }

  delete(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    const cell = this.table.find(key);
    if (cell === NONE) {
      return false;
    }
    this.table.remove(cell);
    this.observer?.({ kind: 'remove', at: placeOfCell(this.table, cell), key });
    return true;
  }

  *keys(): IterableIterator<Key> {
    const table = this.table;
    for (let cell = 0; cell < table.cellCount; cell++) {
      const key = table.cells.keyAt(cell);
      if (key !== undefined) {
        yield key;
      }
    }
  }

  /** `moves` counts from the latest rehash on. `searchBytes` is working memory, beside `bytes`. */
  stats(): Stats {
    const table = this.table;
    return {
      bytes: table.cells.bytes + BYTES_PER_VALUE * (table.values?.length ?? 0),
      searchBytes: table.eviction.bytes,
      cells: table.cellCount,
      load: table.count / table.cellCount,
      meanHitProbes: mean(totalHitProbes(table), table.count),
      moves: table.moves,
      rehashes: this.rehashes,
      ...this.blueprint.accesses,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const { shape } = this.table;
    const limit = publishedLoadLimit(shape);
    const beside = limit === undefined ? undefined : { label: 'published limit', value: limit };
    const worstCase = { label: 'at most', value: shape.choices };
    return [
      { label: 'load', value: stats.load, isShare: true, beside },
      { label: 'probes a hit', value: stats.meanHitProbes, beside: worstCase },
      { label: 'moves/key', value: mean(stats.moves, this.size) },
      bytesPerKeyFigure(stats, this.size),
    ];
  }

  warnings(): string[] {
    return warningsOf(this.table);
  }

  layout(): Layout {
    return layoutOf(this.nextTable ?? this.table);
  }

  check(): void {
    checkTable(this.table);
  }

  /** Goes on with another table, whose size then stays. */
  protected takeOver(table: FixedTable<Value>): void {
    table.observer = this.observer;
    this.table = table;
    this.isFixed = true;
    this.mostKeys = Infinity;
    const [example] = this.keys();
    this.keyType = new KeyTypeGuard(example);
  }

  private firstTable(contents: Contents<Value>, options: CuckooOptions<Value>): Attempt<Value> {
    const { blueprint } = this;
    const seed = options.seed ?? DEFAULT_SEED;
    const watch = (table: FixedTable<Value>, homeless?: Key): void => {
      table.observer = options.observer;
      options.onStage?.(() => layoutOf(table));
      if (homeless !== undefined) {
        reportRetry(table, homeless);
      }
    };
    if (options.cells === undefined) {
      const leastCells = cellsFor(blueprint.shape, contents.keys.length);
      return rebuild(blueprint, contents, leastCells, seed, watch);
    }
    const table = new FixedTable<Value>(
      blueprint,
      usableCells(blueprint.shape, options.cells),
      seed,
    );
    watch(table);
    return { table, homeless: fill(table, contents) };
  }

  private rehashWith(
    key: Key,
    value: Value | undefined,
    leastCells: number,
    step: RehashStep,
  ): void {
    const old = this.table;
    const attempt = this.isFixed
      ? undefined
      : this.rebuilt(contentsWith(old, key, value), leastCells, step);
    if (!attempt || attempt.homeless !== undefined) {
      throw this.refusal(key, old.count + 1, step);
    }
    const { table } = attempt;
    this.table = table;
    this.mostKeys = keysBeforeGrowing(table);
    this.rehashes++;
    table.observer = old.observer;
    table.observer?.({ ...landingOf(key, placeOfCell(table, cellHolding(table, key))), step });
  }

  private rebuilt(contents: Contents<Value>, leastCells: number, step: RehashStep): Attempt<Value> {
    const { seed } = this.table;
    const observer = asStep(step, this.observer);
    const watch = (table: FixedTable<Value>, homeless: Key | undefined): void => {
      this.nextTable = table;
      table.observer = changesOnly(observer);
      if (homeless === undefined) {
        observer?.({ kind: 'rehash', reason: REASONS[step], size: table.cellCount / table.stride });
      } else {
        reportRetry(table, homeless);
      }
    };
    try {
      return rebuild(this.blueprint, contents, leastCells, seed, observer && watch);
    } finally {
      this.nextTable = undefined;
    }
  }

  /** Reports that the located `key` is stuck, and makes the error to throw. */
  private refusal(key: Key, wantedKeys: number, step: RehashStep): TableFullError {
    reportStuck(this.table, key, step);
    return new TableFullError(key, this.remedy(wantedKeys));
  }

  private remedy(wantedKeys: number): string {
    const { shape, hashOptions } = this.blueprint;
    const { hash = 'default' } = hashOptions;
    const needed = usableCells(shape, cellsFor(shape, wantedKeys));
    if (needed > MAX_CELLS) {
      return `A table has at most ${MAX_CELLS} cells. Split the keys over several tables.`;
    }
    if (this.isFixed && needed > this.table.cellCount) {
      return `Set cells to about ${needed} or more, or leave it unset so that the table grows.`;
    }
    const otherHash = hash === 'default' ? 'another seed' : 'the default hash';
    return this.isFixed
      ? `Too many keys share its places. Try ${otherHash} or more cells, or leave cells unset.`
      : `The ${hash} hash gives too many keys the same places, also in larger tables. Use ${otherHash}, or chaining.`;
  }
}
