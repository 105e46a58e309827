import { hashKey, HIGH, latestHash, LOW } from '../hash-functions/default-hash';
import { RefusalError } from './errors';
import { canonicalKey, keysOfOneType, type Key } from './key';
import { BYTES_PER_REFERENCE, bytesOfBox } from './memory';

const NOT_FOUND = -1;
const SMALLEST_TABLE = 16;
const SEED = 0x5eed;

const finishedLists = /* @__PURE__ */ new WeakSet<readonly Key[]>();

/**
 * A growing list of canonical keys without repeats, which knows each key's position.
 * A `Map` would be slower, holds 2^24 entries at most, and hashes long strings by length alone.
 */
export class DistinctKeys {
  readonly keys: Key[] = [];
  /** Open addressing over pairs: the key's position plus one, then its hash. */
  private table: Int32Array;

  constructor(expectedCount = 0) {
    const pairCount = Math.max(SMALLEST_TABLE, 2 ** Math.ceil(Math.log2(2 * expectedCount + 1)));
    this.table = new Int32Array(2 * pairCount);
  }

  get bytes(): number {
    const boxes = this.keys.reduce((sum: number, key) => sum + bytesOfBox(key), 0);
    return this.table.byteLength + BYTES_PER_REFERENCE * this.keys.length + boxes;
  }

  /** The key's position, or -1. */
  positionOf(key: Key): number {
    return this.table[this.pairOf(key, hashOf(key))] - 1;
  }

  /** Adds a new key and returns -1, or returns the position of the same key added earlier. */
  add(key: Key): number {
    const hash = hashOf(key);
    const pair = this.pairOf(key, hash);
    if (this.table[pair] !== 0) {
      return this.table[pair] - 1;
    }
    this.table[pair] = this.keys.push(key);
    this.table[pair + 1] = hash;
    if (4 * this.keys.length > this.table.length) {
      this.grow();
    }
    return NOT_FOUND;
  }

  /** Where the key's pair is, or the empty pair where it belongs. Without a key, the latter. */
  private pairOf(key: Key | undefined, hash: number): number {
    const table = this.table;
    const mask = table.length - 2;
    let pair = hash & mask;
    while (table[pair] !== 0 && !(table[pair + 1] === hash && this.keys[table[pair] - 1] === key)) {
      pair = (pair + 2) & mask;
    }
    return pair;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(2 * old.length);
    for (let oldPair = 0; oldPair < old.length; oldPair += 2) {
      if (old[oldPair] !== 0) {
        const pair = this.pairOf(undefined, old[oldPair + 1]);
        this.table[pair] = old[oldPair];
        this.table[pair + 1] = old[oldPair + 1];
      }
    }
  }
}

function hashOf(key: Key): number {
  hashKey(key, SEED);
  return latestHash[HIGH] ^ latestHash[LOW];
}

/** For canonical keys without repeats. A structure that is built from them need not check again. */
export function vouchedDistinct(keys: readonly Key[]): readonly Key[] {
  finishedLists.add(keys);
  return keys;
}

export interface Entries<Value> {
  keys: readonly Key[];
  values: readonly Value[] | undefined;
}

/** What a constructor was given, checked, canonical and without repeats. The last value wins. */
export function distinctEntries<Value>(
  keys: Iterable<Key>,
  values?: readonly Value[],
): Entries<Value> {
  const list = keysOfOneType(keys);
  if (values && values.length !== list.length) {
    throw new RefusalError(`There are ${list.length} keys but ${values.length} values.`);
  }
  if (finishedLists.has(list)) {
    return { keys: list, values };
  }
  const distinct = new DistinctKeys(list.length);
  const keptValues: Value[] = [];
  for (let position = 0; position < list.length; position++) {
    const earlier = distinct.add(canonicalKey(list[position]));
    if (values) {
      keptValues[earlier === NOT_FOUND ? keptValues.length : earlier] = values[position];
    }
  }
  return { keys: distinct.keys, values: values && keptValues };
}
