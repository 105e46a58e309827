// The nodes of all chains of a table, in two arrays. Those not in use form a chain of their own.
import { KeyCells } from '../core/key-cells';

export const END = -1;
const FEWEST_NODES = 8;

export class ChainNodes<Value> {
  cells: KeyCells<Value>;
  /** The node after each node. */
  next: Int32Array;
  private firstFree = END;

  /** All `count` nodes are in use, and wait to be filled and linked. */
  constructor(count: number) {
    this.cells = new KeyCells(count);
    this.next = new Int32Array(count);
  }

  get bytes(): number {
    return this.next.byteLength + this.cells.bytes;
  }

  take(): number {
    if (this.firstFree === END) {
      this.grow();
    }
    const node = this.firstFree;
    this.firstFree = this.next[node];
    return node;
  }

  free(node: number): void {
    this.cells.clear(node);
    this.next[node] = this.firstFree;
    this.firstFree = node;
  }

  /** The `count` nodes in use, in their order and not linked. */
  compacted(count: number): ChainNodes<Value> {
    const nodes = new ChainNodes<Value>(count);
    let kept = 0;
    for (let node = 0; node < this.cells.length; node++) {
      if (!this.cells.isEmpty(node)) {
        nodes.cells.copyFrom(this.cells, node, kept++);
      }
    }
    return nodes;
  }

  *chainFrom(head: number): Iterable<number> {
    for (let node = head; node !== END; node = this.next[node]) {
      yield node;
    }
  }

  lengthFrom(head: number): number {
    let length = 0;
    for (let node = head; node !== END; node = this.next[node]) {
      length++;
    }
    return length;
  }

  lengthsFrom(heads: Int32Array): Int32Array {
    const lengths = new Int32Array(heads.length);
    for (let chain = 0; chain < heads.length; chain++) {
      if (heads[chain] !== END) {
        lengths[chain] = this.lengthFrom(heads[chain]);
      }
    }
    return lengths;
  }

  private grow(): void {
    const { cells, next } = this;
    this.cells = new KeyCells(Math.max(FEWEST_NODES, 2 * cells.length));
    this.next = new Int32Array(this.cells.length);
    this.next.set(next);
    for (let node = this.cells.length - 1; node >= 0; node--) {
      if (node < cells.length) {
        this.cells.copyFrom(cells, node, node);
      } else {
        this.free(node);
      }
    }
  }
}
