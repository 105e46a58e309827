// The two ways to find the functions of an FKS table: by chance, or bit by bit.
import { bitsToNumber } from '../../core/bits';
import { RefusalError } from '../../core/errors';
import type { Key } from '../../core/key';
import { Random } from '../../core/random';
import {
  canRedraw,
  hashFamilyOf,
  secondLevelFamilyOf,
  type HashOptions,
} from '../../hash-functions/families';
import type { HashFunction } from '../../hash-functions/hash-function';
import { integerOf, KEY_BITS, multiplyShiftBy } from '../../hash-functions/universal';
import { chooseMultiplier } from './raman';

export interface FunctionChoice {
  /** Every second-level function so far. A bucket stores a position in this list. */
  readonly secondLevel: HashFunction[];
  /** The table size that this way of choosing needs, at or above `least`. */
  tableSize(least: number): number;
  /** Candidates for the first level. */
  firstLevels(keys: readonly Key[], bucketCount: number): Iterable<HashFunction>;
  /** Candidates for one bucket, as positions in `secondLevel`. */
  secondLevels(keys: readonly Key[], cellCount: number): Iterable<number>;
}

/** Each try succeeds at least half of the time, so this many fail only for a deeper reason. */
const FIRST_LEVEL_TRIES = 16;
const SECOND_LEVEL_TRIES = 64;

/** Draws from a family. All buckets try the same draws, in the same order. */
export class RandomChoice implements FunctionChoice {
  readonly secondLevel: HashFunction[];
  private readonly random: Random;

  constructor(
    private readonly options: HashOptions,
    seed: number,
  ) {
    this.random = new Random(seed);
    const family = secondLevelFamilyOf(options);
    const draw = (): HashFunction => family.draw(this.random, { p: options.p });
    this.secondLevel = Array.from({ length: SECOND_LEVEL_TRIES }, draw);
  }

  tableSize(least: number): number {
    return least;
  }

  *firstLevels(): Iterable<HashFunction> {
    const family = hashFamilyOf(this.options);
    const tries = canRedraw(this.options) ? FIRST_LEVEL_TRIES : 1;
    for (let attempt = 0; attempt < tries; attempt++) {
      yield family.draw(this.random, this.options);
    }
  }

  secondLevels(): Iterable<number> {
    return this.secondLevel.keys();
  }
}

/** Raman's method looks at every pair of keys. */
const MAX_DETERMINISTIC_KEYS = 2048;
const STRING_SEED = 0;

export class DeterministicChoice implements FunctionChoice {
  readonly secondLevel: HashFunction[] = [];

  constructor(keys: readonly Key[]) {
    if (keys.length > MAX_DETERMINISTIC_KEYS) {
      throw new RefusalError(
        `The deterministic construction takes quadratic time and is limited to ` +
          `${MAX_DETERMINISTIC_KEYS} keys; there are ${keys.length}. Turn deterministic off.`,
      );
    }
  }

  tableSize(least: number): number {
    return least <= 1 ? least : 2 ** bitsToNumber(least);
  }

  firstLevels(keys: readonly Key[], bucketCount: number): Iterable<HashFunction> {
    return [functionFor(keys, bucketCount)];
  }

  secondLevels(keys: readonly Key[], cellCount: number): Iterable<number> {
    return [this.secondLevel.push(functionFor(keys, cellCount)) - 1];
  }
}

function wordOf(key: Key): bigint {
  return BigInt.asUintN(KEY_BITS, integerOf(key, STRING_SEED));
}

function functionFor(keys: readonly Key[], cellCount: number): HashFunction {
  const multiplier = chooseMultiplier(keys.map(wordOf), KEY_BITS, bitsToNumber(cellCount));
  return multiplyShiftBy(multiplier, KEY_BITS, wordOf);
}
