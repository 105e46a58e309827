// Marks cut a line of positions into intervals. Marking splits an interval, unmarking joins two,
// and the next mark names the interval that a position is in. The marks are bits, and each level
// above has a bit for each word below that is not zero: at most six levels, each one word read.
import { lowestSetBit } from '../core/bits';
import { invariant } from '../core/errors';
import { canonicalKey, keysOfOneType, type Key } from '../core/key';
import type { Cell, Layout, Word } from '../core/layout';
import type { Observer, Place } from '../core/observer';
import { checkOptions, type BuildOptions, type OptionSpec } from '../core/options';
import type { Figure, Stats, Structure } from '../core/structure';
import { isPosition, lengthFor, lengthOption, positionOf } from './positions';

export const LONGEST_LINE = 1_073_741_824;

export interface IntervalSplitFindOptions extends BuildOptions {
  length?: number;
}

export const intervalSplitFindOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ lengthOption(LONGEST_LINE),
];

const WORD_BITS = 32;
const BYTE_BITS = 8;

export class IntervalSplitFind implements Structure {
  observer: Observer | undefined;
  readonly length: number;

  /** Level 0 has a bit for each position. The last level is one word. */
  private readonly levels: Int32Array[] = [];
  private count = 0;
  /** The position of the latest update. While that climbs, the levels above it lag. */
  private latest = 0;

  /** Marks the keys. */
  constructor(keys: Iterable<Key> = [], options: IntervalSplitFindOptions = {}) {
    checkOptions(intervalSplitFindOptions, options);
    const list = keysOfOneType(keys);
    this.observer = options.observer;
    this.length = options.length ?? lengthFor(list, LONGEST_LINE);
    do {
      this.levels.push(
        new Int32Array(Math.ceil((this.levels.at(-1)?.length ?? this.length) / WORD_BITS)),
      );
    } while (this.levels[this.levels.length - 1].length > 1);
    options.onStage?.(() => this.layout());
    list.forEach((key) => this.mark(key));
  }

  /** The number of marks. */
  get size(): number {
    return this.count;
  }

  has(position: Key): boolean {
    const key = canonicalKey(position);
    return isPosition(key, this.length) && this.isMarked(key);
  }

  mark(position: Key): boolean {
    return this.setMark(positionOf(position, this.length), true);
  }

  unmark(position: Key): boolean {
    return this.setMark(positionOf(position, this.length), false);
  }

  nextMark(position: Key): number | undefined {
    let bit = positionOf(position, this.length);
    let level = 0;
    let bits = this.bitsFrom(level, bit);
    // Up until a word has something further on, and then down along the first of it.
    while (bits === 0) {
      bit = (bit >>> 5) + 1;
      if (bit >= this.levels[level++].length) {
        return undefined;
      }
      bits = this.bitsFrom(level, bit);
    }
    bit += lowestSetBit(bits);
    while (level > 0) {
      bit *= WORD_BITS;
      bit += lowestSetBit(this.bitsFrom(--level, bit));
    }
    return bit;
  }

  /** The marks, in order. */
  *keys(): IterableIterator<number> {
    for (
      let mark = this.nextMark(0);
      mark !== undefined;
      mark = mark + 1 < this.length ? this.nextMark(mark + 1) : undefined
    ) {
      yield mark;
    }
  }

  stats(): Stats {
    return {
      bytes: this.levels.reduce((total, level) => total + level.byteLength, 0),
      length: this.length,
      levels: this.levels.length,
    };
  }

  figures(): Figure[] {
    return [
      { label: 'positions', value: this.length },
      { label: 'marks', value: this.count },
      { label: 'levels', value: this.levels.length },
    ];
  }

  layout(): Layout {
    const marks: number[] = [];
    this.collectMarks(this.levels.length - 1, 0, marks);
    const cellAt = (index: number): Cell => ({
      key: marks[index],
      note: `from ${index === 0 ? 0 : marks[index - 1] + 1}`,
    });
    return [
      {
        kind: 'array',
        title: 'Intervals',
        unit: 'interval',
        caption: 'Each mark ends an interval, and is the answer for every position in it.',
        rows: [{ length: marks.length, cellAt }],
      },
      {
        kind: 'words',
        title: 'Words',
        unit: 'word',
        caption: 'The top level first. A set bit above means that the word below it has a mark.',
        length: this.firstWordOf(-1),
        wordAt: (word) => this.wordAt(word),
      },
    ];
  }

