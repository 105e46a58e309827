// A search tree by its keys and a heap by random priorities (Seidel and Aragon, "Randomized search
// trees", 1996). Whatever the order of updates, it has the shape that inserts in random order would
// give. Updates take under two rotations, and it splits and joins easily, but its bounds hold only
// on average.
import { TWO_TO_THE_32 } from '../../core/bits';
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import type { Layout } from '../../core/layout';
import { checkOptions, DEFAULT_SEED, type MapOptions } from '../../core/options';
import { compareKeys } from '../../core/order';
import { Random } from '../../core/random';
import { bytesPerKeyFigure, type Figure, type Structure } from '../../core/structure';
import { insertEach, LEFT, NONE, opposite, RIGHT, type Side } from '../comparison-set';
import { BinaryTree } from './binary-tree';

/** Without it, keys that were drawn from the same seed would be their own priorities. */
const PRIORITY_SALT = 0x7265_6170;
const SHOWN_PRIORITIES = 100;

/** H_n = 1 + 1/2 + … + 1/n. */
export function harmonic(count: number): number {
  let sum = 0;
  for (let term = count; term >= 1; term--) {
    sum += 1 / term;
  }
  return sum;
}

/** The mean of H_k + H_(n−k+1) − 1 over all k. */
function expectedMeanDepth(count: number): number {
  return count === 0 ? 0 : 2 * (1 + 1 / count) * harmonic(count) - 3;
}

/** A node's measure is the size of its subtree, so that both halves of a split know theirs. */
export class Treap<Value = unknown> extends BinaryTree<Value> implements Structure {
  private random: Random;

  constructor(keys: Iterable<Key> = [], options: MapOptions<Value> = {}) {
    super();
    checkOptions([], options);
    this.observer = options.observer;
    this.random = new Random((options.seed ?? DEFAULT_SEED) ^ PRIORITY_SALT);
    options.onStage?.(() => this.layout());
    insertEach(distinctEntries(keys, options.values), options, this.insert.bind(this));
  }

  /** Keeps the keys up to `anyKey`, and returns a treap of the larger ones. It walks one path. */
  split(anyKey: Key): Treap<Value> {
    const key = this.comparable(anyKey);
    const upper = this.emptyRelative();
    let lowerEnd = NONE;
    let upperEnd = NONE;
    let node = this.root;
    while (node !== NONE) {
      if (this.compareAt(node, key) < 0) {
        upper.hang(upperEnd, LEFT, node);
        upperEnd = node;
        node = this.nodes.child(node, LEFT);
      } else {
        this.hang(lowerEnd, RIGHT, node);
        lowerEnd = node;
        node = this.nodes.child(node, RIGHT);
      }
    }
    this.closeSeam(lowerEnd, RIGHT, NONE);
    upper.closeSeam(upperEnd, LEFT, NONE);
    return upper;
  }

  /**
   * Takes all keys of `upper`, which must be larger than its own, and leaves it empty. Treaps that
   * come from splits of one treap are joined along one path. The keys of any other are copied first.
   */
  join(upper: Treap<Value>): void {
    if (upper.size === 0) {
      return;
    }
    const least = this.comparable(upper.minimum() as Key);
    const most = this.maximum();
    if (most !== undefined && compareKeys(most, least) >= 0) {
      throw new RefusalError(
        `A join takes only larger keys, but ${quoteKey(least)} is not above ${quoteKey(most)}.`,
      );
    }
    this.admit(least);
    this.zip(upper.nodes === this.nodes ? upper.root : this.copyOf(upper).root);
    upper.closeSeam(NONE, LEFT, NONE);
  }

