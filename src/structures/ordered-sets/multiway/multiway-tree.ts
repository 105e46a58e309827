// An ordered map on the levels of a multiway tree. Every key has an entry at the bottom, and the
// bottom nodes are linked, so a neighbour is at most one node away. What such an entry stands for
// is left to the (a,b)-tree and the B-tree.
import { quoteKey, type Key } from '../../core/key';
import type { TreeNode, TreePart } from '../../core/layout';
import type { Observer } from '../../core/observer';
import { compareKeys } from '../../core/order';
import { mean, type Stats } from '../../core/structure';
import { LEFT, NONE, opposite, RIGHT, type Side } from '../comparison-set';
import { PositionedSet } from '../positioned-set';
import type { Rows } from './given-levels';
import { BRANCH, NODE_KINDS, type Levels } from './levels';
import { plantLevels } from './planted-levels';
import { guideNode, guideProbe, levelsOfBranches } from './survey';

export abstract class MultiwayTree<Value, Item> extends PositionedSet<Value> {
  private count = 0;
  /** The bottom node in which the latest search ended. */
  private reached = NONE;

  /** What to store beside a new key. */
  protected abstract itemFor(key: Key, value: Value | undefined): Item | undefined;
  protected abstract setValue(position: number, value: Value): void;
  /** Reports how the search for `key` went on from the branches to `position`. */
  protected abstract reportArrival(observer: Observer, position: number, key: Key): void;
  /** Told when an update is complete, with the item that it removed, if any. */
  protected afterUpdate?(removed?: Item): void;

  constructor(protected levels: Levels<Item>) {
    super();
  }

  get size(): number {
    return this.count;
  }

  /** For a key that is there, a given value replaces its own. */
  insert(anyKey: Key, value?: Value): boolean {
    const key = this.admit(anyKey);
    const { levels } = this;
    if (this.count === 0) {
      this.add(levels.root, levels.root * levels.stride, key, value);
      return true;
    }
    const position = this.search(key);
    const order = compareKeys(key, this.keyAt(position));
    if (order !== 0) {
      this.add(this.reached, order < 0 ? position : position + 1, key, value);
    } else if (value !== undefined) {
      this.setValue(position, value);
    }
    return order !== 0;
  }

  delete(anyKey: Key): boolean {
    const position = this.positionOf(anyKey);
    if (position === NONE) {
      return false;
    }
    const { levels } = this;
    const item = levels.bottom.itemAt(position);
    const key = this.keyAt(position);
    levels.bottom.remove(this.reached, position);
    this.count--;
    this.observer?.({
      kind: 'remove',
      at: levels.placeOfNode(0, this.reached),
      key,
      text: `Remove ${quoteKey(key)}.`,
    });
    levels.refillUpwards(this.reached, this.observer);
    this.updates++;
    this.afterUpdate?.(item);
    return true;
  }

  stats(): Stats {
    const { bottom, branches, top, most, splits, fusions, shares, steps } = this.levels;
    return {
      bytes: bottom.bytes + branches.bytes,
      height: this.count === 0 ? 0 : top + 1,
      nodes: bottom.nodeCount + branches.nodeCount,
      fill: this.count / (bottom.nodeCount * most),
      splits,
      fusions,
      shares,
      stepsPerUpdate: mean(steps, this.updates),
    };
  }

  /** Takes over empty levels, and fills them from rows that have been checked. */
  protected replant(levels: Levels<Item>, branchRows: Rows, bottom: Key[][]): void {
    plantLevels(levels, branchRows, bottom, (key) => this.itemFor(key, undefined));
    this.levels = levels;
    this.count = bottom.reduce((count, keys) => count + keys.length, 0);
    this.restartWith(bottom.at(0)?.[0] ?? 0);
  }

  /** The root has two entries and every other node `fewest`, so h levels hold 2·fewest^(h−1) keys. */
  protected get greatestHeight(): number {
    let height = Math.min(this.count, 1);
    while (2 * this.levels.fewest ** height <= this.count) {
      height++;
    }
    return height;
  }

