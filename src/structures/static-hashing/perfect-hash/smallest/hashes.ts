// The hashes of all keys. The search works on these, and never sees a key.
import type { Key } from '../../../core/key';
import { hashKey, HIGH, latestHash, LOW } from '../../../hash-functions/default-hash';
import { nextHigh, nextLow } from './level';

export interface Hashes {
  highs: Int32Array;
  lows: Int32Array;
}

export function hashAll(keys: readonly Key[], seed: number): Hashes {
  const highs = new Int32Array(keys.length);
  const lows = new Int32Array(keys.length);
  for (let position = 0; position < keys.length; position++) {
    hashKey(keys[position], seed);
    highs[position] = latestHash[HIGH];
    lows[position] = latestHash[LOW];
  }
  return { highs, lows };
}

export function pick(values: Int32Array, indexes: Int32Array): Int32Array {
  const picked = new Int32Array(indexes.length);
  for (let item = 0; item < indexes.length; item++) {
    picked[item] = values[indexes[item]];
  }
  return picked;
}

export function pickHashes({ highs, lows }: Hashes, indexes: Int32Array): Hashes {
  return { highs: pick(highs, indexes), lows: pick(lows, indexes) };
}

export function forNextLevel({ highs, lows }: Hashes): Hashes {
  const newHighs = highs.map((high, key) => nextHigh(high, lows[key]));
  return { highs: newHighs, lows: highs.map((high, key) => nextLow(high, newHighs[key])) };
}

export function hasEqualHashes({ highs, lows }: Hashes): boolean {
  const halves = new Int32Array(2 * highs.length);
  highs.forEach((high, key) => {
    halves[2 * key + HIGH] = high;
    halves[2 * key + LOW] = lows[key];
  });
  const sorted = new BigInt64Array(halves.buffer).sort();
  return sorted.some((hash, rank) => rank > 0 && hash === sorted[rank - 1]);
}
