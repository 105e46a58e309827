// The levels of a tree whose nodes have from `fewest` to `most` entries, and the three steps that
// keep them so: split, fuse and share. An entry of a branch is a child and a lower bound on its
// keys. The first entry keeps its bound too, so entries move between siblings as they are, on
// every level alike. Where guides end branches, the lower bounds exclude the guide itself.
import { quoteKey, type Key } from '../../core/key';
import type { Observer, Place } from '../../core/observer';
import { NONE } from '../comparison-set';
import { leftShare, type Guides, type LargerHalf } from './conventions';
import { NodePool } from './node-pool';

/** Branches, bottom nodes and separate leaves are each counted from 0, and interleaved in layouts. */
export const NODE_KINDS = 3;
const BOTTOM = 0;
export const BRANCH = 1;
export const LEAF = 2;

export function nodeNumber(kind: number, node: number): number {
  return NODE_KINDS * node + kind;
}

export interface LevelRules {
  /** What the entries of a bottom node are called. */
  bottomEntries: 'keys' | 'leaves';
  largerHalf?: LargerHalf;
  guides?: Guides;
}

export class Levels<Item> {
  readonly bottom: NodePool<Item>;
  readonly branches: NodePool<number>;
  /** A node has room for one entry too many, which it holds until it is split. */
  readonly stride: number;
  /** A key that equals a guide lies to the left of it, and not to the right. */
  readonly guidesEndBranches: boolean;
  root: number;
  /** The root's level. The bottom is level 0. */
  top = 0;
  /** For each level of branches, the position of the entry that the latest descent followed. */
  readonly path: number[] = [NONE];

  splits = 0;
  fusions = 0;
  shares = 0;

  constructor(
    readonly fewest: number,
    readonly most: number,
    private readonly rules: LevelRules,
  ) {
    this.guidesEndBranches = rules.guides === 'left-maximum';
    this.stride = most + 1;
    this.bottom = new NodePool(this.stride);
    this.branches = new NodePool(this.stride);
    this.root = this.bottom.create(NONE);
  }

  /** Levels without keys, by the same rules. */
  emptied(fewest = this.fewest, most = this.most): Levels<Item> {
    return new Levels(fewest, most, this.rules);
  }

  get steps(): number {
    return this.splits + this.fusions + this.shares;
  }

  poolOf(level: number): NodePool<unknown> {
    return level === 0 ? this.bottom : this.branches;
  }

  nodeOf(position: number): number {
    return Math.floor(position / this.stride);
  }

  childAt(position: number): number {
    return this.branches.itemAt(position) as number;
  }

  /** The bottom node that the key belongs in. */
  descend(key: Key): number {
    let node = this.root;
    for (let level = this.top; level > 0; level--) {
      let position = this.branches.search(node, key);
      if (this.guidesEndBranches && this.isGuideAt(position, key)) {
        position--;
      }
      this.path[level] = position;
      node = this.childAt(position);
    }
    return node;
  }

  /** After an insert into the bottom node of the latest descent. */
  splitUpwards(bottomNode: number, observer: Observer | undefined): void {
    let node = bottomNode;
    for (let level = 0; this.poolOf(level).count(node) > this.most; level++) {
      if (level === this.top) {
        this.raiseRoot();
      }
      this.split(level, node, observer);
      node = this.nodeOf(this.path[level + 1]);
    }
  }

  /** After a removal from the bottom node of the latest descent. */
  refillUpwards(bottomNode: number, observer: Observer | undefined): void {
    let node = bottomNode;
    for (let level = 0; level < this.top && this.poolOf(level).count(node) < this.fewest; level++) {
      this.refill(level, observer);
      node = this.nodeOf(this.path[level + 1]);
    }
    if (this.top > 0 && this.branches.count(this.root) === 1) {
      this.lowerRoot(observer);
    }
  }

  placeOfNode(level: number, node: number): Place {
    return { unit: 'node', index: nodeNumber(level === 0 ? BOTTOM : BRANCH, node) };
  }

