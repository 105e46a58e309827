import { keyTypeOf, mixedKeyTypes, type Key } from './key';

const BYTES_PER_CELL = 8;

/** V8 makes a longer `new Array` a hash table, which takes minutes and gigabytes to fill. */
const LONGEST_FLAT_ARRAY = 33_554_432;

/** An array of `undefined`, which is flat at any length. */
export function emptyArray<Item>(length: number): (Item | undefined)[] {
  if (length <= LONGEST_FLAT_ARRAY) {
    return new Array<Item | undefined>(length).fill(undefined);
  }
  const half = emptyArray<Item>(Math.floor(length / 2));
  return half.concat(half, emptyArray<Item>(length % 2));
}

/**
 * A row of cells, each empty or holding a canonical key and perhaps a value.
 * Numbers live in a typed array; the first string or bigint turns it into an array of references.
 */
export class KeyCells<Value = unknown> {
  private numbers: Float64Array;
  private references: (Key | undefined)[] | undefined;
  private values: (Value | undefined)[] | undefined;

  constructor(readonly length: number) {
    this.numbers = new Float64Array(length).fill(NaN);
  }

  get bytes(): number {
    return this.length * BYTES_PER_CELL * (this.values ? 2 : 1);
  }

  keyAt(cell: number): Key | undefined {
    if (this.references) {
      return this.references[cell];
    }
    const number = this.numbers[cell];
    return Number.isNaN(number) ? undefined : number;
  }

  valueAt(cell: number): Value | undefined {
    return this.values?.[cell];
  }

  holds(cell: number, key: Key): boolean {
    return this.references ? this.references[cell] === key : this.numbers[cell] === key;
  }

  isEmpty(cell: number): boolean {
    return this.references ? this.references[cell] === undefined : Number.isNaN(this.numbers[cell]);
  }

  /** Stores a key, or empties the cell. */
  put(cell: number, key: Key | undefined, value?: Value): void {
    if (!this.references && (key === undefined || typeof key === 'number')) {
      this.numbers[cell] = key ?? NaN;
    } else {
      (this.references ?? this.switchToReferences())[cell] = key;
    }
    if (value !== undefined || this.values) {
      this.values ??= emptyArray<Value>(this.length);
      this.values[cell] = value;
    }
  }

  /** For a cell that holds a key. Without a value, the key keeps the one that it has. */
  replaceValue(cell: number, value: Value | undefined): void {
    if (value !== undefined) {
      this.put(cell, this.keyAt(cell), value);
    }
  }

  clear(cell: number): void {
    this.put(cell, undefined);
  }

  copyFrom(source: KeyCells<Value>, sourceCell: number, cell: number): void {
    this.put(cell, source.keyAt(sourceCell), source.valueAt(sourceCell));
  }

  *keys(): IterableIterator<Key> {
    for (let cell = 0; cell < this.length; cell++) {
      const key = this.keyAt(cell);
      if (key !== undefined) {
        yield key;
      }
    }
  }

  private switchToReferences(): (Key | undefined)[] {
    const references = emptyArray<Key>(this.length);
    for (let cell = 0; cell < this.length; cell++) {
      if (!this.isEmpty(cell)) {
        references[cell] = this.numbers[cell];
      }
    }
    this.references = references;
    this.numbers = new Float64Array(0);
    return references;
  }
}

/** Keeps a changing set to one type of key. An empty set takes either. */
export class KeyTypeGuard {
  constructor(private example: Key | undefined) {}

  admit(key: Key, currentSize: number): void {
    if (currentSize === 0 || this.example === undefined) {
      this.example = key;
    } else if (keyTypeOf(key) !== keyTypeOf(this.example)) {
      throw mixedKeyTypes(this.example, key);
    }
  }
}
