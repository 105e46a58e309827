/** An even number, so that the entries can be merged in pairs. */
const ENTRIES = 256;

/**
 * What each operation cost, in bounded memory. While there are few, an entry is one operation.
 * Whenever the ledger is full, neighbouring entries merge, and each stands for twice as many.
 */
export class CostLedger {
  operations = 0;
  totalCost = 0;
  operationsPerEntry = 1;

  /** For each entry: the sum of its costs, the largest of them, and the credit after its last. */
  readonly sums = new Float64Array(ENTRIES);
  readonly peaks = new Float64Array(ENTRIES);
  readonly credits = new Float64Array(ENTRIES);

  private entry = 0;
  private roomInEntry = 1;

  get entryCount(): number {
    return Math.ceil(this.operations / this.operationsPerEntry);
  }

  get meanCost(): number {
    return this.operations === 0 ? 0 : this.totalCost / this.operations;
  }

  get peakCost(): number {
    return Math.max(...this.peaks);
  }

  /** `credit` is the balance of the account, or the potential, after the operation. */
  record(cost: number, credit = 0): void {
    if (this.roomInEntry === 0) {
      this.startEntry();
    }
    const { entry } = this;
    this.roomInEntry--;
    this.operations++;
    this.totalCost += cost;
    this.sums[entry] += cost;
    this.credits[entry] = credit;
    if (cost > this.peaks[entry]) {
      this.peaks[entry] = cost;
    }
  }

  private startEntry(): void {
    if (++this.entry === ENTRIES) {
      this.mergePairs();
    }
    this.roomInEntry = this.operationsPerEntry;
  }

  private mergePairs(): void {
    const { sums, peaks, credits } = this;
    for (let entry = 0; entry < ENTRIES / 2; entry++) {
      sums[entry] = sums[2 * entry] + sums[2 * entry + 1];
      peaks[entry] = Math.max(peaks[2 * entry], peaks[2 * entry + 1]);
      credits[entry] = credits[2 * entry + 1];
    }
    this.entry = ENTRIES / 2;
    this.operationsPerEntry *= 2;
    [sums, peaks, credits].forEach((column) => column.fill(0, this.entry));
  }
}
