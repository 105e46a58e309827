// The texts of a list's entries. Most stand in the source as they are, so only their place is kept,
// and a string is made when one is asked for.
import { hashKey, hashRange } from '../structures/hash-functions/default-hash';
import { AsciiWindow, OUT_OF_SIGHT } from './ascii-window';
import { IntegerList } from './integer-list';
import { ALWAYS_EXACT_DIGITS } from './key-text';
import type { Span } from './span';

/** How far inside its span an entry's text stands. A `DECODED` one stands nowhere. */
const VERBATIM = 0;
const IN_QUOTES = 1;
const DECODED = -1;

const NOT_ASCII_IN_A_WORD = 0x8080_8080 | 0;
const DIGIT_ZERO = 0x30;

export class EntryTexts {
  /** The length of the longest text. */
  longest = 0;

  private readonly starts = new IntegerList();
  private readonly ends = new IntegerList();
  private readonly insets = new IntegerList();
  /** By entry. It has holes, and is empty in most lists. */
  private readonly decoded: string[] = [];

  private readonly window: AsciiWindow;

  constructor(private readonly source: string) {
    this.window = new AsciiWindow(source);
  }

  get count(): number {
    return this.starts.length;
  }

  reserve(count: number): void {
    this.starts.reserve(count);
    this.ends.reserve(count);
  }

  add(text: string, { start, end }: Span): void {
    const inset = (end - start - text.length) / 2;
    const standsThere =
      (inset === VERBATIM || inset === IN_QUOTES) && this.source.startsWith(text, start + inset);
    if (!standsThere) {
      this.decoded[this.count] = text;
    }
    this.addPlace(start, end, standsThere ? inset : DECODED, text.length);
  }

  addVerbatim(start: number, end: number): void {
    this.addPlace(start, end, VERBATIM, end - start);
  }

  spanAt(entry: number): Span {
    return { start: this.starts.at(entry), end: this.ends.at(entry) };
  }

  at(entry: number): string {
    const inset = this.insets.at(entry);
    return inset === DECODED
      ? this.decoded[entry]
      : this.source.slice(this.starts.at(entry) + inset, this.ends.at(entry) - inset);
  }

  /** The first `count`, as strings. */
  toArray(count = this.count): string[] {
    return Array.from({ length: Math.min(count, this.count) }, (_, entry) => this.at(entry));
  }

  /** As `hashKey` of the text. */
  hash(entry: number, seed: number): void {
    const inset = this.insets.at(entry);
    const start = this.starts.at(entry) + inset;
    const end = this.ends.at(entry) - inset;
    const first = inset === DECODED ? OUT_OF_SIGHT : this.window.seek(start, end);
    const isHashed =
      first !== OUT_OF_SIGHT &&
      (hashRange(this.window.view, first, first + end - start, seed) & NOT_ASCII_IN_A_WORD) === 0;
    if (!isHashed) {
      hashKey(this.at(entry), seed);
    }
  }

  /** A short cut for a few digits without a leading zero, read in order. NaN says nothing. */
  plainIntegerAt(entry: number): number {
    const start = this.starts.at(entry);
    const length = this.ends.at(entry) - start;
    const isShort =
      this.insets.at(entry) === VERBATIM && length > 0 && length <= ALWAYS_EXACT_DIGITS;
    const first = isShort ? this.window.seek(start, start + length) : OUT_OF_SIGHT;
    return first === OUT_OF_SIGHT ? NaN : valueOfDigits(this.window.view, first, first + length);
  }

  /**
   * The entries in which the global `pattern` may match, by one search through the source. The caller
   * has the last word, since decoded entries are all named.
   */
  *candidatesFor(pattern: RegExp): Generator<number> {
    if (this.decoded.length === 0 && this.source.search(pattern) < 0) {
      return;
    }
    let searchedFrom = 0;
    let match = -1;
    for (let entry = 0; entry < this.count; entry++) {
      const start = this.starts.at(entry);
      if (match < start || start < searchedFrom) {
        searchedFrom = pattern.lastIndex = start;
        match = pattern.exec(this.source)?.index ?? Infinity;
      }
      if (match < this.ends.at(entry) || this.insets.at(entry) === DECODED) {
        yield entry;
      }
    }
  }

  private addPlace(start: number, end: number, inset: number, length: number): void {
    this.starts.push(start);
    this.ends.push(end);
    this.insets.push(inset);
    this.longest = Math.max(this.longest, length);
  }
}

function valueOfDigits(bytes: DataView, start: number, end: number): number {
  let value = 0;
  for (let offset = start; offset < end; offset++) {
    const digit = bytes.getUint8(offset) - DIGIT_ZERO;
    const followsLeadingZero = value === 0 && offset > start;
    if (digit < 0 || digit > 9 || followsLeadingZero) {
      return NaN;
    }
    value = 10 * value + digit;
  }
  return value;
}
