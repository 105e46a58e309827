import type { Key } from './key';
import type { Layout } from './layout';
import type { Observer } from './observer';

export interface Stats {
  /** Memory of the tables. A string or a bigint counts as its 8-byte reference, not its contents. */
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
  has(key: Key): boolean;
  stats(): Stats;
  figures(): Figure[];
  /** What a user should know about this instance, such as a hash that spreads its keys badly. */
  warnings?(): string[];
  /** A live view of the real state. It is valid until the structure changes. */
  layout(): Layout;
  /** Throws if an invariant is broken. */
  check(): void;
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
}

export type OperationName = keyof Operations;

/** `total / count`, and 0 for an empty structure: stats hold no NaN. */
export function mean(total: number, count: number): number {
  return count === 0 ? 0 : total / count;
}

export function bytesPerKeyFigure(stats: Stats, size: number): Figure {
  return { label: 'bytes/key', value: mean(stats.bytes, size) };
}
