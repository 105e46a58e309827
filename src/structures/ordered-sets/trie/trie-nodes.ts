// The nodes of a trie, as records in one typed array. The children of a node are a list in the order
// of their first bytes. The bytes on the edge into a node, its label, lie in one shared pool.
import { NONE } from '../comparison-set';

export const ROOT = 0;

// A record.
const PARENT = 0;
const FIRST_CHILD = 1;
const NEXT_SIBLING = 2;
const SLOT = 3;
const LABEL_START = 4;
const LABEL_LENGTH = 5;
const RECORD_LENGTH = 6;

const GROWTH = 1.5;

export class TrieNodes {
  /** With the root. */
  count = 1;
  private records = Int32Array.of(NONE, NONE, NONE, NONE, 0, 0);
  private created = 1;
  /** Released nodes are a list of siblings. */
  private firstReleased = NONE;
  private pool = new Uint8Array(0);
  private poolEnd = 0;

  get bytes(): number {
    return this.records.byteLength + this.pool.byteLength;
  }

  parent(node: number): number {
    return this.read(node, PARENT);
  }

  firstChild(node: number): number {
    return this.read(node, FIRST_CHILD);
  }

  nextSibling(node: number): number {
    return this.read(node, NEXT_SIBLING);
  }

  children(node: number): number[] {
    const children: number[] = [];
    for (let child = this.firstChild(node); child !== NONE; child = this.nextSibling(child)) {
      children.push(child);
    }
    return children;
  }

  /** Where the key that ends at the node is kept, or NONE. */
  slot(node: number): number {
    return this.read(node, SLOT);
  }

  setSlot(node: number, slot: number): void {
    this.write(node, SLOT, slot);
  }

  labelLength(node: number): number {
    return this.read(node, LABEL_LENGTH);
  }

  byteAt(node: number, offset: number): number {
    return this.pool[this.read(node, LABEL_START) + offset];
  }

  /** A view, which is good until the next change. */
  label(node: number): Uint8Array {
    const start = this.read(node, LABEL_START);
    return this.pool.subarray(start, start + this.labelLength(node));
  }

  /** The last child whose label starts with a smaller byte, or NONE. */
  childBelow(node: number, byte: number): number {
    let below = NONE;
    let child = this.firstChild(node);
    while (child !== NONE && this.byteAt(child, 0) < byte) {
      below = child;
      child = this.nextSibling(child);
    }
    return below;
  }

  /** The first child whose label starts with that byte or a larger one, or NONE. */
  childFrom(node: number, byte: number): number {
    const below = this.childBelow(node, byte);
    return below === NONE ? this.firstChild(node) : this.nextSibling(below);
  }

  /** A new leaf, whose label is `bytes` from `start` up to `end`. */
  addLeaf(parent: number, bytes: Uint8Array, start: number, end: number): number {
    const labelStart = this.reserve(end - start);
    for (let offset = start; offset < end; offset++) {
      this.pool[labelStart + offset - start] = bytes[offset];
    }
    const leaf = this.create(labelStart, end - start);
    this.attach(parent, leaf);
    return leaf;
  }

  /** Puts a new node on the edge into `node`, after `length` of its bytes, and returns it. */
  splitEdge(node: number, length: number): number {
    const start = this.read(node, LABEL_START);
    const middle = this.create(start, length);
    this.detach(node);
    this.attach(this.parent(node), middle);
    this.setLabel(node, start + length, this.labelLength(node) - length);
    this.attach(middle, node);
    return middle;
  }

  /** Drops a node with one child, whose edge then has the bytes of both. */
  mergeIntoChild(node: number): void {
    const child = this.firstChild(node);
    const length = this.labelLength(node) + this.labelLength(child);
    const start = this.reserve(length);
    this.pool.set(this.label(node), start);
    this.pool.set(this.label(child), start + this.labelLength(node));
    this.setLabel(child, start, length);
    this.release(node);
    this.attach(this.parent(node), child);
  }

  release(node: number): void {
    this.detach(node);
    this.setLabel(node, 0, 0);
    this.write(node, NEXT_SIBLING, this.firstReleased);
    this.firstReleased = node;
    this.count--;
  }

  private create(labelStart: number, labelLength: number): number {
    let node = this.firstReleased;
    if (node === NONE) {
      node = this.append();
    } else {
      this.firstReleased = this.nextSibling(node);
    }
    this.write(node, FIRST_CHILD, NONE);
    this.setSlot(node, NONE);
    this.setLabel(node, labelStart, labelLength);
    this.count++;
    return node;
  }

  private append(): number {
    if (this.created * RECORD_LENGTH === this.records.length) {
      const grown = new Int32Array(Math.ceil(GROWTH * this.created) * RECORD_LENGTH);
      grown.set(this.records);
      this.records = grown;
    }
    return this.created++;
  }

  private attach(parent: number, node: number): void {
    const byte = this.byteAt(node, 0);
    this.write(node, PARENT, parent);
    this.write(node, NEXT_SIBLING, this.childFrom(parent, byte));
    this.linkAt(parent, byte, node);
  }

  private detach(node: number): void {
    this.linkAt(this.parent(node), this.byteAt(node, 0), this.nextSibling(node));
  }

  /** Makes `node` follow the children that start with a smaller byte. */
  private linkAt(parent: number, byte: number, node: number): void {
    const below = this.childBelow(parent, byte);
    if (below === NONE) {
      this.write(parent, FIRST_CHILD, node);
    } else {
      this.write(below, NEXT_SIBLING, node);
    }
  }

  /** Where `length` new bytes go. It may move every label. */
  private reserve(length: number): number {
    if (this.poolEnd + length > this.pool.length) {
      this.repack(length);
    }
    this.poolEnd += length;
    return this.poolEnd - length;
  }

  /** Copies only the labels in use. The spare room pays for the next walk over all records. */
  private repack(extra: number): void {
    let needed = extra;
    for (let node = 0; node < this.created; node++) {
      needed += this.labelLength(node);
    }
    const pool = new Uint8Array(Math.ceil(GROWTH * Math.max(needed, this.created)));
    let end = 0;
    for (let node = 0; node < this.created; node++) {
      const length = this.labelLength(node);
      for (let offset = 0; offset < length; offset++) {
        pool[end + offset] = this.byteAt(node, offset);
      }
      this.setLabel(node, end, length);
      end += length;
    }
    this.pool = pool;
    this.poolEnd = end;
  }

  private setLabel(node: number, start: number, length: number): void {
    this.write(node, LABEL_START, start);
    this.write(node, LABEL_LENGTH, length);
  }

  private read(node: number, field: number): number {
    return this.records[node * RECORD_LENGTH + field];
  }

  private write(node: number, field: number, value: number): void {
    this.records[node * RECORD_LENGTH + field] = value;
  }
}
