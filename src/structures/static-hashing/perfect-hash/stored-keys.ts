// The keys of a perfect hash table, by slot.
import type { Entries } from '../../core/distinct-keys';
import type { Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { KeyColumn } from '../../core/key-column';
import type { PerfectHash } from './perfect-hash';

export type StoredKeys<Value> = Pick<
  KeyCells<Value>,
  'length' | 'bytes' | 'keyAt' | 'valueAt' | 'holds' | 'isEmpty' | 'keys'
>;

export function storedCopies<Value>(
  { keys, values }: Entries<Value>,
  hash: PerfectHash,
): StoredKeys<Value> {
  const slots = new KeyCells<Value>(keys.length);
  keys.forEach((key, position) => slots.put(hash.index(key), key, values?.[position]));
  return slots;
}

/** The keys stay in their column, and each slot names the position of its own. */
export class StoredPositions<Value> implements StoredKeys<Value> {
  readonly length: number;
  /** By position. A picture needs them, and they cost little now. */
  readonly buckets: Int32Array;
  private readonly positions: Int32Array;

  constructor(
    readonly column: KeyColumn,
    hash: PerfectHash,
  ) {
    this.length = column.length;
    this.positions = new Int32Array(column.length);
    this.buckets = new Int32Array(column.length);
    for (let position = 0; position < column.length; position++) {
      this.positions[hash.indexAt(column, position)] = position;
      this.buckets[position] = hash.bucketOfLatestHash();
    }
  }

  get bytes(): number {
    return this.positions.byteLength + this.buckets.byteLength;
  }

  keyAt(slot: number): Key {
    return this.column.at(this.positions[slot]);
  }

  valueAt(): undefined {
    return undefined;
  }

  holds(slot: number, key: Key): boolean {
    return this.keyAt(slot) === key;
  }

  isEmpty(): boolean {
    return false;
  }

  *keys(): IterableIterator<Key> {
    for (let slot = 0; slot < this.length; slot++) {
      yield this.keyAt(slot);
    }
  }
}
