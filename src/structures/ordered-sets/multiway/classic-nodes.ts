// The nodes of a classic B-tree, in flat arrays. A node is a number, which it keeps for life.
import type { Key } from '../../core/key';
import type { Place } from '../../core/observer';
import { BYTES_PER_REFERENCE } from '../../core/memory';
import { NONE } from '../comparison-set';
import { NodePool } from './node-pool';

export interface Item<Value> {
  readonly key: Key;
  readonly value: Value | undefined;
}

export function placeOf(node: number, cell?: number): Place {
  const place = { unit: 'node', index: node };
  return cell === undefined ? place : { ...place, cell };
}

export class ClassicNodes<Value> {
  readonly mostKeys: number;
  readonly fewestKeys: number;
  /** A node has room for one key too many, which it holds until it is split. */
  private readonly items: NodePool<Value>;
  /** For each inner node, a row with the numbers of its children. Leaves take no room here. */
  private readonly branches: NodePool<never>;
  private readonly rowOf: number[] = [];

  constructor(readonly order: number) {
    this.mostKeys = order - 1;
    this.fewestKeys = Math.ceil(order / 2) - 1;
    this.items = new NodePool(order);
    this.branches = new NodePool(order + 1);
  }

  get count(): number {
    return this.items.nodeCount;
  }

  get bytes(): number {
    return this.items.bytes + this.branches.bytes + BYTES_PER_REFERENCE * this.rowOf.length;
  }

  create(isLeaf: boolean): number {
    const node = this.items.create(NONE);
    this.rowOf[node] = isLeaf ? NONE : this.branches.create(NONE);
    return node;
  }

  /** For a node without keys. */
  release(node: number): void {
    if (!this.isLeaf(node)) {
      this.branches.release(this.rowOf[node]);
    }
    this.items.release(node);
    this.rowOf[node] = NONE;
  }

  isLeaf(node: number): boolean {
    return this.rowOf[node] === NONE;
  }

  keyCount(node: number): number {
    return node === NONE ? 0 : this.items.count(node);
  }

  childCount(node: number): number {
    return this.isLeaf(node) ? 0 : this.branches.count(this.rowOf[node]);
  }

  keyAt(node: number, cell: number): Key {
    return this.items.keyAt(this.positionOf(node, cell));
  }

  /** The cell of the last key that is at most `key`, or else 0. */
  cellNear(node: number, key: Key): number {
    return this.items.search(node, key) - this.positionOf(node, 0);
  }

  itemAt(node: number, cell: number): Item<Value> {
    return { key: this.keyAt(node, cell), value: this.items.itemAt(this.positionOf(node, cell)) };
  }

  /** NONE where there is no such branch. */
  childAt(node: number, branch: number): number {
    const isThere = branch >= 0 && branch < this.childCount(node);
    return isThere ? (this.branches.keyAt(this.branchPositionOf(node, branch)) as number) : NONE;
  }

  setItem(node: number, cell: number, { key, value }: Item<Value>): void {
    this.items.setKey(this.positionOf(node, cell), key);
    this.items.setItem(this.positionOf(node, cell), value);
  }

  addItem(node: number, cell: number, { key, value }: Item<Value>): void {
    this.items.insert(node, this.positionOf(node, cell), key, value);
  }

  takeItem(node: number, cell: number): Item<Value> {
    const item = this.itemAt(node, cell);
    this.items.remove(node, this.positionOf(node, cell));
    return item;
  }

  addChild(node: number, branch: number, child: number): void {
    this.branches.insert(this.rowOf[node], this.branchPositionOf(node, branch), child, undefined);
  }

  removeChild(node: number, branch: number): void {
    this.branches.remove(this.rowOf[node], this.branchPositionOf(node, branch));
  }

  /** Moves keys and children across the border of two siblings, until the left has `count` of each. */
  redistribute(left: number, right: number, count: number): void {
    this.items.redistribute(left, right, count);
    this.redistributeChildren(left, right, count);
  }

  redistributeChildren(left: number, right: number, count: number): void {
    if (!this.isLeaf(left)) {
      this.branches.redistribute(this.rowOf[left], this.rowOf[right], count);
    }
  }

  /** Moves all of `right` to the end of `left`. */
  append(left: number, right: number): void {
    this.items.redistribute(left, right, this.keyCount(left) + this.keyCount(right));
    this.redistributeChildren(left, right, this.childCount(left) + this.childCount(right));
  }

  private positionOf(node: number, cell: number): number {
    return node * this.items.stride + cell;
  }

  private branchPositionOf(node: number, branch: number): number {
    return this.rowOf[node] * this.branches.stride + branch;
  }
}
