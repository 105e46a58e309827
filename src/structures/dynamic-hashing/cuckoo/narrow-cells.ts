// Four bytes a cell, for as long as the keys are all unsigned or all signed 32-bit integers.
// Every word could be a key, so an empty cell holds a random word that is not one at present.
import { scramble } from '../../core/bits';
import type { Key } from '../../core/key';
import { Random } from '../../core/random';
import { swapItems, WideCells, type Cells, type StringAccesses } from './cells';
import { NONE } from './shape';

export class NarrowCells implements Cells {
  private readonly words: Int32Array;
  private readonly random: Random;
  private emptyWord: number;
  private isSigned = false;

  constructor(
    length: number,
    seed: number,
    private readonly accesses: StringAccesses,
  ) {
    this.random = new Random(seed);
    this.emptyWord = this.drawWord();
    this.words = new Int32Array(length).fill(this.emptyWord);
  }

  get bytes(): number {
    return this.words.byteLength;
  }

  keyAt(cell: number): number | undefined {
    const word = this.words[cell];
    if (word === this.emptyWord) {
      return undefined;
    }
    return this.isSigned ? word : word >>> 0;
  }

  fingerprintAt(): number {
    return 0;
  }

  find(start: number, end: number, key: Key): number {
    return this.canStore(key) ? this.findWord(start, end, key | 0) : NONE;
  }

  findFree(start: number, end: number): number {
    return this.findWord(start, end, this.emptyWord);
  }

  /**
   * Reads both places to their ends. With no branch on what is read, the processor fetches the
   * two at once, and goes on to the next lookup while it waits.
   */
  holdsInEither(firstStart: number, secondStart: number, width: number, key: Key): boolean {
    if (!this.canStore(key)) {
      return false;
    }
    const words = this.words;
    const word = key | 0;
    let matches = 0;
    for (let offset = 0; offset < width; offset++) {
      matches |= Number(words[firstStart + offset] === word);
      matches |= Number(words[secondStart + offset] === word);
    }
    return matches !== 0;
  }

  admitting(key: Key): Cells {
    return this.canStore(key) ? this : this.adaptTo(key);
  }

  put(cell: number, key: Key): void {
    this.words[cell] = key as number;
  }

  clear(cell: number): void {
    this.words[cell] = this.emptyWord;
  }

  swap(first: number, second: number): void {
    swapItems(this.words, first, second);
  }

  private fits(key: Key): key is number {
    return typeof key === 'number' && (this.isSigned ? key | 0 : key >>> 0) === key;
  }

  private canStore(key: Key): key is number {
    return this.fits(key) && (key | 0) !== this.emptyWord;
  }

  private findWord(start: number, end: number, word: number): number {
    for (let cell = start; cell < end; cell++) {
      if (this.words[cell] === word) {
        return cell;
      }
    }
    return NONE;
  }

  private adaptTo(key: Key): Cells {
    const needsSign = typeof key === 'number' && key < 0 && (key | 0) === key;
    if (needsSign && this.words.every((word) => word >= 0 || word === this.emptyWord)) {
      this.isSigned = true;
    }
    if (!this.fits(key)) {
      return this.widened();
    }
    if ((key | 0) === this.emptyWord) {
      this.replaceEmptyWord();
    }
    return this;
  }

  /** Scrambled once more, or keys drawn from the same generator could hit each word in turn. */
  private drawWord(): number {
    return scramble(this.random.word());
  }

  private replaceEmptyWord(): void {
    const { words, emptyWord } = this;
    // No random word comes twice, so each key can turn down one at most.
    do {
      this.emptyWord = this.drawWord();
    } while (words.includes(this.emptyWord));
    for (let cell = 0; cell < words.length; cell++) {
      if (words[cell] === emptyWord) {
        words[cell] = this.emptyWord;
      }
    }
  }

  private widened(): Cells {
    const wide = new WideCells(this.words.length, false, this.accesses);
    for (let cell = 0; cell < this.words.length; cell++) {
      const key = this.keyAt(cell);
      if (key !== undefined) {
        wide.put(cell, key, 0);
      }
    }
    return wide;
  }
}
