// The updates of a binary search tree: a new leaf, a rotation and a given shape. How it is kept
// shallow is left to each kind of tree.
import { invariant } from '../../core/errors';
import type { Given } from '../../core/given';
import type { Key } from '../../core/key';
import type { TreePart } from '../../core/layout';
import type { StructureEvent } from '../../core/observer';
import { mean, type Stats } from '../../core/structure';
import { LEFT, nameOfSide, NONE, opposite, RIGHT, type Side } from '../comparison-set';
import { refuseNote } from '../given-tree';
import type { BinaryNodes } from './binary-nodes';
import { binaryTreePart, describeLeaf, type Marks } from './binary-picture';
import { plant, type Planted } from './planting';
import { SearchableTree } from './searchable-tree';

export abstract class BinaryTree<Value> extends SearchableTree<Value> {
  protected count = 0;
  /** During an update, the measures from this node up to the root may be out of date. */
  protected lowestChanged = NONE;
  protected rotations = 0;

  /** Restores the shape after a leaf has been added. */
  protected settle?(leaf: number): void;
  /** Told of the node that an insert has found its key in. */
  protected revisit?(node: number): void;
  /** Takes the node out of the tree, and restores the shape. */
  protected abstract unlink(node: number): void;
  /** What a node's measure should be, given those of its children. Without it, all stay 1. */
  protected measureFrom?(left: number, right: number): number;
  protected checkShapeAt?(node: number): void;

  get size(): number {
    return this.count;
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = this.admit(anyKey);
    const existing = this.locate(key);
    if (existing !== NONE) {
      this.nodes.slots.setValue(existing, value === undefined ? this.valueAt(existing) : value);
      this.revisit?.(existing);
      return false;
    }
    const leaf = this.createLeaf(key, value);
    this.hang(this.lastPassed, this.lastSide, leaf);
    this.count++;
    this.updates++;
    this.lowestChanged = leaf;
    this.observer?.({
      kind: 'write',
      at: this.placeOf(leaf),
      key,
      text: describeLeaf(this.nodes, leaf),
    });
    this.settle?.(leaf);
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

  adopt(given: Given): void {
    const planted = plant<Value>(given);
    const { nodes, notes } = planted;
    for (let node = notes.length - 1; node >= 0; node--) {
      nodes.setMeasure(node, this.dueMeasure(node, nodes));
    }
    this.acceptNotes(planted);
    this.startOver(nodes, notes.length === 0 ? NONE : 0, notes.length);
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
      this.checkShapeAt?.(node);
    });
    this.checkOrder();
  }

  protected createLeaf(key: Key, value: Value | undefined): number {
    return this.nodes.create(key, value);
  }

  /** Checks a given tree, whose measures are set, by the rules and notes of this kind of tree. */
  protected acceptNotes({ nodes, notes }: Planted<Value>): void {
    notes.forEach((note, node) => refuseNote(nodes.name(node), note));
  }

  protected startOver(nodes: BinaryNodes<Value>, root: number, count: number): void {
    this.nodes = nodes;
    this.root = root;
    this.count = count;
    this.rotations = 0;
    this.restartWith(root === NONE ? 0 : nodes.key(root));
  }

  protected treePart(caption: string, marks: Marks = {}): TreePart {
    return binaryTreePart(this.nodes, [this.root], caption, marks);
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

  protected remeasureFrom(lowest: number): void {
    for (let node = lowest; node !== NONE; node = this.nodes.parent(node)) {
      this.remeasure(node);
    }
  }

  protected nameOf(node: number): string {
    return this.nodes.name(node);
  }

  /** The node has left the tree, so the event points at its heir, or else at its parent. */
  protected removalOf(node: number, heir: number, text: string): StructureEvent {
    const nearby = [heir, this.nodes.parent(node)].find((other) => other !== NONE) ?? node;
    return { kind: 'remove', at: this.placeOf(nearby), key: this.keyAt(node), text };
  }

  private dueMeasure(node: number, nodes = this.nodes): number {
    const left = nodes.measure(nodes.child(node, LEFT));
    return this.measureFrom?.(left, nodes.measure(nodes.child(node, RIGHT))) ?? 1;
  }
}
