// The lookups that every structure of a comparison must answer.
import type { KeyList } from '../keys/key-list';
import { canonicalInteger, MAX_INTEGER_KEY, type Key } from '../structures/core/key';
import { Random } from '../structures/core/random';

/** Up to this size every key is looked up, so the worst case is exact. */
const MOST_HITS = 100_000;
const FEWEST_MISSES = 1000;
const MOST_MISSES = 20_000;
const TRIES_FOR_EACH_MISS = 4;

export interface Queries {
  /** In random order, as a program would ask. */
  hits: Key[];
  misses: Key[];
}

export function queriesFor(list: KeyList, seed: number): Queries {
  const random = new Random(seed);
  const hits = [...list.keys];
  const hitCount = Math.min(hits.length, MOST_HITS);
  for (let position = 0; position < hitCount; position++) {
    const other = position + random.below(hits.length - position);
    [hits[position], hits[other]] = [hits[other], hits[position]];
  }
  hits.length = hitCount;

  const wanted = Math.max(FEWEST_MISSES, Math.min(MOST_MISSES, hitCount));
  const misses: Key[] = [];
  for (let tries = 0; misses.length < wanted; tries++) {
    // A list without gaps has its misses beyond its ends.
    const reach = tries < TRIES_FOR_EACH_MISS * wanted ? hitCount : 4 * list.size + wanted;
    const candidate = near(hits[random.below(hitCount)], 1 + random.below(reach));
    if (!list.includes(candidate)) {
      misses.push(candidate);
    }
  }
  return { hits, misses };
}

/** A miss that is like the keys: a little larger, or with another ending. */
function near(key: Key, distance: number): Key {
  if (typeof key === 'string') {
    return key.slice(0, -1) + distance.toString(36);
  }
  const larger = BigInt(key) + BigInt(distance);
  return canonicalInteger(larger <= MAX_INTEGER_KEY ? larger : BigInt(key) - BigInt(distance));
}
