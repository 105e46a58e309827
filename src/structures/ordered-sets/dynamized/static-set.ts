// What a static structure must offer to be made dynamic: a build that can be paused, and queries
// that pass over marked keys.
import type { Key } from '../../core/key';
import type { CellListener } from '../binary-search';
import type { Side } from '../comparison-set';

/** A set and its successor under construction share an entry, so both see a new value. */
export interface Entry<Value> {
  readonly key: Key;
  value: Value | undefined;
  isDeleted: boolean;
}

/** Queries see only the entries that are not deleted. */
export interface StaticSet<Value> {
  /** In the structure's own arrangement, deleted ones included. */
  readonly cells: readonly Entry<Value>[];
  /** What it needs beside the cells. */
  readonly extraBytes: number;
  lookUp(key: Key, onRead?: CellListener): Entry<Value> | undefined;
  /** The closest entry on that side of the key. Without a key, the first one met going that way. */
  beside(key: Key | undefined, side: Side, onRead?: CellListener): Entry<Value> | undefined;
  /** In order, bounds included. A missing bound is no limit. */
  between(low?: Key, high?: Key, onRead?: CellListener): Iterable<Entry<Value>>;
}

/** Pauses after each move of a key. */
export type Construction<Value> = Generator<void, StaticSet<Value>, void>;

export interface Materials<Value> {
  /** Each is one entry, a sorted list, or the live cells of an earlier set. The shortest first. */
  runs: Iterable<Entry<Value>>[];
  count: number;
  /** Empty at first. It is filled as the build goes on, which a layout can show. */
  cells: Entry<Value>[];
  seed: number;
}

export interface StaticStructure {
  /** A build pauses exactly this often for each key. */
  readonly movesPerKey: number;
  build<Value>(materials: Materials<Value>): Construction<Value>;
}
