// Numbers that never fall, in about 2 + log2(limit / count) bits each. The low bits of all stand
// side by side. After them, number i sets the bit at i plus the rest of its value.
import { bitLength } from '../../../core/bits';

/** Reading starts from the nearest bookmark. They are not stored. */
const NUMBERS_PER_BOOKMARK = 16;

function lowWidthFor(count: number, limit: number): number {
  return count === 0 ? 0 : Math.max(0, bitLength(Math.floor(limit / count)) - 1);
}

export class EliasFano {
  private readonly lowWidth: number;
  /** Where the low bits end. */
  private readonly firstMark: number;
  /** The place of the mark of every so many numbers. */
  private readonly bookmarks: Int32Array;
  private readonly markCount: number;

  /** Bytes from outside must pass `isSound` before `at` is called. */
  constructor(
    readonly count: number,
    /** All numbers are below it. */
    private readonly limit: number,
    readonly bytes: Uint8Array,
  ) {
    this.lowWidth = lowWidthFor(count, limit);
    this.firstMark = count * this.lowWidth;
    this.bookmarks = new Int32Array(Math.ceil(count / NUMBERS_PER_BOOKMARK));
    this.markCount = this.setBookmarks();
  }

  static byteLengthFor(count: number, limit: number): number {
    const lowWidth = lowWidthFor(count, limit);
    const largestRest = count === 0 ? 0 : (limit - 1) >>> lowWidth;
    return Math.ceil((count * (lowWidth + 1) + largestRest) / 8);
  }

  static of(numbers: Int32Array, limit: number): EliasFano {
    const count = numbers.length;
    const lowWidth = lowWidthFor(count, limit);
    const bytes = new Uint8Array(EliasFano.byteLengthFor(count, limit));
    numbers.forEach((number, index) => {
      for (let bit = 0; bit < lowWidth; bit++) {
        writeBit(bytes, index * lowWidth + bit, (number >>> bit) & 1);
      }
      writeBit(bytes, count * lowWidth + index + (number >>> lowWidth), 1);
    });
    return new EliasFano(count, limit, bytes);
  }

  at(index: number): number {
    let number = this.markOf(index) - this.firstMark - index;
    for (let bit = this.lowWidth - 1; bit >= 0; bit--) {
      number = 2 * number + readBit(this.bytes, index * this.lowWidth + bit);
    }
    return number;
  }

  /** There is a mark for each number, and the numbers never fall and stay below the limit. */
  isSound(): boolean {
    if (this.markCount !== this.count) {
      return false;
    }
    let previous = 0;
    for (let index = 0; index < this.count; index++) {
      const number = this.at(index);
      if (number < previous) {
        return false;
      }
      previous = number;
    }
    return this.count === 0 || previous < this.limit;
  }

  private markOf(index: number): number {
    let place = this.bookmarks[Math.floor(index / NUMBERS_PER_BOOKMARK)];
    let marksToPass = index % NUMBERS_PER_BOOKMARK;
    while (marksToPass > 0) {
      place++;
      marksToPass -= readBit(this.bytes, place);
    }
    return place;
  }

  /** Returns how many marks there are. */
  private setBookmarks(): number {
    let marks = 0;
    for (let place = this.firstMark; place < 8 * this.bytes.length; place++) {
      if (marks < this.count && marks % NUMBERS_PER_BOOKMARK === 0) {
        this.bookmarks[marks / NUMBERS_PER_BOOKMARK] = place;
      }
      marks += readBit(this.bytes, place);
    }
    return marks;
  }
}

function readBit(bytes: Uint8Array, place: number): number {
  return (bytes[place >>> 3] >>> (place & 7)) & 1;
}

function writeBit(bytes: Uint8Array, place: number, bit: number): void {
  bytes[place >>> 3] |= bit << (place & 7);
}
