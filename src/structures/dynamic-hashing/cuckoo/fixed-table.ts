// A cuckoo table of one size with one draw of hash functions. A lookup reads a key's places and
// nothing else; an insert pays for that by moving other keys out of the way.
//
// One cell past the end is the hand. It holds the key that has no place yet, so that every step
// of an eviction is a swap, which cannot lose a key and can be undone.
import type { Key } from '../../core/key';
import { emptyArray } from '../../core/key-cells';
import type { Observer } from '../../core/observer';
import { Random } from '../../core/random';
import type { HashOptions } from '../../hash-functions/families';
import { swapItems, WideCells, type Cells, type StringAccesses } from './cells';
import { reportLookupProbe, reportPlaces, reportRoomProbe } from './events';
import { Locator } from './locator';
import { NarrowCells } from './narrow-cells';
import { placeOfCell } from './numbering';
import { NONE, placeCountOf, strideOf, usesDifference, type Shape } from './shape';
import type { TableView } from './table-view';

/** A way to make room when all places of a new key are full. */
export interface Eviction {
  /** Memory that it keeps for its searches. */
  readonly bytes: number;
  /** Brings the key in the hand into the table and returns the moves, or NONE with no change. */
  run(): number;
}

/** What stays the same when a table is rebuilt. */
export interface Blueprint {
  shape: Shape;
  hashOptions: HashOptions;
  accesses: StringAccesses;
  evictionFor(table: FixedTable): Eviction;
}

export class FixedTable<Value = unknown> implements TableView {
  observer: Observer | undefined;
  cells: Cells;
  values: (Value | undefined)[] | undefined;
  count = 0;
  /** Keys that inserts have moved. */
  moves = 0;

  readonly shape: Shape;
  readonly width: number;
  readonly stride: number;
  readonly placeCount: number;
  readonly hand: number;
  readonly locator: Locator;
  readonly eviction: Eviction;
  /** The places of the key that was last looked for. */
  readonly places: Int32Array;
  readonly accesses: StringAccesses;
  /** How many of its places a new key tries before it evicts. */
  readonly choicesTried: number;

  constructor(
    blueprint: Blueprint,
    readonly cellCount: number,
    readonly seed: number,
  ) {
    const { shape, accesses } = blueprint;
    const random = new Random(seed);
    this.shape = shape;
    this.accesses = accesses;
    this.width = shape.width;
    this.stride = strideOf(shape);
    this.placeCount = placeCountOf(shape, cellCount);
    this.hand = cellCount;
    this.choicesTried = shape.insistsOnFirst ? 1 : shape.choices;
    this.places = new Int32Array(shape.choices);
    this.locator = new Locator(shape, this.placeCount, blueprint.hashOptions, random);
    this.cells =
      shape.secondPlace === 'fingerprint'
        ? new WideCells(cellCount + 1, true, accesses)
        : new NarrowCells(cellCount + 1, random.word(), accesses);
    this.eviction = blueprint.evictionFor(this);
  }

  has(key: Key): boolean {
    const { cells, places, stride } = this;
    if (this.observer || places.length > 2 || !(cells instanceof NarrowCells)) {
      return this.find(key) !== NONE;
    }
    this.locate(key);
    return cells.holdsInEither(places[0] * stride, places[1] * stride, this.width, key);
  }

  /** The key's cell, or NONE. */
  find(key: Key): number {
    this.locate(key);
    if (this.observer) {
      reportPlaces(this);
    }
    for (let choice = 0; choice < this.places.length; choice++) {
      const start = this.places[choice] * this.stride;
      const cell = this.cells.find(start, start + this.width, key, this.locator.fingerprint);
      if (this.observer) {
        reportLookupProbe(this, choice, cell);
      }
      if (cell !== NONE) {
        return cell;
      }
    }
    return NONE;
  }

  locate(key: Key): void {
    this.countHash(key);
    this.locator.locate(key, this.places);
  }

  /** Adds the key that was last located, which must be new. False leaves the table as it was. */
  addLocated(key: Key, value: Value | undefined): boolean {
    const { cells, values } = this;
    this.cells = cells.admitting(key);
    const free = this.freeCellOfLocated();
    const cell = free === NONE ? this.hand : free;
    this.cells.put(cell, key, this.locator.fingerprint);
    this.setValue(cell, value);
    if (free !== NONE) {
      this.observer?.({ kind: 'write', at: placeOfCell(this, cell), key });
    } else if (!this.evict()) {
      this.cells = cells;
      this.values = values;
      return false;
    }
    this.count++;
    return true;
  }

  remove(cell: number): void {
    this.clear(cell);
    this.count--;
  }

  setValue(cell: number, value: Value | undefined): void {
    if (value !== undefined || this.values) {
      this.values ??= emptyArray<Value>(this.cellCount + 1);
      this.values[cell] = value;
    }
  }

  /** The key of a cell that is known to hold one. */
  residentOf(cell: number): Key {
    return this.cells.keyAt(cell) as Key;
  }

  /** Writes the places of the key in `cell`, which was reached as a cell of `place`. */
  locateResident(cell: number, place: number, places: Int32Array): void {
    if (!usesDifference(this.shape)) {
      const key = this.residentOf(cell);
      this.countHash(key);
      this.locator.locate(key, places);
    } else {
      places[0] = place;
      places[1] = this.locator.otherBlock(place, this.fingerprintOfResident(cell));
    }
  }

  /** Reads a place during an eviction, and returns a free cell of it, or NONE. */
  probeForRoom(place: number): number {
    const free = this.freeCellOf(place);
    if (this.observer) {
      reportRoomProbe(this, place, free);
    }
    return free;
  }

  freeCellOf(place: number): number {
    const start = place * this.stride;
    return this.cells.findFree(start, start + this.width);
  }

  covers(place: number, cell: number): boolean {
    const offset = cell - place * this.stride;
    return offset >= 0 && offset < this.width;
  }

  swap(first: number, second: number): void {
    this.cells.swap(first, second);
    if (this.values) {
      swapItems(this.values, first, second);
    }
  }

  private evict(): boolean {
    const moves = this.eviction.run();
    if (moves === NONE) {
      this.clear(this.hand);
      return false;
    }
    this.moves += moves;
    return true;
  }

  private clear(cell: number): void {
    this.cells.clear(cell);
    this.setValue(cell, undefined);
  }

  private freeCellOfLocated(): number {
    let free = NONE;
    for (let choice = 0; free === NONE && choice < this.choicesTried; choice++) {
      free = this.freeCellOf(this.places[choice]);
    }
    return free;
  }

  private fingerprintOfResident(cell: number): number {
    if (this.shape.secondPlace === 'fingerprint') {
      return this.cells.fingerprintAt(cell);
    }
    const key = this.residentOf(cell);
    this.countHash(key);
    return this.locator.fingerprintOf(key);
  }

  private countHash(key: Key): void {
    if (typeof key === 'string') {
      this.accesses.stringHashes++;
    }
  }
}
