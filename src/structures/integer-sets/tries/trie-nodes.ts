// The nodes of a binary trie, in typed arrays, because there are up to `bits` of them for a key.
// A leaf has no children, so it uses those two fields as links to the leaves beside it.
import { ABOVE, BELOW, SIDES, type Side } from '../store';

export const NO_NODE = 0;

// The fields of a node, after the two children.
const PARENT = 2;
const DEPTH = 3;
const FIELDS = 4;

const FIRST_CAPACITY = 4;

export class TrieNodes {
  count = 0;
  private fields = new Int32Array(FIELDS * FIRST_CAPACITY);
  private prefixes = new BigUint64Array(FIRST_CAPACITY);
  private used = NO_NODE + 1;
  /** Free nodes are linked by their parent field. */
  private firstFree = NO_NODE;

  get bytes(): number {
    return this.fields.byteLength + this.prefixes.byteLength;
  }

  get capacity(): number {
    return this.prefixes.length;
  }

  link(node: number, side: Side): number {
    return this.fields[FIELDS * node + side];
  }

  setLink(node: number, side: Side, target: number): void {
    this.fields[FIELDS * node + side] = target;
  }

  parent(node: number): number {
    return this.fields[FIELDS * node + PARENT];
  }

  depth(node: number): number {
    return this.fields[FIELDS * node + DEPTH];
  }

  /** The bits on the way from the root. In a leaf, that is the whole offset. */
  prefix(node: number): bigint {
    return this.prefixes[node];
  }

  /** The side on which the node hangs below its parent. */
  sideOf(node: number): Side {
    return lastBit(this.prefix(node));
  }

  /** For a node that is not a leaf. */
  childrenOf(node: number): number[] {
    return SIDES.map((side) => this.link(node, side)).filter((child) => child !== NO_NODE);
  }

  create(parent: number, depth: number, prefix: bigint): number {
    const node = this.takeFreeNode();
    this.fields.fill(NO_NODE, FIELDS * node, FIELDS * node + PARENT);
    this.fields[FIELDS * node + PARENT] = parent;
    this.fields[FIELDS * node + DEPTH] = depth;
    this.prefixes[node] = prefix;
    this.count++;
    return node;
  }

  release(node: number): void {
    this.fields[FIELDS * node + PARENT] = this.firstFree;
    this.firstFree = node;
    this.count--;
  }

  private takeFreeNode(): number {
    const node = this.firstFree;
    if (node !== NO_NODE) {
      this.firstFree = this.parent(node);
      return node;
    }
    if (this.used === this.capacity) {
      const { fields, prefixes } = this;
      this.fields = new Int32Array(2 * fields.length);
      this.prefixes = new BigUint64Array(2 * prefixes.length);
      this.fields.set(fields);
      this.prefixes.set(prefixes);
    }
    return this.used++;
  }
}

export function lastBit(prefix: bigint): Side {
  return (prefix & 1n) === 0n ? BELOW : ABOVE;
}

const LONGEST_LABEL = 8;

/** A long prefix is cut to its last bits. */
export function prefixLabel(prefix: bigint, length: number): string {
  if (length === 0) {
    return 'ε';
  }
  const digits = prefix.toString(2).padStart(length, '0');
  return length > LONGEST_LABEL ? `…${digits.slice(1 - LONGEST_LABEL)}` : digits;
}
