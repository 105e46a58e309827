// The searches and updates of a packed B-tree. Updates repair the tree on the way back up, so a
// word holds one field too many until its node splits. Recursion is as deep as the tree is high.
import { invariant } from '../../core/errors';
import type { IntegerKey } from '../../core/key';
import type { Layout, TreeNode } from '../../core/layout';
import type { Place, StructureEvent } from '../../core/observer';
import type { Figure, Stats } from '../../core/structure';
import { ABOVE, BELOW, EXTREME_NAMES, WideStore } from '../store';
import type { Bound, Setting, Side } from '../store';
import { PackedNodes, placeOf, type PackedNode } from './packed-nodes';
import { WordFormat } from './packed-word';

export class PackedTreeStore extends WideStore {
  private readonly nodes: PackedNodes;
  private root: PackedNode;
  private height = 1;

  constructor(
    setting: Setting,
    private readonly wordBits: number,
  ) {
    super(setting);
    const mostKeys = Math.floor(wordBits / (this.universe.bits + 1));
    this.nodes = new PackedNodes(new WordFormat(this, mostKeys + 1), mostKeys);
    this.root = this.nodes.create([]);
  }

  has(offset: bigint): boolean {
    let node: PackedNode | undefined = this.root;
    while (node) {
      const rank = this.rankIn(node, offset);
      if (holdsAtRank(node, rank, offset)) {
        return true;
      }
      node = node.isLeaf ? undefined : node.child(rank);
    }
    return false;
  }

  insert(offset: bigint): boolean {
    if (!this.insertBelow(this.root, offset)) {
      return false;
    }
    if (this.root.keys.count > this.nodes.mostKeys) {
      this.root = this.nodes.create([this.root.number]);
      this.height++;
      this.nodes.rebalance(this.root, 0);
    }
    this.size++;
    return true;
  }

  delete(offset: bigint): boolean {
    if (!this.deleteBelow(this.root, offset)) {
      return false;
    }
    if (!this.root.isLeaf && this.root.keys.count === 0) {
      const old = this.root;
      this.root = old.child(0);
      this.nodes.release(old);
      this.height--;
      this.observer?.({
        kind: 'change',
        at: placeOf(this.root),
        what: 'becomes the root',
        text: 'The root has no key left, so its only child takes its place.',
      });
    }
    this.size--;
    return true;
  }

  neighbour(offset: bigint, side: Side): bigint | undefined {
    let closest: bigint | undefined;
    let node: PackedNode | undefined = this.root;
    while (node) {
      const rank = this.rankIn(node, offset);
      const child: number = side === BELOW && holdsAtRank(node, rank, offset) ? rank - 1 : rank;
      const field = side === BELOW ? child - 1 : child;
      if (field >= 0 && field < node.keys.count) {
        closest = node.keys.at(field);
      }
      node = node.isLeaf ? undefined : node.child(child);
    }
    return closest;
  }

  extreme(side: Side): bigint | undefined {
    let node = this.root;
    this.reportEdge(node, side);
    while (!node.isLeaf) {
      node = node.child(side === BELOW ? 0 : node.keys.count);
      this.reportEdge(node, side);
    }
    return this.size === 0 ? undefined : node.keys.at(edgeField(node, side));
  }

  probeBound(): Bound {
    const fewestChildren = this.nodes.fewestKeys + 1;
    let levels = 1;
    while (2 * fewestChildren ** levels - 1 <= this.size) {
      levels++;
    }
    return { label: `1 + log${fewestChildren}((n+1)/2) ≥`, value: levels };
  }

  stats(): Stats {
    const { wordBits, height } = this;
    const { bytes, count, mostKeys } = this.nodes;
    return { bytes, nodes: count, height, wordBits, keysPerWord: mostKeys };
  }

  override figures(): Figure[] {
    const beside = { label: `${this.wordBits} bits hold`, value: this.nodes.mostKeys };
    return [{ label: 'keys a word', value: this.size / this.nodes.count, beside }];
  }

  layout(): Layout {
    const { nodes } = this;
    const isEmpty = this.height === 1 && this.root.keys.count === 0;
    return [
      {
        kind: 'tree',
        title: 'Tree',
        unit: 'node',
        caption: 'Each node is one word. A key’s rank in it is the child to follow.',
        roots: isEmpty ? [] : [this.root.number],
        nodeAt: (number) => this.describe(nodes.at(number)),
      },
      {
        kind: 'words',
        title: 'Words',
        unit: 'node',
        caption: 'The word of each node. A sentinel bit stands before every key.',
        length: nodes.numberLimit,
        wordAt: (number) =>
          nodes.at(number)?.keys.describe('keys') ?? { label: 'free', fields: [] },
      },
    ];
  }

