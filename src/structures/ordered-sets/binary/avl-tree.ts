// A binary search tree in which the heights of two siblings differ by at most one (Adelson-Velsky
// and Landis, 1962). That keeps it within 1.44 times the least height for any order of updates, at
// the price of a height in each node, and of rotations along the whole path of some deletes.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import type { Layout } from '../../core/layout';
import type { StructureEvent } from '../../core/observer';
import { checkOptions, type OptionSpec } from '../../core/options';
import { bytesPerKeyFigure, type Figure, type Structure } from '../../core/structure';
import { insertEach, LEFT, nameOfSide, NONE, opposite, RIGHT, type Side } from '../comparison-set';
import { numberIn, refuseUnless } from '../given-tree';
import { replacementOption, type ReplacementOptions } from '../replacement';
import type { Planted } from './planting';
import { ReplacingTree } from './replacing-tree';

export const avlTreeOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ replacementOption('successor'),
];

/** φ = (1 + √5) / 2. */

/** The thinnest tree of a height has those of the two heights below as its children. */
function greatestHeight(count: number): number {
  let height = 0;
  for (let fewest = 0, fewestAbove = 1; fewestAbove <= count; height++) {
    [fewest, fewestAbove] = [fewestAbove, 1 + fewest + fewestAbove];
  }
  return height;
}

function signed(balance: number): string {
  return balance > 0 ? `+${balance}` : String(balance).replace('-', '−');
}

export class AvlTree<Value = unknown> extends ReplacingTree<Value> implements Structure {
  constructor(keys: Iterable<Key> = [], options: ReplacementOptions<Value> = {}) {
    checkOptions(avlTreeOptions, options);
    super(options.replacement ?? 'successor');
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(distinctEntries(keys, options.values), options, this.insert.bind(this));
  }

  figures(): Figure[] {
    const stats = this.stats();
    const bound = { label: 'at most', value: greatestHeight(this.count) };
    return [
      { label: 'height', value: stats.height, beside: bound },
      { label: 'probes a hit', value: stats.meanHitProbes },
      { label: 'rotations an update', value: stats.rotationsPerUpdate },
      bytesPerKeyFigure(stats, this.count),
    ];
  }

  layout(): Layout {
    const heightOf = this.trueHeights();
    const noteOn = (node: number): string =>
      signed(heightOf(this.nodes.child(node, RIGHT)) - heightOf(this.nodes.child(node, LEFT)));
    const caption = 'Under each key is its balance: the right height minus the left.';
    return [this.treePart(caption, { noteOn })];
  }

  protected override settle(leaf: number): void {
    this.rebalanceFrom(this.nodes.parent(leaf));
  }

  protected unlink(node: number): void {
    this.rebalanceFrom(this.takeOut(node));
  }

  protected override measureFrom(left: number, right: number): number {
    return 1 + Math.max(left, right);
  }

  protected override checkShapeAt(node: number): void {
    invariant(Math.abs(this.balanceOf(node)) <= 1, 'siblings differ in height by at most one');
  }

  protected override acceptNotes({ nodes, notes }: Planted<Value>): void {
    for (let node = notes.length - 1; node >= 0; node--) {
      const balance = this.balanceOf(node, nodes);
      const note = notes[node];
      const truth = (): string => `${nodes.name(node)} has balance ${signed(balance)}`;
      refuseUnless(Math.abs(balance) <= 1, () => `${truth()}, and an AVL tree allows −1, 0 or +1.`);
      refuseUnless(
        note === undefined || numberIn(note) === balance,
        () => `${truth()}, the right height minus the left, but is marked ${quoteKey(note ?? '')}.`,
      );
    }
  }

  /** Climbs until a subtree is as high as it was before the update. */
  private rebalanceFrom(lowest: number): void {
    const { nodes } = this;
    let node = lowest;
    while (node !== NONE) {
      const heightBefore = nodes.measure(node);
      const top = this.rebalance(node);
      if (nodes.measure(top) === heightBefore) {
        return;
      }
      node = nodes.parent(top);
    }
  }

  /** Returns the node that is on top of the subtree afterwards. */
  private rebalance(node: number): number {
    const balance = this.balanceOf(node);
    if (Math.abs(balance) <= 1) {
      this.remeasure(node);
      return node;
    }
    const highSide: Side = balance < 0 ? LEFT : RIGHT;
    const child = this.nodes.child(node, highSide);
    const isSingle = this.balanceOf(child) !== opposite(highSide);
    this.observer?.(this.imbalanceAt(node, highSide, isSingle));
    if (isSingle) {
      this.rotateUp(child, 'heads the side that is too high');
      return child;
    }
    const grandchild = this.nodes.child(child, opposite(highSide));
    this.rotateUp(grandchild, 'is the inner grandchild', 'double rotation');
    this.rotateUp(grandchild, 'completes the double rotation', 'double rotation');
    return grandchild;
  }

  private imbalanceAt(node: number, highSide: Side, isSingle: boolean): StructureEvent {
    const shape = `${nameOfSide(highSide)}-${nameOfSide(isSingle ? highSide : opposite(highSide))}`;
    const remedy = isSingle ? 'one rotation' : 'a double rotation';
    const balance = signed(this.balanceOf(node));
    const text = `${this.nameOf(node)} has balance ${balance}: the ${shape} case, which takes ${remedy}.`;
    return { kind: 'select', at: this.placeOf(node), text, step: 'imbalance' };
  }

  /** Stored heights lag until the climb reaches them, but a picture must agree with its own shape. */
  private trueHeights(): (node: number) => number {
    const { nodes } = this;
    const onPath = new Map<number, number>();
    const heightOf = (node: number): number => onPath.get(node) ?? nodes.measure(node);
    for (let node = this.lowestChanged; node !== NONE; node = nodes.parent(node)) {
      const left = heightOf(nodes.child(node, LEFT));
      onPath.set(node, this.measureFrom(left, heightOf(nodes.child(node, RIGHT))));
    }
    return heightOf;
  }

  private balanceOf(node: number, nodes = this.nodes): number {
    return nodes.measure(nodes.child(node, RIGHT)) - nodes.measure(nodes.child(node, LEFT));
  }
}
