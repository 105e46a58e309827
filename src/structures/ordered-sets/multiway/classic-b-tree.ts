// The B-tree as most textbooks draw it: each key stands once, in a node on any level, and a split
// moves the middle key up (Bayer and McCreight, 1972). The preemptive form splits every full node
// that an insert passes, so that it never climbs back. Recursion is as deep as the tree is high.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import type { Given } from '../../core/given';
import { canonicalKey, quoteKey, type Key } from '../../core/key';
import type { Layout, TreeNode } from '../../core/layout';
import { asStep } from '../../core/observing';
import { checkOptions } from '../../core/options';
import { compareKeys } from '../../core/order';
import { bytesPerKeyFigure, type Figure, type Stats, type Structure } from '../../core/structure';
import { ComparisonSet, insertEach, LEFT, RIGHT, type Side } from '../comparison-set';
import { sideOfReplacement, type Replacement } from '../replacement';
import { bTreeOptions, deletionOptions, orderFor, orderToAdopt } from './b-tree-options';
import type { BTreeOptions, Deletion } from './b-tree-options';
import { deleteBottomUp, deleteTopDown } from './classic-deletion';
import { placeOf, type Item } from './classic-nodes';
import { findSpot, keyBeside, outermostKey, searchNode, type Spot } from './classic-search';
import { ClassicShape } from './classic-shape';
import { checkKeyCounts, keyCountOf, rowsOf } from './given-levels';

export interface ClassicBTreeOptions<Value = unknown> extends BTreeOptions<Value> {
  isPreemptive?: boolean;
  replacement?: Replacement;
  deletion?: Deletion;
}

export class ClassicBTree<Value = unknown> extends ComparisonSet implements Structure {
  private readonly isPreemptive: boolean;
  private readonly isTopDown: boolean;
  private readonly heirSide: Side;
  private readonly chosen: Pick<BTreeOptions, 'order' | 'largerHalf'>;
  private tree: ClassicShape<Value>;
  private count = 0;

  constructor(keys: Iterable<Key> = [], allOptions: ClassicBTreeOptions<Value> = {}) {
    super();
    const { isPreemptive = false, ...options } = allOptions;
    checkOptions([...bTreeOptions, ...deletionOptions()], options);
    const entries = distinctEntries(keys, options.values);
    const order = options.order ?? orderFor(entries.keys.length);
    this.isPreemptive = isPreemptive;
    this.isTopDown = options.deletion === 'top-down';
    if (this.needsEvenOrder && order % 2 === 1) {
      const steps = isPreemptive ? 'Preemptive splits' : 'Top-down deletions';
      throw new RefusalError(
        `${steps} need an even order, not ${order}. A minimum degree t is order 2t.`,
      );
    }
    this.heirSide = sideOfReplacement(options.replacement ?? 'predecessor');
    this.chosen = { order: options.order, largerHalf: options.largerHalf };
    this.tree = new ClassicShape(order, options.largerHalf, this);
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(entries, options, (key, value) => this.add({ key: this.admit(key), value }));
  }

  get order(): number {
    return this.tree.order;
  }

  get size(): number {
    return this.count;
  }

  has(key: Key): boolean {
    return this.spotOf(key) !== undefined;
  }

  get(key: Key): Value | undefined {
    const spot = this.spotOf(key);
    return spot && this.tree.itemAt(spot.node, spot.cell).value;
  }

  predecessor(key: Key): Key | undefined {
    return keyBeside(this.tree, this.comparable(key), LEFT);
  }

  successor(key: Key): Key | undefined {
    return keyBeside(this.tree, this.comparable(key), RIGHT);
  }

  minimum(): Key | undefined {
    return this.count === 0 ? undefined : outermostKey(this.tree, LEFT);
  }

  maximum(): Key | undefined {
    return this.count === 0 ? undefined : outermostKey(this.tree, RIGHT);
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = this.admit(anyKey);
    // Looking first keeps a repeated key from splitting anything.
    const existing = findSpot(this.tree, key);
    if (!existing) {
      this.add({ key, value });
      return true;
    }
    if (value !== undefined) {
      this.tree.setItem(existing.node, existing.cell, { key, value });
    }
    if (this.observer) {
      findSpot(this.tree, key, asStep('look first', this.observer));
    }
    return false;
  }

  delete(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    const deleteFrom = this.isTopDown ? deleteTopDown : deleteBottomUp;
    const wasThere = this.couldHold(key) && deleteFrom(this.tree, key, this.heirSide);
    this.count -= Number(wasThere);
    return wasThere;
  }

