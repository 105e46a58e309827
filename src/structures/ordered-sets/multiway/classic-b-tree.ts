// The B-tree as most textbooks draw it: each key stands once, in a node on any level, and a split
// moves the middle key up (Bayer and McCreight, 1972). The preemptive form splits every full node
// that an insert passes, so that it never climbs back. Recursion is as deep as the tree is high.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { canonicalKey, quoteKey, type Key } from '../../core/key';
import type { Layout, TreeNode } from '../../core/layout';
import { asStep } from '../../core/observing';
import { checkOptions } from '../../core/options';
import { compareKeys } from '../../core/order';
import { bytesPerKeyFigure, type Figure, type Stats, type Structure } from '../../core/structure';
import { BYTES_PER_REFERENCE, ComparisonSet, insertEach, LEFT, RIGHT } from '../comparison-set';
import { bTreeOptions, orderFor, type BTreeOptions } from './b-tree-options';
import { ClassicNodes, placeOf, type ClassicNode, type Item } from './classic-nodes';
import { edgeProbe, findItem, keyBeside, outermostKey, searchNode } from './classic-search';

export interface ClassicBTreeOptions<Value = unknown> extends BTreeOptions<Value> {
  isPreemptive?: boolean;
}

/** An item's reference, key and value. A node's reference, number and two lists. */
const BYTES_PER_KEY = 3 * BYTES_PER_REFERENCE;
const BYTES_PER_NODE = 4 * BYTES_PER_REFERENCE;

export class ClassicBTree<Value = unknown> extends ComparisonSet implements Structure {
  readonly order: number;
  private readonly isPreemptive: boolean;
  private readonly nodes: ClassicNodes<Value>;
  private root: ClassicNode<Value>;
  private height = 1;
  private count = 0;

  constructor(keys: Iterable<Key> = [], allOptions: ClassicBTreeOptions<Value> = {}) {
    super();
    const { isPreemptive = false, ...options } = allOptions;
    checkOptions(bTreeOptions, options);
    const entries = distinctEntries(keys, options.values);
    this.order = options.order ?? orderFor(entries.keys.length);
    if (isPreemptive && this.order % 2 === 1) {
      throw new RefusalError(
        `Preemptive splits need an even order, not ${this.order}. A minimum degree t is order 2t.`,
      );
    }
    this.isPreemptive = isPreemptive;
    this.nodes = new ClassicNodes(this.order, options.largerHalf, this);
    this.root = this.nodes.create([], []);
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(entries, options, (key, value) => this.add({ key: this.admit(key), value }));
  }

  get size(): number {
    return this.count;
  }

  has(key: Key): boolean {
    return this.itemOf(key) !== undefined;
  }

  get(key: Key): Value | undefined {
    return this.itemOf(key)?.value;
  }

  predecessor(key: Key): Key | undefined {
    return keyBeside(this.root, this.comparable(key), LEFT, this.observer);
  }

  successor(key: Key): Key | undefined {
    return keyBeside(this.root, this.comparable(key), RIGHT, this.observer);
  }

  minimum(): Key | undefined {
    return this.count === 0 ? undefined : outermostKey(this.root, LEFT, this.observer);
  }

  maximum(): Key | undefined {
    return this.count === 0 ? undefined : outermostKey(this.root, RIGHT, this.observer);
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = this.admit(anyKey);
    // Looking first keeps a repeated key from splitting anything.
    const existing = findItem(this.root, key);
    if (!existing) {
      this.add({ key, value });
      return true;
    }
    existing.value = value === undefined ? existing.value : value;
    if (this.observer) {
      findItem(this.root, key, asStep('look first', this.observer));
    }
    return false;
  }

  /** Both forms repair the tree on the way back up. */
  delete(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    if (!this.couldHold(key) || !this.deleteBelow(this.root, key)) {
      return false;
    }
    if (this.root.children.length === 1) {
      this.lowerRoot();
    }
    this.count--;
    return true;
  }

