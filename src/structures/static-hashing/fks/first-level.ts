// The first level of an FKS table: a function that leaves the buckets' tables small in total.
import { invariant } from '../../core/errors';
import { groupBy, type Groups } from '../../core/grouping';
import type { Key } from '../../core/key';
import type { HashFunction } from '../../hash-functions/hash-function';
import { pairsAmong } from '../../hash-functions/spread';
import type { FksStory } from './fks-story';
import type { FunctionChoice } from './function-choice';

interface Spread {
  hash: HashFunction;
  bucketOfKey: Int32Array;
  sumOfSquares: number;
}

interface FirstLevel extends Spread {
  buckets: Groups;
  tries: number;
}

/** E[Σnᵢ²] under a universal function. It is below 2n for n buckets. */
export function expectedSquares(keyCount: number, bucketCount: number): number {
  return keyCount + (2 * pairsAmong(keyCount)) / bucketCount;
}

/** The first candidate with at most twice the expected collisions, or else the best one. */
export function findFirstLevel(
  keys: readonly Key[],
  bucketCount: number,
  choice: FunctionChoice,
  story: FksStory | undefined,
): FirstLevel {
  const acceptableSquares = 2 * expectedSquares(keys.length, bucketCount) - keys.length;
  let best: Spread | undefined;
  let tries = 0;
  for (const hash of choice.firstLevels(keys, bucketCount)) {
    tries++;
    const candidate = spreadKeys(keys, bucketCount, hash, story);
    story?.squaresSummed(candidate.sumOfSquares, acceptableSquares);
    best = best && best.sumOfSquares <= candidate.sumOfSquares ? best : candidate;
    if (best.sumOfSquares <= acceptableSquares) {
      break;
    }
  }
  invariant(best !== undefined, 'there is a candidate for the first level');
  return { ...best, buckets: groupBy(best.bucketOfKey, bucketCount), tries };
}

function spreadKeys(
  keys: readonly Key[],
  bucketCount: number,
  hash: HashFunction,
  story: FksStory | undefined,
): Spread {
  const bucketOfKey = new Int32Array(keys.length);
  story?.firstLevelBegun(bucketOfKey, bucketCount);
  for (let position = 0; position < keys.length; position++) {
    bucketOfKey[position] = hash.cellOf(keys[position], bucketCount);
    story?.hashed(position, bucketOfKey[position]);
  }
  return { hash, bucketOfKey, sumOfSquares: sumOfSquaredSizes(bucketOfKey, bucketCount) };
}

/** One pass over the keys, since there may be far more buckets: (k + 1)² is k² + 2k + 1. */
function sumOfSquaredSizes(bucketOfKey: Int32Array, bucketCount: number): number {
  const sizes = new Int32Array(bucketCount);
  let sum = 0;
  for (const bucket of bucketOfKey) {
    sum += 2 * sizes[bucket] + 1;
    sizes[bucket]++;
  }
  return sum;
}
