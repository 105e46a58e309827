/** Hands out zeroed working arrays. */
export interface Allocator {
  take(length: number): Int32Array;
}

export const freshMemory: Allocator = { take: (length) => new Int32Array(length) };

/**
 * Uses the same memory for one round of work after another. Memory that is new to the process costs
 * a page fault at its first touch, which can outweigh the work.
 */
export class Scratch implements Allocator {
  private memory = new Int32Array(0);
  private used = 0;

  take(length: number): Int32Array {
    const start = this.used;
    this.used += length;
    return this.used <= this.memory.length
      ? this.memory.subarray(start, this.used)
      : new Int32Array(length);
  }

  /** Takes back all arrays, and makes room for a round like the last. */
  recycle(): void {
    if (this.used > this.memory.length) {
      this.memory = new Int32Array(2 * this.used);
    } else {
      this.memory.fill(0, 0, this.used);
    }
    this.used = 0;
  }
}
