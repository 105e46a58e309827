// What must be known of a whole tree to show a piece of it, from one walk without recursion.
import { IntegerList } from '../../keys/integer-list';
import { invariant } from '../../structures/core/errors';
import type { TreeNode, TreePart } from '../../structures/core/layout';
import { isMarked } from './cell-view';

export const NO_PARENT = -1;

const CELLS_ALWAYS_OPENED = 600;

const indexes = new WeakMap<TreePart, TreeIndex>();

function keyCountOf({ cells }: TreeNode): number {
  return cells.reduce((keys, { key, isGuide }) => keys + Number(key !== undefined && !isGuide), 0);
}

/** A node's rank is its position in preorder, which runs from left to right. */
export class TreeIndex {
  readonly nodes: number[] = [];
  readonly depths: number[] = [];
  readonly keysAtDepth: number[] = [];
  readonly nodesAtDepth: number[] = [];
  /** Those with a pointer or a fault. */
  readonly markedNodes: number[] = [];

  /** If not, the counts are too low, and only the way to a node can be trusted. */
  isComplete = true;

  private readonly ranks = new Map<number, number>();
  private readonly parentRanks = new IntegerList();
  private readonly cellCounts = new IntegerList();
  /** 1 for a child in the left half of its parent's. */
  private readonly sides = new IntegerList();
  private readonly keysInSubtree: number[] = [];

  static of(part: TreePart): TreeIndex {
    const index = indexes.get(part) ?? new TreeIndex(part);
    indexes.set(part, index);
    return index;
  }

  /**
   * For one step of many, which cannot wait for a walk over a large tree: this one opens only the
   * first nodes, those of the `trail`, and their children. If it misses the last of them, all are.
   */
  static along(part: TreePart, trail: number[]): TreeIndex {
    const index = indexes.get(part) ?? new TreeIndex(part, new Set(trail));
    const isEnough = trail.length === 0 || index.has(trail[trail.length - 1]);
    if (index.isComplete) {
      indexes.set(part, index);
    }
    return isEnough ? index : TreeIndex.of(part);
  }

  private constructor(part: TreePart, trail?: Set<number>) {
    const waiting = Array.from(part.roots).reverse();
    const parentsOfWaiting = waiting.map(() => NO_PARENT);
    let cellsSeen = 0;
    const sidesOfWaiting = waiting.map(() => 0);
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      const content = part.nodeAt(node);
      const rank = this.add(node, parentsOfWaiting.pop() ?? NO_PARENT, keyCountOf(content));
      this.cellCounts.push(content.cells.length);
      this.sides.push(sidesOfWaiting.pop() ?? 0);
      if (isMarked(content) || content.cells.some(isMarked)) {
        this.markedNodes.push(node);
      }
      cellsSeen += Math.max(1, content.cells.length);
      // A rotation lifts a child of the trail, which then stands over the rest of it.
      const mayBeLifted =
        content.children.length <= 2 && trail?.has(this.nodes[this.parentAt(rank)]);
      const isNear = !trail || cellsSeen <= CELLS_ALWAYS_OPENED || trail.has(node) || mayBeLifted;
      if (!isNear) {
        this.isComplete = false;
        continue;
      }
      for (let position = content.children.length - 1; position >= 0; position--) {
        const child = content.children[position];
        if (child !== undefined) {
          waiting.push(child);
          parentsOfWaiting.push(rank);
          sidesOfWaiting.push(Number(2 * position < content.children.length));
        }
      }
    }
    for (let rank = this.nodes.length - 1; rank >= 0; rank--) {
      const parent = this.parentRanks.at(rank);
      if (parent !== NO_PARENT) {
        this.keysInSubtree[parent] += this.keysInSubtree[rank];
      }
    }
  }

  has(node: number): boolean {
    return this.ranks.has(node);
  }

  rankOf(node: number): number | undefined {
    return this.ranks.get(node);
  }

  parentAt(rank: number): number {
    return this.parentRanks.at(rank);
  }

  cellCountAt(rank: number): number {
    return this.cellCounts.at(rank);
  }

  isOnTheLeft(rank: number): boolean {
    return this.sides.at(rank) === 1;
  }

  /** In the node and below it. */
  keysUnder(node: number): number {
    return this.keysInSubtree[this.ranks.get(node) ?? NO_PARENT] ?? 0;
  }

  /** From `node` up to its root. */
  ancestry(node: number): number[] {
    const line: number[] = [];
    let rank = this.ranks.get(node) ?? NO_PARENT;
    for (; rank !== NO_PARENT; rank = this.parentRanks.at(rank)) {
      line.push(this.nodes[rank]);
    }
    return line;
  }

  private add(node: number, parentRank: number, keyCount: number): number {
    const rank = this.nodes.push(node) - 1;
    const depth = parentRank === NO_PARENT ? 0 : this.depths[parentRank] + 1;
    invariant(this.ranks.set(node, rank).size > rank, 'no node of a tree is reached twice');
    this.parentRanks.push(parentRank);
    this.depths.push(depth);
    this.keysInSubtree.push(keyCount);
    this.keysAtDepth[depth] = (this.keysAtDepth[depth] ?? 0) + keyCount;
    this.nodesAtDepth[depth] = (this.nodesAtDepth[depth] ?? 0) + 1;
    return rank;
  }
}
