import type { Key } from '../../core/key';
import type { LayoutPart } from '../../core/layout';
import type { Observer } from '../../core/observer';

/** What a partition needs to speak of its elements. */
export interface Narrator {
  observer: Observer | undefined;
  keyOf(element: number): Key;
}

/** How a union chooses the leader that remains. Without `weight`, it is always the second. */
export interface UnionRule {
  weight: 'size' | 'rank' | undefined;
  firstWinsTies: boolean;
}

export function firstWins(rule: UnionRule, firstWeight: number, secondWeight: number): boolean {
  if (rule.weight === undefined) {
    return false;
  }
  return firstWeight === secondWeight ? rule.firstWinsTies : firstWeight > secondWeight;
}

/** One way to keep the elements 0, 1, … in blocks. A block is known by one of them, its leader. */
export interface Partition {
  /** Elements read or relabelled so far. */
  readonly steps: number;
  readonly bytes: number;
  /** The noun for an item of its part. A leader's item has the leader's number. */
  readonly unit: string;
  /** Adds the next element, as a block of its own. */
  add(): void;
  /** It may shorten the way for the next time, unless it `onlyLooks`. */
  leaderOf(element: number, onlyLooks: boolean): number;
  /** Takes two different leaders, and returns the one that remains. */
  merge(first: number, second: number): number;
  /** The height of the forest, or the most times that one element was relabelled. */
  worstCase(): number;
  part(noteOf: (leader: number) => string | undefined): LayoutPart;
  check(): void;
}

/** The same array if it has room for `length` items, and otherwise a longer copy. */
export function withRoom(items: Int32Array, length: number): Int32Array {
  if (length <= items.length) {
    return items;
  }
  const longer = new Int32Array(2 * length);
  longer.set(items);
  return longer;
}
