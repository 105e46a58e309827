// Open addressing: all keys live in one array, and a key whose cell is taken tries others in a
// fixed order. No pointers and few cache misses; in return the cost soars as the table fills.
// The schemes differ in that order, and in who gives way.
import { invariant } from '../../core/errors';
import type { Given } from '../../core/given';
import type { Key } from '../../core/key';
import { cellsOption } from '../../core/limits';
import { joinOptions, type MapOptions, type OptionSpec } from '../../core/options';
import { primeAtLeast } from '../../core/primes';
import type { Figure, Stats, Structure } from '../../core/structure';
import { hashFamilyOf, hashOptions, type HashOptions } from '../../hash-functions/families';
import { spreadWarnings } from '../../hash-functions/spread';
import { readGivenTable, refuseTombstones } from '../given-table';
import { fillAsGiven } from './adopting';
import { cellsPart, longestCluster, meanOverMisses, searchEveryKey } from './measurements';
import { ProbedCells } from './probed-cells';
import { maxLoadOption, ResizingTable, type TablePlan } from './resizing-table';
import { sizeWarnings, type Scheme } from './scheme';

export interface OpenAddressingOptions<Value = unknown> extends HashOptions, MapOptions<Value> {
  cells?: number;
  maxLoad?: number;
}

const DEFAULT_MAX_LOAD = 0.75;
const SMALLEST_TABLE = 7;
const HEADROOM = 2;

export const openAddressingOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  /* @__PURE__ */ cellsOption('Fixes the size of the table. If not set, it grows and shrinks.'),
  /* @__PURE__ */ maxLoadOption(DEFAULT_MAX_LOAD),
  hashOptions,
);

function planOf<Value>(
  options: OpenAddressingOptions<Value>,
  scheme: Scheme,
): TablePlan<ProbedCells<Value>> {
  const Cells = scheme.cellsClass ?? ProbedCells;
  return {
    hashFamily: hashFamilyOf(options),
    fixedSize: options.cells,
    maxLoad: Math.min(options.maxLoad ?? DEFAULT_MAX_LOAD, scheme.safeLoad ?? 1),
    headroom: HEADROOM,
    // A prime, so that a hash function that merely divides has a fair chance.
    fittingSize: (least) => scheme.fittingSize(primeAtLeast(Math.max(SMALLEST_TABLE, least))),
    createCells: (size, hash) => new Cells<Value>(size, hash, scheme),
    layoutOf: (cells) => [cellsPart(cells)],
  };
}

export abstract class OpenAddressingTable<Value = unknown>
  extends ResizingTable<Value, ProbedCells<Value>>
  implements Structure
{
  protected constructor(
    keys: Iterable<Key>,
    options: OpenAddressingOptions<Value>,
    private readonly scheme: Scheme,
  ) {
    super(keys, options, planOf(options, scheme));
  }

  /** The table keeps the given number of cells from then on, as with the option `cells`. */
  adopt(given: Given): void {
    const table = readGivenTable(given, 'cell', this.plan.fixedSize);
    if (this.scheme.shiftsBack) {
      refuseTombstones(table, 'Cell', 'this table deletes by shifting keys back');
    }
    const cells = this.emptyCells(table.length);
    fillAsGiven(cells, table);
    this.takeOver(cells, table.keys);
  }

  stats(): Stats {
    const { cells } = this;
    const hits = searchEveryKey(cells);
    return {
      bytes: cells.keys.bytes + cells.tombstones.byteLength,
      cells: cells.length,
      load: this.count / cells.length,
      tombstones: cells.tombstoneCount,
      meanHitProbes: hits.mean,
      maxHitProbes: hits.most,
      hitProbeVariance: hits.variance,
      meanMissProbes: meanOverMisses(cells, () => cells.probes),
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
      ...(this.ownFigures?.(stats) ?? []),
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

  override check(): void {
    super.check();
    const { keys, tombstones, tombstoneCount } = this.cells;
    const buried = tombstones.filter((mark, cell) => mark === 1 && keys.isEmpty(cell)).length;
    invariant(buried === tombstoneCount, 'tombstones are counted, and hold no key');
    invariant(buried === 0 || !this.scheme.shiftsBack, 'shifting back leaves no tombstone');
  }

  /** Those that only this scheme has. */
  protected ownFigures?(stats: Stats): Figure[];
}
