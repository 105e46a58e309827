// A binary search tree with one key in each node: search, neighbours and rotation. How it is kept
// shallow is left to the AVL tree and the treap.
import { invariant } from '../../core/errors';
import { quoteKey, type Key } from '../../core/key';
import type { TreeNode, TreePart } from '../../core/layout';
import type { Place, StructureEvent } from '../../core/observer';
import { compareKeys } from '../../core/order';
import { mean, type Stats } from '../../core/structure';
import { describeComparison, stepOfComparison } from '../binary-search';
import { LEFT, nameOfSide, NONE, opposite, RIGHT, type Side } from '../comparison-set';
import { PositionedSet } from '../positioned-set';
import { BinaryNodes } from './binary-nodes';

export abstract class BinaryTree<Value> extends PositionedSet<Value> {
  protected nodes = new BinaryNodes<Value>();
  protected root = NONE;
  protected count = 0;
  /** During an update, the measures from this node up to the root may be out of date. */
  protected lowestChanged = NONE;
  private rotations = 0;

  // The last node that the latest search passed, and the side on which it left it.
  private lastPassed = NONE;
  private lastSide: Side = RIGHT;

  /** Restores the shape after a leaf has been added. */
  protected abstract settle(leaf: number): void;
  /** Takes the node out of the tree, and restores the shape. */
  protected abstract unlink(node: number): void;
  /** What the node's measure should be, given those of its children. */
  protected abstract measureFrom(left: number, right: number): number;
  protected abstract checkShapeAt(node: number): void;

  get size(): number {
    return this.count;
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = this.admit(anyKey);
    const existing = this.locate(key);
    if (existing !== NONE) {
      this.nodes.slots.setValue(existing, value === undefined ? this.valueAt(existing) : value);
      return false;
    }
    const leaf = this.createLeaf(key, value);
    this.hang(this.lastPassed, this.lastSide, leaf);
    this.count++;
    this.updates++;
    this.lowestChanged = leaf;
    this.observer?.({ kind: 'write', at: this.placeOf(leaf), key, text: this.describeLeaf(leaf) });
    this.settle(leaf);
    this.lowestChanged = NONE;
    return true;
  }

  delete(key: Key): boolean {
    const node = this.positionOf(key);
    if (node === NONE) {
      return false;
    }
    this.unlink(node);
    this.lowestChanged = NONE;
    this.nodes.slots.release(node);
    this.count--;
    this.updates++;
    return true;
  }

  stats(): Stats {
    let height = 0;
    let totalDepth = 0;
    this.nodes.forEach(this.root, (_, depth) => {
      height = depth;
      totalDepth += depth;
    });
    return {
      bytes: this.nodes.bytes,
      height,
      meanHitProbes: mean(totalDepth, this.count),
      rotations: this.rotations,
      rotationsPerUpdate: mean(this.rotations, this.updates),
    };
  }

  check(): void {
    const { nodes } = this;
    let seen = 0;
    invariant(this.root === NONE || nodes.parent(this.root) === NONE, 'the root has no parent');
    nodes.forEach(this.root, (node) => {
      invariant(++seen <= this.count, 'the tree holds no more nodes than size');
      for (const child of [nodes.child(node, LEFT), nodes.child(node, RIGHT)]) {
        invariant(child === NONE || nodes.parent(child) === node, 'a child knows its parent');
      }
      invariant(nodes.measure(node) === this.dueMeasure(node), 'each measure is up to date');
      this.checkShapeAt(node);
    });
    this.checkOrder();
  }

  protected createLeaf(key: Key, value: Value | undefined): number {
    return this.nodes.create(key, value);
  }

  protected treePart(caption: string, noteOn: (node: number) => string): TreePart {
    const nodeAt = (node: number): TreeNode => {
      const children = [this.nodes.child(node, LEFT), this.nodes.child(node, RIGHT)];
      const isLeaf = children.every((child) => child === NONE);
      return {
        cells: [{ key: this.keyAt(node) }],
        note: noteOn(node),
        children: isLeaf ? [] : children.map((child) => (child === NONE ? undefined : child)),
      };
    };
    const roots = this.root === NONE ? [] : [this.root];
    return { kind: 'tree', title: 'Tree', unit: 'node', caption, roots, nodeAt };
  }

