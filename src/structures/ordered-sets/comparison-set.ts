// What all sets that only compare keys share: they hold strings or integers, and the two types
// have no order between them. A key of the other type is no member, and has no neighbours.
import type { Entries } from '../core/distinct-keys';
import { invariant } from '../core/errors';
import { canonicalKey, mixedKeyTypes, type Key } from '../core/key';
import type { MapOptions } from '../core/options';
import { compareKeys } from '../core/order';
import { OrderedSet } from '../core/ordered-set';
import { PROGRESS_INTERVAL } from '../core/progress';
import { observedBy } from '../core/observing';

/** A direction in the order, and the step that leads that way in a sorted row. */
export type Side = -1 | 1;
export const LEFT = -1;
export const RIGHT = 1;

/** No cell and no node. */
export const NONE = -1;

export function opposite(side: Side): Side {
  return side === LEFT ? RIGHT : LEFT;
}

export function nameOfSide(side: Side): string {
  return side === LEFT ? 'left' : 'right';
}

export abstract class ComparisonSet extends OrderedSet {
  abstract readonly size: number;
  /** Some key of the type that the set holds. It means nothing while the set is empty. */
  protected example: Key = 0;

  /** The keys between two canonical bounds, in order. A missing bound is no limit. */
  protected abstract between(low?: Key, high?: Key): IterableIterator<Key>;

  override range(low: Key, high: Key): IterableIterator<Key> {
    return this.between(this.comparable(low), this.comparable(high));
  }

  override keys(): IterableIterator<Key> {
    return this.between();
  }

  protected couldHold(key: Key): boolean {
    return (typeof key === 'string') === (typeof this.example === 'string');
  }

  /** The canonical key. Refuses one that cannot be compared with the members. */
  protected comparable(anyKey: Key): Key {
    const key = canonicalKey(anyKey);
    if (!this.couldHold(key) && this.size > 0) {
      throw mixedKeyTypes(this.example, key);
    }
    return key;
  }

  /** As `comparable`, for a key to be inserted. The first one decides the type. */
  protected admit(anyKey: Key): Key {
    const key = this.comparable(anyKey);
    if (this.size === 0) {
      this.example = key;
    }
    return key;
  }

  protected checkOrder(): void {
    const keys = observedBy(this, undefined, () => Array.from(this.keys()));
    invariant(keys.length === this.size, 'size counts the keys');
    invariant(isAscending(keys), 'the keys ascend');
  }
}

export function isAscending(keys: readonly Key[]): boolean {
  return keys.every((key, index) => index === 0 || compareKeys(keys[index - 1], key) < 0);
}

/** Builds a dynamic set by its own inserts, in the order given, so that its counters tell of them. */
export function insertEach<Value>(
  { keys, values }: Entries<Value>,
  { onProgress }: MapOptions<Value>,
  insert: (key: Key, value?: Value) => unknown,
): void {
  keys.forEach((key, index) => {
    insert(key, values?.[index]);
    if (index % PROGRESS_INTERVAL === 0) {
      onProgress?.(index / keys.length);
    }
  });
}
