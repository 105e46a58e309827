// The default hash with a short cut for integers of one word, for tables whose size is a power of
// two. A third of the multiplications lets the processor overlap the cache misses of several lookups.
import { hexWord, scramble } from '../core/bits';
import type { Key } from '../core/key';
import type { Random } from '../core/random';
import { hashKey, HIGH, latestHash } from './default-hash';
import type { HashFamily, HashFunction } from './hash-function';

/** Below this size, at most two integers share their low word. */
const enum Word {
  Range = 0x1_0000_0000,
}

class WordHashFunction implements HashFunction {
  constructor(private readonly seed: number) {}

  /** `range` is a power of two. */
  cellOf(key: Key, range: number): number {
    return this.wordOf(key) & (range - 1);
  }

  describe(key: Key): string {
    return `0x${hexWord(this.wordOf(key))}`;
  }

  private wordOf(key: Key): number {
    if (typeof key === 'number' && Math.abs(key) < Word.Range) {
      return scramble(key ^ this.seed);
    }
    hashKey(key, this.seed);
    return latestHash[HIGH];
  }
}

export const wordHash: HashFamily = {
  seeded: true,
  draw: (random: Random): HashFunction => new WordHashFunction(random.word()),
};
