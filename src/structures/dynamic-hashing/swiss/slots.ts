// The keys of a Swiss table. The control bytes tell which cells are in use, so a key of 32 bits
// needs only its four bytes. The first value, or key that does not fit, widens all cells.
import type { Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { StoredKeys } from '../open-addressing/cell-table';
import { byteAt, Control } from './control-bytes';

export class Slots<Value> implements StoredKeys<Value> {
  words: Int32Array | Uint32Array;
  /** Once it is there, it holds all keys. */
  wide: KeyCells<Value> | undefined = undefined;
  /** A key from 2^31 on has been stored, so the words cannot be read as signed. */
  private needsTopBit = false;

  constructor(
    readonly length: number,
    private readonly control: Int32Array,
  ) {
    this.words = new Uint32Array(length);
  }

  get bytes(): number {
    return this.wide?.bytes ?? this.words.byteLength;
  }

  keyAt(cell: number): Key | undefined {
    if (this.wide) {
      return this.wide.keyAt(cell);
    }
    return byteAt(this.control, cell) <= Control.TagMask ? this.words[cell] : undefined;
  }

  valueAt(cell: number): Value | undefined {
    return this.wide?.valueAt(cell);
  }

  /** For a cell whose control byte says that it is free. */
  put(cell: number, key: Key, value: Value | undefined): void {
    if (!this.wide && value === undefined && this.admitAsWord(key)) {
      this.words[cell] = key;
    } else {
      (this.wide ?? this.widen()).put(cell, key, value);
    }
  }

  replaceValue(cell: number, value: Value | undefined): void {
    if (value !== undefined) {
      (this.wide ?? this.widen()).replaceValue(cell, value);
    }
  }

  clear(cell: number): void {
    this.wide?.clear(cell);
  }

  *keys(): IterableIterator<Key> {
    for (let cell = 0; cell < this.length; cell++) {
      const key = this.keyAt(cell);
      if (key !== undefined) {
        yield key;
      }
    }
  }

  /** The words are unsigned up to the first negative key. */
  private admitAsWord(key: Key): key is number {
    if (typeof key !== 'number') {
      return false;
    }
    const fitsSigned = (key | 0) === key;
    if (this.words instanceof Int32Array) {
      return fitsSigned;
    }
    if (key >>> 0 === key) {
      this.needsTopBit ||= !fitsSigned;
      return true;
    }
    if (!fitsSigned || this.needsTopBit) {
      return false;
    }
    this.words = new Int32Array(this.words.buffer);
    return true;
  }

  private widen(): KeyCells<Value> {
    const wide = new KeyCells<Value>(this.length);
    for (let cell = 0; cell < this.length; cell++) {
      wide.put(cell, this.keyAt(cell));
    }
    this.wide = wide;
    this.words = new Uint32Array(0);
    return wide;
  }
}
