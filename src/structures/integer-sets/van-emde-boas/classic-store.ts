// The operations of a van Emde Boas tree as Cormen, Leiserson, Rivest and Stein give it. The bits
// are halved down to a universe of 2. A node keeps its min out of its clusters, but not its max.
import { invariant } from '../../core/errors';
import type { Layout } from '../../core/layout';
import type { Stats } from '../../core/structure';
import { NONE } from '../bit-word';
import { ABOVE, BELOW, EXTREME_NAMES, NarrowStore, NEIGHBOUR_NAMES, opposite } from '../store';
import type { Bound, Side } from '../store';
import { ClassicNodes, lowWidthOf } from './classic-nodes';
import { ClassicView } from './classic-view';
import { liesBeyond, lowBits, mostProbes } from './halving';
import { EMPTY, joinKey } from './memory';

/** In a universe of 2, the min and the max are all the keys. */
const LEAF_WIDTH = 1;

export class ClassicStore extends NarrowStore {
  private readonly nodes = new ClassicNodes();
  private readonly view = new ClassicView(this.nodes, this.universe);

  has(offset: number): boolean {
    return this.size > 0 && this.holds(this.nodes.root, offset);
  }

  insert(offset: number): boolean {
    if (this.has(offset)) {
      return false;
    }
    if (this.size === 0) {
      this.reportFirstKey(this.nodes.createRoot(this.universe.bits, offset), offset);
    } else {
      this.add(this.nodes.root, offset);
    }
    this.size++;
    return true;
  }

  delete(offset: number): boolean {
    if (!this.has(offset)) {
      return false;
    }
    this.remove(this.nodes.root, offset);
    this.size--;
    return true;
  }

  neighbour(offset: number, side: Side): number | undefined {
    const found = this.size === 0 ? NONE : this.search(this.nodes.root, offset, side);
    return found === NONE ? undefined : found;
  }

  extreme(side: Side): number | undefined {
    return this.size === 0 ? undefined : this.readEnd(this.nodes.root, side);
  }

  probeBound(): Bound {
    return { label: 'at most', value: mostProbes(this.universe.bits, LEAF_WIDTH, lowWidthOf) };
  }

  stats(): Stats {
    return { bytes: this.nodes.bytes, nodes: this.nodes.count };
  }

  layout(): Layout {
    return [this.view.part()];
  }

  check(): void {
    invariant(this.view.checkedKeys(this.nodes.root).length === this.size, 'size counts the keys');
  }

  private holds(node: number, key: number): boolean {
    const { nodes } = this;
    const isHere = key === nodes.end(node, BELOW) || key === nodes.end(node, ABOVE);
    if (isHere || nodes.widthOf(node) === LEAF_WIDTH) {
      this.observer?.(this.view.probe(node, key, isHere ? '# is here.' : '# is not here.'));
      return isHere;
    }
    const lowWidth = lowWidthOf(nodes.widthOf(node));
    const cluster = this.clusterFor(node, key, lowWidth);
    return cluster !== EMPTY && this.holds(cluster, lowBits(key, lowWidth));
  }

  private clusterFor(node: number, key: number, lowWidth: number): number {
    const high = key >>> lowWidth;
    const cluster = this.nodes.clusterOf(node, high);
    this.observer?.(
      this.view.probe(
        node,
        key,
        `The high bits of # pick cluster ${high}${cluster === EMPTY ? ', which is empty' : ''}.`,
      ),
    );
    return cluster;
  }

  /** The neighbour of `key` under a node, or NONE. */
  private search(node: number, key: number, side: Side): number {
    const { nodes } = this;
    const nearEnd = nodes.end(node, opposite(side));
    if (liesBeyond(nearEnd, key, side)) {
      return this.answer(node, nearEnd, key, side);
    }
    const farEnd = nodes.end(node, side);
    const hasNeighbour = liesBeyond(farEnd, key, side);
    if (!hasNeighbour || nodes.widthOf(node) === LEAF_WIDTH) {
      return this.answer(node, hasNeighbour ? farEnd : NONE, key, side);
    }
    const inClusters = this.searchClusters(node, key, side);
    // Only the min is in no cluster.
    return inClusters === NONE ? this.answer(node, farEnd, key, side) : inClusters;
  }

  private searchClusters(node: number, key: number, side: Side): number {
    const { nodes } = this;
    const lowWidth = lowWidthOf(nodes.widthOf(node));
    const high = key >>> lowWidth;
    const low = lowBits(key, lowWidth);
    const cluster = this.clusterFor(node, key, lowWidth);
    if (cluster !== EMPTY) {
      if (liesBeyond(nodes.end(cluster, side), low, side)) {
        return joinKey(high, this.search(cluster, low, side), lowWidth);
      }
      this.answer(cluster, NONE, low, side);
    }
    const next = this.search(nodes.summaryOf(node), high, side);
    return next === NONE
      ? NONE
      : joinKey(next, this.readEnd(nodes.clusterOf(node, next), opposite(side)), lowWidth);
  }