  check(): void {
    this.levels.slice(1).forEach((level, below) => {
      this.levels[below].forEach((word, index) => {
        invariant(
          ((level[index >>> 5] >>> index) & 1) === Number(word !== 0),
          'a bit tells whether its word is empty',
        );
      });
    });
    invariant([...this.keys()].length === this.count, 'size counts the marks');
  }

  /** The marks below one word, for a layout: without events, and also in the middle of an update. */
  private collectMarks(level: number, word: number, marks: number[]): void {
    const latestBit = this.latest >>> (5 * level);
    const mayLag = level > 0 && latestBit >>> 5 === word;
    let bits = this.levels[level][word] | (mayLag ? 1 << (latestBit & 31) : 0);
    for (; bits !== 0; bits &= bits - 1) {
      const bit = word * WORD_BITS + lowestSetBit(bits);
      if (level === 0) {
        marks.push(bit);
      } else {
        this.collectMarks(level - 1, bit, marks);
      }
    }
  }

  private isMarked(position: number): boolean {
    const bit = (this.levels[0][position >>> 5] >>> (position & 31)) & 1;
    this.observer?.({
      kind: 'probe',
      at: this.placeOf(0, position),
      text: `Bit ${position} of level 0 is ${bit}: ${position} is ${bit === 1 ? '' : 'not '}marked.`,
    });
    return bit === 1;
  }

  /** The bits of a word from `bit` on, moved down to the lowest place. */
  private bitsFrom(level: number, bit: number): number {
    const bits = this.levels[level][bit >>> 5] >>> (bit & 31);
    this.observer?.({
      kind: 'probe',
      at: this.placeOf(level, bit),
      text: `On level ${level}, the word of bit ${bit} has ${bits === 0 ? 'no set bit from there on' : `bit ${bit + lowestSetBit(bits)} set`}.`,
    });
    return bits;
  }

  private setMark(position: number, isSet: boolean): boolean {
    if (this.isMarked(position) === isSet) {
      return false;
    }
    this.latest = position;
    // The level above changes only if this word has just become empty, or ceased to be.
    for (let level = 0, bit = position; level < this.levels.length; level++, bit >>>= 5) {
      const mask = 1 << (bit & 31);
      const word = (this.levels[level][bit >>> 5] ^= mask);
      this.observer?.({
        kind: 'change',
        at: this.placeOf(level, bit),
        what: 'changes',
        text: describeFlip(level, bit, isSet),
      });
      if ((word & ~mask) !== 0) {
        break;
      }
    }
    this.count += isSet ? 1 : -1;
    return true;
  }

  /** Words are numbered from the top level down. */
  private firstWordOf(level: number): number {
    return this.levels.slice(level + 1).reduce((words, above) => words + above.length, 0);
  }

  private placeOf(level: number, bit: number): Place {
    return {
      unit: 'word',
      index: this.firstWordOf(level) + (bit >>> 5),
      cell: 3 - ((bit & 31) >>> 3),
    };
  }

  private wordAt(word: number): Word {
    const level = this.levels.findIndex((_, candidate) => this.firstWordOf(candidate) <= word);
    const index = word - this.firstWordOf(level);
    const fields = [3, 2, 1, 0].map((byte) => ({
      bits: ((this.levels[level][index] >>> (BYTE_BITS * byte)) & 0xff)
        .toString(2)
        .padStart(BYTE_BITS, '0'),
      note: `…${index * WORD_BITS + BYTE_BITS * byte}`,
    }));
    return { label: `level ${level}`, fields };
  }
}

function describeFlip(level: number, bit: number, isSet: boolean): string {
  const flip = `bit ${bit} of level ${level}`;
  if (level === 0) {
    return isSet
      ? `Set ${flip}, which splits an interval.`
      : `Clear ${flip}, which joins two intervals.`;
  }
  return isSet
    ? `That word was empty, so set ${flip}.`
    : `That word is empty now, so clear ${flip}.`;
}
