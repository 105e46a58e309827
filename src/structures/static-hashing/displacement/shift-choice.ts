// One step of displacement: XOR a group of positions with one shift, so that they meet hardly more
// of the positions placed earlier than a random shift is expected to.
import { invariant } from '../../core/errors';
import type { Random } from '../../core/random';

export interface ShiftChoice {
  /** Shifts drawn so far. */
  readonly tries: number;
  /** Finds a shift for distinct positions, and counts them as placed with it. */
  place(positions: Int32Array): number;
  isFree(position: number): boolean;
}

/** Both rounds may exceed the expectation by this factor. Its square must stay below 2. */
const TOLERANCE = 1.4;
/** By Markov's inequality at least 2 in 7 shifts pass, so this many never all fail. */
const MAX_TRIES = 512;

export class RandomShifts implements ShiftChoice {
  tries = 0;
  private readonly counts: Int32Array;
  private placed = 0;

  constructor(
    bits: number,
    private readonly random: Random,
  ) {
    this.counts = new Int32Array(2 ** bits);
  }

  place(positions: Int32Array): number {
    const shift = this.drawShift(positions);
    for (const position of positions) {
      this.counts[position ^ shift]++;
    }
    this.placed += positions.length;
    return shift;
  }

  isFree(position: number): boolean {
    return this.counts[position] === 0;
  }

  private drawShift(positions: Int32Array): number {
    const expected = (positions.length * this.placed) / this.counts.length;
    for (let attempt = 1; ; attempt++) {
      invariant(attempt <= MAX_TRIES, 'some random shift is about as good as the mean');
      const shift = this.random.below(this.counts.length);
      this.tries++;
      if (this.collisions(positions, shift) <= TOLERANCE * expected) {
        return shift;
      }
    }
  }

  private collisions(positions: Int32Array, shift: number): number {
    let collisions = 0;
    for (const position of positions) {
      collisions += this.counts[position ^ shift];
    }
    return collisions;
  }
}

/**
 * The method of conditional expectations: fix the shift's bits from the highest down, each time
 * taking the bit that leaves fewer collisions to be expected. The result is never above the mean.
 */
export class DeterministicShifts implements ShiftChoice {
  readonly tries = 0;
  /** A binary tree laid out as a heap. Each node counts the placed positions with its prefix. */
  private readonly counts: Int32Array;
  private readonly firstLeaf: number;

  constructor(private readonly bits: number) {
    this.firstLeaf = 1 << bits;
    this.counts = new Int32Array(2 * this.firstLeaf);
  }

  place(positions: Int32Array): number {
    let shift = 0;
    for (let bit = this.bits - 1; bit >= 0; bit--) {
      if (this.gainOfSetting(bit, shift, positions) > 0) {
        shift |= 1 << bit;
      }
    }
    for (const position of positions) {
      for (let node = this.firstLeaf + (position ^ shift); node > 0; node >>= 1) {
        this.counts[node]++;
      }
    }
    return shift;
  }

  isFree(position: number): boolean {
    return this.counts[this.firstLeaf + position] === 0;
  }

  /** Proportional to the expected collisions with the bit clear, less those with it set. */
  private gainOfSetting(bit: number, shift: number, positions: Int32Array): number {
    let gain = 0;
    for (let member = 0; member < positions.length; member++) {
      const nodeIfClear = (this.firstLeaf + (positions[member] ^ shift)) >> bit;
      gain += this.counts[nodeIfClear] - this.counts[nodeIfClear ^ 1];
    }
    return gain;
  }
}