  private split(level: number, node: number, observer: Observer | undefined): void {
    const pool = this.poolOf(level);
    const right = pool.create(node);
    pool.redistribute(node, right, leftShare(pool.count(node), this.rules.largerHalf));
    const bound = this.guideBetween(level, node, right);
    const inParent = this.path[level + 1];
    this.branches.insert(this.nodeOf(inParent), inParent + 1, bound, right);
    this.splits++;
    observer?.({
      kind: 'split',
      at: this.placeOfNode(level, node),
      text: this.describeSplit(level, bound),
    });
  }

  private refill(level: number, observer: Observer | undefined): void {
    const pool = this.poolOf(level);
    const inParent = this.path[level + 1];
    const rightInParent = inParent % this.stride === 0 ? inParent + 1 : inParent;
    const left = this.childAt(rightInParent - 1);
    const right = this.childAt(rightInParent);
    const total = pool.count(left) + pool.count(right);
    if (this.shouldFuse(total)) {
      const guide = this.branches.keyAt(rightInParent);
      pool.redistribute(left, right, total);
      pool.release(right);
      this.branches.remove(this.nodeOf(inParent), rightInParent);
      this.fusions++;
      observer?.({
        kind: 'fuse',
        at: this.placeOfNode(level, left),
        text: `${this.tooFew(level)}, and its sibling is small too: fuse them, and take the guide ${quoteKey(guide)} out of their parent.`,
      });
      return;
    }
    pool.redistribute(left, right, total >> 1);
    const bound = this.guideBetween(level, left, right);
    this.branches.setKey(rightInParent, bound);
    this.shares++;
    observer?.({
      kind: 'share',
      at: this.placeOfNode(level, this.childAt(inParent)),
      text: `${this.tooFew(level)}, so its sibling shares, and the guide between them becomes ${quoteKey(bound)}.`,
    });
  }

  /**
   * Sharing out exactly twice the minimum would leave both nodes on the brink, so they fuse unless
   * that fills the node. This is what lets the account of a (2,5)-tree pay for shares as well.
   */
  private shouldFuse(total: number): boolean {
    const twoSmallest = 2 * this.fewest;
    return total < twoSmallest || (total === twoSmallest && total < this.most);
  }

  private isGuideAt(position: number, key: Key): boolean {
    return position % this.stride > 0 && this.branches.keyAt(position) === key;
  }

  private guideBetween(level: number, left: number, right: number): Key {
    return level === 0 && this.guidesEndBranches
      ? this.bottom.keyAt(left * this.stride + this.bottom.count(left) - 1)
      : this.poolOf(level).keyAt(right * this.stride);
  }

  private entriesOn(level: number): string {
    return level === 0 ? this.rules.bottomEntries : 'children';
  }

  private tooFew(level: number): string {
    return `A node has fewer than ${this.fewest} ${this.entriesOn(level)}`;
  }

  private describeSplit(level: number, guide: Key): string {
    const hasNewRoot = level + 1 === this.top && this.branches.count(this.root) === 2;
    return (
      `${this.most + 1} ${this.entriesOn(level)} are one too many for a node: split it, and send ` +
      `${quoteKey(guide)} up as a guide${hasNewRoot ? ' in a new root' : ''}.`
    );
  }

  private raiseRoot(): void {
    const root = this.branches.create(NONE);
    const first = root * this.stride;
    const unreadBound = this.poolOf(this.top).keyAt(this.root * this.stride);
    this.branches.insert(root, first, unreadBound, this.root);
    this.root = root;
    this.path[++this.top] = first;
  }

  private lowerRoot(observer: Observer | undefined): void {
    const old = this.root;
    this.root = this.childAt(old * this.stride);
    this.top--;
    this.branches.truncate(old, 0);
    this.branches.release(old);
    observer?.({
      kind: 'change',
      at: this.placeOfNode(this.top, this.root),
      what: 'becomes the root',
      text: 'The root has only one child left, which takes its place.',
    });
  }
}
