// Lays a whole tree along a line, in order: each node has a stretch of its own, measured in cells,
// between those of its left and its right children. Nodes are known by their rank in preorder.
import { NO_PARENT, type TreeIndex } from '../inspection/windows/tree-index';

export class TreeSpans {
  readonly total: number;
  readonly mostCells: number;
  /** Of the whole subtree. */
  readonly starts: Float64Array;
  readonly widths: Float64Array;
  readonly nodeCounts: Int32Array;
  readonly cellTotals: Float64Array;
  readonly deepest: Int32Array;
  /** Where the node's own stretch starts. */
  readonly slots: Float64Array;
  /** For each depth. */
  readonly cellsAtDepth: number[] = [];

  constructor(readonly index: TreeIndex) {
    const { length } = index.nodes;
    this.starts = new Float64Array(length);
    this.widths = new Float64Array(length);
    this.slots = new Float64Array(length);
    this.cellTotals = new Float64Array(length);
    this.nodeCounts = new Int32Array(length).fill(1);
    this.deepest = Int32Array.from(index.depths);
    this.mostCells = this.sumUp();
    this.total = this.placeDown();
  }

  /** An inner node without cells needs no room. */
  ownWidthOf(rank: number): number {
    return this.index.cellCountAt(rank) || Number(this.nodeCounts[rank] === 1);
  }

  /** From the leaves up. Until `placeDown`, `slots` holds the width of the left children. */
  private sumUp(): number {
    const { index } = this;
    let mostCells = 0;
    for (let rank = index.nodes.length - 1; rank >= 0; rank--) {
      const cells = index.cellCountAt(rank);
      const [parent, depth] = [index.parentAt(rank), index.depths[rank]];
      mostCells = Math.max(mostCells, cells);
      this.cellsAtDepth[depth] = (this.cellsAtDepth[depth] ?? 0) + cells;
      this.widths[rank] += this.ownWidthOf(rank);
      this.cellTotals[rank] += cells;
      if (parent !== NO_PARENT) {
        this.widths[parent] += this.widths[rank];
        this.nodeCounts[parent] += this.nodeCounts[rank];
        this.cellTotals[parent] += this.cellTotals[rank];
        this.deepest[parent] = Math.max(this.deepest[parent], this.deepest[rank]);
        this.slots[parent] += index.isOnTheLeft(rank) ? this.widths[rank] : 0;
      }
    }
    return mostCells;
  }

  private placeDown(): number {
    const { index } = this;
    const childrenWidths = new Float64Array(index.nodes.length);
    let total = 0;
    for (let rank = 0; rank < index.nodes.length; rank++) {
      const parent = index.parentAt(rank);
      if (parent === NO_PARENT) {
        this.starts[rank] = total;
        total += this.widths[rank];
      } else {
        const skipped = index.isOnTheLeft(rank) ? 0 : this.ownWidthOf(parent);
        this.starts[rank] = this.starts[parent] + childrenWidths[parent] + skipped;
        childrenWidths[parent] += this.widths[rank];
      }
      this.slots[rank] += this.starts[rank];
    }
    return total;
  }
}
