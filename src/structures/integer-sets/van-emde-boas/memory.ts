// How a van Emde Boas tree lies in one typed array. Every set in it, of keys `width` bits wide,
// is known by one slot. Up to 5 bits the slot is the set, as a machine word. A wider set's slot is
// 0 if it is empty, ~key if it has one key, and otherwise the address of a node. So the many small
// clusters of a sparse set cost no node, and no second read.
import { extremeInWord, NONE, POSITION_BITS } from '../bit-word';
import type { Side } from '../store';

export const EMPTY = 0;
export const ROOT_SLOT = 0;
export const WIDEST_KEY_BITS = 32;

// A node: its smallest and largest key, at the offsets BELOW and ABOVE, and then its slots.
export const SUMMARY = 2;
export const CLUSTERS = 3;

const GROWTH = 1.25;
const TWO_WORD_LEVELS = 2 * POSITION_BITS;
const FOUR_WORD_LEVELS = 4 * POSITION_BITS;

export function isWord(width: number): boolean {
  return width <= POSITION_BITS;
}

/** A key of 32 bits leaves no bit for the tag, so it gets a node even when it is alone. */
export function fitsInSlot(width: number): boolean {
  return width < WIDEST_KEY_BITS;
}

/** Half the width, once that is rounded up to 10, 20 or 40, so that halving ends in full words. */
export function clusterWidth(width: number): number {
  if (width > FOUR_WORD_LEVELS) {
    return FOUR_WORD_LEVELS;
  }
  return width > TWO_WORD_LEVELS ? TWO_WORD_LEVELS : POSITION_BITS;
}

export function joinKey(high: number, low: number, lowWidth: number): number {
  return ((high << lowWidth) | low) >>> 0;
}

export class Memory {
  cells = new Int32Array(ROOT_SLOT + 1);
  nodeCount = 0;
  private used = ROOT_SLOT + 1;
  /** For each width, the first free node. A free node's first cell holds the next. */
  private readonly firstFree = new Int32Array(WIDEST_KEY_BITS + 1);

  /** The smallest or largest key of a set, or NONE, in constant time. */
  extreme(slot: number, width: number, side: Side): number {
    const content = this.cells[slot];
    if (isWord(width)) {
      return extremeInWord(content, side);
    }
    // The complement of EMPTY is NONE.
    return content > 0 ? this.cells[content + side] >>> 0 : ~content;
  }

  isEmpty(slot: number): boolean {
    return this.cells[slot] === EMPTY;
  }

  /** Gives a set with one key a node. This may replace `cells`. */
  createNode(slot: number, width: number, key: number): number {
    let node = this.firstFree[width];
    if (node === EMPTY) {
      node = this.extend(CLUSTERS + 2 ** (width - clusterWidth(width)));
    } else {
      this.firstFree[width] = this.cells[node];
    }
    this.cells.fill(key, node, node + SUMMARY);
    this.cells[slot] = node;
    this.nodeCount++;
    return node;
  }

  /** Leaves `key`, which may be NONE, in the slot. The node's own slots are empty already. */
  releaseNode(slot: number, width: number, key: number): void {
    const node = this.cells[slot];
    this.cells[node] = this.firstFree[width];
    this.firstFree[width] = node;
    this.cells[slot] = key === NONE ? EMPTY : ~key;
    this.nodeCount--;
  }

  private extend(length: number): number {
    const start = this.used;
    this.used += length;
    if (this.used > this.cells.length) {
      const grown = new Int32Array(Math.ceil(GROWTH * this.used));
      grown.set(this.cells);
      this.cells = grown;
    }
    return start;
  }
}
