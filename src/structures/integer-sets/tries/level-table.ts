// The prefixes of one length in an x-fast trie, each with its node. It is a cuckoo table, so a
// lookup reads two cells at most, which is what bounds a search of the trie in the worst case.
import type { ArrayRow, Cell } from '../../core/layout';
import type { Observer, StructureEvent } from '../../core/observer';
import { observedBy } from '../../core/observing';
import { CuckooTable } from '../../dynamic-hashing/cuckoo/variants';
import { bigintBytes, BYTES_PER_BOXED_NUMBER } from '../../core/memory';
import { prefixLabel } from './trie-nodes';

export const PROBES_A_LOOKUP = 2;

export class LevelTable extends CuckooTable<number> {
  constructor(
    private readonly level: number,
    private readonly isLast: boolean,
    seed: number,
  ) {
    super([], { seed });
  }

  /** No one else holds the prefixes. Beyond 2^53 they are bigints, and turn the others into objects. */
  get bytes(): number {
    let bigints = 0;
    for (const prefix of this.keys()) {
      bigints += Number(typeof prefix === 'bigint');
    }
    const { bytes, searchBytes } = this.stats();
    const boxedNumbers = bigints === 0 ? 0 : this.size - bigints;
    return (
      bytes +
      searchBytes +
      bigints * bigintBytes(this.level) +
      boxedNumbers * BYTES_PER_BOXED_NUMBER
    );
  }

  /** The node of a prefix. Each cell that is read is a probe. */
  lookUp(prefix: bigint, observer: Observer | undefined): number | undefined {
    return observer ? this.lookUpAndReport(prefix, observer) : this.get(prefix);
  }

  enter(prefix: bigint, node: number, observer: Observer | undefined): void {
    if (observer) {
      this.updateAndReport('add', prefix, observer, () => this.insert(prefix, node));
    } else {
      this.insert(prefix, node);
    }
  }

  drop(prefix: bigint, observer: Observer | undefined): void {
    if (observer) {
      this.updateAndReport('remove', prefix, observer, () => this.delete(prefix));
    } else {
      this.delete(prefix);
    }
  }

  row(): ArrayRow {
    return {
      label: `level ${this.level}`,
      unit: this.unit,
      length: this.table.cellCount,
      cellAt: (cell): Cell => {
        const note = this.labelAt(cell);
        return note === undefined ? {} : { note, isLive: true };
      },
    };
  }

  private get unit(): string {
    return `level ${this.level} cell`;
  }

  private labelAt(cell: number): string | undefined {
    const prefix = this.table.cells.keyAt(cell);
    return prefix === undefined ? undefined : prefixLabel(BigInt(prefix), this.level);
  }

  private lookUpAndReport(prefix: bigint, observer: Observer): number | undefined {
    const { result: node, cellsRead } = this.watch(() => this.get(prefix));
    const label = prefixLabel(prefix, this.level);
    cellsRead.forEach((cell, position) => {
      const text =
        position === cellsRead.length - 1
          ? this.verdictOn(label, node !== undefined)
          : `Level ${this.level} does not have the prefix ${label} in the first of its two cells.`;
      observer(this.probe(cell, text));
    });
    return node;
  }

  private updateAndReport(
    verb: string,
    prefix: bigint,
    observer: Observer,
    update: () => boolean,
  ): void {
    const label = prefixLabel(prefix, this.level);
    for (const cell of this.watch(update).cellsRead) {
      observer(
        this.probe(
          cell,
          `Read cell ${cell} of level ${this.level}, to ${verb} the prefix ${label}.`,
        ),
      );
    }
  }

  /** The table's own events speak of keys and of cells without a level, so they are told anew. */
  private watch<Result>(work: () => Result): { result: Result; cellsRead: number[] } {
    const cellsRead: number[] = [];
    const noteProbe = (event: StructureEvent): void => {
      if (event.kind === 'probe') {
        cellsRead.push(event.at.index);
      }
    };
    return { result: observedBy(this, noteProbe, work), cellsRead };
  }

  private probe(cell: number, text: string): StructureEvent {
    return { kind: 'probe', at: { unit: this.unit, index: cell }, value: this.labelAt(cell), text };
  }

  private verdictOn(label: string, isFound: boolean): string {
    if (!isFound) {
      return `Level ${this.level} lacks the prefix ${label}, so the match is shorter.`;
    }
    return `Level ${this.level} has the prefix ${label}${this.isLast ? '' : ', so try a longer one'}.`;
  }
}
