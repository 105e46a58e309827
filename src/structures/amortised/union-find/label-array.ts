// Each element carries its leader as a label. A find is one read, and a union relabels a block.
import { invariant } from '../../core/errors';
import { groupBy, membersOf, sizeOfGroup } from '../../core/grouping';
import { quoteKey } from '../../core/key';
import type { Bucket, LayoutPart } from '../../core/layout';
import { firstWins, withRoom, type Narrator, type Partition, type UnionRule } from './partition';

export class LabelArray implements Partition {
  steps = 0;
  readonly unit = 'label';

  private readonly relabelsSmaller: boolean;
  private count = 0;
  private labels: Int32Array;
  /** Each block is a ring. Only relabelling the smaller half follows it. */
  private next: Int32Array;
  private sizes: Int32Array;
  private relabels: Int32Array;

  constructor(
    capacity: number,
    private readonly rule: UnionRule,
    private readonly narrator: Narrator,
  ) {
    this.relabelsSmaller = rule.weight !== undefined;
    [this.labels, this.next, this.sizes, this.relabels] = [0, 1, 2, 3].map(
      () => new Int32Array(capacity),
    );
  }

  get bytes(): number {
    return 4 * this.labels.byteLength;
  }

  add(): void {
    const element = this.count++;
    if (this.count > this.labels.length) {
      const arrays = [this.labels, this.next, this.sizes, this.relabels];
      [this.labels, this.next, this.sizes, this.relabels] = arrays.map((items) =>
        withRoom(items, this.count),
      );
    }
    this.labels[element] = this.next[element] = element;
    this.sizes[element] = 1;
  }

  leaderOf(element: number): number {
    const { narrator, labels } = this;
    this.steps++;
    narrator.observer?.({
      kind: 'probe',
      at: { unit: 'label', index: labels[element] },
      text: `${quoteKey(narrator.keyOf(element))} carries the label of ${quoteKey(narrator.keyOf(labels[element]))}.`,
    });
    return labels[element];
  }

  merge(first: number, second: number): number {
    const { next, sizes, labels } = this;
    const keepsFirst = firstWins(this.rule, sizes[first], sizes[second]);
    const winner = keepsFirst ? first : second;
    const loser = keepsFirst ? second : first;
    if (this.relabelsSmaller) {
      for (let element = loser; labels[element] === loser; element = next[element]) {
        this.relabel(element, winner);
      }
    } else {
      for (let element = 0; element < this.count; element++) {
        if (labels[element] === loser) {
          this.relabel(element, winner);
        }
      }
    }
    this.steps += this.relabelsSmaller ? sizes[loser] : this.count;
    sizes[winner] += sizes[loser];
    const afterWinner = next[winner];
    next[winner] = next[loser];
    next[loser] = afterWinner;
    return winner;
  }

  worstCase(): number {
    return this.relabels.reduce((most, times) => Math.max(most, times), 0);
  }

  part(noteOf: (leader: number) => string | undefined): LayoutPart {
    const blocks = groupBy(this.labels.subarray(0, this.count), this.count);
    return {
      kind: 'buckets',
      title: 'Labels',
      unit: this.unit,
      caption: 'The elements that carry each label. ×n counts how often one was relabelled.',
      groupsKeys: true,
      length: this.count,
      keyCountAt: (label: number): number => sizeOfGroup(blocks, label),
      bucketAt: (label: number): Bucket => ({
        label: this.labels[label] === label ? noteOf(label) : undefined,
        cells: Array.from(membersOf(blocks, label), (element) => ({
          key: this.narrator.keyOf(element),
          note: this.relabels[element] > 0 ? `×${this.relabels[element]}` : undefined,
        })),
      }),
    };
  }

  check(): void {
    const { labels, next } = this;
    for (let element = 0; element < this.count; element++) {
      invariant(labels[labels[element]] === labels[element], 'a leader carries its own label');
      invariant(labels[next[element]] === labels[element], 'a ring stays within its block');
    }
    invariant(
      !this.relabelsSmaller || 2 ** this.worstCase() <= Math.max(1, this.count),
      'no element is relabelled more than log2 n times',
    );
  }

  private relabel(element: number, label: number): void {
    const { narrator } = this;
    const oldLabel = this.labels[element];
    this.labels[element] = label;
    this.relabels[element]++;
    narrator.observer?.({
      kind: 'move',
      from: { unit: 'label', index: oldLabel },
      at: { unit: 'label', index: label },
      key: narrator.keyOf(element),
      text: `${quoteKey(narrator.keyOf(element))} gets the label of ${quoteKey(narrator.keyOf(label))}.`,
    });
  }
}