  check(): void {
    const offsets: bigint[] = [];
    this.checkAndCollect(this.root, 1, offsets);
    this.checkOrder(offsets);
  }

  private insertBelow(node: PackedNode, offset: bigint): boolean {
    const rank = this.rankIn(node, offset);
    if (holdsAtRank(node, rank, offset)) {
      return false;
    }
    if (node.isLeaf) {
      node.keys.insertAt(rank, offset);
      this.observer?.({
        kind: 'write',
        at: placeOf(node, rank),
        key: this.universe.keyOf(offset),
        text: `Put ${this.universe.keyOf(offset)} into this word.`,
      });
      return true;
    }
    const isNew = this.insertBelow(node.child(rank), offset);
    this.nodes.rebalance(node, rank);
    return isNew;
  }

  private deleteBelow(node: PackedNode, offset: bigint): boolean {
    const rank = this.rankIn(node, offset);
    if (holdsAtRank(node, rank, offset)) {
      this.removeField(node, rank - 1);
      return true;
    }
    if (node.isLeaf) {
      return false;
    }
    const wasThere = this.deleteBelow(node.child(rank), offset);
    this.nodes.rebalance(node, rank);
    return wasThere;
  }

  /** In an inner node, the key's predecessor takes its place. */
  private removeField(node: PackedNode, field: number): void {
    if (node.isLeaf) {
      const removed = node.keys.removeAt(field);
      this.observer?.(removalOf(this.universe.keyOf(removed), placeOf(node)));
      return;
    }
    this.replaceByLargest(node, field, node.child(field));
    this.nodes.rebalance(node, field);
  }

  /** The largest key below `source` moves up, over that field of `target`. */
  private replaceByLargest(target: PackedNode, field: number, source: PackedNode): void {
    const { universe } = this;
    const { count } = source.keys;
    this.reportEdge(source, ABOVE);
    if (!source.isLeaf) {
      this.replaceByLargest(target, field, source.child(count));
      this.nodes.rebalance(source, count);
      return;
    }
    const heir = source.keys.removeAt(count - 1);
    const removed = target.keys.replaceAt(field, heir);
    this.observer?.(
      removalOf(universe.keyOf(removed), placeOf(target, field), universe.keyOf(heir)),
    );
  }

  private rankIn(node: PackedNode, offset: bigint): number {
    const rank = node.keys.rank(offset);
    if (!this.observer || node.keys.count === 0) {
      return rank;
    }
    const key = this.universe.keyOf(offset);
    const isHere = holdsAtRank(node, rank, offset);
    const next = node.isLeaf ? 'this is a leaf' : `take child ${rank + 1}`;
    const text = `The rank of ${key} in this word is ${rank}: ${isHere ? 'it is here' : next}.`;
    node.keys.reportProbe(placeOf(node), rank - 1, text);
    if (isHere) {
      this.observer(node.keys.bitRangeEvent(rank - 1));
    }
    return rank;
  }

  private reportEdge(node: PackedNode, side: Side): void {
    if (this.observer && node.keys.count > 0) {
      const text = `Keep to the side of the ${EXTREME_NAMES[side]} keys.`;
      node.keys.reportProbe(placeOf(node), edgeField(node, side), text);
    }
  }

  private describe(node: PackedNode | undefined): TreeNode {
    return {
      cells: node?.keys.offsets().map((offset) => ({ key: this.universe.keyOf(offset) })) ?? [],
      children: node?.children ?? [],
    };
  }

  private checkAndCollect(node: PackedNode, depth: number, offsets: bigint[]): void {
    const { count } = node.keys;
    const fewest =
      node.number === this.root.number ? Math.min(1, this.size) : this.nodes.fewestKeys;
    invariant(count >= fewest && count <= this.nodes.mostKeys, 'a word is half full to full');
    invariant(node.keys.isClean(), 'the sentinels are 0');
    const childCount = depth === this.height ? 0 : count + 1;
    invariant(node.children.length === childCount, 'all leaves have the same depth');
    for (let field = 0; field <= count; field++) {
      if (childCount > 0) {
        this.checkAndCollect(node.child(field), depth + 1, offsets);
      }
      if (field < count) {
        offsets.push(node.keys.at(field));
      }
    }
  }
}

function removalOf(key: IntegerKey, at: Place, heir?: IntegerKey): StructureEvent {
  const sequel = heir === undefined ? '' : `; its predecessor ${heir} takes its place`;
  return { kind: 'remove', at, key, text: `Remove ${key}${sequel}.` };
}

function holdsAtRank(node: PackedNode, rank: number, offset: bigint): boolean {
  return rank > 0 && node.keys.at(rank - 1) === offset;
}

function edgeField(node: PackedNode, side: Side): number {
  return side === BELOW ? 0 : node.keys.count - 1;
}
