// Sorted keys side by side in one word, each behind a sentinel bit that catches a borrow. One
// subtraction then compares a key with all of them (Paul and Simon, 1980; Fredman and Willard,
// 1993). The word is a bigint: the number of operations is constant, their time is not.
import type { Field, Word } from '../../core/layout';
import type { Place, StructureEvent } from '../../core/observer';
import type { Store } from '../store';

export const NO_FIELD = -1;

/** The constants that all words of one structure share. */
export class WordFormat {
  readonly fieldBits: number;
  readonly keyBits: bigint;
  readonly keyMask: bigint;
  private readonly allOnes: bigint;

  constructor(
    readonly store: Store<bigint>,
    private readonly maxFields: number,
  ) {
    this.fieldBits = store.universe.bits + 1;
    this.keyBits = BigInt(store.universe.bits);
    this.keyMask = (1n << this.keyBits) - 1n;
    this.allOnes = this.maskOf(maxFields) / this.maskOf(1);
  }

  bitsOf(fieldCount: number): bigint {
    return BigInt(fieldCount * this.fieldBits);
  }

  maskOf(fieldCount: number): bigint {
    return (1n << this.bitsOf(fieldCount)) - 1n;
  }

  /** A word with 1 in each field. A multiplication by it copies a key, or adds up fields. */
  ones(fieldCount: number): bigint {
    return this.allOnes >> this.bitsOf(this.maxFields - fieldCount);
  }
}

/** Where a word is kept. */
export interface WordSlot {
  bits: bigint;
  /** Of its fields. */
  count: number;
}

/** Fields are counted from the left, where the smallest key is. */
export class PackedWord {
  constructor(
    private readonly format: WordFormat,
    private readonly slot: WordSlot = { bits: 0n, count: 0 },
  ) {}

  get count(): number {
    return this.slot.count;
  }

  at(field: number): bigint {
    return (this.slot.bits >> this.format.bitsOf(this.count - 1 - field)) & this.format.keyMask;
  }

  offsets(): bigint[] {
    return Array.from({ length: this.count }, (_, field) => this.at(field));
  }

  /** The field that equals `offset`, or NO_FIELD. Only a zero takes no borrow from its sentinel. */
  find(offset: bigint): number {
    const { format, count } = this;
    const ones = format.ones(count);
    const sentinels = ones << format.keyBits;
    const copies = offset * ones;
    const differences = copies ^ this.slot.bits;
    const borrowed = sentinels - differences;
    const matches = borrowed & sentinels;
    const field = matches === 0n ? NO_FIELD : this.fieldOfSentinel(matches);
    if (format.store.observer) {
      this.reportRows(field, [
        ['x × 0…01', copies],
        ['xor keys', differences],
        ['sentinels − that', borrowed],
        ['and sentinels', matches],
      ]);
    }
    return field;
  }

  /** How many keys are at most `offset`. The sentinels of just those survive the subtraction. */
  rank(offset: bigint): number {
    const { format, count } = this;
    const ones = format.ones(count);
    const sentinels = ones << format.keyBits;
    const copies = offset * ones;
    const guarded = copies | sentinels;
    const borrowed = guarded - this.slot.bits;
    const survivors = borrowed & sentinels;
    const flags = survivors >> format.keyBits;
    const sums = flags * ones;
    const rank = this.leftmostField(sums);
    if (format.store.observer) {
      this.reportRows(rank - 1, [
        ['x × 0…01', copies],
        ['or sentinels', guarded],
        ['− keys', borrowed],
        ['and sentinels', survivors],
        ['shift right', flags],
      ]);
      this.reportSums(sums, rank);
    }
    return rank;
  }

  insertAt(field: number, offset: bigint): void {
    const right = this.splitOff(field);
    this.slot.bits = (this.slot.bits << this.format.bitsOf(1)) | offset;
    this.slot.count++;
    this.append(right);
  }

  removeAt(field: number): bigint {
    const right = this.splitOff(field + 1);
    const removed = this.splitOff(field);
    this.append(right);
    return removed.slot.bits;
  }

