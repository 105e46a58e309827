// The cells of a Robin Hood table. Along a cluster, the keys stand in the order of their homes.
// A key's distance from home is worked out from its hash, so that it takes no memory.
import type { Key } from '../../core/key';
import type { Observer } from '../../core/observer';
import { NO_CELL } from './cell-table';
import { placeOf, ProbedCells } from './probed-cells';
import {
  carriedProbe,
  searchProbe,
  seating,
  shiftProbe,
  type Traveller,
} from './robin-hood-events';

export class RobinHoodCells<Value> extends ProbedCells<Value> {
  /** An insert must know that a cell is free before it moves the first key. */
  private keyCount = 0;

  /** It also ends at a key that is nearer to its home, whose cell the wanted key would have taken. */
  override probeFor(key: Key, observer?: Observer): number {
    let cell = this.homeOf(key);
    this.freeCell = NO_CELL;
    for (let distance = 0; distance < this.length; distance++) {
      this.probes = distance + 1;
      observer?.(searchProbe(this, cell, key, distance));
      if (this.keys.holds(cell, key)) {
        return cell;
      }
      if (this.isOpenAt(cell, distance)) {
        this.freeCell = cell;
        return NO_CELL;
      }
      cell = this.cellAfter(cell);
    }
    return NO_CELL;
  }

  override distanceAt(cell: number): number | undefined {
    const key = this.keys.keyAt(cell);
    return key === undefined ? undefined : (cell - this.homeOf(key) + this.length) % this.length;
  }

  override put(cell: number, key: Key, value: Value | undefined): void {
    this.keyCount += Number(this.keys.isEmpty(cell));
    super.put(cell, key, value);
  }

  override place(key: Key, value: Value | undefined, observer?: Observer): boolean {
    if (this.keyCount === this.length) {
      return false;
    }
    let cell = this.freeCell;
    let evicted = this.seat(
      { key, value, from: NO_CELL, distance: this.probes - 1 },
      cell,
      observer,
    );
    while (evicted) {
      cell = this.cellAfter(cell);
      evicted.distance++;
      this.probes++;
      observer?.(carriedProbe(this, cell, evicted));
      if (this.isOpenAt(cell, evicted.distance)) {
        evicted = this.seat(evicted, cell, observer);
      }
    }
    return true;
  }

  /** Each later key moves back by one, up to an empty cell or a key that is at home. */
  override remove(cell: number, observer?: Observer): void {
    const { keys } = this;
    const removed = keys.keyAt(cell) as Key;
    keys.clear(cell);
    this.keyCount--;
    observer?.({ kind: 'remove', at: placeOf(cell), key: removed });
    for (let gap = cell; ; gap = this.cellAfter(gap)) {
      const later = this.cellAfter(gap);
      const key = keys.keyAt(later);
      observer?.(shiftProbe(this, later));
      if (key === undefined || this.distanceAt(later) === 0) {
        return;
      }
      keys.copyFrom(keys, later, gap);
      keys.clear(later);
      observer?.({ kind: 'move', from: placeOf(later), at: placeOf(gap), key });
    }
  }

  /** Whether a key that has come so far may have the cell. On a tie, the resident stays. */
  private isOpenAt(cell: number, distance: number): boolean {
    const residentDistance = this.distanceAt(cell);
    return residentDistance === undefined || residentDistance < distance;
  }

  /** Returns the key that gives way, if the cell held one. */
  private seat(
    traveller: Traveller<Value>,
    cell: number,
    observer: Observer | undefined,
  ): Traveller<Value> | undefined {
    const evicted = this.residentOf(cell);
    this.put(cell, traveller.key, traveller.value);
    this.keyInHand = evicted?.key;
    observer?.(seating(traveller, cell, evicted?.key));
    return evicted;
  }

  private residentOf(cell: number): Traveller<Value> | undefined {
    const key = this.keys.keyAt(cell);
    if (key === undefined) {
      return undefined;
    }
    return {
      key,
      value: this.keys.valueAt(cell),
      from: cell,
      distance: this.distanceAt(cell) ?? 0,
    };
  }

  private cellAfter(cell: number): number {
    return cell + 1 === this.length ? 0 : cell + 1;
  }
}
