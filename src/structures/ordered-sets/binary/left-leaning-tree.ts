// A red-black tree in which only left children are red (Sedgewick, 2008), so that it mirrors a 2-3
// tree node for node. Three local rules repair every update, at the price of more rotations.
import { distinctEntries } from '../../core/distinct-keys';
import type { Key } from '../../core/key';
import { checkOptions, type MapOptions } from '../../core/options';
import { compareKeys } from '../../core/order';
import type { Structure } from '../../core/structure';
import { insertEach, LEFT, nameOfSide, NONE, RIGHT, type Side } from '../comparison-set';
import type { BinaryNodes } from './binary-nodes';
import { BLACK, ColouredTree, isRedIn, RED } from './coloured-tree';

export class LeftLeaningTree<Value = unknown> extends ColouredTree<Value> implements Structure {
  constructor(keys: Iterable<Key> = [], options: MapOptions<Value> = {}) {
    checkOptions([], options);
    super('successor');
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(distinctEntries(keys, options.values), options, this.insert.bind(this));
  }

  protected override settle(leaf: number): void {
    this.repairFrom(this.nodes.parent(leaf));
  }

  /** Carries a red node down the path, so that the leaf that goes is red. */
  protected unlink(node: number): void {
    this.reddenRoot();
    this.carryRedTo(node);
    const isLeaf = this.right(node) === NONE;
    this.repairFrom(isLeaf ? this.spliceOut(node) : this.replaceByHeir(node, this.redHeir(node)));
  }

  protected override faultAt(nodes: BinaryNodes<Value>, node: number): string | undefined {
    const right = nodes.child(node, RIGHT);
    return isRedIn(nodes, right)
      ? `${nodes.name(node)} has a red right child, ${nodes.name(right)}, but red nodes must lean left.`
      : super.faultAt(nodes, node);
  }

  private reddenRoot(): void {
    const { root } = this;
    if (!this.isRed(this.left(root))) {
      this.nodes.setTag(root, RED);
      this.observer?.({
        ...this.recolouring(
          root,
          `The root ${this.nameOf(root)} has no red child, so it turns red.`,
        ),
        step: 'red root',
      });
    }
  }

  private carryRedTo(node: number): void {
    const key = this.keyAt(node);
    let top = this.root;
    for (;;) {
      const side = compareKeys(key, this.keyAt(top)) < 0 ? LEFT : RIGHT;
      top = side === LEFT ? this.moveRedLeft(top) : this.moveRedRight(top);
      if (top === node) {
        return;
      }
      top = this.nodes.child(top, side);
    }
  }

  private redHeir(node: number): number {
    let heir = this.right(node);
    while (this.left(heir) !== NONE) {
      heir = this.left(this.moveRedLeft(heir));
    }
    return heir;
  }

  /** Like the next, it returns the node that is on top afterwards. */
  private moveRedLeft(node: number): number {
    if (!this.lendsRed(node, LEFT)) {
      return node;
    }
    const nephew = this.left(this.right(node));
    if (!this.isRed(nephew)) {
      return node;
    }
    this.liftInColour(nephew, RED, 'is a red key that the right side can spare', 'borrow');
    return this.borrow(nephew);
  }

  private moveRedRight(node: number): number {
    const left = this.left(node);
    if (this.isRed(left)) {
      this.liftInColour(left, RED, 'is red, and the way leads right', 'lean right');
      return left;
    }
    const canBorrow = left !== NONE && this.lendsRed(node, RIGHT) && this.isRed(this.left(left));
    return canBorrow ? this.borrow(left) : node;
  }

  /** Flips the colours at `node` if its child on that side is black and has no red child. */
  private lendsRed(node: number, side: Side): boolean {
    const child = this.nodes.child(node, side);
    const isNeeded = !this.isRed(child) && !this.isRed(this.left(child));
    if (isNeeded) {
      this.flip(node, `has no red node close by on its ${nameOfSide(side)}`, 'push red');
    }
    return isNeeded;
  }

  private borrow(node: number): number {
    this.liftInColour(node, RED, 'moves up, so that the side ahead gains a key', 'borrow');
    this.flip(node, 'has two red children after the loan', 'borrow');
    return node;
  }

  private repairFrom(lowest: number): void {
    let node = lowest;
    while (node !== NONE) {
      node = this.nodes.parent(this.repair(node));
    }
    this.blackenRoot();
  }

  private repair(node: number): number {
    let top = node;
    if (this.isRed(this.right(top)) && !this.isRed(this.left(top))) {
      top = this.right(top);
      this.liftInColour(
        top,
        RED,
        'is a red right child, and takes its parent’s colour',
        'lean left',
      );
    }
    if (this.isRed(this.left(top)) && this.isRed(this.left(this.left(top)))) {
      top = this.left(top);
      this.liftInColour(
        top,
        RED,
        'is red with a red child, and takes its parent’s colour',
        'two reds',
      );
    }
    if (this.isRed(this.left(top)) && this.isRed(this.right(top))) {
      this.flip(top, 'has two red children', 'flip');
    }
    return top;
  }

  private flip(node: number, reason: string, step: string): void {
    this.invert(node);
    this.invert(this.left(node));
    this.invert(this.right(node));
    this.observer?.({
      ...this.recolouring(
        node,
        `${this.nameOf(node)} ${reason}: flip its colour and its children’s.`,
      ),
      step,
    });
  }

  private invert(node: number): void {
    this.nodes.setTag(node, this.isRed(node) ? BLACK : RED);
  }

  private left(node: number): number {
    return this.nodes.child(node, LEFT);
  }

  private right(node: number): number {
    return this.nodes.child(node, RIGHT);
  }
}
