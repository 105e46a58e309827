// One table of open addressing, of a fixed size. Growing means making another.
import type { Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { Observer } from '../../core/observer';
import type { HashFunction } from '../../hash-functions/hash-function';

export const NO_CELL = -1;

/** The order in which a key tries the cells. */
export interface ProbeSequence {
  /** A number that belongs to the key, where the sequence needs one. */
  stepOf?(key: Key, cellCount: number): number;
  /** The cell of probe number `probe`, counted from 0, given the cell of the probe before. */
  next(previous: number, probe: number, step: number, cellCount: number): number;
}

export class ProbedCells<Value> {
  readonly keys: KeyCells<Value>;
  readonly tombstones: Uint8Array;
  tombstoneCount = 0;

  /** Of the latest search: how many cells it read, and the first that a new key could take. */
  probes = 0;
  freeCell = NO_CELL;

  constructor(
    readonly length: number,
    private readonly hash: HashFunction,
    private readonly sequence: ProbeSequence,
  ) {
    this.keys = new KeyCells(length);
    this.tombstones = new Uint8Array(length);
  }

  homeOf(key: Key): number {
    return this.hash.cellOf(key, this.length);
  }

  /** The key's cell, or `NO_CELL`. It ends at an empty cell, or when it has made a full round. */
  search(key: Key, observer?: Observer): number {
    const { keys, length, sequence } = this;
    const step = sequence.stepOf?.(key, length) ?? 0;
    observer?.({ kind: 'compute', name: 'hash', value: this.hash.describe(key, length) });
    if (step !== 0) {
      observer?.({ kind: 'compute', name: 'step', value: step });
    }
    this.freeCell = NO_CELL;
    let cell = this.homeOf(key);
    for (this.probes = 1; ; this.probes++) {
      const isTombstone = this.tombstoneCount > 0 && this.tombstones[cell] === 1;
      observer?.({
        kind: 'probe',
        at: { unit: 'cell', index: cell },
        key: keys.keyAt(cell),
        value: isTombstone ? 'a tombstone' : undefined,
      });
      if (keys.holds(cell, key)) {
        return cell;
      }
      const isEmpty = keys.isEmpty(cell);
      if (isEmpty && this.freeCell === NO_CELL) {
        this.freeCell = cell;
      }
      if ((isEmpty && !isTombstone) || this.probes === length) {
        return NO_CELL;
      }
      cell = sequence.next(cell, this.probes, step, length);
    }
  }

  put(cell: number, key: Key, value: Value | undefined): void {
    this.tombstoneCount -= this.tombstones[cell];
    this.tombstones[cell] = 0;
    this.keys.put(cell, key, value);
  }

  bury(cell: number): void {
    this.keys.clear(cell);
    this.tombstones[cell] = 1;
    this.tombstoneCount++;
  }

  /** For linear probing: empties a cell, and moves up each later key that would now be cut off. */
  closeGap(cell: number, observer?: Observer): void {
    const { keys, length } = this;
    const distance = (from: number, to: number): number => (to - from + length) % length;
    let gap = cell;
    keys.clear(gap);
    for (let later = (gap + 1) % length; ; later = (later + 1) % length) {
      const key = keys.keyAt(later);
      observer?.({ kind: 'probe', at: { unit: 'cell', index: later }, key });
      if (key === undefined) {
        return;
      }
      if (distance(this.homeOf(key), later) >= distance(gap, later)) {
        keys.copyFrom(keys, later, gap);
        keys.clear(later);
        observer?.({
          kind: 'move',
          from: { unit: 'cell', index: later },
          at: { unit: 'cell', index: gap },
          key,
        });
        gap = later;
      }
    }
  }
}
