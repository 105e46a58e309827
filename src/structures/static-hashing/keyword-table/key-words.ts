// A key as the keyword hash reads it: a length and 32-bit words. The last word overlaps the one
// before it, and a key shorter than a word has one word, as both first and last.
import { TWO_TO_THE_32 } from '../../core/bits';
import type { IntegerKey, Key } from '../../core/key';
import { Utf8Buffer } from '../../core/utf8';

/** What a string is made of. Each language reads the one that it needs no conversion for. */
export type Units = 'bytes' | 'utf-16';

const BYTES_PER_WORD = 4;
const CODE_UNITS_PER_WORD = 2;

/** Holds one key after another, so that reading allocates nothing. */
export class KeyWords {
  /** In units. */
  length = 0;
  count = 0;
  words = new Int32Array(16);

  private readonly utf8 = new Utf8Buffer();

  /** -1 and 2^64-1 have the same bits. With `tellsSigns` their lengths differ. */
  constructor(
    private readonly units: Units = 'bytes',
    private readonly tellsSigns = false,
  ) {}

  get first(): number {
    return this.words[0];
  }

  get last(): number {
    return this.words[this.count - 1];
  }

  read(key: Key): this {
    if (typeof key !== 'string') {
      return this.readInteger(key);
    }
    if (this.units === 'utf-16') {
      return this.readCodeUnits(key);
    }
    const length = this.utf8.encode(key);
    return this.readBytes(this.utf8.bytes, length);
  }

  readBytes(bytes: Uint8Array, length = bytes.length): this {
    if (length < BYTES_PER_WORD) {
      const word = length && bytes[0] | (bytes[length >> 1] << 8) | (bytes[length - 1] << 16);
      return this.holdPair(length, word, word);
    }
    this.makeRoom(length, BYTES_PER_WORD);
    for (let word = 0; word < this.count; word++) {
      const at = Math.min(word * BYTES_PER_WORD, length - BYTES_PER_WORD);
      this.words[word] =
        bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    }
    return this;
  }

  private readCodeUnits(text: string): this {
    const { length } = text;
    if (length < CODE_UNITS_PER_WORD) {
      const word = length && text.charCodeAt(0);
      return this.holdPair(length, word, word);
    }
    this.makeRoom(length, CODE_UNITS_PER_WORD);
    for (let word = 0; word < this.count; word++) {
      const at = Math.min(word * CODE_UNITS_PER_WORD, length - CODE_UNITS_PER_WORD);
      this.words[word] = text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16);
    }
    return this;
  }

  private readInteger(key: IntegerKey): this {
    const length = this.tellsSigns && key < 0 ? 1 : 0;
    return typeof key === 'number'
      ? this.holdPair(length, key, Math.floor(key / TWO_TO_THE_32))
      : this.holdPair(length, Number(BigInt.asIntN(32, key)), Number(key >> 32n));
  }

  private holdPair(length: number, first: number, last: number): this {
    this.length = length;
    this.count = 2;
    this.words[0] = first;
    this.words[1] = last;
    return this;
  }

  private makeRoom(length: number, unitsPerWord: number): void {
    this.length = length;
    this.count = Math.max(2, Math.ceil(length / unitsPerWord));
    if (this.words.length < this.count) {
      this.words = new Int32Array(2 * this.count);
    }
  }
}
