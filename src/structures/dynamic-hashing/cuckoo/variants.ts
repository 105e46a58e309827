// The five cuckoo tables. Each is a shape given to the one implementation.
import { RefusalError } from '../../core/errors';
import type { Given } from '../../core/given';
import { canonicalKey, keysOfOneType, quoteKey, type Key } from '../../core/key';
import { checkOptions } from '../../core/options';
import { readGivenTable } from '../given-table';
import { tableAsGiven } from './adopting';
import { CuckooDictionary, type CuckooOptions } from './dictionary';
import {
  blockOptions,
  daryOptions,
  DEFAULT_BLOCK_SIZE,
  DEFAULT_SEARCH,
  DEFAULT_TABLES,
  sizedOptions,
  twoTableOptions,
} from './options';
import type { PlaceKind, SearchName, SecondPlace, Shape } from './shape';

export interface TwoTableCuckooOptions<Value = unknown> extends CuckooOptions<Value> {
  placement?: 'free-cell' | 'first-table';
  secondHash?: 'mixed' | 'quotient';
}

export interface DaryCuckooOptions<Value = unknown> extends CuckooOptions<Value> {
  tables?: number;
  search?: SearchName;
}

export interface SizedCuckooOptions<Value = unknown> extends CuckooOptions<Value> {
  blockSize?: number;
  search?: SearchName;
}

export interface BlockCuckooOptions<Value = unknown> extends SizedCuckooOptions<Value> {
  secondBlock?: 'own-hash' | 'difference';
}

function separateTables(tables: number, search: SearchName): Shape {
  return { kind: 'cell', choices: tables, width: 1, search, secondPlace: 'own-hash' };
}

function twoTables({ placement, secondHash }: TwoTableCuckooOptions): Shape {
  return {
    ...separateTables(2, 'walk'),
    secondPlace: secondHash === 'quotient' ? 'quotient' : 'own-hash',
    insistsOnFirst: placement === 'first-table',
  };
}

function twoPlaces(kind: PlaceKind, options: SizedCuckooOptions, secondPlace: SecondPlace): Shape {
  const { blockSize = DEFAULT_BLOCK_SIZE, search = DEFAULT_SEARCH } = options;
  return { kind, choices: 2, width: blockSize, search, secondPlace };
}

/** Two tables (Pagh and Rodler, 2001). Two cells a lookup, but half of the cells stay empty. */
export class CuckooTable<Value = unknown> extends CuckooDictionary<Value> {
  private readonly cellsOption: number | undefined;

  constructor(keys: Iterable<Key> = [], options: TwoTableCuckooOptions<Value> = {}) {
    checkOptions(twoTableOptions, options);
    super(twoTables(options), keys, options);
    this.cellsOption = options.cells;
  }

  /** The buckets are the cells of both tables, end to end. Their number then stays. */
  adopt(given: Given): void {
    const table = readGivenTable(given, 'cell', this.cellsOption);
    this.takeOver(tableAsGiven(this.blueprint, table, this.table.seed));
  }
}

/** More tables (Fotakis, Pagh, Sanders and Spirakis, 2003). Each costs a miss a scattered read. */
export class DaryCuckooTable<Value = unknown> extends CuckooDictionary<Value> {
  constructor(keys: Iterable<Key> = [], options: DaryCuckooOptions<Value> = {}) {
    checkOptions(daryOptions, options);
    const { tables = DEFAULT_TABLES, search = DEFAULT_SEARCH } = options;
    super(separateTables(tables, search), keys, options);
  }
}

/** Two blocks (Dietzfelbinger and Weidling, 2005). Nearly full, and still two reads a lookup. */
export class BlockCuckooTable<Value = unknown> extends CuckooDictionary<Value> {
  constructor(keys: Iterable<Key> = [], options: BlockCuckooOptions<Value> = {}) {
    checkOptions(blockOptions, options);
    super(twoPlaces('block', options, options.secondBlock ?? 'own-hash'), keys, options);
  }
}

/** Two windows that start at any cell. Fuller than blocks, but not aligned with cache lines. */
export class WindowCuckooTable<Value = unknown> extends CuckooDictionary<Value> {
  constructor(keys: Iterable<Key> = [], options: SizedCuckooOptions<Value> = {}) {
    checkOptions(sizedOptions, options);
    super(twoPlaces('window', options, 'own-hash'), keys, options);
  }
}

function requireString(key: Key): void {
  if (typeof key !== 'string') {
    const shown = quoteKey(canonicalKey(key));
    throw new RefusalError(`This table takes only strings, not ${shown}. Use cuckoo-block.`);
  }
}

/** Blocks with a fingerprint for each string (Weidling), from which its other block follows. */
export class StringCuckooTable<Value = unknown> extends CuckooDictionary<Value> {
  constructor(keys: Iterable<Key> = [], options: SizedCuckooOptions<Value> = {}) {
    checkOptions(sizedOptions, options);
    const strings = keysOfOneType(keys);
    strings.forEach(requireString);
    super(twoPlaces('block', options, 'fingerprint'), strings, options);
  }

  override insert(key: Key, value?: Value): boolean {
    requireString(key);
    return super.insert(key, value);
  }
}