  protected locate(key: Key): number {
    this.lastPassed = NONE;
    let node = this.root;
    while (node !== NONE) {
      const order = this.compareAt(node, key);
      if (order === 0) {
        return node;
      }
      this.lastPassed = node;
      this.lastSide = order < 0 ? LEFT : RIGHT;
      node = this.nodes.child(node, this.lastSide);
    }
    return NONE;
  }

  protected neighbour(key: Key, side: Side, orEqual: boolean): number {
    const node = this.locate(key);
    if (node !== NONE) {
      return orEqual ? node : this.adjacent(node, side);
    }
    return this.lastSide === side ? this.adjacent(this.lastPassed, side) : this.lastPassed;
  }

  protected extreme(side: Side): number {
    return this.outermost(this.root, side);
  }

  protected next(node: number): number {
    return this.adjacent(node, RIGHT);
  }

  protected keyAt(node: number): Key {
    return this.nodes.key(node);
  }

  protected valueAt(node: number): Value | undefined {
    return this.nodes.slots.valueAt(node);
  }

  protected placeOf(node: number): Place {
    return { unit: 'node', index: node };
  }

  protected compareAt(node: number, key: Key): number {
    const found = this.nodes.key(node);
    const order = compareKeys(key, found);
    this.observer?.({
      kind: 'probe',
      at: this.placeOf(node),
      key: found,
      text: describeComparison(key, found),
      step: stepOfComparison(order),
    });
    return order;
  }

  protected outermost(top: number, side: Side): number {
    let node = top;
    while (this.nodes.child(node, side) !== NONE) {
      this.probe(node, side === LEFT ? 'has a left child: go on' : 'has a right child: go on');
      node = this.nodes.child(node, side);
    }
    this.probe(node, side === LEFT ? 'has no left child' : 'has no right child');
    return node;
  }

  /** Lifts the node above its parent. `reason` says why, after the node's key. */
  protected rotateUp(node: number, reason: string, step?: string): void {
    const { nodes } = this;
    const parent = nodes.parent(node);
    const side = nodes.sideOf(node);
    const turn = opposite(side);
    this.replace(parent, node);
    nodes.link(parent, side, nodes.child(node, turn));
    nodes.link(node, turn, parent);
    this.remeasure(parent);
    this.remeasure(node);
    this.rotations++;
    this.lowestChanged = node;
    this.observer?.({
      kind: 'rotate',
      at: this.placeOf(node),
      text:
        `${this.nameOf(node)} ${reason}: rotate ${nameOfSide(turn)}, ` +
        `which lifts it above ${this.nameOf(parent)}.`,
      step,
    });
  }

  /** Hangs `successor`, which may be NONE, where `node` hangs. */
  protected replace(node: number, successor: number): void {
    this.hang(this.nodes.parent(node), this.nodes.sideOf(node), successor);
  }

  protected hang(parent: number, side: Side, child: number): void {
    this.nodes.link(parent, side, child);
    if (parent === NONE) {
      this.root = child;
    }
  }

  protected remeasure(node: number): void {
    this.nodes.setMeasure(node, this.dueMeasure(node));
  }

  protected nameOf(node: number): string {
    return quoteKey(this.keyAt(node));
  }

  /** The node has left the tree, so the event points at its heir, or else at its parent. */
  protected removalOf(node: number, heir: number, text: string): StructureEvent {
    const nearby = [heir, this.nodes.parent(node)].find((other) => other !== NONE) ?? node;
    return { kind: 'remove', at: this.placeOf(nearby), key: this.keyAt(node), text };
  }

  private describeLeaf(leaf: number): string {
    const parent = this.nodes.parent(leaf);
    if (parent === NONE) {
      return `The tree is empty, so ${this.nameOf(leaf)} becomes its root.`;
    }
    const side = nameOfSide(this.nodes.sideOf(leaf));
    return `${this.nameOf(parent)} has no ${side} child, so ${this.nameOf(leaf)} goes there.`;
  }

  private dueMeasure(node: number): number {
    const { nodes } = this;
    const left = nodes.measure(nodes.child(node, LEFT));
    return this.measureFrom(left, nodes.measure(nodes.child(node, RIGHT)));
  }

  /** Climbing reports no probe: it returns to nodes that the way down has read. */
  private adjacent(from: number, side: Side): number {
    const { nodes } = this;
    if (nodes.child(from, side) !== NONE) {
      return this.outermost(nodes.child(from, side), opposite(side));
    }
    let node = from;
    while (nodes.parent(node) !== NONE && nodes.sideOf(node) === side) {
      node = nodes.parent(node);
    }
    return nodes.parent(node);
  }
}
