// Tells an observer of one walk of evictions, step by step. It exists only while someone watches.
import { quoteKey } from '../../core/key';
import type { FixedTable } from './fixed-table';
import { nameOfCell, numberOfPlace, placeOfCell } from './numbering';
import { NONE } from './shape';

export class WalkStory {
  /** The cell that the key in the hand was evicted from. The new key has none. */
  private origin = NONE;

  /** The steps of a walk that will be undone are told as mere changes, not as writes and moves. */
  constructor(
    private readonly table: FixedTable,
    private readonly willStay: boolean,
  ) {}

  /** A key has just taken `cell`, and the one that it pushed into the hand is bound for `place`. */
  evicted(cell: number, place: number): void {
    const { table } = this;
    const { kind, choices } = table.shape;
    const victim = quoteKey(table.residentOf(table.hand));
    const target = choices === 2 ? `its other ${kind}` : `another of its ${kind}s`;
    this.reportArrivalIn(
      cell,
      'evict',
      `, and evict ${victim} to ${target}, ${numberOfPlace(table, place)}`,
    );
    this.origin = cell;
  }

  settled(cell: number): void {
    this.reportArrivalIn(cell, 'settle', '');
  }

  undone(): void {
    const { table } = this;
    const key = quoteKey(table.residentOf(table.hand));
    table.observer?.({
      kind: 'change',
      at: placeOfCell(table, table.places[0] * table.stride),
      what: 'is as it was',
      text: `The evictions for ${key} do not come to an end, so take them all back.`,
      step: 'give up',
    });
  }

  private reportArrivalIn(cell: number, step: string, consequence: string): void {
    const { table, origin } = this;
    const key = table.residentOf(cell);
    const at = placeOfCell(table, cell);
    const text = `Put ${quoteKey(key)} in ${nameOfCell(table, cell)}${consequence}.`;
    if (!this.willStay) {
      table.observer?.({ kind: 'change', at, what: `takes ${quoteKey(key)}`, text, step });
    } else if (origin === NONE) {
      table.observer?.({ kind: 'write', at, key, text, step });
    } else {
      table.observer?.({ kind: 'move', from: placeOfCell(table, origin), at, key, text, step });
    }
  }
}
