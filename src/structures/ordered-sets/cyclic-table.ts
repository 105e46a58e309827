// An implicit set: n of the n + 1 integers of an interval, stored in cyclic order from just after
// the missing one. The first cell then tells the whole set, so every query takes one probe (Yao,
// "Should tables be sorted?", 1981). It beats binary search only because the universe is so small.
import type { KeyProfile } from '../core/catalog-entry';
import { invariant, RefusalError } from '../core/errors';
import { canonicalInteger, quoteKey, type Key } from '../core/key';
import type { KeyCells } from '../core/key-cells';
import type { ArrayRow, Layout } from '../core/layout';
import type { Place } from '../core/observer';
import { checkOptions, type MapOptions } from '../core/options';
import { bytesPerKeyFigure } from '../core/structure';
import type { Figure, Stats, Structure } from '../core/structure';
import { bitLength } from '../core/bits';
import { countProbes } from '../core/observing';
import { cellsLayout, rowOfCells, storeInCells } from './cell-row';
import { LEFT, NONE, RIGHT, type Side } from './comparison-set';
import { PositionedSet } from './positioned-set';
import { sortedEntries } from './sorting';

export function whyNotCyclic({ count, bounds }: KeyProfile): string | undefined {
  const missing = bounds ? bounds.most - bounds.least + 1n - BigInt(count) : 0n;
  return missing > 1n
    ? `needs an interval that lacks at most one key, but this one lacks ${missing}`
    : undefined;
}

/** A position is an offset from the start of the interval, from 0 to `size`. */
export class CyclicTable<Value = unknown> extends PositionedSet<Value> implements Structure {
  readonly size: number;
  private readonly start: bigint;
  private readonly cells: KeyCells<Value>;

  constructor(keys: Iterable<Key> = [], options: MapOptions<Value> = {}) {
    super();
    checkOptions([], options);
    const entries = sortedEntries(keys, options, layoutOf);
    refuseUnlessInterval(entries.keys);
    this.observer = options.observer;
    this.size = entries.keys.length;
    this.start = BigInt(entries.keys[0] ?? 0);
    const afterGap = entries.keys.findIndex((key, index) => this.offsetOf(key) !== index);
    this.cells = storeInCells(entries, Math.max(0, afterGap), options, layoutOf);
  }

  stats(): Stats {
    const probes = countProbes(this, () => this.has(this.start));
    return { bytes: this.cells.bytes, universe: this.size + 1, probes };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const sorted = { label: 'binary search', value: bitLength(this.size) };
    return [
      { label: 'probes a lookup', value: stats.probes, beside: sorted },
      { label: 'universe', value: stats.universe },
      bytesPerKeyFigure(stats, this.size),
    ];
  }

  layout(): Layout {
    return layoutOf([rowOfCells(this.cells)]);
  }

  check(): void {
    for (let cell = 0; cell < this.size; cell++) {
      const offset = this.offsetOf(this.cells.keyAt(cell) as Key);
      invariant(this.cellOf(offset) === cell, 'the keys follow the gap in cyclic order');
    }
    this.checkOrder();
  }

  protected locate(key: Key): number {
    const gap = this.probeForGap();
    const offset = this.offsetOf(key);
    return offset === gap ? NONE : this.inInterval(offset);
  }

  protected neighbour(key: Key, side: Side, orEqual: boolean): number {
    const offset = this.offsetOf(key) + (orEqual ? 0 : side);
    const from = side === LEFT ? Math.min(offset, this.size) : Math.max(offset, 0);
    return this.firstMember(from, side, this.probeForGap());
  }

  protected extreme(side: Side): number {
    const gap = this.probeForGap();
    return side === LEFT ? this.firstMember(0, RIGHT, gap) : this.firstMember(this.size, LEFT, gap);
  }

  protected next(offset: number): number {
    return this.firstMember(offset + 1, RIGHT, this.gap);
  }

  protected keyAt(offset: number): Key {
    return canonicalInteger(this.start + BigInt(offset));
  }

  protected valueAt(offset: number): Value | undefined {
    return this.cells.valueAt(this.cellOf(offset));
  }

  protected placeOf(offset: number): Place {
    return { unit: 'cell', index: this.cellOf(offset) };
  }

  /** The offset of the missing key. It is stored nowhere: it precedes the key in the first cell. */
  private get gap(): number {
    return (this.offsetOf(this.cells.keyAt(0) as Key) + this.size) % (this.size + 1);
  }

  private probeForGap(): number {
    const { gap, start } = this;
    this.observer?.({
      kind: 'probe',
      at: { unit: 'cell', index: 0 },
      key: this.cells.keyAt(0),
      text:
        `The first cell holds ${quoteKey(this.cells.keyAt(0) as Key)}, so of ${start} to ` +
        `${start + BigInt(this.size)} only ${start + BigInt(gap)} is missing.`,
    });
    return gap;
  }

  private firstMember(from: number, side: Side, gap: number): number {
    return this.inInterval(from === gap ? from + side : from);
  }

  private inInterval(offset: number): number {
    return offset >= 0 && offset <= this.size ? offset : NONE;
  }

  /** Inexact only far outside the interval, where that does not matter. */
  private offsetOf(key: Key): number {
    return Number(BigInt(key) - this.start);
  }

  private cellOf(offset: number): number {
    return (offset - this.gap + this.size) % (this.size + 1);
  }
}

function refuseUnlessInterval(sorted: readonly Key[]): void {
  if (sorted.length === 0) {
    return;
  }
  if (typeof sorted[0] === 'string') {
    throw new RefusalError(`A cyclic table holds integers, not ${quoteKey(sorted[0])}.`);
  }
  const bounds = { least: BigInt(sorted[0]), most: BigInt(sorted[sorted.length - 1]) };
  const reason = whyNotCyclic({ type: 'integer', count: sorted.length, bounds });
  if (reason) {
    throw new RefusalError(
      `The keys run from ${bounds.least} to ${bounds.most}. A cyclic table ${reason}. ` +
        'A sorted-array takes any keys.',
    );
  }
}

function layoutOf(rows: ArrayRow[]): Layout {
  return cellsLayout(rows, 'The row starts just after the missing key, and wraps round.');
}
