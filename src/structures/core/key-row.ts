import type { Key } from './key';
import { KeyCells } from './key-cells';

/** A growing array of keys. A plain one would put each number beyond 32 bits in a box of its own. */
export class KeyRow {
  length: number;
  private cells: KeyCells;

  constructor(keys: readonly Key[]) {
    this.length = keys.length;
    this.cells = new KeyCells(keys.length);
    keys.forEach((key, cell) => this.cells.put(cell, key));
  }

  get bytes(): number {
    return this.cells.bytes;
  }

  at(cell: number): Key {
    return this.cells.keyAt(cell) as Key;
  }

  set(cell: number, key: Key): void {
    this.cells.put(cell, key);
  }

  swap(cell: number, other: number): void {
    const key = this.at(cell);
    this.set(cell, this.at(other));
    this.set(other, key);
  }

  reverse(): void {
    for (let cell = 0; 2 * cell + 1 < this.length; cell++) {
      this.swap(cell, this.length - 1 - cell);
    }
  }

  push(key: Key): void {
    if (this.length === this.cells.length) {
      this.grow();
    }
    this.set(this.length++, key);
  }

  /** The row must not be empty. */
  pop(): Key {
    const key = this.at(--this.length);
    this.cells.clear(this.length);
    return key;
  }

  /** The first cell with the key, or -1. */
  indexOf(key: Key): number {
    for (let cell = 0; cell < this.length; cell++) {
      if (this.cells.holds(cell, key)) {
        return cell;
      }
    }
    return -1;
  }

  keys(): IterableIterator<Key> {
    return this.cells.keys();
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new KeyCells(Math.max(1, 2 * old.length));
    for (let cell = 0; cell < old.length; cell++) {
      this.cells.copyFrom(old, cell, cell);
    }
  }
}
