// A binary search tree that rotates each key that it is asked for to the root (Sleator and Tarjan,
// 1985). It needs no balance, and keys in frequent use stay near the top. One operation may take
// n steps, but any series takes O(log n) for each. Subtree sizes are kept only to show the potential.
import { distinctEntries } from '../../core/distinct-keys';
import type { Given } from '../../core/given';
import { canonicalKey, type Key } from '../../core/key';
import type { Layout } from '../../core/layout';
import { checkOptions, type OptionSpec } from '../../core/options';
import { bytesPerKeyFigure, type Figure, type Stats, type Structure } from '../../core/structure';
import { insertEach, NONE } from '../comparison-set';
import { replacementOption, type ReplacementOptions } from '../replacement';
import { ReplacingTree } from './replacing-tree';
import { SplayAccount } from './splay-account';

export const splayTreeOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ replacementOption('predecessor'),
];

/** `access`, `insert` and `delete` splay, also when they miss. No other query changes the tree. */
export class SplayTree<Value = unknown> extends ReplacingTree<Value> implements Structure {
  private account = new SplayAccount();

  constructor(keys: Iterable<Key> = [], options: ReplacementOptions<Value> = {}) {
    checkOptions(splayTreeOptions, options);
    super(options.replacement ?? 'predecessor');
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(distinctEntries(keys, options.values), options, this.insert.bind(this));
  }

  /** As `has`, and splays the key, or else the last node that the search has passed. */
  access(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    const node = this.positionOf(key);
    if (node === NONE) {
      this.splayAfterMiss(key);
    } else {
      this.splay(node, NONE);
    }
    return node !== NONE;
  }

  override delete(anyKey: Key): boolean {
    const wasThere = super.delete(anyKey);
    if (!wasThere) {
      this.splayAfterMiss(canonicalKey(anyKey));
    }
    return wasThere;
  }

  override adopt(given: Given): void {
    super.adopt(given);
    this.account = new SplayAccount(this.truePotential());
  }

  override stats(): Stats {
    const { ledger, potential } = this.account;
    return { ...super.stats(), splays: ledger.operations, potential: Math.max(0, potential) };
  }

  figures(): Figure[] {
    const stats = this.stats();
    return [
      ...this.account.figures(),
      { label: 'height', value: stats.height },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    const caption = 'A find, insert or delete rotates its key to the root. A hover only looks.';
    return [this.treePart(caption), this.account.costPart()];
  }

  override check(): void {
    super.check();
    this.account.check(this.truePotential());
  }

  protected override settle(leaf: number): void {
    this.remeasureFrom(this.nodes.parent(leaf));
    this.splay(leaf, NONE);
  }

  protected override revisit(node: number): void {
    this.splay(node, NONE);
  }

  /** The heir is splayed to the top of its subtree first, where it has room for the other one. */
  protected unlink(node: number): void {
    const { nodes, account } = this;
    this.splay(node, NONE);
    if (!this.hasTwoChildren(node)) {
      account.resize(nodes.measure(node), 1);
      this.spliceOut(node);
      return;
    }
    const heir = this.findHeir(node);
    this.splay(heir, node);
    account.resize(nodes.measure(heir), 1);
    this.remeasure(this.replaceByHeir(node, heir));
  }

  protected override measureFrom(left: number, right: number): number {
    return 1 + left + right;
  }

  protected override remeasure(node: number): void {
    const before = this.nodes.measure(node);
    super.remeasure(node);
    this.account.resize(before, this.nodes.measure(node));
  }

  private splayAfterMiss(key: Key): void {
    if (this.count === 0 || !this.couldHold(key)) {
      return;
    }
    const last = this.lastPassed;
    this.observer?.({
      kind: 'select',
      at: this.placeOf(last),
      text: `The search ends at ${this.nameOf(last)}, so splay that instead.`,
      step: 'miss',
    });
    this.splay(last, NONE);
  }

  /** Lifts the node until its parent is `ceiling`. */
  private splay(node: number, ceiling: number): void {
    const { nodes, rotations } = this;
    const { potential } = this.account;
    while (nodes.parent(node) !== ceiling) {
      const parent = nodes.parent(node);
      if (nodes.parent(parent) === ceiling) {
        this.rotateUp(node, 'is one step from the top, a zig', 'zig');
      } else if (nodes.sideOf(node) === nodes.sideOf(parent)) {
        this.rotateUp(parent, 'is in line with its child and its parent, a zig-zig', 'zig-zig');
        this.rotateUp(node, 'completes the zig-zig', 'zig-zig');
      } else {
        this.rotateUp(node, 'is an inner grandchild, a zig-zag', 'zig-zag');
        this.rotateUp(node, 'completes the zig-zag', 'zig-zag');
      }
    }
    this.account.recordSplay(this.rotations - rotations, potential, nodes.measure(node));
  }

  private truePotential(): number {
    let potential = 0;
    this.nodes.forEach(this.root, (node) => (potential += Math.log2(this.nodes.measure(node))));
    return potential;
  }
}
