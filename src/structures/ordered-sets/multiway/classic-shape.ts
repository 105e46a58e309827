// The root of a classic B-tree, and the three steps that keep its nodes between half full and full.
// Each step turns one key through the parent.
import { quoteKey } from '../../core/key';
import type { Observer } from '../../core/observer';
import { ClassicNodes, placeOf } from './classic-nodes';
import { leftShare, type LargerHalf } from './conventions';
import type { Rows } from './given-levels';

export class ClassicShape<Value> extends ClassicNodes<Value> {
  root = this.create(true);
  height = 1;

  constructor(
    order: number,
    private readonly largerHalf: LargerHalf | undefined,
    private readonly owner: { readonly observer: Observer | undefined },
  ) {
    super(order);
  }

  get observer(): Observer | undefined {
    return this.owner.observer;
  }

  /** Fills an empty tree from rows that have been checked. */
  plant(rows: Rows): void {
    let below: number[] = [];
    for (const row of rows.toReversed()) {
      const children = below.values();
      below = row.map(({ keys, childCount }) => {
        const node = this.create(childCount === 0);
        keys.forEach((key, cell) => this.addItem(node, cell, { key, value: undefined }));
        for (let branch = 0; branch < childCount; branch++) {
          this.addChild(node, branch, children.next().value as number);
        }
        return node;
      });
    }
    if (rows.length > 0) {
      this.release(this.root);
      [this.root] = below;
      this.height = rows.length;
    }
  }

  splitRoot(): void {
    const root = this.create(false);
    this.addChild(root, 0, this.root);
    this.root = root;
    this.height++;
    this.split(root, 0, 'split root');
  }

  /** Drops a root that a fusion has left with one child. */
  lowerRoot(): void {
    if (this.childCount(this.root) !== 1) {
      return;
    }
    const child = this.childAt(this.root, 0);
    this.release(this.root);
    this.root = child;
    this.height--;
    this.observer?.({
      kind: 'change',
      at: placeOf(child),
      what: 'becomes the root',
      text: 'The root has no key left, so its only child takes its place.',
    });
  }

  split(parent: number, branch: number, step?: string): void {
    const left = this.childAt(parent, branch);
    const count = this.keyCount(left);
    const middle = leftShare(count - 1, this.largerHalf);
    const right = this.create(this.isLeaf(left));
    this.redistribute(left, right, middle + 1);
    this.addItem(parent, branch, this.takeItem(left, middle));
    this.addChild(parent, branch + 1, right);
    this.observer?.({
      kind: 'split',
      at: placeOf(parent, branch),
      text: this.describeSplit(parent, branch, count),
      step,
    });
  }

  canSpare(parent: number, branch: number): boolean {
    return this.keyCount(this.childAt(parent, branch)) > this.fewestKeys;
  }

  /** Repairs a child that has too few keys. */
  refill(parent: number, branch: number): void {
    if (this.keyCount(this.childAt(parent, branch)) < this.fewestKeys) {
      this.enlarge(parent, branch, 'A node has too few keys');
    }
  }

  /**
   * Gives a child another key: from the left sibling, or the right, or by a fusion. Returns the
   * node that then holds its keys. `why` starts the sentence.
   */
  enlarge(parent: number, branch: number, why: string): number {
    if (this.canSpare(parent, branch - 1)) {
      return this.share(parent, branch, branch - 1, why);
    }
    return this.canSpare(parent, branch + 1)
      ? this.share(parent, branch, branch + 1, why)
      : this.fuse(parent, Math.max(0, branch - 1), `${why}, and no sibling can spare one`);
  }

  fuse(parent: number, separator: number, why: string, step?: string): number {
    const left = this.childAt(parent, separator);
    const right = this.childAt(parent, separator + 1);
    const sinking = this.takeItem(parent, separator);
    this.removeChild(parent, separator + 1);
    this.addItem(left, this.keyCount(left), sinking);
    this.append(left, right);
    this.release(right);
    this.observer?.({
      kind: 'fuse',
      at: placeOf(left),
      text: `${why}: fuse two nodes, with ${quoteKey(sinking.key)} coming down between them.`,
      step,
    });
    return left;
  }

  private share(parent: number, branch: number, sibling: number, why: string): number {
    const taker = this.childAt(parent, branch);
    const giver = this.childAt(parent, sibling);
    const separator = Math.min(branch, sibling);
    const sinking = this.itemAt(parent, separator);
    if (sibling < branch) {
      this.setItem(parent, separator, this.takeItem(giver, this.keyCount(giver) - 1));
      this.addItem(taker, 0, sinking);
      this.redistributeChildren(giver, taker, this.childCount(giver) - 1);
    } else {
      this.setItem(parent, separator, this.takeItem(giver, 0));
      this.addItem(taker, this.keyCount(taker), sinking);
      this.redistributeChildren(taker, giver, this.childCount(taker) + 1);
    }
    this.observer?.({
      kind: 'share',
      at: placeOf(taker),
      text:
        `${why}: ${quoteKey(sinking.key)} comes down into it, and ` +
        `${quoteKey(this.keyAt(parent, separator))} moves up from its sibling.`,
    });
    return taker;
  }

  /** The node had `count` keys, and the middle one is now in that cell of `parent`. */
  private describeSplit(parent: number, cell: number, count: number): string {
    const problem = count > this.mostKeys ? 'are one too many for' : 'fill';
    const middle = quoteKey(this.keyAt(parent, cell));
    const way = this.keyCount(parent) === 1 ? 'up into a new root' : 'up';
    return `${count} keys ${problem} a node: split it, and move its middle key ${middle} ${way}.`;
  }
}
