// The red-black tree of Cormen, Leiserson, Rivest and Stein, and of `std::map`. It may be higher than
// an AVL tree. In return a repair mostly recolours: an insert rotates at most twice, and a delete at
// most three times.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant } from '../../core/errors';
import type { Key } from '../../core/key';
import { checkOptions } from '../../core/options';
import type { Structure } from '../../core/structure';
import { insertEach, NONE, opposite, type Side } from '../comparison-set';
import { replacementOption, type ReplacementOptions } from '../replacement';
import { BLACK, ColouredTree, RED } from './coloured-tree';

const MOST_ROTATIONS_AN_INSERT = 2;
const MOST_ROTATIONS_A_DELETE = 3;

export class RedBlackTree<Value = unknown> extends ColouredTree<Value> implements Structure {
  private mostInAnInsert = 0;
  private mostInADelete = 0;

  constructor(keys: Iterable<Key> = [], options: ReplacementOptions<Value> = {}) {
    checkOptions([replacementOption('successor')], options);
    super(options.replacement ?? 'successor');
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    insertEach(distinctEntries(keys, options.values), options, this.insert.bind(this));
  }

  override check(): void {
    super.check();
    invariant(this.mostInAnInsert <= MOST_ROTATIONS_AN_INSERT, 'an insert rotates at most twice');
    invariant(
      this.mostInADelete <= MOST_ROTATIONS_A_DELETE,
      'a delete rotates at most three times',
    );
  }

  protected override settle(leaf: number): void {
    const { nodes, rotations } = this;
    let node = leaf;
    while (this.isRed(nodes.parent(node))) {
      const parent = nodes.parent(node);
      const uncle = nodes.child(nodes.parent(parent), opposite(nodes.sideOf(parent)));
      if (!this.isRed(uncle)) {
        this.rotateRedPair(node, parent);
        break;
      }
      node = this.passRedUp(node, parent, uncle);
    }
    this.blackenRoot();
    this.mostInAnInsert = Math.max(this.mostInAnInsert, this.rotations - rotations);
  }

  protected unlink(node: number): void {
    const { nodes, rotations } = this;
    // The heir takes the colour of the node, so the colour that the tree loses is the heir's own.
    const leaving = this.hasTwoChildren(node) ? this.findHeir(node) : node;
    const losesBlack = !this.isRed(leaving);
    const side = nodes.sideOf(leaving);
    const parent = leaving === node ? this.spliceOut(node) : this.replaceByHeir(node, leaving);
    if (losesBlack) {
      this.restoreBlack(parent, side);
    }
    this.mostInADelete = Math.max(this.mostInADelete, this.rotations - rotations);
  }

  /** Returns the grandparent, which may now be the red child of a red node. */
  private passRedUp(node: number, parent: number, uncle: number): number {
    const { nodes } = this;
    const grandparent = nodes.parent(parent);
    nodes.setTag(parent, BLACK);
    nodes.setTag(uncle, BLACK);
    nodes.setTag(grandparent, RED);
    this.observer?.({
      ...this.recolouring(
        grandparent,
        `The red ${this.nameOf(node)} has a red parent and a red uncle: ${this.nameOf(parent)} and ` +
          `${this.nameOf(uncle)} turn black, and ${this.nameOf(grandparent)} turns red.`,
      ),
      step: 'red uncle',
    });
    return grandparent;
  }

  private rotateRedPair(node: number, parent: number): void {
    const isInner = this.nodes.sideOf(node) !== this.nodes.sideOf(parent);
    if (isInner) {
      this.rotateUp(node, 'is a red inner grandchild with a red parent and no red uncle', 'inner');
    }
    const reason = 'has a red outer child and no red sibling, so it swaps colours with its parent';
    this.liftInColour(isInner ? node : parent, RED, reason, 'outer');
  }

  /** The paths through that side of `lowest` are one black node short. */
  private restoreBlack(lowest: number, lowestSide: Side): void {
    const { nodes } = this;
    let parent = lowest;
    let side = lowestSide;
    let short = parent === NONE ? this.root : nodes.child(parent, side);
    while (parent !== NONE && !this.isRed(short)) {
      const sibling = this.blackSibling(parent, side);
      if (
        this.isRed(nodes.child(sibling, side)) ||
        this.isRed(nodes.child(sibling, opposite(side)))
      ) {
        this.borrowBlack(sibling, side);
        return;
      }
      this.passShortageUp(sibling);
      short = parent;
      side = nodes.sideOf(short);
      parent = nodes.parent(short);
    }
    if (this.isRed(short)) {
      nodes.setTag(short, BLACK);
      this.observer?.({
        ...this.recolouring(short, `The red ${this.nameOf(short)} turns black, for the one lost.`),
        step: 'absorb',
      });
    }
  }

  /** The sibling of the short side, after a rotation if it is red. */
  private blackSibling(parent: number, side: Side): number {
    const sibling = this.nodes.child(parent, opposite(side));
    if (this.isRed(sibling)) {
      const reason =
        'is the red sibling of a side that lacks a black, and swaps colours with its parent';
      this.liftInColour(sibling, RED, reason, 'red sibling');
    }
    return this.nodes.child(parent, opposite(side));
  }

  private passShortageUp(sibling: number): void {
    this.nodes.setTag(sibling, RED);
    this.observer?.({
      ...this.recolouring(
        sibling,
        `One side lacks a black, and its sibling ${this.nameOf(sibling)} has no red child, so ` +
          `that turns red. Now all paths through ${this.nameOf(this.nodes.parent(sibling))} lack one.`,
      ),
      step: 'no red nephew',
    });
  }

  /** `sibling` is black, and has a red child. */
  private borrowBlack(sibling: number, side: Side): void {
    const { nodes } = this;
    let top = sibling;
    if (!this.isRed(nodes.child(sibling, opposite(side)))) {
      top = nodes.child(sibling, side);
      const reason =
        'is the red near nephew of a side that lacks a black, and swaps colours with its parent';
      this.liftInColour(top, RED, reason, 'near nephew');
    }
    nodes.setTag(nodes.child(top, opposite(side)), BLACK);
    const reason = 'takes its parent’s colour, while the parent and the red far nephew turn black';
    this.liftInColour(top, BLACK, reason, 'far nephew');
  }
}
