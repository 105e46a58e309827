// The queries of a binary search tree with one key in each node. None of them changes it.
import type { Key } from '../../core/key';
import type { Place } from '../../core/observer';
import { compareKeys } from '../../core/order';
import { describeComparison, stepOfComparison } from '../binary-search';
import { LEFT, NONE, opposite, RIGHT, type Side } from '../comparison-set';
import { PositionedSet } from '../positioned-set';
import { BinaryNodes } from './binary-nodes';

export abstract class SearchableTree<Value> extends PositionedSet<Value> {
  protected nodes = new BinaryNodes<Value>();
  protected root = NONE;

  // The last node that the latest search passed, and the side on which it left it.
  protected lastPassed = NONE;
  protected lastSide: Side = RIGHT;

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
