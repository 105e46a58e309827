// A leaf-oriented (a,b)-tree: each key is a leaf, all leaves are equally deep, and a node has from
// a to b children. With b ≥ 2a an update takes a constant number of splits, fusions and shares on
// average (Huddleston and Mehlhorn, 1982). With b = 2a − 1 the tree is tighter, but an insert and
// a delete can undo each other all the way to the root.
import { CostLedger } from '../../core/cost-ledger';
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import type { Given } from '../../core/given';
import type { Key } from '../../core/key';
import type { CostPart, Layout, TreeNode } from '../../core/layout';
import type { Observer, Place } from '../../core/observer';
import { checkOptions, type MapOptions, type OptionSpec } from '../../core/options';
import { bytesPerKeyFigure } from '../../core/structure';
import type { Figure, Stats, Structure } from '../../core/structure';
import { insertEach, type Side } from '../comparison-set';
import { KeySlots } from '../key-slots';
import { guidesOption, largerHalfOption, type Guides, type LargerHalf } from './conventions';
import { abShapeOf } from './given-leaves';
import { LEAF, Levels, nodeNumber } from './levels';
import { describeArrival, MultiwayTree } from './multiway-tree';
import { checkLevels, guideNode, guideProbe } from './survey';

export interface AbTreeOptions<Value = unknown> extends MapOptions<Value> {
  a?: number;
  b?: number;
  guides?: Guides;
  largerHalf?: LargerHalf;
}

const DEFAULT_A = 2;

export const abTreeOptions: readonly OptionSpec[] = [
  {
    name: 'a',
    title: 'a',
    description: 'The fewest children of a node other than the root.',
    kind: 'integer',
    min: 2,
    max: 128,
    default: DEFAULT_A,
  },
  {
    name: 'b',
    title: 'b',
    description: 'The most children of a node: at least 2a − 1. If not set, 2a + 1.',
    kind: 'integer',
    min: 3,
    max: 1024,
  },
  guidesOption,
  largerHalfOption,
];

// The account of a (2,5)-tree. A node that is one update from trouble must have saved a coin.
// With the coin of that update it pays for its own step, and for the change to its parent.
const DEPOSIT = 1;
const DEGREES_THAT_SAVE = [2, 5];

/** The item of a bottom entry is the number of its leaf. */
export class AbTree<Value = unknown> extends MultiwayTree<Value, number> implements Structure {
  private leaves = new KeySlots<Value>();
  private ledger = new CostLedger();
  /** What the nodes of a given tree must have saved. */
  private openingBalance = 0;

  constructor(keys: Iterable<Key> = [], options: AbTreeOptions<Value> = {}) {
    checkOptions(abTreeOptions, options);
    const { a = DEFAULT_A, b = 2 * a + 1, guides, largerHalf } = options;
    if (b < 2 * a - 1) {
      throw new RefusalError(
        `With a = ${a}, b must be at least ${2 * a - 1}, or a split would leave a node too small.`,
      );
    }
    super(new Levels(a, b, { bottomEntries: 'leaves', guides, largerHalf }));
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(distinctEntries(keys, options.values), options, this.insert.bind(this));
  }

  adopt(given: Given): void {
    const [branchRows, bottom] = abShapeOf(given, this.levels);
    this.leaves = new KeySlots();
    this.ledger = new CostLedger();
    this.replant(this.levels.emptied(), branchRows, bottom);
    this.openingBalance = this.checkedSavings();
  }

  override stats(): Stats {
    const stats = super.stats();
    return { ...stats, bytes: stats.bytes + this.leaves.bytes };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const tallest = { label: 'at most', value: this.greatestHeight };
    return [
      { label: 'levels above the leaves', value: stats.height, beside: tallest },
      { label: 'steps an update', value: stats.stepsPerUpdate, beside: this.costPart().bound },
      { label: 'most steps in one', value: this.ledger.peakCost },
      bytesPerKeyFigure(stats, this.size),
    ];
  }

  layout(): Layout {
    const leafAt = (position: number): number => this.placeOf(position).index;
    const lowNodeAt = (node: number, kind: number): TreeNode =>
      kind === LEAF
        ? { cells: [{ key: this.leaves.keys[node] }], children: [] }
        : guideNode(this.levels, 0, node, leafAt);
    const caption = this.levels.guidesEndBranches
      ? 'Each key is a leaf. A guide is an upper bound on the branch to its left.'
      : 'Each key is a leaf. A guide is a lower bound on the branch to its right.';
    return [this.treePart(caption, lowNodeAt), this.costPart()];
  }

  check(): void {
    const saved = this.checkedSavings();
    invariant(!this.hasAccount || this.balance >= saved, 'the account covers what nodes must save');
    this.checkOrder();
  }

  protected itemFor(key: Key, value: Value | undefined): number {
    return this.leaves.take(key, value);
  }

  protected valueAt(position: number): Value | undefined {
    return this.leaves.valueAt(this.leafAt(position));
  }

  protected setValue(position: number, value: Value): void {
    this.leaves.setValue(this.leafAt(position), value);
  }

  protected placeOf(position: number): Place {
    return { unit: 'node', index: nodeNumber(LEAF, this.leafAt(position)) };
  }

  protected reportArrival(observer: Observer, position: number, key: Key): void {
    // The root over a single leaf has no guide to read.
    if (this.size > 1) {
      observer(guideProbe(this.levels, 0, position, key));
    }
    const found = this.keyAt(position);
    const at = this.placeOf(position);
    observer({ kind: 'probe', at, key: found, text: describeArrival(key, found), step: 'leaf' });
  }

  protected override enterFrom(node: number, side: Side): number {
    this.reportEdge(0, node, side);
    return super.enterFrom(node, side);
  }

  protected override afterUpdate(removedLeaf?: number): void {
    if (removedLeaf !== undefined) {
      this.leaves.release(removedLeaf);
    }
    const cost = this.levels.steps - this.ledger.totalCost;
    this.ledger.record(cost, this.hasAccount ? this.balance : 0);
  }

  private get hasAccount(): boolean {
    return this.levels.fewest === 2 && this.levels.most === 5;
  }

  private get balance(): number {
    return this.openingBalance + DEPOSIT * this.updates - this.levels.steps;
  }

  private checkedSavings(): number {
    let saved = 0;
    checkLevels(this.levels, (degree) => (saved += DEGREES_THAT_SAVE.includes(degree) ? 1 : 0));
    return saved;
  }

  private leafAt(position: number): number {
    return this.levels.bottom.itemAt(position) as number;
  }

  private costPart(): CostPart {
    const part: CostPart = {
      kind: 'cost',
      title: 'Rebalancing',
      unit: 'update',
      caption: 'The splits, fusions and shares of each insert and delete.',
      ledger: this.ledger,
      costName: 'steps',
    };
    if (!this.hasAccount) {
      return part;
    }
    return {
      ...part,
      caption: 'Each update pays in one coin, and each split, fusion or share takes one out.',
      creditName: 'account',
      bound: { label: 'amortised at most', value: DEPOSIT },
    };
  }
}
