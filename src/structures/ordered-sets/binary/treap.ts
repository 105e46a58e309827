// A search tree by its keys and a heap by random priorities (Seidel and Aragon, "Randomized search
// trees", 1996). Whatever the order of updates, it has the shape that inserts in random order would
// give. Updates take under two rotations, and it splits and joins easily, but its bounds hold only
// on average.
import { distinctEntries } from '../../core/distinct-keys';
import { RefusalError } from '../../core/errors';
import type { Given } from '../../core/given';
import { quoteKey, type Key } from '../../core/key';
import type { Layout } from '../../core/layout';
import { observedBy } from '../../core/observing';
import { checkOptions } from '../../core/options';
import { compareKeys } from '../../core/order';
import { bytesPerKeyFigure, type Figure, type Structure } from '../../core/structure';
import { countOf } from '../../core/wording';
import { insertEach, LEFT, NONE, RIGHT } from '../comparison-set';
import { binaryTreePart } from './binary-picture';
import { PriorityTree } from './priority-tree';
import { expectedMeanDepth } from './random-depth';
import { Seam } from './seam';
import { shownPriority, treapOptions, type TreapOptions } from './treap-priorities';

export class Treap<Value = unknown> extends PriorityTree<Value> implements Structure {
  /** What `splitOff` has set aside. The last has the smallest keys. */
  private aside: Treap<Value>[] = [];
  /** While a split or join is watched, the roots of the pieces that it has in hand. */
  private pieces: number[] | undefined = undefined;

  constructor(keys: Iterable<Key> = [], options: TreapOptions<Value> = {}) {
    checkOptions(treapOptions, options);
    super(options);
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(distinctEntries(keys, options.values), options, this.insert.bind(this));
  }

  /** Keeps the keys up to `anyKey`, and returns a treap of the larger ones. It walks one path. */
  split(anyKey: Key): Treap<Value> {
    const key = this.comparable(anyKey);
    const [lower, upper] = [new Seam(this.nodes), new Seam(this.nodes)];
    let node = this.root;
    while (node !== NONE) {
      const isLarger = compareKeys(this.keyAt(node), key) > 0;
      if (this.observer) {
        this.pieces = [lower.root, node, upper.root];
        const fate = isLarger ? 'leaves with its right' : 'stays with its left';
        this.probe(node, `${isLarger ? '>' : '≤'} ${quoteKey(key)}, so it ${fate} subtree`);
      }
      node = isLarger ? upper.take(node, LEFT) : lower.take(node, RIGHT);
    }
    this.reroot(lower.close(NONE));
    const relative = this.emptyRelative();
    relative.reroot(upper.close(NONE));
    return relative;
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
    const most = observedBy(this, undefined, () => this.maximum());
    if (most !== undefined && compareKeys(most, least) >= 0) {
      throw new RefusalError(
        `A join takes only larger keys, but ${quoteKey(least)} is not above ${quoteKey(most)}.`,
      );
    }
    this.refuseBeyondSplit(upper.maximum() as Key);
    this.admit(least);
    this.zip(upper.nodes === this.nodes ? upper.root : this.copyOf(upper).root);
    upper.reroot(NONE);
  }

  /** As `split`, but the larger keys stay in the picture, beside the set, until `rejoin`. */
  splitOff(key: Key): number {
    const upper = this.split(key);
    if (upper.size > 0) {
      this.aside.push(upper);
      const text = `The treap on the right holds the ${countOf(upper.size, 'larger key')}.`;
      this.observer?.({ kind: 'split', at: this.placeOf(upper.root), text });
    }
    return upper.size;
  }

  /** Joins what was split off last, and returns how many keys that was. */
  rejoin(): number {
    const upper = this.aside.pop();
    if (!upper) {
      return 0;
    }
    const { size } = upper;
    this.join(upper);
    const text = 'One of the two is used up, so the rest of the other ends the seam.';
    this.observer?.({ kind: 'fuse', at: this.placeOf(this.root), text });
    return size;
  }

  override adopt(given: Given): void {
    super.adopt(given);
    this.aside = [];
  }

  override check(): void {
    super.check();
    this.aside.forEach((upper) => upper.check());
  }

  figures(): Figure[] {
    const stats = this.stats();
    const stored = this.aside.reduce((count, { size }) => count + size, this.count);
    const rotations = { label: 'expected under', value: 2 };
    return [
      { label: 'probes a hit', value: stats.meanHitProbes, beside: expectedMeanDepth(this.count) },
      { label: 'rotations an update', value: stats.rotationsPerUpdate, beside: rotations },
      { label: 'height', value: stats.height },
      bytesPerKeyFigure(stats, stored),
    ];
  }

  layout(): Layout {
    const { nodes, aside } = this;
    const range = nodes.hasGivenPriorities ? '' : ', from 0 to 99';
    const split = aside.length > 0 ? ' What is split off stands on the right, until a join.' : '';
    const caption = `Under each key is its priority${range}. The ${this.words.first} is on top.${split}`;
    const roots = [...(this.pieces ?? [this.root]), ...aside.map(({ root }) => root).reverse()];
    return [
      binaryTreePart(nodes, roots, caption, { noteOn: (node) => shownPriority(nodes, node) }),
    ];
  }

  protected override insertRanked(
    key: Key,
    value: Value | undefined,
    priority: number | undefined,
  ): boolean {
    this.refuseBeyondSplit(key);
    return super.insertRanked(key, value, priority);
  }

  /** So that what is set aside can always be joined again. */
  private refuseBeyondSplit(anyKey: Key): void {
    const upper = this.aside.at(-1);
    if (upper && compareKeys(upper.comparable(anyKey), upper.minimum() as Key) >= 0) {
      throw new RefusalError(
        `${quoteKey(anyKey)} belongs among the keys that are split off. Join first.`,
      );
    }
  }

  /** Merges this tree's right spine with the left spine of a tree of larger keys, by priority. */
  private zip(upperRoot: number): void {
    const seam = new Seam(this.nodes);
    let [lower, upper] = [this.root, upperRoot];
    while (lower !== NONE && upper !== NONE) {
      const isLowerNext = this.rankOf(lower) > this.rankOf(upper);
      if (this.observer) {
        this.pieces = [lower, seam.root, upper];
        const remark = `has the ${this.words.ahead} priority, so it comes next on the seam`;
        this.probe(isLowerNext ? lower : upper, remark);
      }
      if (isLowerNext) {
        lower = seam.take(lower, RIGHT);
      } else {
        upper = seam.take(upper, LEFT);
      }
    }
    this.reroot(seam.close(lower === NONE ? upper : lower));
  }

  private reroot(root: number): void {
    this.root = root;
    this.count = this.nodes.measure(root);
    this.pieces = undefined;
    this.updates++;
  }

  /** An empty treap that keeps its nodes in the same store as this one. */
  private emptyRelative(): Treap<Value> {
    const priorities = this.valuesArePriorities ? 'given' : 'random';
    const relative = new Treap<Value>([], { top: this.top, priorities });
    relative.nodes = this.nodes;
    relative.random = this.random;
    relative.example = this.example;
    return relative;
  }

  /** Drawn priorities are drawn anew: two treaps of one seed have the same ones. */
  private copyOf(other: Treap<Value>): Treap<Value> {
    const copy = this.emptyRelative();
    other.nodes.forEach(other.root, (node) => {
      copy.insertRanked(other.keyAt(node), other.valueAt(node), other.nodes.givenPriority(node));
      other.nodes.slots.release(node);
    });
    return copy;
  }
}
