// The updates of a treap: rotations keep a search tree in the heap order of its priorities.
import { invariant } from '../../core/errors';
import type { Key } from '../../core/key';
import { DEFAULT_SEED } from '../../core/options';
import { Random } from '../../core/random';
import { NONE } from '../comparison-set';
import { BinaryTree } from './binary-tree';
import type { Planted } from './planting';
import { acceptPriorities, leadingChild, priorityFrom, rankOf } from './treap-priorities';
import { shownPriority, type Top, type TreapOptions } from './treap-priorities';

/** Without it, keys that were drawn from the same seed would be their own priorities. */
const PRIORITY_SALT = 0x7265_6170;

const WORDS = {
  largest: { ahead: 'higher', first: 'highest' },
  smallest: { ahead: 'smaller', first: 'smallest' },
};

/** A node's measure is the size of its subtree, so that both halves of a split know theirs. */
export abstract class PriorityTree<Value> extends BinaryTree<Value> {
  protected random: Random;
  protected readonly top: Top;
  protected readonly valuesArePriorities: boolean;
  /** For the key that is being inserted. */
  private priorityInHand: number | undefined = undefined;

  constructor({ seed = DEFAULT_SEED, top = 'largest', priorities }: TreapOptions<Value>) {
    super();
    this.random = new Random(seed ^ PRIORITY_SALT);
    this.top = top;
    this.valuesArePriorities = priorities === 'given';
  }

  override insert(key: Key, value?: Value): boolean {
    const isPriority = this.valuesArePriorities && value !== undefined;
    return this.insertRanked(key, value, isPriority ? priorityFrom(value, key) : undefined);
  }

  /** A key that is there keeps the priority that it has. */
  insertWithPriority(key: Key, priority: Key): boolean {
    return this.insertRanked(key, undefined, priorityFrom(priority, key));
  }

  protected get words(): (typeof WORDS)[Top] {
    return WORDS[this.top];
  }

  protected insertRanked(
    key: Key,
    value: Value | undefined,
    priority: number | undefined,
  ): boolean {
    this.priorityInHand = priority;
    return super.insert(key, value);
  }

  protected rankOf(node: number): number {
    return rankOf(this.nodes, node, this.top);
  }

  protected override createLeaf(key: Key, value: Value | undefined): number {
    const leaf = super.createLeaf(key, value);
    this.nodes.setTag(leaf, this.random.word());
    this.nodes.setGivenPriority(leaf, this.priorityInHand);
    return leaf;
  }

  protected override settle(leaf: number): void {
    const { nodes } = this;
    const origin = this.priorityInHand === undefined ? 'has drawn the random' : 'is given the';
    this.observer?.({
      kind: 'compute',
      name: 'priority',
      value: shownPriority(nodes, leaf),
      text: `${this.nameOf(leaf)} ${origin} priority ${shownPriority(nodes, leaf)}.`,
    });
    while (leaf !== this.root && this.rankOf(leaf) > this.rankOf(nodes.parent(leaf))) {
      this.rotateUp(
        leaf,
        this.observer ? `has a ${this.words.ahead} priority than its parent` : '',
      );
    }
    this.remeasureFrom(nodes.parent(leaf));
  }

  protected unlink(node: number): void {
    const { nodes, top } = this;
    const reason = this.observer
      ? `has the ${this.words.first} priority under the key to delete`
      : '';
    let child = leadingChild(nodes, node, top);
    while (child !== NONE) {
      this.rotateUp(child, reason);
      child = leadingChild(nodes, node, top);
    }
    this.replace(node, NONE);
    this.observer?.(this.removalOf(node, NONE, `Remove the leaf ${this.nameOf(node)}.`));
    this.remeasureFrom(nodes.parent(node));
  }

  protected override measureFrom(left: number, right: number): number {
    return 1 + left + right;
  }

  protected override checkShapeAt(node: number): void {
    const child = leadingChild(this.nodes, node, this.top);
    invariant(this.rankOf(node) >= this.rankOf(child), 'the priorities are in heap order');
  }

  protected override acceptNotes(planted: Planted<Value>): void {
    acceptPriorities(planted, this.top);
  }
}
