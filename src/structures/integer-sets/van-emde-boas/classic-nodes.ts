// The nodes of a van Emde Boas tree in the form of CLRS, in one typed array. A node is known by
// its address, and hangs in a slot of its parent. An empty set has no node, and a node gets its
// table of clusters only with its second key, so that sparse keys of 32 bits fit.
import { NONE } from '../bit-word';
import type { Side } from '../store';
import { EMPTY, ROOT_SLOT } from './memory';

// A node: its smallest and largest key, at the offsets BELOW and ABOVE, and then these.
const WIDTH = 2;
const SUMMARY_SLOT = 3;
const TABLE = 4;
// Only the view climbs.
const PARENT = 5;
const OWN_SLOT = 6;
const NODE_LENGTH = 7;

const GROWTH = 1.25;

/** The low bits of a key, which its cluster keeps. An odd bit goes to the high half. */
export function lowWidthOf(width: number): number {
  return width >> 1;
}

export function highWidthOf(width: number): number {
  return width - lowWidthOf(width);
}

export class ClassicNodes {
  count = 0;
  private cells = new Int32Array(ROOT_SLOT + 1);
  private used = ROOT_SLOT + 1;
  /** By length, the first free block. A free block's first cell holds the next. */
  private readonly firstFree: Record<number, number | undefined> = {};

  get bytes(): number {
    return this.cells.byteLength;
  }

  get root(): number {
    return this.cells[ROOT_SLOT];
  }

  /** NONE for EMPTY. */
  end(node: number, side: Side): number {
    return node === EMPTY ? NONE : this.cells[node + side] >>> 0;
  }

  setEnd(node: number, side: Side, key: number): void {
    this.cells[node + side] = key;
  }

  widthOf(node: number): number {
    return this.cells[node + WIDTH];
  }

  parentOf(node: number): number {
    return this.cells[node + PARENT];
  }

  summaryOf(node: number): number {
    return this.cells[node + SUMMARY_SLOT];
  }

  clusterOf(node: number, high: number): number {
    const table = this.cells[node + TABLE];
    return table === EMPTY ? EMPTY : this.cells[table + high];
  }

  /** Which cluster of its parent the node is, or NONE for a summary. */
  numberOf(node: number): number {
    const parent = this.parentOf(node);
    return this.summaryOf(parent) === node
      ? NONE
      : this.cells[node + OWN_SLOT] - this.cells[parent + TABLE];
  }

  /** By a scan of the table, not from the summary. */
  clustersInUse(node: number): number[] {
    const count = this.cells[node + TABLE] === EMPTY ? 0 : this.tableLength(node);
    const highs: number[] = [];
    for (let high = 0; high < count; high++) {
      if (this.clusterOf(node, high) !== EMPTY) {
        highs.push(high);
      }
    }
    return highs;
  }

  createRoot(width: number, key: number): number {
    return this.create(EMPTY, ROOT_SLOT, width, key);
  }

  createSummary(parent: number, key: number): number {
    return this.create(parent, parent + SUMMARY_SLOT, highWidthOf(this.widthOf(parent)), key);
  }

  createCluster(parent: number, high: number, key: number): number {
    if (this.cells[parent + TABLE] === EMPTY) {
      const table = this.take(this.tableLength(parent));
      this.cells[parent + TABLE] = table;
    }
    const slot = this.cells[parent + TABLE] + high;
    return this.create(parent, slot, lowWidthOf(this.widthOf(parent)), key);
  }

  /** For a node without clusters. */
  release(node: number): void {
    const table = this.cells[node + TABLE];
    if (table !== EMPTY) {
      this.free(table, this.tableLength(node));
    }
    this.cells[this.cells[node + OWN_SLOT]] = EMPTY;
    this.free(node, NODE_LENGTH);
    this.count--;
  }

  private create(parent: number, slot: number, width: number, key: number): number {
    const node = this.take(NODE_LENGTH);
    const { cells } = this;
    cells.fill(key, node, node + WIDTH);
    cells.fill(EMPTY, node + SUMMARY_SLOT, node + PARENT);
    cells[node + WIDTH] = width;
    cells[node + PARENT] = parent;
    cells[node + OWN_SLOT] = slot;
    cells[slot] = node;
    this.count++;
    return node;
  }

  private tableLength(node: number): number {
    return 1 << highWidthOf(this.widthOf(node));
  }

  /** This may replace `cells`. */
  private take(length: number): number {
    const reused = this.firstFree[length] ?? EMPTY;
    if (reused !== EMPTY) {
      this.firstFree[length] = this.cells[reused];
      this.cells[reused] = EMPTY;
      return reused;
    }
    this.used += length;
    if (this.used > this.cells.length) {
      const grown = new Int32Array(Math.ceil(GROWTH * this.used));
      grown.set(this.cells);
      this.cells = grown;
    }
    return this.used - length;
  }

  private free(block: number, length: number): void {
    this.cells[block] = this.firstFree[length] ?? EMPTY;
    this.firstFree[length] = block;
  }
}
