// Counting in binary. One increment can flip every bit, yet the mean is under 2: setting a bit
// leaves a coin on it, which pays for clearing it.
import { CostLedger } from '../core/cost-ledger';
import { invariant } from '../core/errors';
import { canonicalKey, keysOfOneType, type Key } from '../core/key';
import type { Layout, Word } from '../core/layout';
import type { Observer } from '../core/observer';
import { checkOptions, type BuildOptions } from '../core/options';
import type { Figure, Stats, Structure } from '../core/structure';

/** As many as a number can count exactly. */
const BITS = 53;
const FEWEST_BITS_SHOWN = 4;
const BOUND = { label: 'at most', value: 2 };

export class BinaryCounter implements Structure {
  observer: Observer | undefined;

  /** The lowest first. */
  private readonly bits = new Uint8Array(BITS);
  private readonly ledger = new CostLedger();
  private coins = 0;
  /** The bits to show. It grows before the carry that needs it. */
  private width = FEWEST_BITS_SHOWN;

  /** Counts the keys: one increment for each. */
  constructor(keys: Iterable<Key> = [], options: BuildOptions = {}) {
    checkOptions([], options);
    this.observer = options.observer;
    options.onStage?.(() => this.layout());
    keysOfOneType(keys)
      .map(canonicalKey)
      .forEach(() => this.increment());
  }

  /** The value of the counter. */
  get size(): number {
    return this.ledger.operations;
  }

  increment(): number {
    if (this.size + 1 === 2 ** this.width) {
      this.width++;
    }
    const { width } = this;
    this.observer?.({
      kind: 'word',
      word: this.word('before'),
      text: `Add 1 to ${this.size}.`,
    });
    let position = 0;
    for (; this.bits[position] === 1; position++) {
      this.bits[position] = 0;
      this.observer?.({
        kind: 'change',
        at: { unit: 'word', index: 0, cell: width - 1 - position },
        what: 'is cleared',
        text: `Bit ${position} was 1: clear it and carry, which its coin pays for.`,
      });
    }
    this.bits[position] = 1;
    this.observer?.({
      kind: 'change',
      at: { unit: 'word', index: 0, cell: width - 1 - position },
      what: 'is set',
      text: `Bit ${position} was 0: set it, and leave a coin on it.`,
    });
    const flips = position + 1;
    this.coins += BOUND.value - flips;
    this.ledger.record(flips, this.coins);
    return this.size;
  }

  /** Whether the bit at this position is set. */
  has(position: Key): boolean {
    const key = canonicalKey(position);
    return typeof key === 'number' && this.bits[key] === 1;
  }

  stats(): Stats {
    return {
      bytes: BITS,
      flips: this.ledger.totalCost,
      meanFlips: this.ledger.meanCost,
      coins: this.coins,
    };
  }

  figures(): Figure[] {
    return [
      { label: 'value', value: this.size },
      { label: 'flips an increment', value: this.ledger.meanCost, beside: BOUND },
      { label: 'most at once', value: this.ledger.peakCost },
      { label: 'coins', value: this.coins },
    ];
  }

  layout(): Layout {
    const wordAt = (): Word => this.word('counter');
    return [
      {
        kind: 'words',
        title: 'Bits',
        unit: 'word',
        caption: 'Each set bit has a coin (●) on it.',
        length: 1,
        wordAt,
      },
      {
        kind: 'cost',
        title: 'Cost',
        unit: 'increment',
        caption: 'An increment pays 2 coins, and each flip costs 1.',
        ledger: this.ledger,
        costName: 'flips',
        creditName: 'coins',
        bound: BOUND,
      },
    ];
  }

  check(): void {
    invariant(
      this.bits.reduceRight((value, bit) => 2 * value + bit, 0) === this.size,
      'the bits spell the count',
    );
    invariant(
      this.bits.filter((bit) => bit === 1).length === this.coins,
      'there is a coin for each set bit',
    );
  }

  private word(label: string): Word {
    const bits = Array.from(this.bits.subarray(0, this.width)).reverse();
    return {
      label,
      fields: bits.map((bit) => ({ bits: String(bit), note: bit === 1 ? '●' : ' ' })),
    };
  }
}