  figures(): Figure[] {
    const stats = this.stats();
    const depth = { label: '2(1 + 1/n)H_n − 3 =', value: expectedMeanDepth(this.count) };
    const rotations = { label: 'expected under', value: 2 };
    return [
      { label: 'probes a hit', value: stats.meanHitProbes, beside: depth },
      { label: 'rotations an update', value: stats.rotationsPerUpdate, beside: rotations },
      { label: 'height', value: stats.height },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    const caption = 'Under each key is its priority, from 0 to 99. The highest is on top.';
    return [this.treePart(caption, (node) => this.noteOn(node))];
  }

  protected override createLeaf(key: Key, value: Value | undefined): number {
    const leaf = super.createLeaf(key, value);
    this.nodes.setPriority(leaf, this.random.word());
    return leaf;
  }

  protected settle(leaf: number): void {
    const { nodes } = this;
    this.observer?.({
      kind: 'compute',
      name: 'priority',
      value: this.noteOn(leaf),
      text: `${this.nameOf(leaf)} has drawn the random priority ${this.noteOn(leaf)}.`,
    });
    while (leaf !== this.root && nodes.priority(leaf) > nodes.priority(nodes.parent(leaf))) {
      this.rotateUp(leaf, 'has a higher priority than its parent');
    }
    this.remeasureFrom(nodes.parent(leaf));
  }

  protected unlink(node: number): void {
    for (let child = this.higherChild(node); child !== NONE; child = this.higherChild(node)) {
      this.rotateUp(child, 'has the highest priority under the key to delete');
    }
    this.replace(node, NONE);
    this.observer?.(this.removalOf(node, NONE, `Remove the leaf ${this.nameOf(node)}.`));
    this.remeasureFrom(this.nodes.parent(node));
  }

  protected measureFrom(left: number, right: number): number {
    return 1 + left + right;
  }

  protected checkShapeAt(node: number): void {
    const isOnTop = this.nodes.priority(node) >= this.nodes.priority(this.higherChild(node));
    invariant(isOnTop, 'no child has a higher priority than its parent');
  }

  private noteOn(node: number): string {
    return String(Math.floor((SHOWN_PRIORITIES * this.nodes.priority(node)) / TWO_TO_THE_32));
  }

  private higherChild(node: number): number {
    const left = this.nodes.child(node, LEFT);
    const right = this.nodes.child(node, RIGHT);
    return this.nodes.priority(left) > this.nodes.priority(right) ? left : right;
  }

  /** Merges this tree's right spine with the left spine of a tree of larger keys, by priority. */
  private zip(upperRoot: number): void {
    const { nodes } = this;
    let [lower, upper] = [this.root, upperRoot];
    let end = NONE;
    let side: Side = RIGHT;
    while (lower !== NONE && upper !== NONE) {
      const from: Side = nodes.priority(lower) > nodes.priority(upper) ? LEFT : RIGHT;
      const node = from === LEFT ? lower : upper;
      this.probe(node, 'has the higher priority, so it comes next on the seam');
      this.hang(end, side, node);
      end = node;
      side = opposite(from);
      if (from === LEFT) {
        lower = nodes.child(node, side);
      } else {
        upper = nodes.child(node, side);
      }
    }
    this.closeSeam(end, side, lower === NONE ? upper : lower);
  }

  /** Hangs `rest` at the end of the path that a split or join has relinked, and counts anew. */
  private closeSeam(end: number, side: Side, rest: number): void {
    this.hang(end, side, rest);
    this.remeasureFrom(end);
    this.count = this.nodes.measure(this.root);
    this.updates++;
  }

  private remeasureFrom(lowest: number): void {
    for (let node = lowest; node !== NONE; node = this.nodes.parent(node)) {
      this.remeasure(node);
    }
  }

  /** An empty treap that keeps its nodes in the same store as this one. */
  private emptyRelative(): Treap<Value> {
    const relative = new Treap<Value>();
    relative.nodes = this.nodes;
    relative.random = this.random;
    relative.example = this.example;
    return relative;
  }

  /** With new priorities: two treaps of one seed have drawn the same ones. */
  private copyOf(other: Treap<Value>): Treap<Value> {
    const copy = this.emptyRelative();
    other.nodes.forEach(other.root, (node) => {
      copy.insert(other.keyAt(node), other.valueAt(node));
      other.nodes.slots.release(node);
    });
    return copy;
  }
}
