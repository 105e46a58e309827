// A tree that grows down one path, from nodes that a split or a join takes off other trees. After
// each step all the pieces are proper trees, so they can be drawn.
import { LEFT, NONE, RIGHT, type Side } from '../comparison-set';
import type { BinaryNodes } from './binary-nodes';

export class Seam {
  root = NONE;
  private end = NONE;
  private openSide: Side = RIGHT;

  constructor(private readonly nodes: BinaryNodes<unknown>) {}

  /** Takes a root without its subtree on `openSide`, and returns that as a tree of its own. */
  take(node: number, openSide: Side): number {
    const { nodes } = this;
    const rest = nodes.child(node, openSide);
    nodes.link(node, openSide, NONE);
    nodes.link(NONE, openSide, rest);
    this.append(node);
    this.end = node;
    this.openSide = openSide;
    return rest;
  }

  /** Hangs `rest` at the end, counts the subtrees on the path anew, and returns the root. */
  close(rest: number): number {
    const { nodes } = this;
    this.append(rest);
    for (let node = this.end; node !== NONE; node = nodes.parent(node)) {
      const below =
        nodes.measure(nodes.child(node, LEFT)) + nodes.measure(nodes.child(node, RIGHT));
      nodes.setMeasure(node, 1 + below);
    }
    return this.root;
  }

  private append(node: number): void {
    this.nodes.link(this.end, this.openSide, node);
    if (this.end === NONE) {
      this.root = node;
    }
  }
}
