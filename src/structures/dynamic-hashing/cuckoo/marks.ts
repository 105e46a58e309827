// The set of places that a search has reached: a hash set while it is small, and a bit for each
// place once that takes less memory. The bits of even a large table stay in the cache.
import { NONE } from './shape';

const SLOTS_PER_PLACE = 2;
const WORD_BITS = 32;

export interface Marks {
  readonly bytes: number;
  /** False if the place is marked already. */
  add(place: number): boolean;
  /** Places must be removed in the reverse of the order in which they were added. */
  remove(place: number): void;
}

/** Linear probing. Places are hash values already, and removing the latest leaves no gap. */
class HashedMarks implements Marks {
  private readonly slots: Int32Array;

  constructor(slotCount: number) {
    this.slots = new Int32Array(slotCount).fill(NONE);
  }

  get bytes(): number {
    return this.slots.byteLength;
  }

  add(place: number): boolean {
    const slot = this.slotOf(place);
    const isNew = this.slots[slot] === NONE;
    this.slots[slot] = place;
    return isNew;
  }

  remove(place: number): void {
    this.slots[this.slotOf(place)] = NONE;
  }

  private slotOf(place: number): number {
    const mask = this.slots.length - 1;
    let slot = place & mask;
    while (this.slots[slot] !== NONE && this.slots[slot] !== place) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}

class BitMarks implements Marks {
  private readonly words: Int32Array;

  constructor(wordCount: number) {
    this.words = new Int32Array(wordCount);
  }

  get bytes(): number {
    return this.words.byteLength;
  }

  // A shift uses only the low five bits of its count, which are the place's bit in its word.
  add(place: number): boolean {
    const word = this.words[place >>> 5];
    this.words[place >>> 5] = word | (1 << place);
    return (word & (1 << place)) === 0;
  }

  remove(place: number): void {
    this.words[place >>> 5] &= ~(1 << place);
  }
}

/** An empty set for up to `capacity` of the places. The capacity is a power of two. */
export function marksFor(capacity: number, placeCount: number): Marks {
  const slotCount = SLOTS_PER_PLACE * capacity;
  const wordCount = Math.ceil(placeCount / WORD_BITS);
  return slotCount < wordCount ? new HashedMarks(slotCount) : new BitMarks(wordCount);
}
