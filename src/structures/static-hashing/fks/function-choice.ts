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

/** The second-level functions. A bucket stores a position among them. */
export interface FunctionList {
  at(position: number): HashFunction;
  /** What grows with the number of keys. */
  readonly bytes: number;
}

export interface FunctionChoice {
  readonly secondLevel: FunctionList;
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
  readonly secondLevel: FunctionList;
  private readonly random: Random;

  constructor(
    private readonly options: HashOptions,
    seed: number,
  ) {
    this.random = new Random(seed);
    const family = secondLevelFamilyOf(options);
    const draw = (): HashFunction => family.draw(this.random, { p: options.p });
    const draws = Array.from({ length: SECOND_LEVEL_TRIES }, draw);
    this.secondLevel = { at: (position): HashFunction => draws[position], bytes: 0 };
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
    return new Array<undefined>(SECOND_LEVEL_TRIES).keys();
  }
}

/** Raman's method looks at every pair of keys. */
const MAX_DETERMINISTIC_KEYS = 2048;
const STRING_SEED = 0;

/** A function is one word: its multiplier of 65 bits, less the lowest, which is always set. */
class Multipliers implements FunctionList {
  private readonly words: BigUint64Array;
  private count = 0;

  constructor(capacity: number) {
    this.words = new BigUint64Array(capacity);
  }

  get bytes(): number {
    return this.words.byteLength;
  }

  at(position: number): HashFunction {
    return multiplyShiftBy((this.words[position] << 1n) | 1n, KEY_BITS, wordOf);
  }

  /** Returns its position. */
  add(multiplier: bigint): number {
    this.words[this.count] = multiplier >> 1n;
    return this.count++;
  }
}

export class DeterministicChoice implements FunctionChoice {
  readonly secondLevel: Multipliers;

  constructor(keys: readonly Key[]) {
    if (keys.length > MAX_DETERMINISTIC_KEYS) {
      throw new RefusalError(
        `The deterministic construction takes quadratic time and is limited to ` +
          `${MAX_DETERMINISTIC_KEYS} keys; there are ${keys.length}. Turn deterministic off.`,
      );
    }
    this.secondLevel = new Multipliers(keys.length);
  }

  tableSize(least: number): number {
    return least <= 1 ? least : 2 ** bitsToNumber(least);
  }

  firstLevels(keys: readonly Key[], bucketCount: number): Iterable<HashFunction> {
    return [multiplyShiftBy(multiplierFor(keys, bucketCount), KEY_BITS, wordOf)];
  }

  secondLevels(keys: readonly Key[], cellCount: number): Iterable<number> {
    return [this.secondLevel.add(multiplierFor(keys, cellCount))];
  }
}

function wordOf(key: Key): bigint {
  return BigInt.asUintN(KEY_BITS, integerOf(key, STRING_SEED));
}

function multiplierFor(keys: readonly Key[], cellCount: number): bigint {
  return chooseMultiplier(keys.map(wordOf), KEY_BITS, bitsToNumber(cellCount));
}
