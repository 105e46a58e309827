// The whole set in one long word. A lookup is a multiplication, an XOR, a subtraction and an AND,
// however many keys there are (after Paul and Simon, 1980). That is constant time only on a
// machine whose words are as long as the set: here each operation takes time in its length.
import { invariant } from '../../core/errors';
import type { Key } from '../../core/key';
import type { Layout } from '../../core/layout';
import type { Place } from '../../core/observer';
import { checkOptions } from '../../core/options';
import { compareKeys } from '../../core/order';
import type { Figure, Stats } from '../../core/structure';
import type { Capacity } from '../capacity';
import { IntegerSet, refuseValues, type IntegerSetOptions } from '../integer-set';
import { ABOVE, BELOW, WideStore, type Bound, type Side } from '../store';
import { WIDEST_UNIVERSE_BITS, wideUniverseOptions } from '../universe';
import { NO_FIELD, PackedWord, WordFormat } from './packed-word';

const LONGEST_WORD_BITS = 65_536;
const BITS_PER_BYTE = 8;
const THE_WORD: Place = { unit: 'word', index: 0 };

export const packedSetCapacity: Capacity = {
  name: 'A packed set',
  maxBits: WIDEST_UNIVERSE_BITS,
  maxKeys: (bits) => Math.floor(LONGEST_WORD_BITS / (bits + 1)),
};

export class PackedSet extends IntegerSet {
  constructor(keys: Iterable<Key> = [], options: IntegerSetOptions = {}) {
    checkOptions(wideUniverseOptions, options);
    refuseValues(packedSetCapacity, options);
    super(keys, options, packedSetCapacity, (setting) => new OneWordStore(setting));
  }
}

class OneWordStore extends WideStore {
  /** Every query does the same, and an observed one spells out the whole word. */
  override readonly sampleSize = 1;
  private readonly format = new WordFormat(this, packedSetCapacity.maxKeys(this.universe.bits));
  private readonly word = new PackedWord(this.format);

  override load(offsets: bigint[]): void {
    offsets.sort(compareKeys);
    if (offsets.length > 1) {
      const text = 'Sort the keys, so that each can be appended to the word.';
      this.observer?.({ kind: 'select', at: THE_WORD, text });
    }
    offsets.forEach((offset) => this.put(this.size, offset));
  }

  has(offset: bigint): boolean {
    return this.find(offset) !== NO_FIELD;
  }

  insert(offset: bigint): boolean {
    const rank = this.word.rank(offset);
    if (this.read(rank - 1, 'The sentinels that survive count the keys up to it.') === offset) {
      return false;
    }
    this.put(rank, offset);
    return true;
  }

  delete(offset: bigint): boolean {
    const field = this.find(offset);
    if (field === NO_FIELD) {
      return false;
    }
    this.word.removeAt(field);
    this.size--;
    const key = this.universe.keyOf(offset);
    this.observer?.({
      kind: 'remove',
      at: THE_WORD,
      key,
      text: `Cut the field of ${key} out of the word, and close the gap.`,
    });
    return true;
  }

  neighbour(offset: bigint, side: Side): bigint | undefined {
    const rank = this.word.rank(offset);
    const isHeld = rank > 0 && this.word.at(rank - 1) === offset;
    const smallerKeys = isHeld ? rank - 1 : rank;
    const field = side === ABOVE ? rank : smallerKeys - 1;
    return this.read(field, 'The rank tells which field holds the neighbour, if any.');
  }

  extreme(side: Side): bigint | undefined {
    return this.read(side === BELOW ? 0 : this.size - 1, 'The fields are in order.');
  }

  probeBound(): Bound {
    return { label: 'one word', value: 1 };
  }

  stats(): Stats {
    const wordBits = this.size * this.format.fieldBits;
    // Beside the word stands the constant for its multiplication, at the greatest length.
    const constantBits = packedSetCapacity.maxKeys(this.universe.bits) * this.format.fieldBits;
    return { bytes: Math.ceil((wordBits + constantBits) / BITS_PER_BYTE), wordBits };
  }

  override figures(): Figure[] {
    return [{ label: 'bits in the word', value: this.stats().wordBits }];
  }

  layout(): Layout {
    return [
      {
        kind: 'words',
        title: 'The word',
        unit: THE_WORD.unit,
        caption: 'Each key has a field, behind a sentinel bit that catches a borrow.',
        length: 1,
        wordAt: () => this.word.describe('keys'),
      },
    ];
  }

  check(): void {
    invariant(this.word.isClean(), 'the sentinels are 0');
    this.checkOrder(this.word.offsets());
  }

  private put(field: number, offset: bigint): void {
    this.word.insertAt(field, offset);
    this.size++;
    if (this.observer) {
      const key = this.universe.keyOf(offset);
      const text =
        field === this.size - 1
          ? `Shift the word left by one field, and put ${key} at its end.`
          : `Shift the smaller keys left by one field, and put ${key} in the gap.`;
      this.observer({ kind: 'write', at: { ...THE_WORD, cell: field }, key, text });
    }
  }

  private find(offset: bigint): number {
    const field = this.word.find(offset);
    const isFound = field !== NO_FIELD;
    this.read(field, isFound ? 'A sentinel survives: its field matches.' : 'No sentinel survives.');
    return field;
  }

  private read(field: number, text: string): bigint | undefined {
    if (this.observer) {
      this.word.reportProbe(THE_WORD, field, text);
    }
    if (field < 0 || field >= this.size) {
      return undefined;
    }
    this.observer?.(this.word.bitRangeEvent(field));
    return this.word.at(field);
  }
}
