// Functions that walk a string. They read an integer as its decimal digits.
import type { Key } from '../core/key';
import { Random } from '../core/random';
import { Utf8Buffer } from '../core/utf8';
import { moduloRange, type HashFamily, type HashFunction } from './hash-function';

const utf8 = /* @__PURE__ */ new Utf8Buffer();

function overBytes(value: (bytes: Uint8Array, length: number) => number): HashFunction {
  return moduloRange((key) => {
    const length = utf8.encode(String(key));
    return value(utf8.bytes, length);
  });
}

/** A table of random words, filled as far as it has been read. */
class RandomTable {
  private readonly words: number[] = [];
  private readonly random: Random;

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  at(index: number): number {
    while (this.words.length <= index) {
      this.words.push(this.random.word());
    }
    return this.words[index];
  }
}

/** Without a bound, a key of 64 KiB would need 16 million entries. */
const TABULATION_ENTRIES = 65_521;

/** XORs one table entry for each byte, chosen by the sum of the bytes so far. */
export const tabulation: HashFamily = {
  seeded: true,
  draw(random: Random): HashFunction {
    const table = new RandomTable(random.word());
    return overBytes((bytes, length) => {
      let hash = 0;
      let entry = 0;
      for (let position = 0; position < length; position++) {
        // Plus one, or a NUL byte would pick the same entry again and cancel it.
        entry = (entry + bytes[position] + 1) % TABULATION_ENTRIES;
        hash ^= table.at(entry);
      }
      return hash >>> 0;
    });
  },
};

const CHARACTER_PRIME = 1_073_741_827;

/** XORs (aᵢ·byte + bᵢ) mod p over the bytes, with a polynomial for each position. */
export const characterPolynomials: HashFamily = {
  seeded: true,
  draw(random: Random): HashFunction {
    const factors = new RandomTable(random.word());
    const offsets = new RandomTable(random.word());
    return overBytes((bytes, length) => {
      let hash = 0;
      for (let position = 0; position < length; position++) {
        const product = (factors.at(position) >>> 0) * bytes[position];
        hash ^= (product + (offsets.at(position) >>> 0)) % CHARACTER_PRIME;
      }
      return hash;
    });
  },
};

const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** FNV-1a with 32 bits. */
export const fnv1a: HashFamily = {
  seeded: false,
  draw: (): HashFunction =>
    overBytes((bytes, length) => {
      let hash = FNV_OFFSET_BASIS;
      for (let position = 0; position < length; position++) {
        hash = Math.imul(hash ^ bytes[position], FNV_PRIME);
      }
      return hash >>> 0;
    }),
};

/** Java's `String.hashCode`, over UTF-16 code units as in Java. */
export const javaString: HashFamily = {
  seeded: false,
  draw: (): HashFunction =>
    moduloRange((key: Key) => {
      const text = String(key);
      let hash = 0;
      for (let position = 0; position < text.length; position++) {
        hash = (Math.imul(hash, 31) + text.charCodeAt(position)) | 0;
      }
      return hash;
    }),
};
