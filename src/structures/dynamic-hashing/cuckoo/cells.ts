// The cells of a cuckoo table, in the form that holds any key. With fingerprints beside them, a
// search reads a string only when 32 bits of its hash match, for four more bytes a cell.
import type { Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import { NONE } from './shape';

/** Each access to a string is likely a cache miss of its own, so these are counted. */
export interface StringAccesses {
  stringHashes: number;
  stringComparisons: number;
}

/** Ranges of cells run from `start` up to, and without, `end`. */
export interface Cells {
  readonly bytes: number;
  keyAt(cell: number): Key | undefined;
  /** 0 where none are kept. */
  fingerprintAt(cell: number): number;
  find(start: number, end: number, key: Key, fingerprint: number): number;
  findFree(start: number, end: number): number;
  /** Cells that can store `key`: these, or a wider copy. */
  admitting(key: Key): Cells;
  put(cell: number, key: Key, fingerprint: number): void;
  clear(cell: number): void;
  swap(first: number, second: number): void;
}

export function swapItems<Item>(items: Record<number, Item>, first: number, second: number): void {
  const item = items[first];
  items[first] = items[second];
  items[second] = item;
}

export class WideCells implements Cells {
  private readonly keys: KeyCells;
  private readonly fingerprints: Int32Array | undefined;

  constructor(
    length: number,
    keepsFingerprints: boolean,
    private readonly accesses: StringAccesses,
  ) {
    this.keys = new KeyCells(length);
    this.fingerprints = keepsFingerprints ? new Int32Array(length) : undefined;
  }

  get bytes(): number {
    return this.keys.bytes + (this.fingerprints?.byteLength ?? 0);
  }

  keyAt(cell: number): Key | undefined {
    return this.keys.keyAt(cell);
  }

  fingerprintAt(cell: number): number {
    return this.fingerprints?.[cell] ?? 0;
  }

  find(start: number, end: number, key: Key, fingerprint: number): number {
    for (let cell = start; cell < end; cell++) {
      const isRuledOut = this.fingerprints !== undefined && this.fingerprints[cell] !== fingerprint;
      if (isRuledOut || this.keys.isEmpty(cell)) {
        continue;
      }
      if (typeof key === 'string') {
        this.accesses.stringComparisons++;
      }
      if (this.keys.holds(cell, key)) {
        return cell;
      }
    }
    return NONE;
  }

  findFree(start: number, end: number): number {
    for (let cell = start; cell < end; cell++) {
      if (this.keys.isEmpty(cell)) {
        return cell;
      }
    }
    return NONE;
  }

  admitting(): Cells {
    return this;
  }

  put(cell: number, key: Key, fingerprint: number): void {
    this.keys.put(cell, key);
    if (this.fingerprints) {
      this.fingerprints[cell] = fingerprint;
    }
  }

  clear(cell: number): void {
    this.keys.clear(cell);
  }

  swap(first: number, second: number): void {
    const key = this.keys.keyAt(first);
    this.keys.put(first, this.keys.keyAt(second));
    this.keys.put(second, key);
    if (this.fingerprints) {
      swapItems(this.fingerprints, first, second);
    }
  }
}
