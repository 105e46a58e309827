// The nodes of a packed B-tree, by number. A node is its word and the count of its fields; only an
// inner node also has a row of children. No node is an object, which would outweigh its word.
import { bigintBytes, BYTES_PER_REFERENCE } from '../../core/memory';

export const NO_NODE = -1;
const NO_ROW = -1;
const GROWTH = 1.25;

/** With room for at least `length` items. */
function grown(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) {
    return array;
  }
  const larger = new Int32Array(Math.ceil(GROWTH * length));
  larger.set(array);
  return larger;
}

export class NodeMemory {
  /** Undefined for a number that is free. */
  readonly words: (bigint | undefined)[] = [];
  fieldCounts: Int32Array = new Int32Array(0);
  private rowOfNode: Int32Array = new Int32Array(0);
  /** Each row is filled up with NO_NODE. */
  private rows: Int32Array = new Int32Array(0);
  private rowCount = 0;
  private readonly freeNumbers: number[] = [];
  private readonly freeRows: number[] = [];

  constructor(private readonly rowLength: number) {}

  get count(): number {
    return this.words.length - this.freeNumbers.length;
  }

  bytesWith(fieldBits: number): number {
    const { words, fieldCounts, rowOfNode, rows } = this;
    let bytes = fieldCounts.byteLength + rowOfNode.byteLength + rows.byteLength;
    words.forEach((word, node) => {
      bytes +=
        BYTES_PER_REFERENCE + (word === undefined ? 0 : bigintBytes(fieldCounts[node] * fieldBits));
    });
    return bytes;
  }

  /** An empty leaf. */
  create(): number {
    const node = this.freeNumbers.pop() ?? this.words.length;
    this.fieldCounts = grown(this.fieldCounts, node + 1);
    this.rowOfNode = grown(this.rowOfNode, node + 1);
    this.words[node] = 0n;
    this.fieldCounts[node] = 0;
    this.rowOfNode[node] = NO_ROW;
    return node;
  }

  release(node: number): void {
    if (!this.isLeaf(node)) {
      this.freeRows.push(this.rowOfNode[node]);
    }
    this.words[node] = undefined;
    this.freeNumbers.push(node);
  }

  isLeaf(node: number): boolean {
    return this.rowOfNode[node] === NO_ROW;
  }

  /** NO_NODE if there is none. */
  childOf(node: number, position: number): number {
    return this.isLeaf(node)
      ? NO_NODE
      : this.rows[this.rowOfNode[node] * this.rowLength + position];
  }

  childrenOf(node: number): number[] {
    const children: number[] = [];
    while (children.length < this.rowLength && this.childOf(node, children.length) !== NO_NODE) {
      children.push(this.childOf(node, children.length));
    }
    return children;
  }

  setChildren(node: number, children: number[]): void {
    if (this.isLeaf(node) && children.length === 0) {
      return;
    }
    if (this.isLeaf(node)) {
      this.rowOfNode[node] = this.freeRows.pop() ?? this.rowCount++;
      this.rows = grown(this.rows, this.rowCount * this.rowLength);
    }
    const start = this.rowOfNode[node] * this.rowLength;
    this.rows.fill(NO_NODE, start, start + this.rowLength).set(children, start);
  }
}
