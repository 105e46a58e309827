// The words of a bit vector, and its optional table of predecessors.
import { invariant } from '../core/errors';
import type { ArrayPart, Cell, Field, Layout, Word, WordsPart } from '../core/layout';
import type { Place, StructureEvent } from '../core/observer';
import type { Figure, Stats } from '../core/structure';
import {
  extremeInWord,
  LAST_POSITION,
  maskOf,
  neighbourInWord,
  NONE,
  POSITION_BITS,
  positionsInWord,
  WORD_BITS,
} from './bit-word';
import { ABOVE, BELOW, NarrowStore, opposite, type Bound, type Setting, type Side } from './store';

export class BitStore extends NarrowStore {
  private readonly length = 2 ** this.universe.bits;
  private readonly words = new Int32Array(Math.ceil(this.length / WORD_BITS));
  private readonly predecessors: Int32Array | undefined;

  constructor(setting: Setting, hasTable: boolean) {
    super(setting);
    this.predecessors = hasTable ? new Int32Array(this.length).fill(NONE) : undefined;
  }

  /** From the largest down, each cell of the table is written once. */
  override load(offsets: number[]): void {
    if (this.predecessors && offsets.length > 1) {
      offsets.sort((first, second) => second - first);
      this.observer?.({
        kind: 'select',
        at: placeOf(offsets[0]),
        text: 'Sort the keys and start with the largest, so that no table cell is written twice.',
      });
    }
    super.load(offsets);
  }

  has(offset: number): boolean {
    this.observer?.({
      kind: 'compute',
      name: 'bits',
      value: String(LAST_POSITION - (offset & LAST_POSITION)),
      text: `${this.universe.keyOf(offset)} belongs to the word from ${this.universe.keyOf(offset & ~LAST_POSITION)}.`,
    });
    this.observer?.(this.bitProbe(offset));
    return this.isSet(offset);
  }

  insert(offset: number): boolean {
    if (this.has(offset)) {
      return false;
    }
    this.flip(offset);
    this.size++;
    this.observer?.(this.flipEvent('write', offset));
    this.rewriteGapAfter(offset);
    return true;
  }

  delete(offset: number): boolean {
    if (!this.has(offset)) {
      return false;
    }
    this.flip(offset);
    this.size--;
    this.observer?.(this.flipEvent('remove', offset));
    this.rewriteGapAfter(offset);
    return true;
  }

  neighbour(offset: number, side: Side): number | undefined {
    if (side === BELOW && this.predecessors) {
      const found = this.predecessors[offset];
      this.observer?.({
        kind: 'probe',
        at: { unit: 'table cell', index: offset },
        key: this.tableCell(found).key,
        text: `The table holds the answer: ${this.tableCell(found).key ?? 'there is none'}.`,
      });
      return found === NONE ? undefined : found;
    }
    const index = offset >>> POSITION_BITS;
    return this.scan(index, neighbourInWord(this.words[index], offset & LAST_POSITION, side), side);
  }

  extreme(side: Side): number | undefined {
    const index = side === BELOW ? 0 : this.words.length - 1;
    return this.scan(index, extremeInWord(this.words[index], side), opposite(side));
  }

  probeBound(): Bound {
    return this.predecessors
      ? { label: 'with the table', value: 1 }
      : { label: '⌈U/32⌉ =', value: this.words.length };
  }

  stats(): Stats {
    const bytes = this.words.byteLength + (this.predecessors?.byteLength ?? 0);
    return { bytes, words: this.words.length };
  }

  override figures(): Figure[] {
    return [{ label: 'bits set', value: this.size / this.length, isShare: true }];
  }

  layout(): Layout {
    const words: WordsPart = {
      kind: 'words',
      title: 'Bits',
      unit: 'word',
      caption: 'One bit for each integer, from left to right. It is 1 for a key.',
      length: this.words.length,
      wordAt: (index) => this.wordAt(index),
    };
    return this.predecessors ? [words, this.tablePart(this.predecessors)] : [words];
  }

