import type { Key } from '../../core/key';
import type { KeyCells } from '../../core/key-cells';
import type { Observer, Place } from '../../core/observer';

export const NO_CELL = -1;

export type StoredKeys<Value> = Pick<
  KeyCells<Value>,
  'length' | 'keyAt' | 'valueAt' | 'replaceValue' | 'keys'
>;

/** One array of cells of a fixed size, and the rules by which keys find their place in it. */
export interface CellTable<Value> {
  readonly length: number;
  readonly keys: StoredKeys<Value>;
  readonly tombstoneCount: number;
  /** The cells that the latest miss has passed, and the placing that followed it. */
  readonly probes: number;
  /** Where a search for the key begins. */
  startOf(key: Key): Place;
  /** The key's cell, or `NO_CELL`. */
  search(key: Key, observer?: Observer): number;
  /** The search, once the hash is told. */
  probeFor(key: Key, observer?: Observer): number;
  /** Adds the key that the latest search missed. False if there is no room, and then nothing changes. */
  place(key: Key, value: Value | undefined, observer?: Observer): boolean;
  remove(cell: number, observer?: Observer): void;
}