  /** `lowNodeAt` draws what is no branch. */
  protected treePart(
    caption: string,
    lowNodeAt: (node: number, kind: number) => TreeNode,
  ): TreePart {
    const { levels } = this;
    const levelOf = levelsOfBranches(levels);
    const nodeAt = (number: number): TreeNode => {
      const node = Math.floor(number / NODE_KINDS);
      if (number % NODE_KINDS !== BRANCH) {
        return lowNodeAt(node, number % NODE_KINDS);
      }
      const childAt = (position: number): number =>
        levels.placeOfNode(levelOf[node] - 1, levels.childAt(position)).index;
      return guideNode(levels, levelOf[node], node, childAt);
    };
    const roots = this.count === 0 ? [] : [levels.placeOfNode(levels.top, levels.root).index];
    return { kind: 'tree', title: 'Tree', unit: 'node', caption, roots, nodeAt };
  }

  protected locate(key: Key): number {
    const position = this.search(key);
    return this.keyAt(position) === key ? position : NONE;
  }

  protected neighbour(key: Key, side: Side, orEqual: boolean): number {
    const position = this.search(key);
    const order = compareKeys(this.keyAt(position), key);
    const isAnswer = order === 0 ? orEqual : order * side > 0;
    return isAnswer ? position : this.step(position, side);
  }

  protected extreme(side: Side): number {
    const { levels } = this;
    let node = levels.root;
    for (let level = levels.top; level > 0; level--) {
      this.reportEdge(level, node, side);
      node = levels.childAt(this.endOf(level, node, side));
    }
    return this.enterFrom(node, side);
  }

  protected next(position: number): number {
    return this.step(position, RIGHT);
  }

  protected keyAt(position: number): Key {
    return this.levels.bottom.keyAt(position);
  }

  /** The last step to the minimum or maximum, which lies at this end of the bottom node. */
  protected enterFrom(node: number, side: Side): number {
    const position = this.endOf(0, node, side);
    this.probe(position, side === LEFT ? 'is the first key of all' : 'is the last key of all');
    return position;
  }

  protected reportEdge(level: number, node: number, side: Side): void {
    this.observer?.({
      kind: 'probe',
      at: this.levels.placeOfNode(level, node),
      value: 'guides',
      text: `Take the ${side === LEFT ? 'first' : 'last'} branch.`,
    });
  }

  /** The position of `key` in its bottom node, or of the neighbour there that the guides lead to. */
  private search(key: Key): number {
    const { levels } = this;
    this.reached = levels.descend(key);
    let position = levels.bottom.search(this.reached, key);
    if (levels.guidesEndBranches && position < this.endOf(0, this.reached, RIGHT)) {
      position += Number(compareKeys(this.keyAt(position), key) < 0);
    }
    if (this.observer) {
      this.reportSearch(this.observer, position, key);
    }
    return position;
  }

  private reportSearch(observer: Observer, position: number, key: Key): void {
    const { levels } = this;
    for (let level = levels.top; level > 0; level--) {
      observer(guideProbe(levels, level, levels.path[level], key));
    }
    this.reportArrival(observer, position, key);
  }

  private add(node: number, position: number, key: Key, value: Value | undefined): void {
    this.levels.bottom.insert(node, position, key, this.itemFor(key, value));
    this.count++;
    this.observer?.({
      kind: 'write',
      at: this.placeOf(position),
      key,
      text: this.describeAddition(node, position),
    });
    this.levels.splitUpwards(node, this.observer);
    this.updates++;
    this.afterUpdate?.();
  }

  private describeAddition(node: number, position: number): string {
    const nameAt = (offset: number): string => quoteKey(this.keyAt(position + offset));
    if (this.count === 1) {
      return `The tree is empty, so ${nameAt(0)} is its first key.`;
    }
    return position === this.endOf(0, node, LEFT)
      ? `Put ${nameAt(0)} before ${nameAt(1)}.`
      : `Put ${nameAt(0)} after ${nameAt(-1)}.`;
  }

  private step(from: number, side: Side): number {
    const node = this.levels.nodeOf(from);
    let position = from + side;
    if (from === this.endOf(0, node, side)) {
      const beside = this.levels.bottom.beside(node, side);
      if (beside === NONE) {
        return NONE;
      }
      position = this.endOf(0, beside, opposite(side));
    }
    this.probe(position, side === LEFT ? 'comes before it' : 'comes next');
    return position;
  }

  private endOf(level: number, node: number, side: Side): number {
    const first = node * this.levels.stride;
    return side === LEFT ? first : first + this.levels.poolOf(level).count(node) - 1;
  }
}

/** The sentence for the key at which a search ends. */
export function describeArrival(key: Key, found: Key): string {
  return key === found
    ? `Here is ${quoteKey(key)}.`
    : `${quoteKey(key)} would be next to ${quoteKey(found)}, but is not there.`;
}
