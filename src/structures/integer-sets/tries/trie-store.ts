// A binary trie with linked leaves. Where a key's path breaks off, all keys below lie on one side
// of it, so the outermost of them is one neighbour and its link leads to the other.
import { invariant } from '../../core/errors';
import type { Cell, Layout, TreeNode } from '../../core/layout';
import type { Place, StructureEvent } from '../../core/observer';
import { mean, type Figure, type Stats } from '../../core/structure';
import { sparseArrayBytes } from '../../core/memory';
import { ABOVE, BELOW, EXTREME_NAMES, NEIGHBOUR_NAMES, opposite, SIDES, WideStore } from '../store';
import type { Bound, Side } from '../store';
import { lastBit, NO_NODE, prefixLabel, TrieNodes } from './trie-nodes';
import { describeBit, describePath, DIRECTIONS } from './trie-sentences';

export class TrieStore extends WideStore {
  readonly nodes = new TrieNodes();
  /** By leaf. */
  readonly values: unknown[] = [];
  protected readonly bits = this.universe.bits;
  protected readonly root = this.nodes.create(NO_NODE, 0, 0n);

  has(offset: bigint): boolean {
    return this.isLeaf(this.deepestNode(offset));
  }

  override valueAt(offset: bigint): unknown {
    const node = this.deepestNode(offset);
    return this.isLeaf(node) ? this.values[node] : undefined;
  }

  insert(offset: bigint, value?: unknown): boolean {
    const deepest = this.deepestNode(offset);
    const isNew = !this.isLeaf(deepest);
    const leaf = isNew ? this.addLeaf(deepest, offset) : deepest;
    if (value !== undefined) {
      this.values[leaf] = value;
    }
    if (isNew) {
      this.reportPath('write', offset, leaf, this.bits - this.nodes.depth(deepest));
    }
    return isNew;
  }

  delete(offset: bigint): boolean {
    const leaf = this.deepestNode(offset);
    if (!this.isLeaf(leaf)) {
      return false;
    }
    this.joinLeaves(this.nodes.link(leaf, BELOW), this.nodes.link(leaf, ABOVE), ABOVE);
    delete this.values[leaf];
    const stump = this.pruneFrom(leaf);
    this.size--;
    this.reportPath('remove', offset, stump, this.bits - this.nodes.depth(stump));
    return true;
  }

  neighbour(offset: bigint, side: Side): bigint | undefined {
    const node = this.deepestNode(offset);
    const leaf = this.isLeaf(node)
      ? this.nextLeaf(node, side)
      : this.leafBeside(node, offset, side);
    return leaf === NO_NODE ? undefined : this.nodes.prefix(leaf);
  }

  extreme(side: Side): bigint | undefined {
    return this.size === 0 ? undefined : this.nodes.prefix(this.extremeLeaf(side));
  }

  /** For a trie that is not empty. */
  extremeLeaf(side: Side): number {
    return this.outermostLeaf(this.root, side);
  }

  /** The leaf of the largest offset that is at most this one, or NO_NODE. */
  floorLeaf(offset: bigint): number {
    const node = this.deepestNode(offset);
    return this.isLeaf(node) ? node : this.leafBeside(node, offset, BELOW);
  }

  nextLeaf(leaf: number, side: Side): number {
    const next = this.nodes.link(leaf, side);
    if (next !== NO_NODE) {
      this.observer?.(
        this.probe(next, `Follow the link to the next ${NEIGHBOUR_NAMES[side]} leaf.`),
      );
    }
    return next;
  }

  /** In order, and without events. */
  *leaves(): Iterable<number> {
    let leaf = this.root;
    while (leaf !== NO_NODE && !this.isLeaf(leaf)) {
      leaf = this.outerChild(leaf, BELOW);
    }
    for (; leaf !== NO_NODE; leaf = this.nodes.link(leaf, ABOVE)) {
      yield leaf;
    }
  }

  probeBound(): Bound {
    return { label: 'bits + 2 =', value: this.bits + 2 };
  }

  stats(): Stats {
    return {
      bytes: this.nodes.bytes + sparseArrayBytes(this.values.length, this.size),
      nodes: this.nodes.count,
    };
  }

  override figures(): Figure[] {
    const beside = { label: 'at most', value: this.bits };
    return [{ label: 'nodes a key', value: mean(this.nodes.count - 1, this.size), beside }];
  }

  layout(): Layout {
    return [
      {
        kind: 'tree',
        title: 'Trie',
        unit: 'node',
        caption: 'A 0 bit leads left and a 1 bit right. Each leaf is linked to the two beside it.',
        roots: [this.root],
        nodeAt: (node) => this.describe(node),
      },
    ];
  }