  /** Returns the key that was there. */
  replaceAt(field: number, offset: bigint): bigint {
    const old = this.at(field);
    this.slot.bits ^= (old ^ offset) << this.format.bitsOf(this.count - 1 - field);
    return old;
  }

  /** Moves the fields from `field` on into a new word. */
  splitOff(field: number): PackedWord {
    const right = new PackedWord(this.format);
    right.slot.count = this.count - field;
    right.slot.bits = this.slot.bits & this.format.maskOf(right.count);
    this.slot.bits >>= this.format.bitsOf(right.count);
    this.slot.count = field;
    return right;
  }

  append(right: PackedWord): void {
    this.slot.bits = (this.slot.bits << this.format.bitsOf(right.count)) | right.slot.bits;
    this.slot.count += right.count;
  }

  /** No sentinel is set, and no bit beyond the fields. */
  isClean(): boolean {
    const keyBitsOnly = this.format.ones(this.count) * this.format.keyMask;
    return (this.slot.bits & keyBitsOnly) === this.slot.bits;
  }

  describe(label: string, marked = NO_FIELD): Word {
    const { universe } = this.format.store;
    const fields = this.fieldsOf(this.slot.bits, marked);
    return {
      label,
      fields: fields.map((field) => ({ ...field, key: universe.keyOf(BigInt(`0b${field.bits}`)) })),
    };
  }

  /** Reports the read of this word, which is at `place`, and the field that it ends on. */
  reportProbe(place: Place, field: number, text: string): void {
    const { observer, universe } = this.format.store;
    if (field < 0 || field >= this.count) {
      observer?.({ kind: 'probe', at: place, text });
      return;
    }
    const key = universe.keyOf(this.at(field));
    observer?.({ kind: 'probe', at: { ...place, cell: field }, key, text });
  }

  /** Where a field's key stands in the word. Bit 0 is the least significant. */
  bitRangeEvent(field: number): StructureEvent {
    const lowest = (this.count - 1 - field) * this.format.fieldBits;
    const highest = lowest + Number(this.format.keyBits) - 1;
    const value = `${lowest}–${highest}`;
    const key = this.format.store.universe.keyOf(this.at(field));
    return { kind: 'compute', name: 'bits', value, text: `Bits ${value} of the word hold ${key}.` };
  }

  private leftmostField(word: bigint): number {
    const fields = word & this.format.maskOf(this.count);
    return Number(fields >> this.format.bitsOf(Math.max(0, this.count - 1)));
  }

  /** The field of the only sentinel that is set in `word`. */
  private fieldOfSentinel(word: bigint): number {
    const ones = this.format.ones(this.count);
    const fromThereToTheRight = (word - 1n) & ones;
    return this.count - this.leftmostField(fromThereToTheRight * ones);
  }

  private reportRows(marked: number, rows: [label: string, bits: bigint][]): void {
    if (this.count === 0) {
      return;
    }
    const { observer } = this.format.store;
    observer?.({ kind: 'word', word: this.describe('keys', marked) });
    for (const [label, bits] of rows) {
      observer?.({ kind: 'word', word: { label, fields: this.fieldsOf(bits, marked) } });
    }
  }

  private reportSums(sums: bigint, rank: number): void {
    if (this.count === 0) {
      return;
    }
    const fields = this.fieldsOf(sums & this.format.maskOf(this.count), 0);
    // A sum may use the whole field.
    fields.forEach((field) => (field.hasSentinel = false));
    fields[0].note = `rank ${rank}`;
    this.format.store.observer?.({ kind: 'word', word: { label: 'sum: × 0…01', fields } });
  }

  private fieldsOf(word: bigint, marked: number): Field[] {
    const { fieldBits } = this.format;
    const digits = word.toString(2).padStart(this.count * fieldBits, '0');
    return Array.from({ length: this.count }, (_, field) => ({
      bits: digits.slice(field * fieldBits, (field + 1) * fieldBits),
      hasSentinel: true,
      isMarked: field === marked,
    }));
  }
}