  stats(): Stats {
    const { count: nodes, mostKeys } = this.nodes;
    return {
      bytes: BYTES_PER_KEY * this.count + BYTES_PER_NODE * nodes,
      height: this.count === 0 ? 0 : this.height,
      nodes,
      fill: this.count / (nodes * mostKeys),
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    return [
      { label: 'height', value: stats.height },
      { label: 'order', value: this.order },
      { label: 'node fill', value: stats.fill, isShare: true },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    const nodeAt = (number: number): TreeNode => ({
      cells: this.nodes.all[number].items.map(({ key }) => ({ key })),
      children: this.nodes.all[number].children.map((child) => child.number),
    });
    const isEmpty = this.height === 1 && this.root.items.length === 0;
    const roots = isEmpty ? [] : [this.root.number];
    const caption = 'Each key stands once, between the branches of smaller and of larger keys.';
    return [{ kind: 'tree', title: 'Tree', unit: 'node', caption, roots, nodeAt }];
  }

  check(): void {
    this.checkBelow(this.root, 1);
    this.checkOrder();
  }

  protected *between(low?: Key, high?: Key): IterableIterator<Key> {
    let key = low === undefined ? this.minimum() : (this.itemOf(low)?.key ?? this.successor(low));
    while (key !== undefined && (high === undefined || compareKeys(key, high) <= 0)) {
      yield key;
      key = this.successor(key);
    }
  }

  private itemOf(anyKey: Key): Item<Value> | undefined {
    const key = canonicalKey(anyKey);
    return this.couldHold(key) ? findItem(this.root, key, this.observer) : undefined;
  }

  /** For a new key. */
  private add(item: Item<Value>): void {
    if (this.isPreemptive && this.root.items.length === this.nodes.mostKeys) {
      this.splitRoot();
    }
    this.addBelow(this.root, item);
    if (this.root.items.length > this.nodes.mostKeys) {
      this.splitRoot();
    }
    this.count++;
  }

  private addBelow(node: ClassicNode<Value>, item: Item<Value>): void {
    const { key } = item;
    let branch = ~searchNode(node, key, this.observer);
    if (node.children.length === 0) {
      node.items.splice(branch, 0, item);
      this.observer?.({
        kind: 'write',
        at: placeOf(node, branch),
        key,
        text: `Put ${quoteKey(key)} into ${this.height === 1 ? 'the root' : 'this leaf'}.`,
      });
      return;
    }
    if (this.isPreemptive && node.children[branch].items.length === this.nodes.mostKeys) {
      this.nodes.split(node, branch);
      branch = ~searchNode(node, key, this.observer);
    }
    this.addBelow(node.children[branch], item);
    if (node.children[branch].items.length > this.nodes.mostKeys) {
      this.nodes.split(node, branch);
    }
  }

  private splitRoot(): void {
    this.root = this.nodes.create([], [this.root]);
    this.height++;
    this.nodes.split(this.root, 0, 'split root');
  }

  private lowerRoot(): void {
    const [child] = this.root.children;
    this.nodes.release(this.root);
    this.root = child;
    this.height--;
    this.observer?.({
      kind: 'change',
      at: placeOf(child),
      what: 'becomes the root',
      text: 'The root has no key left, so its only child takes its place.',
    });
  }

  private deleteBelow(node: ClassicNode<Value>, key: Key): boolean {
    const result = searchNode(node, key, this.observer);
    if (node.children.length === 0) {
      if (result >= 0) {
        node.items.splice(result, 1);
        this.observer?.({
          kind: 'remove',
          at: placeOf(node),
          key,
          text: `Remove ${quoteKey(key)}.`,
        });
      }
      return result >= 0;
    }
    if (result >= 0) {
      this.replaceByLargest(node, result, node.children[result]);
      this.nodes.refill(node, result);
      return true;
    }
    const wasThere = this.deleteBelow(node.children[~result], key);
    this.nodes.refill(node, ~result);
    return wasThere;
  }

  /** The largest key below `source` moves up, over the key in that cell of `target`. */
  private replaceByLargest(
    target: ClassicNode<Value>,
    cell: number,
    source: ClassicNode<Value>,
  ): void {
    this.observer?.(edgeProbe(source, RIGHT));
    if (source.children.length > 0) {
      const last = source.items.length;
      this.replaceByLargest(target, cell, source.children[last]);
      this.nodes.refill(source, last);
      return;
    }
    const { key } = target.items[cell];
    [target.items[cell]] = source.items.splice(-1);
    this.observer?.({
      kind: 'remove',
      at: placeOf(target, cell),
      key,
      text: `Remove ${quoteKey(key)}; its predecessor ${quoteKey(target.items[cell].key)} takes its place.`,
      step: 'replace',
    });
  }

  private checkBelow(node: ClassicNode<Value>, depth: number): void {
    const { length } = node.items;
    const fewest = node === this.root ? Math.min(1, this.count) : this.nodes.fewestKeys;
    invariant(length >= fewest && length <= this.nodes.mostKeys, 'a node is half full to full');
    const childCount = depth === this.height ? 0 : length + 1;
    invariant(node.children.length === childCount, 'all leaves have the same depth');
    node.children.forEach((child) => this.checkBelow(child, depth + 1));
  }
}
