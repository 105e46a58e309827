// The first level of an FKS table: a function that leaves the buckets' tables small in total.
import { invariant } from '../../core/errors';
import { groupBy, sizeOfGroup, type Groups } from '../../core/grouping';
import type { Key } from '../../core/key';
import type { HashFunction } from '../../hash-functions/hash-function';
import { pairsAmong } from '../../hash-functions/spread';
import type { FksStory } from './fks-story';
import type { FunctionChoice } from './function-choice';

interface Spread {
  hash: HashFunction;
  buckets: Groups;
  sumOfSquares: number;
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
): Spread & { tries: number } {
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
  return { ...best, tries };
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
  const buckets = groupBy(bucketOfKey, bucketCount);
  let sumOfSquares = 0;
  for (let bucket = 0; bucket < bucketCount; bucket++) {
    sumOfSquares += sizeOfGroup(buckets, bucket) ** 2;
  }
  return { hash, buckets, sumOfSquares };
}
