// One table of open addressing, of a fixed size. Growing means making another.
import { quoteKey, type Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { Observer, Place } from '../../core/observer';
import { hashEvent, type HashFunction } from '../../hash-functions/hash-function';
import { NO_CELL, type CellTable } from './cell-table';

export function placeOf(cell: number): Place {
  return { unit: 'cell', index: cell };
}

/** The order in which a key tries the cells. */
export interface ProbeSequence {
  /** A number that belongs to the key, where the sequence needs one. */
  stepOf?(key: Key, cellCount: number): number;
  /** The cell of probe number `probe`, counted from 0, given the cell of the probe before. */
  next(previous: number, probe: number, step: number, cellCount: number): number;
  /** Delete by moving later keys up, not by leaving a tombstone. */
  shiftsBack?: boolean;
}

export class ProbedCells<Value> implements CellTable<Value> {
  readonly keys: KeyCells<Value>;
  readonly tombstones: Uint8Array;
  tombstoneCount = 0;

  /** Of the latest search: how many cells it read, and the first that a new key could take. */
  probes = 0;
  freeCell = NO_CELL;
  /** In the middle of an insert, a key that has had to give up its cell. */
  keyInHand: Key | undefined = undefined;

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

  startOf(key: Key): Place {
    return placeOf(this.homeOf(key));
  }

  search(key: Key, observer?: Observer): number {
    observer?.(hashEvent(this.hash, key, this.length));
    return this.probeFor(key, observer);
  }

  /** It ends at an empty cell, or when it has made a full round. */
  probeFor(key: Key, observer?: Observer): number {
    const { keys, length, sequence } = this;
    const step = sequence.stepOf?.(key, length) ?? 0;
    if (step !== 0) {
      observer?.({ kind: 'compute', name: 'step', value: step, step: 'second hash' });
    }
    this.freeCell = NO_CELL;
    let cell = this.homeOf(key);
    for (this.probes = 1; ; this.probes++) {
      const isTombstone = this.tombstoneCount > 0 && this.tombstones[cell] === 1;
      observer?.({
        kind: 'probe',
        at: placeOf(cell),
        key: keys.keyAt(cell),
        value: isTombstone ? 'a tombstone' : undefined,
        step: this.outcomeAt(cell, key),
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

  /**
   * The jumps from the home of the key in `cell` to there. Unlike a search it changes nothing and
   * crosses gaps, so it can be asked in the middle of an operation.
   */
  distanceAt(cell: number): number | undefined {
    const { length, sequence } = this;
    const key = this.keys.keyAt(cell);
    if (key === undefined) {
      return undefined;
    }
    const step = sequence.stepOf?.(key, length) ?? 0;
    let jumps = 0;
    for (let at = this.homeOf(key); at !== cell && jumps < length;) {
      at = sequence.next(at, ++jumps, step, length);
    }
    return jumps;
  }

  put(cell: number, key: Key, value: Value | undefined): void {
    this.tombstoneCount -= this.tombstones[cell];
    this.tombstones[cell] = 0;
    this.keys.put(cell, key, value);
  }

  place(key: Key, value: Value | undefined, observer?: Observer): boolean {
    if (this.freeCell === NO_CELL) {
      return false;
    }
    this.put(this.freeCell, key, value);
    observer?.({ kind: 'write', at: placeOf(this.freeCell), key });
    return true;
  }

  remove(cell: number, observer?: Observer): void {
    if (this.sequence.shiftsBack) {
      this.closeGap(cell, observer);
    } else {
      this.bury(cell, observer);
    }
  }

  putTombstone(cell: number): void {
    this.keys.clear(cell);
    this.tombstones[cell] = 1;
    this.tombstoneCount++;
  }

  private bury(cell: number, observer?: Observer): void {
    const key = this.keys.keyAt(cell) as Key;
    this.putTombstone(cell);
    observer?.({
      kind: 'remove',
      at: placeOf(cell),
      key,
      text: `Take ${quoteKey(key)} out of cell ${cell}, and leave a tombstone so that searches go on past it.`,
    });
  }

  /** For linear probing: empties a cell, and moves up each later key that would now be cut off. */
  private closeGap(cell: number, observer?: Observer): void {
    const { keys, length } = this;
    const distance = (from: number, to: number): number => (to - from + length) % length;
    const removed = keys.keyAt(cell) as Key;
    let gap = cell;
    keys.clear(gap);
    observer?.({ kind: 'remove', at: placeOf(cell), key: removed });
    for (let later = (gap + 1) % length; ; later = (later + 1) % length) {
      const key = keys.keyAt(later);
      if (key === undefined) {
        observer?.({
          kind: 'probe',
          at: placeOf(later),
          text: `Cell ${later} is empty, so no other key is cut off.`,
          step: 'cluster end',
        });
        return;
      }
      const home = this.homeOf(key);
      const isCutOff = distance(home, later) >= distance(gap, later);
      observer?.({
        kind: 'probe',
        at: placeOf(later),
        key,
        text: verdictOn(key, later, home, isCutOff),
        step: 'later key',
      });
      if (isCutOff) {
        keys.copyFrom(keys, later, gap);
        keys.clear(later);
        observer?.({ kind: 'move', from: placeOf(later), at: placeOf(gap), key });
        gap = later;
      }
    }
  }

  /** What a search for `key` makes of the cell. */
  private outcomeAt(cell: number, key: Key): string {
    if (this.keys.holds(cell, key)) {
      return 'match';
    }
    return this.keys.isEmpty(cell) && this.tombstones[cell] === 0 ? 'empty' : 'pass';
  }
}

function verdictOn(key: Key, cell: number, home: number, isCutOff: boolean): string {
  const verdict = isCutOff
    ? `the gap cuts off from its home, cell ${home}`
    : `stays: its home, cell ${home}, lies after the gap`;
  return `Cell ${cell} holds ${quoteKey(key)}, which ${verdict}.`;
}
