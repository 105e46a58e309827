// The textbook delete. A node with at most one child is spliced out, and any other gives its place
// to its successor or predecessor, its heir.
import { LEFT, NONE, opposite, RIGHT, type Side } from '../comparison-set';
import { sideOfReplacement, type Replacement } from '../replacement';
import { BinaryTree } from './binary-tree';

export abstract class ReplacingTree<Value> extends BinaryTree<Value> {
  protected readonly heirSide: Side;

  constructor(private readonly replacement: Replacement) {
    super();
    this.heirSide = sideOfReplacement(replacement);
  }

  /** Returns the lowest node whose subtree has lost a node, or NONE. */
  protected takeOut(node: number): number {
    return this.hasTwoChildren(node)
      ? this.replaceByHeir(node, this.findHeir(node))
      : this.spliceOut(node);
  }

  protected hasTwoChildren(node: number): boolean {
    return this.nodes.child(node, LEFT) !== NONE && this.nodes.child(node, RIGHT) !== NONE;
  }

  /** Of a node that has at most one. */
  protected onlyChild(node: number): number {
    const left = this.nodes.child(node, LEFT);
    return left === NONE ? this.nodes.child(node, RIGHT) : left;
  }

  protected findHeir(node: number): number {
    const wanted =
      this.heirSide === RIGHT ? 'smallest key on its right' : 'largest key on its left';
    this.observer?.({
      kind: 'select',
      at: this.placeOf(node),
      text: `${this.nameOf(node)} has two children, so find the ${wanted}.`,
      step: 'two children',
    });
    return this.outermost(this.nodes.child(node, this.heirSide), opposite(this.heirSide));
  }

  /** For a node with at most one child. Returns its parent. */
  protected spliceOut(node: number): number {
    const child = this.onlyChild(node);
    this.replace(node, child);
    this.lowestChanged = this.nodes.parent(node);
    this.observer?.(this.removalOf(node, child, this.describeRemoval(node, child, 'only child')));
    return this.nodes.parent(node);
  }

  /**
   * Moves the heir's node rather than its key, so that every key keeps its number. Returns the
   * node under which the heir has left a gap.
   */
  protected replaceByHeir(node: number, heir: number): number {
    const { nodes } = this;
    const shortened = nodes.parent(heir) === node ? heir : nodes.parent(heir);
    this.replace(heir, nodes.child(heir, this.heirSide));
    this.replace(node, heir);
    nodes.link(heir, LEFT, nodes.child(node, LEFT));
    nodes.link(heir, RIGHT, nodes.child(node, RIGHT));
    nodes.setMeasure(heir, nodes.measure(node));
    nodes.setTag(heir, nodes.tag(node));
    this.lowestChanged = shortened;
    this.observer?.({
      ...this.removalOf(node, heir, this.describeRemoval(node, heir, this.replacement)),
      step: 'replace',
    });
    return shortened;
  }

  private describeRemoval(node: number, heir: number, role: string): string {
    return heir === NONE
      ? `Remove the leaf ${this.nameOf(node)}.`
      : `Remove ${this.nameOf(node)}; its ${role} ${this.nameOf(heir)} takes its place.`;
  }
}
