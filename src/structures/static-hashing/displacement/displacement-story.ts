// Tells an observer how a trie's matrix is displaced. It exists only while someone watches.
import type { Key } from '../../core/key';
import type { Cell, Layout } from '../../core/layout';
import type { Observer, StageListener } from '../../core/observer';
import { countOf } from '../../core/wording';
import type { ShiftListener, Shifts } from './double-displacement';
import { linkTo, matrixParts, type SlotContents } from './matrix-parts';
import { NO_CHILD, type Trie } from './trie';

export class DisplacementStory<Value> implements ShiftListener {
  private readonly keyOfBranch: (Key | undefined)[];

  constructor(
    keys: readonly Key[],
    private readonly trie: Trie,
    private readonly table: SlotContents<Value>,
    private readonly observer: Observer,
    private readonly onStage: StageListener | undefined,
  ) {
    this.keyOfBranch = new Array<Key | undefined>(trie.nodes.length).fill(undefined);
    trie.branchOfKey.forEach((branch, position) => {
      this.keyOfBranch[branch] = keys[position];
    });
  }

  begun(shifts: Shifts): void {
    const { digits, nodes, nodeCount } = this.trie;
    const branches = countOf(nodes.length, 'branch');
    this.onStage?.(() => this.layoutOf(shifts));
    this.observer({
      kind: 'compute',
      name: 'number of branches',
      value: nodes.length,
      text: `Read in base ${digits.base}, the keys make a trie of ${countOf(nodeCount, 'node')} and ${branches}: a matrix with a column for each node and a row for each digit.`,
    });
  }

  columnShifted(column: number, shift: number, entryCount: number): void {
    this.observer({
      kind: 'change',
      at: { unit: 'node', index: column },
      what: `gets shift ${shift}`,
      text: `Shift the column of node ${column} by xor ${shift}, which keeps its ${countOf(entryCount, 'entry')} out of crowded rows.`,
    });
  }

  rowShifted(row: number, shift: number, columns: Int32Array): void {
    const text =
      columns.length === 1
        ? `Row ${row} has one entry: shift it by xor ${shift} to the first free column, ${columns[0] ^ shift}.`
        : `Row ${row} is the fullest left: shift it by xor ${shift}, which takes its ${columns.length} entries to free columns.`;
    const at = { unit: 'shifted row', index: row };
    this.observer({ kind: 'change', at, what: `gets shift ${shift}`, text });
  }

  shiftsFound(): void {
    const text = 'No column has two entries now, so lay the rows over each other as the slots.';
    this.observer({ kind: 'compute', name: 'displacement', value: 'done', text });
  }

  branchPlaced(slot: number, child: number): void {
    if (child !== NO_CHILD) {
      const what = `gets the link to node ${child}`;
      this.observer({ kind: 'change', at: { unit: 'slot', index: slot }, what });
    }
  }

  /** A shift that is not chosen yet is 0, which leaves its entries where they were. */
  private layoutOf(shifts: Shifts): Layout {
    const { nodes, branchDigits, children, digits } = this.trie;
    const contentOf = (branch: number): Cell =>
      children[branch] === NO_CHILD ? { key: this.keyOfBranch[branch] } : linkTo(children[branch]);
    const entries = {
      ids: Int32Array.from(nodes.keys()),
      base: digits.base,
      nodeOf: (branch: number): number => nodes[branch],
      digitOf: (branch: number): number => branchDigits[branch],
      contentOf,
    };
    return matrixParts(entries, shifts, this.table);
  }
}
