// A binary trie with a hash table of the prefixes on each level. If a prefix is there, so are all
// shorter ones, so a binary search over the levels finds where a path breaks off. Each node also
// points at its outermost leaves, which saves the walk down from there.
import { bitLength } from '../../core/bits';
import { invariant } from '../../core/errors';
import type { Layout } from '../../core/layout';
import type { StructureEvent } from '../../core/observer';
import { Random } from '../../core/random';
import type { Stats } from '../../core/structure';
import { EXTREME_NAMES, SIDES, type Bound, type Setting, type Side } from '../store';
import { LevelTable, PROBES_A_LOOKUP } from './level-table';
import { NO_NODE } from './trie-nodes';
import { TrieStore } from './trie-store';

/** The node where the path ends, its outermost leaf, and the leaf beside that. */
const PROBES_AFTER_THE_SEARCH = 3;

export class XFastStore extends TrieStore {
  /** For the prefixes of each length from 1 on, their nodes. */
  private readonly tables: LevelTable[];
  /** The smallest and the largest leaf below each node. */
  private outermost = new Int32Array(SIDES.length * this.nodes.capacity);

  constructor(setting: Setting, seed: number) {
    super(setting);
    const random = new Random(seed);
    this.tables = Array.from(
      { length: this.bits },
      (_, index) => new LevelTable(index + 1, index + 1 === this.bits, random.word() >>> 0),
    );
  }

  override probeBound(): Bound {
    const value = PROBES_A_LOOKUP * bitLength(this.bits) + PROBES_AFTER_THE_SEARCH;
    return { label: '2⌈log2(bits+1)⌉ + 3 =', value };
  }

  override stats(): Stats {
    const trie = super.stats();
    const tableBytes = this.tables.reduce((total, table) => total + table.bytes, 0);
    return { ...trie, bytes: trie.bytes + this.outermost.byteLength + tableBytes };
  }

  override layout(): Layout {
    return [
      ...super.layout(),
      {
        kind: 'array',
        title: 'Level tables',
        unit: 'table cell',
        caption:
          'A cuckoo table of the prefixes of each length. A search halves the range of levels.',
        rows: this.tables.map((table) => table.row()),
      },
    ];
  }

  override check(): void {
    super.check();
    this.tables.forEach((table) => table.check());
    const prefixCount = this.tables.reduce((total, table) => total + table.size, 0);
    invariant(prefixCount === this.nodes.count - 1, 'the tables hold only prefixes of the trie');
  }

  protected override checkNode(node: number): void {
    super.checkNode(node);
    if (node !== this.root) {
      const listed = this.tableOf(this.nodes.depth(node)).get(this.nodes.prefix(node));
      invariant(listed === node, 'each node is in the table of its level');
    }
    const isCurrent = SIDES.every((side) => this.jump(node, side) === this.dueJump(node, side));
    invariant(isCurrent, 'each node points at its outermost leaves');
  }

  protected override deepestNode(offset: bigint): number {
    this.observer?.(this.openingOfSearch(offset));
    let deepest = this.root;
    let longestFound = 0;
    let longestPossible = this.bits;
    while (longestFound < longestPossible) {
      const level = (longestFound + longestPossible + 1) >> 1;
      const node = this.tableOf(level).lookUp(this.prefixOf(offset, level), this.observer);
      if (node === undefined) {
        longestPossible = level - 1;
      } else {
        longestFound = level;
        deepest = node;
      }
    }
    this.observer?.(
      this.probe(
        deepest,
        this.isLeaf(deepest) ? 'All bits match.' : 'The longest match ends here.',
      ),
    );
    return deepest;
  }

  protected override outermostLeaf(node: number, side: Side): number {
    const leaf = this.jump(node, side);
    this.observer?.(this.probe(leaf, `Jump to the ${EXTREME_NAMES[side]} leaf below.`));
    return leaf;
  }

  protected override createNode(parent: number, depth: number, prefix: bigint): number {
    const node = super.createNode(parent, depth, prefix);
    this.tableOf(depth).enter(prefix, node, this.observer);
    if (this.outermost.length < SIDES.length * this.nodes.capacity) {
      const old = this.outermost;
      this.outermost = new Int32Array(SIDES.length * this.nodes.capacity);
      this.outermost.set(old);
    }
    return node;
  }

  protected override releaseNode(node: number): void {
    this.tableOf(this.nodes.depth(node)).drop(this.nodes.prefix(node), this.observer);
    super.releaseNode(node);
  }

  protected override leavesChanged(lowest: number): void {
    for (let node = lowest; node !== NO_NODE; node = this.nodes.parent(node)) {
      for (const side of SIDES) {
        this.outermost[SIDES.length * node + side] = this.dueJump(node, side);
      }
    }
  }

  private openingOfSearch(offset: bigint): StructureEvent {
    const bits = offset.toString(2).padStart(this.bits, '0');
    const text = `Look for the longest prefix of ${this.universe.keyOf(offset)}, whose bits are ${bits}.`;
    return { kind: 'select', at: this.placeOf(this.root), text };
  }

  private jump(node: number, side: Side): number {
    return this.outermost[SIDES.length * node + side];
  }

  private dueJump(node: number, side: Side): number {
    return this.isLeaf(node) ? node : this.jump(this.outerChild(node, side), side);
  }

  private tableOf(level: number): LevelTable {
    return this.tables[level - 1];
  }
}