  check(): void {
    const inTree: number[] = [];
    let visited = 0;
    const pending = [this.root];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      visited++;
      this.checkNode(node);
      if (this.isLeaf(node)) {
        inTree.push(node);
      } else {
        pending.push(...this.nodes.childrenOf(node).reverse());
      }
    }
    invariant(visited === this.nodes.count, 'every node is in the trie');
    inTree.forEach((leaf, position) => {
      const beside = [inTree[position - 1] ?? NO_NODE, inTree[position + 1] ?? NO_NODE];
      const isLinked = SIDES.every((side) => this.nodes.link(leaf, side) === beside[side]);
      invariant(isLinked, 'the leaves are linked in order');
    });
    this.checkOrder(inTree.map((leaf) => this.nodes.prefix(leaf)));
  }

  protected checkNode(node: number): void {
    const { nodes } = this;
    if (node !== this.root) {
      const parent = nodes.parent(node);
      invariant(nodes.link(parent, nodes.sideOf(node)) === node, 'a last bit is the way down');
      invariant(nodes.prefix(node) >> 1n === nodes.prefix(parent), 'a prefix extends its parent');
      invariant(this.isLeaf(node) || nodes.childrenOf(node).length > 0, 'no path is a dead end');
    }
  }

  /** The node of the longest prefix of `offset` in the trie. */
  protected deepestNode(offset: bigint): number {
    let node = this.root;
    while (!this.isLeaf(node)) {
      const bit = this.bitBelow(node, offset);
      const child = this.nodes.link(node, bit);
      this.observer?.(this.bitProbe(node, offset, bit));
      if (child === NO_NODE) {
        return node;
      }
      node = child;
    }
    this.observer?.(this.probe(node, 'All bits match.'));
    return node;
  }

  protected outermostLeaf(start: number, side: Side): number {
    let node = start;
    while (!this.isLeaf(node)) {
      node = this.outerChild(node, side);
      this.observer?.(
        this.probe(node, `Keep ${DIRECTIONS[side]}, to the ${EXTREME_NAMES[side]} leaf below.`),
      );
    }
    return node;
  }

  protected createNode(parent: number, depth: number, prefix: bigint): number {
    return this.nodes.create(parent, depth, prefix);
  }

  protected releaseNode(node: number): void {
    this.nodes.release(node);
  }

  /** Told the lowest node whose leaves have changed. */
  protected leavesChanged?(node: number): void;

  protected leafCell(leaf: number): Cell {
    return { key: this.universe.keyOf(this.nodes.prefix(leaf)) };
  }

  protected reportPath(kind: 'write' | 'remove', offset: bigint, at: number, length: number): void {
    if (this.observer) {
      const key = this.universe.keyOf(offset);
      this.observer({ kind, at: this.placeOf(at), key, text: describePath(kind, key, length) });
    }
  }

  protected isLeaf(node: number): boolean {
    return this.nodes.depth(node) === this.bits;
  }

  protected outerChild(node: number, side: Side): number {
    const child = this.nodes.link(node, side);
    return child === NO_NODE ? this.nodes.link(node, opposite(side)) : child;
  }

  protected prefixOf(offset: bigint, length: number): bigint {
    return offset >> BigInt(this.bits - length);
  }

  protected placeOf(node: number): Place {
    const place = { unit: 'node', index: node };
    return this.isLeaf(node) ? { ...place, cell: 0 } : place;
  }

  protected probe(node: number, text: string): StructureEvent {
    const { cells, label } = this.describe(node);
    return { kind: 'probe', at: this.placeOf(node), key: cells[0]?.key, value: label, text };
  }

  private bitProbe(node: number, offset: bigint, bit: Side): StructureEvent {
    const key = this.universe.keyOf(offset);
    const hasChild = this.nodes.link(node, bit) !== NO_NODE;
    return this.probe(node, describeBit(key, this.nodes.depth(node), bit, hasChild));
  }

  /** The neighbour of an offset whose path breaks off at `node`. */
  private leafBeside(node: number, offset: bigint, side: Side): number {
    if (this.size === 0) {
      return NO_NODE;
    }
    const missingSide = this.bitBelow(node, offset);
    const closest = this.outermostLeaf(node, missingSide);
    return side === missingSide ? this.nextLeaf(closest, side) : closest;
  }

  private addLeaf(deepest: number, offset: bigint): number {
    const missingSide = this.bitBelow(deepest, offset);
    const closest = this.size === 0 ? NO_NODE : this.outermostLeaf(deepest, missingSide);
    const beyond = closest === NO_NODE ? NO_NODE : this.nodes.link(closest, missingSide);
    let node = deepest;
    for (let depth = this.nodes.depth(deepest) + 1; depth <= this.bits; depth++) {
      const child = this.createNode(node, depth, this.prefixOf(offset, depth));
      this.nodes.setLink(node, this.nodes.sideOf(child), child);
      node = child;
    }
    this.joinLeaves(closest, node, missingSide);
    this.joinLeaves(node, beyond, missingSide);
    this.leavesChanged?.(node);
    this.size++;
    return node;
  }

  /** Links two leaves, of which `next` lies on that side of `leaf`. Either may be missing. */
  private joinLeaves(leaf: number, next: number, side: Side): void {
    if (leaf !== NO_NODE) {
      this.nodes.setLink(leaf, side, next);
    }
    if (next !== NO_NODE) {
      this.nodes.setLink(next, opposite(side), leaf);
    }
  }

  /** Returns the lowest node that remains of the leaf's path. */
  private pruneFrom(leaf: number): number {
    let node = leaf;
    do {
      const parent = this.nodes.parent(node);
      this.nodes.setLink(parent, this.nodes.sideOf(node), NO_NODE);
      this.releaseNode(node);
      node = parent;
    } while (node !== this.root && this.outerChild(node, BELOW) === NO_NODE);
    this.leavesChanged?.(node);
    return node;
  }

  private bitBelow(node: number, offset: bigint): Side {
    return lastBit(this.prefixOf(offset, this.nodes.depth(node) + 1));
  }

  private describe(node: number): TreeNode {
    if (this.isLeaf(node)) {
      return { cells: [this.leafCell(node)], children: [] };
    }
    const children = SIDES.map((side) => this.nodes.link(node, side) || undefined);
    const label = prefixLabel(this.nodes.prefix(node), this.nodes.depth(node));
    return { cells: [], label, children, edgeLabels: ['0', '1'] };
  }
}
