// Merging sorted runs a key at a time, for builds that pause and ranges that are read in part.
import { compareKeys } from '../../core/order';
import type { Entry } from './static-set';

/** Merges sorted runs lazily. If each is twice as long as the last, a key takes O(1) comparisons. */
export function mergeRuns<Value>(runs: Iterable<Entry<Value>>[]): Iterable<Entry<Value>> {
  return runs.length === 0 ? [] : runs.reduce(mergeTwo);
}

function* mergeTwo<Value>(
  first: Iterable<Entry<Value>>,
  second: Iterable<Entry<Value>>,
): Iterable<Entry<Value>> {
  const others = first[Symbol.iterator]();
  let other = others.next();
  for (const entry of second) {
    for (; !other.done && compareKeys(other.value.key, entry.key) < 0; other = others.next()) {
      yield other.value;
    }
    yield entry;
  }
  for (; !other.done; other = others.next()) {
    yield other.value;
  }
}