  /** If no order was chosen, it takes one that fits the given nodes. */
  adopt(given: Given): void {
    const rows = rowsOf(given);
    const count = keyCountOf(rows.flat());
    const degrees = rows.flat().map(({ keys }) => keys.length + 1);
    const order = this.chosen.order ?? orderToAdopt(count, degrees, this.needsEvenOrder);
    const tree = new ClassicShape<Value>(order, this.chosen.largerHalf, this);
    rows.forEach((row, depth) => {
      checkKeyCounts(row, depth === 0 ? 1 : tree.fewestKeys, tree.mostKeys, `order ${order}`);
    });
    tree.plant(rows);
    this.tree = tree;
    this.count = count;
    this.example = rows.at(0)?.[0].keys[0] ?? 0;
  }

  stats(): Stats {
    const { bytes, count: nodes, mostKeys, height } = this.tree;
    return {
      bytes,
      height: this.count === 0 ? 0 : height,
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
    const { tree } = this;
    const nodeAt = (node: number): TreeNode => ({
      cells: Array.from({ length: tree.keyCount(node) }, (_, cell) => ({
        key: tree.keyAt(node, cell),
      })),
      children: Array.from({ length: tree.childCount(node) }, (_, branch) =>
        tree.childAt(node, branch),
      ),
    });
    const isEmpty = tree.height === 1 && tree.keyCount(tree.root) === 0;
    const roots = isEmpty ? [] : [tree.root];
    const caption = 'Each key stands once, between the branches of smaller and of larger keys.';
    return [{ kind: 'tree', title: 'Tree', unit: 'node', caption, roots, nodeAt }];
  }

  check(): void {
    this.checkBelow(this.tree.root, 1);
    this.checkOrder();
  }

  protected *between(low?: Key, high?: Key): IterableIterator<Key> {
    let key = low === undefined ? this.minimum() : this.keyFrom(low);
    while (key !== undefined && (high === undefined || compareKeys(key, high) <= 0)) {
      yield key;
      key = this.successor(key);
    }
  }

  private get needsEvenOrder(): boolean {
    return this.isPreemptive || this.isTopDown;
  }

  private keyFrom(low: Key): Key | undefined {
    return this.has(low) ? low : this.successor(low);
  }

  private spotOf(anyKey: Key): Spot | undefined {
    const key = canonicalKey(anyKey);
    return this.couldHold(key) ? findSpot(this.tree, key, this.observer) : undefined;
  }

  /** For a new key. */
  private add(item: Item<Value>): void {
    const { tree } = this;
    if (this.isPreemptive && tree.keyCount(tree.root) === tree.mostKeys) {
      tree.splitRoot();
    }
    this.addBelow(tree.root, item);
    if (tree.keyCount(tree.root) > tree.mostKeys) {
      tree.splitRoot();
    }
    this.count++;
  }

  private addBelow(node: number, item: Item<Value>): void {
    const { tree } = this;
    const { key } = item;
    let branch = ~searchNode(tree, node, key, this.observer);
    if (tree.isLeaf(node)) {
      tree.addItem(node, branch, item);
      this.observer?.({
        kind: 'write',
        at: placeOf(node, branch),
        key,
        text: `Put ${quoteKey(key)} into ${tree.height === 1 ? 'the root' : 'this leaf'}.`,
      });
      return;
    }
    if (this.isPreemptive && tree.keyCount(tree.childAt(node, branch)) === tree.mostKeys) {
      tree.split(node, branch);
      branch = ~searchNode(tree, node, key, this.observer);
    }
    const child = tree.childAt(node, branch);
    this.addBelow(child, item);
    if (tree.keyCount(child) > tree.mostKeys) {
      tree.split(node, branch);
    }
  }

  private checkBelow(node: number, depth: number): void {
    const { tree } = this;
    const length = tree.keyCount(node);
    const fewest = node === tree.root ? Math.min(1, this.count) : tree.fewestKeys;
    invariant(length >= fewest && length <= tree.mostKeys, 'a node is half full to full');
    const childCount = depth === tree.height ? 0 : length + 1;
    invariant(tree.childCount(node) === childCount, 'all leaves have the same depth');
    for (let branch = 0; branch < childCount; branch++) {
      this.checkBelow(tree.childAt(node, branch), depth + 1);
    }
  }
}
