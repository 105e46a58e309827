// The nodes of binary trees, as records in one typed array. Links to parents let every walk be a
// loop. Several trees can live in one store, and then pass nodes to each other without copying.
import { quoteKey, type Key } from '../../core/key';
import { LEFT, NONE, RIGHT, type Side } from '../comparison-set';
import { KeySlots } from '../key-slots';

// A record. The children lie to the left and right of the parent, so that a side is an offset.
const PARENT = 1;
const MEASURE = 3;
const TAG = 4;
const RECORD_LENGTH = 5;

export class BinaryNodes<Value> {
  readonly slots = new KeySlots<Value>();
  private records = new Int32Array(RECORD_LENGTH);
  /** By node, and NaN where there is none. Empty until a treap is given its first. */
  private givenPriorities = new Float64Array(0);

  get bytes(): number {
    return this.records.byteLength + this.givenPriorities.byteLength + this.slots.bytes;
  }

  get hasGivenPriorities(): boolean {
    return this.givenPriorities.length > 0;
  }

  /** A node without parent or children. */
  create(key: Key, value: Value | undefined): number {
    const node = this.slots.take(key, value);
    const start = node * RECORD_LENGTH;
    if (start === this.records.length) {
      const grown = new Int32Array(2 * start);
      grown.set(this.records);
      this.records = grown;
    }
    this.records.fill(NONE, start, start + MEASURE);
    this.setMeasure(node, 1);
    this.setTag(node, 0);
    return node;
  }

  key(node: number): Key {
    return this.slots.keys[node];
  }

  name(node: number): string {
    return quoteKey(this.key(node));
  }

  child(node: number, side: Side): number {
    return this.records[node * RECORD_LENGTH + PARENT + side];
  }

  parent(node: number): number {
    return this.records[node * RECORD_LENGTH + PARENT];
  }

  /** On which side of its parent the node hangs. A root counts as a right child. */
  sideOf(node: number): Side {
    const parent = this.parent(node);
    return parent !== NONE && this.child(parent, LEFT) === node ? LEFT : RIGHT;
  }

  /** Either may be NONE: that makes the child a root, or leaves the parent without one. */
  link(parent: number, side: Side, child: number): void {
    if (parent !== NONE) {
      this.records[parent * RECORD_LENGTH + PARENT + side] = child;
    }
    if (child !== NONE) {
      this.records[child * RECORD_LENGTH + PARENT] = parent;
    }
  }

  /** The height or the size of the subtree, as the tree sees fit. Both are 1 for a leaf. */
  measure(node: number): number {
    return node === NONE ? 0 : this.records[node * RECORD_LENGTH + MEASURE];
  }

  setMeasure(node: number, measure: number): void {
    this.records[node * RECORD_LENGTH + MEASURE] = measure;
  }

  /** An unsigned 32-bit integer, such as a random priority or a colour. It starts as 0. */
  tag(node: number): number {
    return this.records[node * RECORD_LENGTH + TAG] >>> 0;
  }

  setTag(node: number, tag: number): void {
    this.records[node * RECORD_LENGTH + TAG] = tag;
  }

  givenPriority(node: number): number | undefined {
    const priority = node < this.givenPriorities.length ? this.givenPriorities[node] : NaN;
    return Number.isNaN(priority) ? undefined : priority;
  }

  setGivenPriority(node: number, priority: number | undefined): void {
    if (priority !== undefined && node >= this.givenPriorities.length) {
      const grown = new Float64Array(this.records.length / RECORD_LENGTH).fill(NaN);
      grown.set(this.givenPriorities);
      this.givenPriorities = grown;
    }
    if (node < this.givenPriorities.length) {
      this.givenPriorities[node] = priority ?? NaN;
    }
  }

  /** Visits a tree row by row. The root has depth 1. */
  forEach(root: number, visit: (node: number, depth: number) => void): void {
    let row = root === NONE ? [] : [root];
    for (let depth = 1; row.length > 0; depth++) {
      const below: number[] = [];
      for (const node of row) {
        below.push(this.child(node, LEFT), this.child(node, RIGHT));
        visit(node, depth);
      }
      row = below.filter((node) => node !== NONE);
    }
  }
}