  /** Reports what one node gave as the neighbour of `key`, and passes it on. */
  private answer(node: number, found: number, key: number, side: Side): number {
    this.observer?.(
      found === NONE
        ? this.view.probe(node, key, `Nothing here is ${NEIGHBOUR_NAMES[side]} than #.`)
        : this.view.probe(node, found, `The next ${NEIGHBOUR_NAMES[side]} here is #.`),
    );
    return found;
  }

  private readEnd(node: number, side: Side): number {
    const end = this.nodes.end(node, side);
    this.observer?.(this.view.probe(node, end, `The ${EXTREME_NAMES[side]} here is #.`));
    return end;
  }

  /** For a key that the node does not hold. */
  private add(node: number, key: number): void {
    const { nodes, view } = this;
    const isLeaf = nodes.widthOf(node) === LEAF_WIDTH;
    const min = nodes.end(node, BELOW);
    if (key < min) {
      nodes.setEnd(node, BELOW, key);
      this.observer?.(
        view.update(
          'write',
          node,
          key,
          `In @, # is the new min${isLeaf ? '' : `, so ${view.nameOf(node, min)} must move down`}.`,
        ),
      );
    }
    if (!isLeaf) {
      this.addToCluster(node, Math.max(key, min));
    }
    if (key > nodes.end(node, ABOVE)) {
      nodes.setEnd(node, ABOVE, key);
      this.observer?.(
        view.update(isLeaf ? 'write' : 'change', node, key, 'In @, # is the new max.'),
      );
    }
  }

  /** A new cluster takes its key at once, which pays for the step into the summary. */
  private addToCluster(node: number, key: number): void {
    const { nodes } = this;
    const lowWidth = lowWidthOf(nodes.widthOf(node));
    const high = key >>> lowWidth;
    const low = lowBits(key, lowWidth);
    if (nodes.clusterOf(node, high) !== EMPTY) {
      this.add(nodes.clusterOf(node, high), low);
      return;
    }
    this.reportFirstKey(nodes.createCluster(node, high, low), low);
    if (nodes.summaryOf(node) === EMPTY) {
      this.reportFirstKey(nodes.createSummary(node, high), high);
    } else {
      this.add(nodes.summaryOf(node), high);
    }
  }

  private reportFirstKey(node: number, key: number): void {
    this.observer?.(this.view.update('write', node, key, 'Put # in @, as its min and its max.'));
  }

  /** For a key that the node holds. */
  private remove(node: number, key: number): void {
    const { nodes, view } = this;
    if (nodes.end(node, BELOW) === nodes.end(node, ABOVE)) {
      const event = this.observer && view.lastRemoval(node);
      nodes.release(node);
      if (event) {
        this.observer?.(event);
      }
    } else if (nodes.widthOf(node) === LEAF_WIDTH) {
      nodes.setEnd(node, key === 0 ? BELOW : ABOVE, 1 - key);
      this.observer?.(view.update('remove', node, key, 'Take # out of @.'));
    } else if (key === nodes.end(node, BELOW)) {
      const heir = this.outermostInClusters(node, BELOW);
      nodes.setEnd(node, BELOW, heir);
      this.observer?.(
        view.update(
          'remove',
          node,
          key,
          `Take # out of @, and copy ${view.nameOf(node, heir)} up as the min.`,
        ),
      );
      this.removeFromCluster(node, heir);
    } else {
      this.removeFromCluster(node, key);
    }
  }

  private removeFromCluster(node: number, key: number): void {
    const { nodes } = this;
    const lowWidth = lowWidthOf(nodes.widthOf(node));
    const high = key >>> lowWidth;
    this.remove(nodes.clusterOf(node, high), lowBits(key, lowWidth));
    if (nodes.clusterOf(node, high) === EMPTY) {
      this.remove(nodes.summaryOf(node), high);
    }
    const hasClusters = nodes.summaryOf(node) !== EMPTY;
    if (key === nodes.end(node, ABOVE) && key !== nodes.end(node, BELOW)) {
      const max = hasClusters ? this.outermostInClusters(node, ABOVE) : nodes.end(node, BELOW);
      nodes.setEnd(node, ABOVE, max);
      this.observer?.(this.view.update('change', node, max, 'In @, # is now the max.'));
    }
  }

  private outermostInClusters(node: number, side: Side): number {
    const { nodes } = this;
    const high = nodes.end(nodes.summaryOf(node), side);
    const low = nodes.end(nodes.clusterOf(node, high), side);
    return joinKey(high, low, lowWidthOf(nodes.widthOf(node)));
  }
}
