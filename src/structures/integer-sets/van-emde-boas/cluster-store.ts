// The operations of a van Emde Boas tree. A node keeps its smallest and largest key out of its
// clusters, so the first key of a cluster costs O(1), which pays for the step into the summary.
// Each function takes a set as its slot, its width and its id in the view. Recursion is at
// most four deep.
import { invariant } from '../../core/errors';
import type { Layout } from '../../core/layout';
import type { Stats } from '../../core/structure';
import { maskOf, neighbourInWord, NONE, POSITION_BITS } from '../bit-word';
import { ABOVE, BELOW, EXTREME_NAMES, NarrowStore, NEIGHBOUR_NAMES, opposite } from '../store';
import type { Bound, Side } from '../store';
import { liesBeyond, lowBits, mostProbes } from './halving';
import {
  CLUSTERS,
  clusterWidth,
  EMPTY,
  fitsInSlot,
  isWord,
  joinKey,
  Memory,
  ROOT_SLOT,
  SUMMARY,
} from './memory';
import { clusterNumber, ROOT_NUMBER, summaryNumber, View } from './view';

export class ClusterStore extends NarrowStore {
  private readonly memory = new Memory();
  private readonly view = new View(this.memory, this.universe);

  has(offset: number): boolean {
    return this.size > 0 && this.holds(ROOT_SLOT, this.universe.bits, ROOT_NUMBER, offset);
  }

  insert(offset: number): boolean {
    if (this.has(offset)) {
      return false;
    }
    this.add(ROOT_SLOT, this.universe.bits, ROOT_NUMBER, offset);
    this.size++;
    return true;
  }

  delete(offset: number): boolean {
    if (!this.has(offset)) {
      return false;
    }
    this.remove(ROOT_SLOT, this.universe.bits, ROOT_NUMBER, offset);
    this.size--;
    return true;
  }

  neighbour(offset: number, side: Side): number | undefined {
    if (this.size === 0) {
      return undefined;
    }
    const found = this.search(ROOT_SLOT, this.universe.bits, ROOT_NUMBER, offset, side);
    return found === NONE ? undefined : found;
  }

  extreme(side: Side): number | undefined {
    if (this.size === 0) {
      return undefined;
    }
    return this.readExtreme(ROOT_SLOT, this.universe.bits, ROOT_NUMBER, side);
  }

  probeBound(): Bound {
    return { label: 'at most', value: mostProbes(this.universe.bits, POSITION_BITS, clusterWidth) };
  }

  stats(): Stats {
    return { bytes: this.memory.cells.byteLength, nodes: this.memory.nodeCount };
  }

  layout(): Layout {
    return [this.view.part()];
  }

  check(): void {
    invariant(this.view.checkedKeys().length === this.size, 'size counts the keys');
  }

  private holds(slot: number, width: number, viewId: number, key: number): boolean {
    const { memory } = this;
    const content = memory.cells[slot];
    const isHere = isWord(width)
      ? (content & maskOf(key)) !== 0
      : key === memory.extreme(slot, width, BELOW) || key === memory.extreme(slot, width, ABOVE);
    if (isHere || isWord(width) || content < 0) {
      this.observer?.(this.view.probe(viewId, key, isHere ? '# is here.' : '# is not here.'));
      return isHere;
    }
    const lowWidth = clusterWidth(width);
    const high = key >>> lowWidth;
    if (memory.isEmpty(content + CLUSTERS + high)) {
      this.observer?.(
        this.view.probe(viewId, key, `# belongs in cluster ${high}, which is empty.`),
      );
      return false;
    }
    this.observer?.(this.view.probe(viewId, key, `The high bits of # pick cluster ${high}.`));
    const cluster = clusterNumber(viewId, high, width - lowWidth);
    return this.holds(content + CLUSTERS + high, lowWidth, cluster, lowBits(key, lowWidth));
  }

  /** The neighbour of `key` in a set that is not empty, or NONE. */
  private search(slot: number, width: number, viewId: number, key: number, side: Side): number {
    const content = this.memory.cells[slot];
    if (isWord(width)) {
      return this.answer(viewId, neighbourInWord(content, key, side), key, side);
    }
    const nearEnd = this.memory.extreme(slot, width, opposite(side));
    if (liesBeyond(nearEnd, key, side)) {
      return this.answer(viewId, nearEnd, key, side);
    }
    const farEnd = this.memory.extreme(slot, width, side);
    if (!liesBeyond(farEnd, key, side)) {
      return this.answer(viewId, NONE, key, side);
    }
    const inClusters = this.searchClusters(content, width, viewId, key, side);
    return inClusters === NONE ? this.answer(viewId, farEnd, key, side) : inClusters;
  }

  private searchClusters(
    node: number,
    width: number,
    viewId: number,
    key: number,
    side: Side,
  ): number {
    const lowWidth = clusterWidth(width);
    const highWidth = width - lowWidth;
    const high = key >>> lowWidth;
    const low = lowBits(key, lowWidth);
    const slot = node + CLUSTERS + high;
    const cluster = clusterNumber(viewId, high, highWidth);
    const farEnd = this.memory.extreme(slot, lowWidth, side);
    this.observer?.(this.view.probe(viewId, key, clusterChoice(high, farEnd)));
    if (farEnd !== NONE) {
      if (liesBeyond(farEnd, low, side)) {
        return joinKey(high, this.search(slot, lowWidth, cluster, low, side), lowWidth);
      }
      this.answer(cluster, NONE, low, side);
    }
    if (this.memory.isEmpty(node + SUMMARY)) {
      return NONE;
    }
    const next = this.search(node + SUMMARY, highWidth, summaryNumber(viewId), high, side);
    if (next === NONE) {
      return NONE;
    }
    const nextCluster = clusterNumber(viewId, next, highWidth);
    const end = this.readExtreme(node + CLUSTERS + next, lowWidth, nextCluster, opposite(side));
    return joinKey(next, end, lowWidth);
  }

