// The Swiss table of Abseil, Rust and Go: beside the keys lies a control byte for each cell, with
// seven bits of its key's hash. Word arithmetic matches the eight bytes of a group at once, so a
// search reads next to no key but its own, also in a table that is seven eighths full.
import { bitsToNumber } from '../../core/bits';
import { invariant } from '../../core/errors';
import type { Key } from '../../core/key';
import { cellsOption } from '../../core/limits';
import { checkOptions, joinOptions, type MapOptions, type OptionSpec } from '../../core/options';
import { bytesPerKeyFigure, type Figure, type Stats, type Structure } from '../../core/structure';
import { hashFamilyOf, hashOptions, type HashOptions } from '../../hash-functions/families';
import { spreadWarnings } from '../../hash-functions/spread';
import { wordHash } from '../../hash-functions/word-hash';
import { maxLoadOption, ResizingTable } from '../open-addressing/resizing-table';
import { byteAt, Control, Group } from './control-bytes';
import { Groups } from './groups';
import { layoutOf } from './layout';
import { meanHitReads, meanMissReads } from './survey';

export interface SwissTableOptions<Value = unknown> extends HashOptions, MapOptions<Value> {
  cells?: number;
  maxLoad?: number;
}

const DEFAULT_MAX_LOAD = 0.875;
/** Rounded up to a power of two, this doubles a full table, and keeps one full of tombstones. */
const HEADROOM = 1.25;

export const swissTableOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  /* @__PURE__ */ cellsOption(
    'Fixes the size, rounded up to a power of two from 8 on. If not set, it grows and shrinks.',
  ),
  /* @__PURE__ */ maxLoadOption(DEFAULT_MAX_LOAD),
  hashOptions,
);

function fittingSize(least: number): number {
  return Math.max(Group.Cells, 1 << bitsToNumber(least));
}

export class SwissTable<Value = unknown>
  extends ResizingTable<Value, Groups<Value>>
  implements Structure
{
  constructor(keys: Iterable<Key> = [], options: SwissTableOptions<Value> = {}) {
    checkOptions(swissTableOptions, options);
    super(keys, options, {
      hashFamily: (options.hash ?? 'default') === 'default' ? wordHash : hashFamilyOf(options),
      fixedSize: options.cells === undefined ? undefined : fittingSize(options.cells),
      maxLoad: options.maxLoad ?? DEFAULT_MAX_LOAD,
      headroom: HEADROOM,
      fittingSize,
      createCells: (size, hash) => new Groups<Value>(size, hash),
      layoutOf,
    });
  }

  stats(): Stats {
    const { cells } = this;
    const hits = meanHitReads(cells);
    const misses = meanMissReads(cells);
    return {
      bytes: cells.keys.bytes + cells.control.byteLength,
      cells: cells.length,
      groups: cells.groupCount,
      load: this.count / cells.length,
      tombstones: cells.tombstoneCount,
      meanHitGroups: hits.groups,
      meanHitComparisons: hits.comparisons,
      meanMissGroups: misses.groups,
      meanMissComparisons: misses.comparisons,
      rehashes: this.rehashes,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    return [
      { label: 'load', value: stats.load, isShare: true },
      { label: 'groups a hit', value: stats.meanHitGroups },
      { label: 'a miss', value: stats.meanMissGroups },
      { label: 'keys compared a hit', value: stats.meanHitComparisons },
      { label: 'keys compared a miss', value: stats.meanMissComparisons },
      ...(stats.tombstones > 0 ? [{ label: 'tombstones', value: stats.tombstones }] : []),
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  warnings(): string[] {
    const keysByGroup = new Int32Array(this.cells.groupCount);
    for (const key of this.keys()) {
      keysByGroup[this.cells.hashOf(key) >>> Control.TagBits]++;
    }
    return spreadWarnings(keysByGroup);
  }

  override check(): void {
    super.check();
    const { cells } = this;
    let tombstones = 0;
    for (let cell = 0; cell < cells.length; cell++) {
      const key = cells.keys.keyAt(cell);
      const byte = byteAt(cells.control, cell);
      const allowed =
        key === undefined
          ? [Control.Empty, Control.Deleted]
          : [cells.hashOf(key) & Control.TagMask];
      invariant(
        allowed.includes(byte),
        'a control byte is the tag of its key, or says that there is none',
      );
      tombstones += Number(byte === Control.Deleted);
    }
    invariant(tombstones === cells.tombstoneCount, 'tombstones are counted');
  }
}
