// Double displacement, of Tarjan and Yao, with the XOR shifts and the derandomisation of Pagh.
// A trie cuts a key into digits, and its branches, a sparse matrix, are shifted into one row.
// It needs no randomness for linear space and O(n log n) time, but three reads for each trie level.
import { distinctEntries } from '../../core/distinct-keys';
import { invariant, RefusalError } from '../../core/errors';
import { canonicalKey, type Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { Layout } from '../../core/layout';
import { MAX_CELLS } from '../../core/limits';
import { checkOptions, DEFAULT_SEED, type MapOptions, type OptionSpec } from '../../core/options';
import { Random } from '../../core/random';
import {
  bytesPerKeyFigure,
  mean,
  type Figure,
  type Stats,
  type Structure,
} from '../../core/structure';
import { latestHashAsText } from '../../hash-functions/default-hash';
import { pairsAmong } from '../../hash-functions/spread';
import { bitsToNumber } from '../../core/bits';
import { NOT_FOUND, StaticTable } from '../static-table';
import { WORDS_PER_KEY, type Digits } from './digits';
import { DisplacementStory } from './displacement-story';
import { displace, type Displacement, type ShiftListener } from './double-displacement';
import { entriesInSlots, matrixParts, NO_ROW, type SlotContents } from './matrix-parts';
import { DeterministicShifts, RandomShifts, type ShiftChoice } from './shift-choice';
import { NO_CHILD, ROOT, Trie } from './trie';

export interface DisplacementOptions<Value = unknown> extends MapOptions<Value> {
  deterministic?: boolean;
}

export const displacementOptions: readonly OptionSpec[] = [
  {
    name: 'deterministic',
    title: 'deterministic',
    description: 'Pick the shifts bit by bit, by conditional expectation, without the seed.',
    kind: 'boolean',
    default: false,
  },
];

export class DisplacementTable<Value = unknown> extends StaticTable<Value> implements Structure {
  protected readonly slots: KeyCells<Value>;
  private readonly digits: Digits;
  private readonly displacement: Displacement;
  /** A slot and its row determine the node and the digit, so the row alone identifies an entry. */
  private readonly rowOfSlot: Int32Array;
  private readonly childOfSlot: Int32Array;
  private readonly branchCount: number;
  private readonly depth: number;
  /** The key being looked up. Returning its words would allocate. */
  private readonly words = new Int32Array(WORDS_PER_KEY);

  constructor(keys: Iterable<Key>, options: DisplacementOptions<Value> = {}) {
    checkOptions(displacementOptions, options);
    const entries = distinctEntries(keys, options.values);
    super(entries.keys.length);
    this.observer = options.observer;

    const trie = Trie.of(entries.keys);
    this.digits = trie.digits;
    this.depth = trie.depth;
    this.branchCount = trie.nodes.length;
    const slotCount = slotCountFor(trie);
    this.slots = new KeyCells(slotCount);
    this.rowOfSlot = new Int32Array(slotCount).fill(NO_ROW);
    this.childOfSlot = new Int32Array(slotCount);
    const { observer, onStage } = options;
    const story =
      observer && new DisplacementStory(entries.keys, trie, this.contents(), observer, onStage);
    this.displacement = displaceTrie(trie, slotCount, options, story);
    story?.shiftsFound();
    const slotOfBranch = this.placeBranches(trie, story);
    trie.branchOfKey.forEach((branch, position) => {
      this.store(slotOfBranch[branch], entries, position);
    });
  }

  index(anyKey: Key): number {
    const key = canonicalKey(anyKey);
    this.digits.write(key, this.words, 0);
    if (typeof key === 'string') {
      this.observer?.({ kind: 'compute', name: 'hash', value: latestHashAsText() });
    }
    let node = ROOT;
    for (let level = 0; level < this.digits.count; level++) {
      const row = this.shiftColumn(node, this.digits.read(this.words, 0, level));
      const slot = this.shiftRow(node, row);
      const child = this.childOfSlot[slot];
      if (child === NO_CHILD) {
        return this.confirm(slot, key);
      }
      const isOwnLink = this.rowOfSlot[slot] === row;
      this.observer?.({
        kind: 'probe',
        at: { unit: 'slot', index: slot },
        value: isOwnLink ? `a link to node ${child}` : 'a link of another row',
      });
      if (!isOwnLink) {
        break;
      }
      node = child;
    }
    return NOT_FOUND;
  }

  stats(): Stats {
    const { columnShifts, rowShifts, rowCollisions, tries } = this.displacement;
    const tables = [columnShifts, rowShifts, this.rowOfSlot, this.childOfSlot];
    return {
      bytes: tables.reduce((total, table) => total + table.byteLength, this.slots.bytes),
      slots: this.slots.length,
      nodes: columnShifts.length,
      branches: this.branchCount,
      depth: this.depth,
      rowCollisions,
      tries,
    };
  }

  figures(): Figure[] {
    const stats = this.stats();
    const byChance = { label: 'by chance', value: pairsAmong(stats.branches) / stats.slots };
    return [
      { label: 'slots/key', value: mean(stats.slots, this.size) },
      {
        label: 'trie depth',
        value: this.depth,
        beside: { label: 'at most', value: this.digits.count },
      },
      { label: 'pairs in a row', value: stats.rowCollisions, beside: byChance },
      bytesPerKeyFigure(stats, this.size),
    ];
  }

  layout(): Layout {
    const entries = entriesInSlots(this.digits.base, this.displacement, this.contents());
    return matrixParts(entries, this.displacement, this.contents());
  }

  override check(): void {
    super.check();
    const usedSlots = this.rowOfSlot.filter((row) => row !== NO_ROW).length;
    invariant(usedSlots === this.branchCount, 'each branch of the trie has a slot of its own');
  }

  private contents(): SlotContents<Value> {
    const { rowOfSlot, childOfSlot, slots } = this;
    return { rowOfSlot, childOfSlot, slots };
  }

  private placeBranches(trie: Trie, story: DisplacementStory<Value> | undefined): Int32Array {
    const { columnShifts, rowShifts } = this.displacement;
    const slotOfBranch = new Int32Array(this.branchCount);
    trie.nodes.forEach((node, branch) => {
      const row = trie.branchDigits[branch] ^ columnShifts[node];
      const slot = node ^ rowShifts[row];
      invariant(this.rowOfSlot[slot] === NO_ROW, 'displacement leaves one entry in a column');
      this.rowOfSlot[slot] = row;
      this.childOfSlot[slot] = trie.children[branch];
      slotOfBranch[branch] = slot;
      story?.branchPlaced(slot, trie.children[branch]);
    });
    return slotOfBranch;
  }

  /** The row to which the node's column shift takes the digit. */
  private shiftColumn(node: number, digit: number): number {
    const shift = this.displacement.columnShifts[node];
    this.observer?.({ kind: 'compute', name: 'digit', value: digit });
    this.observer?.({ kind: 'select', at: { unit: 'row', index: digit } });
    this.reportShift('node', node, digit, shift);
    return digit ^ shift;
  }

  /** The slot to which the row's shift takes the node's column. */
  private shiftRow(node: number, row: number): number {
    const shift = this.displacement.rowShifts[row];
    this.reportShift('shifted row', row, node, shift);
    return node ^ shift;
  }

  private reportShift(unit: string, index: number, position: number, shift: number): void {
    this.observer?.({
      kind: 'probe',
      at: { unit, index },
      value: `shift ${shift}, and ${position} xor ${shift} = ${position ^ shift}`,
    });
  }
}

function slotCountFor(trie: Trie): number {
  const side = 2 ** (bitsToNumber(trie.nodes.length) + 1);
  if (side > MAX_CELLS) {
    throw new RefusalError(
      `These keys would need ${side} slots, and the limit is ${MAX_CELLS}. Use perfect-hash.`,
    );
  }
  return side;
}

function displaceTrie(
  trie: Trie,
  side: number,
  options: DisplacementOptions,
  listener: ShiftListener | undefined,
): Displacement {
  const bits = bitsToNumber(side);
  const random = new Random(options.seed ?? DEFAULT_SEED);
  const newChoice = (): ShiftChoice =>
    options.deterministic ? new DeterministicShifts(bits) : new RandomShifts(bits, random);
  const matrix = {
    side,
    usedColumns: trie.nodeCount,
    columnOfEntry: Int32Array.from(trie.nodes),
    rowOfEntry: Int32Array.from(trie.branchDigits),
  };
  return displace(matrix, newChoice, options.onProgress, listener);
}