  /** Reports what one set gave as the neighbour of `key`, and passes it on. */
  private answer(viewId: number, found: number, key: number, side: Side): number {
    this.observer?.(
      found === NONE
        ? this.view.probe(viewId, key, `Nothing here is ${NEIGHBOUR_NAMES[side]} than #.`)
        : this.view.probe(viewId, found, `The next ${NEIGHBOUR_NAMES[side]} here is #.`),
    );
    return found;
  }

  private readExtreme(slot: number, width: number, viewId: number, side: Side): number {
    const end = this.memory.extreme(slot, width, side);
    this.observer?.(this.view.probe(viewId, end, `The ${EXTREME_NAMES[side]} here is #.`));
    return end;
  }

  /** For a key that the set does not hold. */
  private add(slot: number, width: number, viewId: number, key: number): void {
    const { memory } = this;
    const content = memory.cells[slot];
    let displaced = NONE;
    if (isWord(width)) {
      memory.cells[slot] |= maskOf(key);
    } else if (content !== EMPTY) {
      const node = content > 0 ? content : memory.createNode(slot, width, ~content);
      displaced = this.offerAsEnd(node, key);
    } else if (fitsInSlot(width)) {
      memory.cells[slot] = ~key;
    } else {
      memory.createNode(slot, width, key);
    }
    if (displaced !== key) {
      this.observer?.(this.view.addition(viewId, key, displaced));
    }
    if (displaced !== NONE) {
      this.addToCluster(content, width, viewId, displaced);
    }
  }

  /** Returns the key that must go into a cluster: this one, the end that it replaces, or NONE. */
  private offerAsEnd(node: number, key: number): number {
    const { cells } = this.memory;
    const side = key < cells[node + BELOW] >>> 0 ? BELOW : ABOVE;
    const end = cells[node + side] >>> 0;
    if (!liesBeyond(key, end, side)) {
      return key;
    }
    const wasAlone = cells[node + BELOW] === cells[node + ABOVE];
    cells[node + side] = key;
    return wasAlone ? NONE : end;
  }

  private addToCluster(node: number, width: number, viewId: number, key: number): void {
    const lowWidth = clusterWidth(width);
    const high = key >>> lowWidth;
    const wasEmpty = this.memory.isEmpty(node + CLUSTERS + high);
    const cluster = clusterNumber(viewId, high, width - lowWidth);
    this.add(node + CLUSTERS + high, lowWidth, cluster, lowBits(key, lowWidth));
    if (wasEmpty) {
      this.add(node + SUMMARY, width - lowWidth, summaryNumber(viewId), high);
    }
  }

  /** For a key that the set holds. */
  private remove(slot: number, width: number, viewId: number, key: number): void {
    const { memory } = this;
    const content = memory.cells[slot];
    const side = key === memory.extreme(slot, width, BELOW) ? BELOW : ABOVE;
    if (!isWord(width) && key !== memory.extreme(slot, width, side)) {
      this.removeFromCluster(content, width, viewId, key);
      return;
    }
    if (isWord(width)) {
      memory.cells[slot] ^= maskOf(key);
    } else if (content < 0) {
      memory.cells[slot] = EMPTY;
    } else if (memory.isEmpty(content + SUMMARY)) {
      this.dropEnd(slot, width, side);
    } else {
      this.refillEnd(content, width, viewId, side);
      return;
    }
    this.observer?.(this.view.removal(viewId, key, NONE));
  }

  /** In a node without clusters. */
  private dropEnd(slot: number, width: number, side: Side): void {
    const { memory } = this;
    const other = memory.extreme(slot, width, opposite(side));
    if (other === memory.extreme(slot, width, side)) {
      memory.releaseNode(slot, width, NONE);
    } else if (fitsInSlot(width)) {
      memory.releaseNode(slot, width, other);
    } else {
      memory.cells[memory.cells[slot] + side] = other;
    }
  }

  /** The outermost key of the clusters moves up. */
  private refillEnd(node: number, width: number, viewId: number, side: Side): void {
    const lowWidth = clusterWidth(width);
    const high = this.memory.extreme(node + SUMMARY, width - lowWidth, side);
    const low = this.memory.extreme(node + CLUSTERS + high, lowWidth, side);
    const heir = joinKey(high, low, lowWidth);
    const removed = this.memory.cells[node + side] >>> 0;
    this.memory.cells[node + side] = heir;
    this.observer?.(this.view.removal(viewId, removed, heir));
    this.removeFromCluster(node, width, viewId, heir);
  }

  private removeFromCluster(node: number, width: number, viewId: number, key: number): void {
    const lowWidth = clusterWidth(width);
    const high = key >>> lowWidth;
    const cluster = clusterNumber(viewId, high, width - lowWidth);
    this.remove(node + CLUSTERS + high, lowWidth, cluster, lowBits(key, lowWidth));
    if (this.memory.isEmpty(node + CLUSTERS + high)) {
      this.remove(node + SUMMARY, width - lowWidth, summaryNumber(viewId), high);
    }
  }
}

function clusterChoice(high: number, endOfCluster: number): string {
  const state = endOfCluster === NONE ? ', which is empty' : '';
  return `The high bits of # pick cluster ${high}${state}.`;
}
