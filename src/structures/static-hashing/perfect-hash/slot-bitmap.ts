const WORD_BITS = 32;

/** Which slots of a part are taken. Any 32 neighbours can be read at once, also around the end. */
export class SlotBitmap {
  private readonly words: Int32Array;
  /** The first slots stand again after the last, so reading never has to wrap. */
  private readonly bitCount: number;

  constructor(private readonly slotCount: number) {
    this.bitCount = slotCount + WORD_BITS;
    this.words = new Int32Array(Math.ceil(this.bitCount / WORD_BITS) + 1);
  }

  toggle(slot: number): void {
    for (let bit = slot; bit < this.bitCount; bit += this.slotCount) {
      this.words[bit >>> 5] ^= 1 << (bit & 31);
    }
  }

  isTaken(slot: number): boolean {
    return (this.takenFrom(slot) & 1) === 1;
  }

  /** Bit i tells whether slot `first + i` is taken. */
  takenFrom(first: number): number {
    const offset = first & 31;
    const lowBits = this.words[first >>> 5] >>> offset;
    // In two steps, because a shift by 32 would shift by nothing.
    const highBits = (this.words[(first >>> 5) + 1] << 1) << (31 - offset);
    return lowBits | highBits;
  }
}