  check(): void {
    let count = 0;
    for (const word of this.words) {
      count += word === 0 ? 0 : positionsInWord(word).length;
    }
    invariant(count === this.size, 'size counts the set bits');
    let latest = NONE;
    for (let offset = 0; this.predecessors && offset < this.length; offset++) {
      invariant(this.predecessors[offset] === latest, 'the table holds each predecessor');
      latest = this.isSet(offset) ? offset : latest;
    }
  }

  /** Goes on from word `start`, in which the search has found `firstPosition`. */
  private scan(start: number, firstPosition: number, side: Side): number | undefined {
    const step = side === ABOVE ? 1 : -1;
    let index = start;
    let position = firstPosition;
    while (position === NONE) {
      this.observer?.({
        kind: 'probe',
        at: { unit: 'word', index },
        text: 'No bit is set on that side in this word.',
      });
      index += step;
      if (index < 0 || index === this.words.length) {
        return undefined;
      }
      position = extremeInWord(this.words[index], opposite(side));
    }
    const found = index * WORD_BITS + position;
    this.observer?.(this.bitProbe(found));
    return found;
  }

  /** The cells up to the next key all hold the same answer, so the gap ends where that changes. */
  private rewriteGapAfter(offset: number): void {
    const table = this.predecessors;
    if (!table || offset + 1 === this.length) {
      return;
    }
    const stale = table[offset + 1];
    const fresh = this.isSet(offset) ? offset : table[offset];
    let cell = offset + 1;
    while (cell < this.length && table[cell] === stale) {
      table[cell++] = fresh;
    }
    this.observer?.({
      kind: 'change',
      at: { unit: 'table cell', index: offset + 1 },
      what: `starts a run of ${cell - offset - 1} with a new predecessor`,
      text: this.describeGap(offset + 1, cell - 1, fresh),
    });
  }

  private describeGap(first: number, last: number, predecessor: number): string {
    const { universe } = this;
    const run = first === last ? '' : ` to ${universe.keyOf(last)}`;
    const answer = predecessor === NONE ? 'none' : universe.keyOf(predecessor);
    return `In the table, the predecessor of ${universe.keyOf(first)}${run} is now ${answer}.`;
  }

  private flipEvent(kind: 'write' | 'remove', offset: number): StructureEvent {
    const key = this.universe.keyOf(offset);
    const text = `${kind === 'write' ? 'Set' : 'Clear'} the bit of ${key}.`;
    return { kind, at: placeOf(offset), key, text };
  }

  private isSet(offset: number): boolean {
    return (this.words[offset >>> POSITION_BITS] & maskOf(offset & LAST_POSITION)) !== 0;
  }

  private flip(offset: number): void {
    this.words[offset >>> POSITION_BITS] ^= maskOf(offset & LAST_POSITION);
  }

  private bitProbe(offset: number): StructureEvent {
    const { bits, key } = this.fieldOf(offset);
    const text = `The bit of ${this.universe.keyOf(offset)} is ${bits}.`;
    return { kind: 'probe', at: placeOf(offset), key, text };
  }

  private fieldOf(offset: number): Field {
    return this.isSet(offset) ? { bits: '1', key: this.universe.keyOf(offset) } : { bits: '0' };
  }

  private wordAt(index: number): Word {
    const start = index * WORD_BITS;
    const length = Math.min(WORD_BITS, this.length);
    const fields = Array.from({ length }, (_, position) => this.fieldOf(start + position));
    return { label: `from ${this.universe.keyOf(start)}`, fields };
  }

  private tableCell(offset: number): Cell {
    return offset === NONE ? {} : { key: this.universe.keyOf(offset), isGuide: true };
  }

  private tablePart(table: Int32Array): ArrayPart {
    return {
      kind: 'array',
      title: 'Predecessor table',
      unit: 'table cell',
      caption: `The predecessor of each integer, starting with ${this.universe.first}.`,
      rows: [{ length: table.length, cellAt: (offset) => this.tableCell(table[offset]) }],
    };
  }
}

function placeOf(offset: number): Place {
  return { unit: 'word', index: offset >>> POSITION_BITS, cell: offset & LAST_POSITION };
}
