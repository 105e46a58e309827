import type { Histogram } from '../protocol/views';

const MOST_BARS = 9;

/** Counts how often each small number occurs. The last bar stands for all larger ones too. */
export class Tally {
  private readonly counts = new Array<number>(MOST_BARS).fill(0);
  private largest = 0;

  constructor(private readonly least = 0) {}

  add(value: number | undefined): void {
    if (value !== undefined) {
      this.counts[Math.min(value - this.least, MOST_BARS - 1)]++;
      this.largest = Math.max(this.largest, value - this.least);
    }
  }

  histogram(title: string): Histogram {
    const bars = this.counts.slice(0, Math.max(2, this.largest + 1)).map((count, bar) => {
      const isOpen = bar === MOST_BARS - 1 && this.largest > bar;
      return { label: `${bar + this.least}${isOpen ? '+' : ''}`, count };
    });
    return { title, bars };
  }
}
