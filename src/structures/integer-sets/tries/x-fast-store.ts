// A binary trie with a hash table of the prefixes on each level. If a prefix is there, so are all
// shorter ones, so a binary search over the levels finds where a path breaks off. Each node also
// points at its outermost leaves, which saves the walk down from there.
import { invariant } from '../../core/errors';
import type { ArrayRow, Cell, Layout } from '../../core/layout';
import type { Observer, StructureEvent } from '../../core/observer';
import { observedBy } from '../../core/observing';
import { Random } from '../../core/random';
import type { Stats } from '../../core/structure';
import { LinearProbingTable } from '../../dynamic-hashing/open-addressing/linear-probing';
import { EXTREME_NAMES, SIDES, type Bound, type Setting, type Side } from '../store';
import { NO_NODE, prefixLabel } from './trie-nodes';
import { TrieStore } from './trie-store';

/** The node where the path ends, its outermost leaf, and the leaf beside that. */
const PROBES_AFTER_THE_SEARCH = 3;

export class XFastStore extends TrieStore {
  /** For the prefixes of each length from 1 on, their nodes. */
  private readonly tables: LinearProbingTable<number>[];
  /** The smallest and the largest leaf below each node. */
  private outermost = new Int32Array(SIDES.length * this.nodes.capacity);

  constructor(setting: Setting, seed: number) {
    super(setting);
    const random = new Random(seed);
    this.tables = Array.from(
      { length: this.bits },
      () => new LinearProbingTable<number>([], { seed: random.word() >>> 0 }),
    );
  }

  override probeBound(): Bound {
    const value = Math.ceil(Math.log2(this.bits + 1)) + PROBES_AFTER_THE_SEARCH;
    return { label: '⌈log2(bits+1)⌉ + 3 =', value };
  }

  override stats(): Stats {
    const trie = super.stats();
    const tableBytes = this.tables.reduce((total, table) => total + table.stats().bytes, 0);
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
          'A hash table of the prefixes of each length. A search halves the range of levels.',
        rows: this.tables.map((_, index) => this.rowOf(index + 1)),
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
      const node = this.lookUp(level, this.prefixOf(offset, level));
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
    this.tableOf(depth).insert(prefix, node);
    if (this.outermost.length < SIDES.length * this.nodes.capacity) {
      const old = this.outermost;
      this.outermost = new Int32Array(SIDES.length * this.nodes.capacity);
      this.outermost.set(old);
    }
    return node;
  }

  protected override releaseNode(node: number): void {
    this.tableOf(this.nodes.depth(node)).delete(this.nodes.prefix(node));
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

  private tableOf(level: number): LinearProbingTable<number> {
    return this.tables[level - 1];
  }

  private lookUp(level: number, prefix: bigint): number | undefined {
    return this.observer ? this.lookUpAndReport(level, prefix) : this.tableOf(level).get(prefix);
  }

  /** A lookup counts as one probe, at the cell where the table's own search ended. */
  private lookUpAndReport(level: number, prefix: bigint): number | undefined {
    const table = this.tableOf(level);
    let index = 0;
    const noteCell: Observer = (event) => {
      index = event.kind === 'probe' ? event.at.index : index;
    };
    const node = observedBy(table, noteCell, () => table.get(prefix));
    const label = prefixLabel(prefix, level);
    const isFound = node !== undefined;
    const advice = level === this.bits ? '' : ', so try a longer one';
    this.observer?.({
      kind: 'probe',
      at: { unit: unitOf(level), index },
      value: isFound ? label : undefined,
      text: isFound
        ? `Level ${level} has the prefix ${label}${advice}.`
        : `Level ${level} lacks the prefix ${label}, so the match is shorter.`,
    });
    return node;
  }

  private rowOf(level: number): ArrayRow {
    const [cells] = this.tableOf(level).layout();
    invariant(cells.kind === 'buckets', 'a hash table shows its cells');
    return {
      label: `level ${level}`,
      unit: unitOf(level),
      length: cells.length,
      cellAt: (index): Cell => {
        const { key, isTombstone } = cells.bucketAt(index).cells[0] ?? {};
        return key === undefined
          ? { isTombstone }
          : { note: prefixLabel(BigInt(key), level), isLive: true };
      },
    };
  }
}

function unitOf(level: number): string {
  return `level ${level} cell`;
}
