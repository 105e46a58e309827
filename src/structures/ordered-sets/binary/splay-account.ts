// The books of a splay tree. Its potential is the sum over all nodes of log₂ of the subtree's size.
// By the access lemma, a splay's rotations and the rise in potential add up to at most 3 log₂ n + 1.
import { CostLedger } from '../../core/cost-ledger';
import { invariant } from '../../core/errors';
import type { CostPart } from '../../core/layout';
import { mean, type Figure } from '../../core/structure';

/** Relative, for sums of many logarithms. */
const ROUNDING = 1e-6;

function boundOfASplay(size: number): number {
  return 3 * Math.log2(Math.max(1, size)) + 1;
}

export class SplayAccount {
  readonly ledger = new CostLedger();
  private amortisedTotal = 0;
  private largestSize = 0;
  private hasKeptBound = true;

  constructor(public potential = 0) {}

  /** A subtree has changed its size. One that comes or goes has the size 1 on the other side. */
  resize(before: number, after: number): void {
    this.potential += Math.log2(after / before);
  }

  recordSplay(rotations: number, potentialBefore: number, size: number): void {
    const amortised = rotations + this.potential - potentialBefore;
    this.amortisedTotal += amortised;
    this.largestSize = Math.max(this.largestSize, size);
    this.hasKeptBound &&= amortised <= boundOfASplay(size) * (1 + ROUNDING);
    this.ledger.record(rotations, Math.max(0, this.potential));
  }

  check(truePotential: number): void {
    const error = Math.abs(this.potential - truePotential);
    invariant(
      error <= ROUNDING * (1 + truePotential + this.ledger.totalCost),
      'the potential is up to date',
    );
    invariant(this.hasKeptBound, 'no splay has cost more than 3 log₂ n + 1, amortised');
  }

  figures(): Figure[] {
    const amortised = mean(this.amortisedTotal, this.ledger.operations);
    return [
      { label: 'rotations a splay', value: this.ledger.meanCost },
      { label: 'amortised cost', value: amortised, beside: this.bound },
    ];
  }

  costPart(): CostPart {
    return {
      kind: 'cost',
      title: 'Splaying',
      unit: 'splay',
      caption:
        'A long splay is paid for by a fall in the potential: the sum of log₂ of all subtree sizes.',
      ledger: this.ledger,
      costName: 'rotations',
      creditName: 'potential',
      bound: this.bound,
    };
  }

  private get bound(): { label: string; value: number } {
    return { label: 'amortised at most 3 log₂ n + 1 =', value: boundOfASplay(this.largestSize) };
  }
}
