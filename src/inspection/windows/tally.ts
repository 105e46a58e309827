import type { Histogram } from '../../protocol/views';
import { formatCompact } from '../../wording/wording';

const MOST_BARS = 9;

/** Counts how often each small number occurs. The last bar stands for all larger ones too. */
export class Tally {
  private readonly counts = new Array<number>(MOST_BARS).fill(0);
  private largest = 0;

  /** The first bar is for `least`, and each stands for `span` numbers. */
  constructor(
    private readonly least = 0,
    private readonly span = 1,
  ) {}

  add(value: number | undefined, times = 1): void {
    if (value !== undefined) {
      const bar = Math.floor((value - this.least) / this.span);
      this.counts[Math.min(bar, MOST_BARS - 1)] += times;
      this.largest = Math.max(this.largest, bar);
    }
  }

  histogram(title: string): Histogram {
    const bars = this.counts.slice(0, Math.max(2, this.largest + 1)).map((count, bar) => {
      const isOpen = bar === MOST_BARS - 1 && this.largest > bar;
      const first = formatCompact(this.least + bar * this.span);
      return { label: isOpen ? `${first}+` : first, count };
    });
    return { title, bars };
  }
}
