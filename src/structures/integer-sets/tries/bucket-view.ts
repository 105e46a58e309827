// The buckets of a y-fast trie as pictures and events number them: from left to right.
import type { BucketsPart } from '../../core/layout';
import type { Place } from '../../core/observer';
import { binarySearch } from '../../ordered-sets/binary-search';
import type { Store } from '../store';
import type { Run, Runs } from './runs';

export class BucketView {
  /** The operations do not need it, so it is made on demand. */
  private numberedRuns: Run[] | undefined;

  constructor(
    private readonly store: Store<bigint>,
    private readonly runs: Runs,
    private readonly listRuns: () => Run[],
  ) {}

  placeOf(run: Run): Place {
    return { unit: 'bucket', index: this.numberOf(run) };
  }

  numberOf(run: Run): number {
    const runs = this.runsInOrder();
    return binarySearch(
      { length: runs.length, keyAt: (index) => this.runs.startOf(runs[index]) },
      this.runs.startOf(run),
    );
  }

  /**
   * After `run` a bucket has been `added`, or else one has gone. Listing all anew each time would
   * make a watched build quadratic.
   */
  renumberAfter(run: Run, added: Run | undefined): void {
    if (!this.store.observer) {
      this.numberedRuns = undefined;
    } else if (added !== undefined) {
      this.numberedRuns?.splice(this.numberOf(run) + 1, 0, added);
    } else {
      this.numberedRuns?.splice(this.numberOf(run) + 1, 1);
    }
  }

  part(): BucketsPart {
    const runs = this.runsInOrder();
    return {
      kind: 'buckets',
      title: 'Buckets',
      unit: 'bucket',
      caption: 'One bucket for each leaf, in order. A binary search in it ends a query.',
      groupsKeys: true,
      length: runs.length,
      keyCountAt: (index) => this.runs.lengthOf(runs[index]),
      bucketAt: (index) => ({
        cells: this.runs
          .offsetsOf(runs[index])
          .map((offset) => ({ key: this.store.universe.keyOf(offset) })),
      }),
    };
  }

  private runsInOrder(): Run[] {
    this.numberedRuns ??= this.listRuns();
    return this.numberedRuns;
  }
}
