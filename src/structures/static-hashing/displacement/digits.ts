// A key as a number of 65 bits, read in digits from the lowest up. An integer is its 64 bits and
// its sign. A string has no bounded length, so its 64-bit hash stands in for it.
import { TWO_TO_THE_32 } from '../../core/bits';
import type { Key } from '../../core/key';
import { hashKey, HIGH, latestHash, LOW } from '../../hash-functions/default-hash';
import { KEY_BITS } from '../../hash-functions/universal';

export const WORDS_PER_KEY = 3;
const WORD_BITS = 32;

export class Digits {
  readonly base: number;
  /** How many digits a key has. */
  readonly count: number;

  constructor(
    private readonly digitBits: number,
    private readonly stringSeed: number,
  ) {
    this.base = 2 ** digitBits;
    this.count = Math.ceil(KEY_BITS / digitBits);
  }

  /** Writes a canonical key to `words`, from `offset` on. */
  write(key: Key, words: Int32Array, offset: number): void {
    if (typeof key === 'string') {
      hashKey(key, this.stringSeed);
      words[offset] = latestHash[LOW];
      words[offset + 1] = latestHash[HIGH];
    } else if (typeof key === 'number') {
      words[offset] = key;
      words[offset + 1] = Math.floor(key / TWO_TO_THE_32);
    } else {
      words[offset] = Number(BigInt.asIntN(WORD_BITS, key));
      words[offset + 1] = Number(key >> BigInt(WORD_BITS));
    }
    words[offset + 2] = typeof key !== 'string' && key < 0 ? 1 : 0;
  }

  read(words: Int32Array, offset: number, level: number): number {
    const firstBit = level * this.digitBits;
    const word = Math.floor(firstBit / WORD_BITS);
    const shift = firstBit % WORD_BITS;
    let bits = words[offset + word] >>> shift;
    if (shift + this.digitBits > WORD_BITS && word + 1 < WORDS_PER_KEY) {
      bits |= words[offset + word + 1] << (WORD_BITS - shift);
    }
    return bits & (this.base - 1);
  }
}
