import type { Given } from './given';
import type { Key } from './key';
import type { Layout } from './layout';
import type { Observer } from './observer';

export interface Stats {
  /** Memory on the heap. A string or a bigint counts as its 8-byte reference, not its contents. */
  bytes: number;
  [name: string]: number;
}

/** A headline measurement, and what theory says of it. */
export interface Figure {
  label: string;
  value: number;
  /** The value is a fraction, to be shown as a percentage. */
  isShare?: boolean;
  beside?: { label: string; value: number };
}

export interface Structure {
  readonly size: number;
  observer: Observer | undefined;
  /** It changes nothing, so a hover can use it, also where it is not one of the `operations`. */
  has(key: Key): boolean;
  stats(): Stats;
  figures(): Figure[];
  /** What a user should know about this instance, such as a hash that spreads its keys badly. */
  warnings?(): string[];
  /** A live view of the real state. It is valid until the structure changes. */
  layout(): Layout;
  /** Throws if an invariant is broken. */
  check(): void;
  /** Replaces the contents by a given shape, or refuses it by naming the fault and stays as it was. */
  adopt?(given: Given): void;
}

/** The methods that a catalog entry can list as its `operations`. */
export interface Operations {
  has(key: Key): boolean;
  /** The key's slot in a perfect hash. */
  index(key: Key): number;
  /** True if the set changed. */
  insert(key: Key): boolean;
  /** True if the set changed. */
  delete(key: Key): boolean;

  // Ordered sets. `OrderedSet` describes them.
  predecessor(key: Key): Key | undefined;
  successor(key: Key): Key | undefined;
  minimum(): Key | undefined;
  maximum(): Key | undefined;
  nearest(key: Key): Key | undefined;
  range(low: Key, high: Key): Iterable<Key>;

  /** As `has`, but the structure may rearrange itself, as a splay tree does. */
  access(key: Key): boolean;
  /** In order. */
  keysWithPrefix(prefix: Key): Iterable<Key>;
  /** The priority is any finite number, or its text. True if the set changed. */
  insertWithPriority(key: Key, priority: Key): boolean;
  /** Sets the larger keys aside, and returns how many they are. */
  splitOff(key: Key): number;
  /** Takes back the keys that were set aside last, and returns how many they are. */
  rejoin(): number;

  /** Merges the blocks of two elements, and adds either if it is new. True if anything changed. */
  union(first: Key, second: Key): boolean;
  /** Adds an element as a block of its own. False if it is there already. */
  makeSet(key: Key): boolean;
  /** The name of the element's block, which is one of its elements. */
  find(key: Key): Key | undefined;

  /** True if the position was not marked before. */
  mark(position: Key): boolean;
  /** True if the position was marked. */
  unmark(position: Key): boolean;
  /** The first mark at or after the position. */
  nextMark(position: Key): Key | undefined;

  push(key: Key): void;
  /** The last key of a stack, or the top of a heap. */
  pop(): Key | undefined;
  peek(): Key | undefined;
  /** Moves a key of a heap towards the top. False if it is not there. */
  decreaseKey(key: Key, better: Key): boolean;
  /** The keys in order, by the structure's own sort. The structure keeps them. */
  sort(): Key[];

  /** Returns the new value. */
  increment(): number;

  /** 0 for a cell that was never written. */
  read(index: Key): Key;
  write(index: Key, value: Key): void;
  /** Sets every cell back to 0. */
  reset(): void;
}

export type OperationName = keyof Operations;

const TAKES_NO_KEY = ['minimum', 'maximum', 'pop', 'peek', 'sort', 'increment', 'reset', 'rejoin'];
const TAKES_TWO_KEYS = ['range', 'union', 'write', 'insertWithPriority', 'decreaseKey'];

/** How many keys an operation takes. */
export function arityOf(name: OperationName): number {
  if (TAKES_NO_KEY.includes(name)) {
    return 0;
  }
  return TAKES_TWO_KEYS.includes(name) ? 2 : 1;
}

/** `total / count`, and 0 for an empty structure: stats hold no NaN. */
export function mean(total: number, count: number): number {
  return count === 0 ? 0 : total / count;
}

export function bytesPerKeyFigure(stats: Stats, size: number): Figure {
  return { label: 'bytes/key', value: mean(stats.bytes, size) };
}
