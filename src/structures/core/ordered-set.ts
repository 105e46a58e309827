import { canonicalKey, type Key } from './key';
import type { Observer } from './observer';
import { compareKeys, sharedPrefixLength } from './order';
import type { OperationName } from './structure';

/** What follows from the five basic queries. A structure overrides whatever it can do better. */
export abstract class OrderedSet {
  observer: Observer | undefined = undefined;

  abstract has(key: Key): boolean;
  /** The largest key that is strictly smaller. */
  abstract predecessor(key: Key): Key | undefined;
  /** The smallest key that is strictly larger. */
  abstract successor(key: Key): Key | undefined;
  abstract minimum(): Key | undefined;
  abstract maximum(): Key | undefined;

  /**
   * The key itself, or the closer of its neighbours; of two equally close, the smaller.
   * Of two strings, the closer is the one with the longer prefix in common.
   */
  nearest(anyKey: Key): Key | undefined {
    const key = canonicalKey(anyKey);
    if (this.has(key)) {
      return key;
    }
    const [below, above] = [this.predecessor(key), this.successor(key)];
    if (below === undefined || above === undefined) {
      return below ?? above;
    }
    const isAboveCloser =
      typeof key === 'string'
        ? sharedPrefixLength(key, String(above)) > sharedPrefixLength(key, String(below))
        : BigInt(above) - BigInt(key) < BigInt(key) - BigInt(below);
    return isAboveCloser ? above : below;
  }

  /** The keys from `low` to `high`, both included, in order. */
  *range(low: Key, high: Key): IterableIterator<Key> {
    const last = canonicalKey(high);
    let key = this.has(low) ? canonicalKey(low) : this.successor(low);
    for (; key !== undefined && compareKeys(key, last) <= 0; key = this.successor(key)) {
      yield key;
    }
  }

  /** In order. */
  *keys(): IterableIterator<Key> {
    for (let key = this.minimum(); key !== undefined; key = this.successor(key)) {
      yield key;
    }
  }

  [Symbol.iterator](): IterableIterator<Key> {
    return this.keys();
  }
}

/** The `operations` of a catalog entry for an ordered set that does not change. */
export const ORDERED_QUERIES = [
  'has',
  'predecessor',
  'successor',
  'minimum',
  'maximum',
  'nearest',
  'range',
] as const;

export function orderedQueriesAnd(...updates: OperationName[]): readonly OperationName[] {
  return [...ORDERED_QUERIES, ...updates];
}
