// Nodes of one size, side by side in flat arrays. A node is a sorted run of entries, each a key and
// an item, and an entry is known by its position in the pool. While all keys are numbers they lie
// in a typed array, so a search follows no pointer and unboxes nothing.
import type { Key } from '../../core/key';
import { compareKeys } from '../../core/order';
import { BYTES_PER_REFERENCE } from '../../core/memory';
import { NONE, type Side } from '../comparison-set';

/** A node's header holds its left neighbour, its number of entries and its right neighbour. */
const HEADER_LENGTH = 3;
const COUNT = 1;
/** By how much an array of references grows. */
const SPARE_SHARE = 0.25;

export class NodePool<Item> {
  private headers = new Int32Array(HEADER_LENGTH);
  private numbers: Float64Array;
  /** Takes over from `numbers` at the first string or bigint. */
  private references: Key[] | undefined = undefined;
  /** Made for the first item. */
  private items: (Item | undefined)[] | undefined = undefined;
  private created = 0;
  private readonly released: number[] = [];

  /** `stride` is the room in a node. */
  constructor(readonly stride: number) {
    this.numbers = new Float64Array(stride);
  }

  get nodeCount(): number {
    return this.created - this.released.length;
  }

  get bytes(): number {
    const references = (this.references?.length ?? 0) + (this.items?.length ?? 0);
    return this.headers.byteLength + this.numbers.byteLength + BYTES_PER_REFERENCE * references;
  }

  /** An empty node, linked in after `left` if that is a node. */
  create(left: number): number {
    const node = this.released.pop() ?? this.append();
    this.setCount(node, 0);
    this.link(node, left === NONE ? NONE : this.beside(left, 1));
    this.link(left, node);
    return node;
  }

  release(node: number): void {
    this.link(this.beside(node, -1), this.beside(node, 1));
    this.released.push(node);
  }

  count(node: number): number {
    return this.headers[node * HEADER_LENGTH + COUNT];
  }

  /** The node's neighbour on its level, or NONE. */
  beside(node: number, side: Side): number {
    return this.headers[node * HEADER_LENGTH + COUNT + side];
  }

  keyAt(position: number): Key {
    return this.references ? this.references[position] : this.numbers[position];
  }

  itemAt(position: number): Item | undefined {
    return this.items?.[position];
  }

  setKey(position: number, key: Key): void {
    if (!this.references && typeof key === 'number') {
      this.numbers[position] = key;
    } else {
      (this.references ?? this.switchToReferences())[position] = key;
    }
  }

  setItem(position: number, item: Item | undefined): void {
    if (item !== undefined || this.items) {
      this.items ??= new Array<Item | undefined>(this.created * this.stride).fill(undefined);
      this.items[position] = item;
    }
  }

  /**
   * The position of the node's last key that is at most `key`, or else of its first entry.
   * That first key is never read, so a branch needs none there.
   */
  search(node: number, key: Key): number {
    const first = node * this.stride;
    return !this.references && typeof key === 'number'
      ? searchNumbers(this.numbers, first, this.count(node), key)
      : this.searchAnyKeys(first, this.count(node), key);
  }

  insert(node: number, position: number, key: Key, item: Item | undefined): void {
    const count = this.count(node);
    this.copy(position, position + 1, node * this.stride + count - position);
    this.setKey(position, key);
    this.setItem(position, item);
    this.setCount(node, count + 1);
  }

  remove(node: number, position: number): void {
    const end = node * this.stride + this.count(node);
    this.copy(position + 1, position, end - position - 1);
    this.truncate(node, this.count(node) - 1);
  }

  /** Moves entries across the border of two neighbours, until the left one has `leftCount`. */
  redistribute(left: number, right: number, leftCount: number): void {
    const leftEnd = left * this.stride + this.count(left);
    const rightStart = right * this.stride;
    const gain = leftCount - this.count(left);
    const rightCount = this.count(right) - gain;
    if (gain > 0) {
      this.copy(rightStart, leftEnd, gain);
      this.copy(rightStart + gain, rightStart, rightCount);
    } else {
      this.copy(rightStart, rightStart - gain, this.count(right));
      this.copy(leftEnd + gain, rightStart, -gain);
    }
    this.truncate(left, leftCount);
    this.truncate(right, rightCount);
  }

  /** Sets the count, and lets go of the strings and values beyond it. */
  truncate(node: number, count: number): void {
    const start = node * this.stride;
    this.references?.fill(0, start + count, start + this.count(node));
    this.items?.fill(undefined, start + count, start + this.count(node));
    this.setCount(node, count);
  }

  private searchAnyKeys(first: number, count: number, key: Key): number {
    let position = first;
    for (let rest = count; rest > 1; rest -= rest >> 1) {
      const middle = position + (rest >> 1);
      if (compareKeys(this.keyAt(middle), key) <= 0) {
        position = middle;
      }
    }
    return position;
  }

  private copy(from: number, to: number, length: number): void {
    if (this.references) {
      copyReferences(this.references, from, to, length);
    } else {
      this.numbers.copyWithin(to, from, from + length);
    }
    if (this.items) {
      copyReferences(this.items, from, to, length);
    }
  }

  private setCount(node: number, count: number): void {
    this.headers[node * HEADER_LENGTH + COUNT] = count;
  }

  private link(left: number, right: number): void {
    if (left !== NONE) {
      this.headers[left * HEADER_LENGTH + COUNT + 1] = right;
    }
    if (right !== NONE) {
      this.headers[right * HEADER_LENGTH + COUNT - 1] = left;
    }
  }

  private append(): number {
    if (this.created * HEADER_LENGTH === this.headers.length) {
      const { headers, numbers } = this;
      this.headers = new Int32Array(2 * headers.length);
      this.headers.set(headers);
      this.numbers = new Float64Array(2 * numbers.length);
      this.numbers.set(numbers);
    }
    this.references &&= this.withRoomForNode(this.references, 0);
    this.items &&= this.withRoomForNode(this.items, undefined);
    return this.created++;
  }

  /** `push` would leave spare room that `bytes` cannot see. */
  private withRoomForNode<Cell>(cells: Cell[], blank: Cell): Cell[] {
    if (cells.length > this.created * this.stride) {
      return cells;
    }
    const nodes = Math.ceil(SPARE_SHARE * this.created) || 1;
    return cells.concat(new Array<Cell>(nodes * this.stride).fill(blank));
  }

  private switchToReferences(): Key[] {
    this.references = Array.from(this.numbers.subarray(0, this.created * this.stride));
    this.numbers = new Float64Array(0);
    return this.references;
  }
}

/** Halves without a branch on the comparison, which the processor would guess wrong half the time. */
function searchNumbers(numbers: Float64Array, first: number, count: number, key: number): number {
  let position = first;
  let rest = count;
  while (rest > 1) {
    const half = rest >> 1;
    const allOnesIfPassed = -Number(numbers[position + half] <= key) | 0;
    position += half & allOnesIfPassed;
    rest -= half;
  }
  return position;
}

/** As `copyWithin`, which is many times slower on a plain array. */
function copyReferences(cells: unknown[], from: number, to: number, length: number): void {
  if (to < from) {
    for (let offset = 0; offset < length; offset++) {
      cells[to + offset] = cells[from + offset];
    }
  } else {
    for (let offset = length - 1; offset >= 0; offset--) {
      cells[to + offset] = cells[from + offset];
    }
  }
}
