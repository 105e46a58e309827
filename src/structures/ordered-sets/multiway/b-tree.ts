// A B-tree (Bayer and McCreight, 1972) in the form that keeps all keys in linked leaves. Wide nodes
// in flat arrays make a search touch few cache lines, and a range is read leaf by leaf. In return
// an update shifts part of a node, and a node may be half empty.
import { distinctEntries } from '../../core/distinct-keys';
import type { Given } from '../../core/given';
import type { Key } from '../../core/key';
import type { Layout, TreeNode } from '../../core/layout';
import type { Observer, Place } from '../../core/observer';
import { checkOptions } from '../../core/options';
import { bytesPerKeyFigure, type Figure, type Structure } from '../../core/structure';
import { insertEach, RIGHT } from '../comparison-set';
import { bTreeOptions, orderFor, orderToAdopt, type BTreeOptions } from './b-tree-options';
import { checkKeyCounts, keyCountOf, rowsOf } from './given-levels';
import { Levels } from './levels';
import { describeArrival, MultiwayTree } from './multiway-tree';
import { checkLevels, positionsIn } from './survey';

export class BTree<Value = unknown> extends MultiwayTree<Value, Value> implements Structure {
  private readonly chosenOrder: number | undefined;

  constructor(keys: Iterable<Key> = [], options: BTreeOptions<Value> = {}) {
    checkOptions(bTreeOptions, options);
    const entries = distinctEntries(keys, options.values);
    const order = options.order ?? orderFor(entries.keys.length);
    const { largerHalf } = options;
    super(new Levels(Math.ceil(order / 2), order, { bottomEntries: 'keys', largerHalf }));
    this.chosenOrder = options.order;
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(entries, options, this.insert.bind(this));
  }

  get order(): number {
    return this.levels.most;
  }

  /** If no order was chosen, it takes one that fits the given nodes. */
  adopt(given: Given): void {
    const rows = rowsOf(given, RIGHT);
    const leaves = rows.at(-1) ?? [];
    const degrees = rows.flat().map(({ keys, childCount }) => childCount || keys.length);
    const order = this.chosenOrder ?? orderToAdopt(keyCountOf(leaves), degrees);
    const half = Math.ceil(order / 2);
    rows.forEach((row, depth) => {
      const spare = row === leaves ? 0 : 1;
      checkKeyCounts(row, depth === 0 ? 1 : half - spare, order - spare, `order ${order}`);
    });
    const bottom = leaves.map(({ keys }) => keys);
    this.replant(this.levels.emptied(half, order), rows.slice(0, -1), bottom);
  }

  figures(): Figure[] {
    const stats = this.stats();
    const bound = { label: 'at most', value: this.greatestHeight };
    const afterRandomInserts = { label: 'random inserts tend to ln 2 =', value: Math.LN2 };
    return [
      { label: 'height', value: stats.height, beside: bound },
      { label: 'order', value: this.order },
      { label: 'leaf fill', value: stats.fill, isShare: true, beside: afterRandomInserts },
      bytesPerKeyFigure(stats, this.size),
    ];
  }

  layout(): Layout {
    const leafAt = (leaf: number): TreeNode => ({
      cells: positionsIn(this.levels, 0, leaf).map((position) => ({ key: this.keyAt(position) })),
      children: [],
    });
    return [this.treePart('The keys are in the leaves. The copies above only guide.', leafAt)];
  }

  check(): void {
    checkLevels(this.levels);
    this.checkOrder();
  }

  protected itemFor(_key: Key, value: Value | undefined): Value | undefined {
    return value;
  }

  protected valueAt(position: number): Value | undefined {
    return this.levels.bottom.itemAt(position);
  }

  protected setValue(position: number, value: Value): void {
    this.levels.bottom.setItem(position, value);
  }

  protected placeOf(position: number): Place {
    const { levels } = this;
    return { ...levels.placeOfNode(0, levels.nodeOf(position)), cell: position % levels.stride };
  }

  protected reportArrival(observer: Observer, position: number, key: Key): void {
    const found = this.keyAt(position);
    const text = describeArrival(key, found);
    observer({ kind: 'probe', at: this.placeOf(position), key: found, text, step: 'leaf' });
  }
}
