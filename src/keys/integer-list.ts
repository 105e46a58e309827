/** A growing list of 32-bit integers, at four bytes each. */
export class IntegerList {
  length = 0;
  private items = new Int32Array(64);

  at(index: number): number {
    return this.items[index];
  }

  /** A view, which the next push may leave behind. */
  toArray(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }
}
