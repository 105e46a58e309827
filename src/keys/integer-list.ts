const SMALLEST_CAPACITY = 64;

/**
 * A growing list of 32-bit integers, at four bytes each. It takes no memory while they count evenly
 * from 0, by `step`: most lists have one kind of entry, and no repeats.
 */
export class IntegerList {
  length = 0;
  private items: Int32Array | undefined = undefined;
  private capacity = SMALLEST_CAPACITY;

  constructor(private readonly step = 0) {}

  at(index: number): number {
    return this.items === undefined ? index * this.step : this.items[index];
  }

  /** A view, which the next push may leave behind. */
  toArray(): Int32Array {
    return (this.items ?? this.writeOut()).subarray(0, this.length);
  }

  /** Spares the copies of growing. Memory that is never written to costs nothing. */
  reserve(capacity: number): void {
    this.capacity = Math.max(this.capacity, capacity);
  }

  push(value: number): void {
    if (this.items === undefined && value === this.length * this.step) {
      this.length++;
      return;
    }
    const isFull = this.items === undefined || this.length === this.items.length;
    const items = isFull ? this.writeOut() : (this.items as Int32Array);
    items[this.length++] = value;
  }

  private writeOut(): Int32Array {
    const items = new Int32Array(this.capacity > this.length ? this.capacity : 2 * this.length);
    if (this.items) {
      items.set(this.items);
    } else {
      for (let index = 0; index < this.length; index++) {
        items[index] = index * this.step;
      }
    }
    return (this.items = items);
  }
}
