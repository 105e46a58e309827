// An array that reads as zeros without ever being cleared, after an exercise of Aho, Hopcroft and
// Ullman. A log lists the cells that were written, and each cell points into the log. Garbage
// cannot fake both halves of that, so a reset is one assignment. It takes twice the memory.
import { invariant, RefusalError } from '../core/errors';
import { canonicalKey, keysOfOneType, quoteKey, type Key } from '../core/key';
import type { ArrayRow, Cell, Layout } from '../core/layout';
import type { Observer } from '../core/observer';
import { checkOptions, DEFAULT_SEED, type BuildOptions, type OptionSpec } from '../core/options';
import { Random } from '../core/random';
import type { Figure, Stats, Structure } from '../core/structure';
import { isPosition, lengthFor, lengthOption, positionOf } from './positions';

export const LONGEST_LAZY_ARRAY = 16_777_216;

export interface LazyArrayOptions extends BuildOptions {
  length?: number;
  noise?: boolean;
}

export const lazyArrayOptions: readonly OptionSpec[] = [
  /* @__PURE__ */ lengthOption(LONGEST_LAZY_ARRAY),
  {
    name: 'noise',
    title: 'noise',
    description: 'Fill the memory with garbage first, as a machine that does not clear it would.',
    kind: 'boolean',
    default: true,
  },
];

/** Noise within the length is the worst kind: every pointer looks plausible. */
function fillWithNoise(memory: Float64Array | Int32Array, random: Random): void {
  for (let cell = 0; cell < memory.length; cell++) {
    memory[cell] = random.below(memory.length);
  }
}

export class LazyArray implements Structure {
  observer: Observer | undefined;
  readonly length: number;

  private readonly values: Float64Array;
  private readonly pointers: Int32Array;
  private readonly log: Int32Array;
  private logLength = 0;

  /** Writes 1, 2, 3, … to the cells that the keys name. */
  constructor(keys: Iterable<Key> = [], options: LazyArrayOptions = {}) {
    checkOptions(lazyArrayOptions, options);
    const list = keysOfOneType(keys);
    this.observer = options.observer;
    this.length = options.length ?? lengthFor(list, LONGEST_LAZY_ARRAY);
    this.values = new Float64Array(this.length);
    this.pointers = new Int32Array(this.length);
    this.log = new Int32Array(this.length);
    if (options.noise !== false) {
      const random = new Random(options.seed ?? DEFAULT_SEED);
      [this.values, this.pointers, this.log].forEach((memory) => fillWithNoise(memory, random));
    }
    options.onStage?.(() => this.layout());
    list.forEach((index, position) => this.write(index, position + 1));
  }

  /** The number of cells that were written. */
  get size(): number {
    return this.logLength;
  }

  /** Whether the cell was written. */
  has(index: Key): boolean {
    const key = canonicalKey(index);
    return isPosition(key, this.length) && this.isWritten(key, this.observer);
  }

  read(index: Key): number {
    const cell = positionOf(index, this.length);
    if (!this.isWritten(cell, this.observer)) {
      return 0;
    }
    this.observer?.({
      kind: 'probe',
      at: { unit: 'value', index: cell },
      text: `Value ${cell} is ${this.values[cell]}.`,
    });
    return this.values[cell];
  }

  write(index: Key, anyValue: Key): void {
    const cell = positionOf(index, this.length);
    const value = canonicalKey(anyValue);
    if (typeof value !== 'number') {
      throw new RefusalError(`A cell holds an integer below 2^53, and not ${quoteKey(value)}.`);
    }
    const isNew = !this.isWritten(cell, this.observer);
    this.values[cell] = value;
    this.observer?.({
      kind: 'change',
      at: { unit: 'value', index: cell },
      what: 'is written',
      text: `Write ${value} into cell ${cell}.`,
    });
    if (isNew) {
      this.addToLog(cell);
    }
  }

  reset(): void {
    this.logLength = 0;
    this.observer?.({
      kind: 'compute',
      name: 'length of the log',
      value: 0,
      text: 'Set the length of the log to 0, which turns every cell into garbage.',
    });
  }

  /** The cells that were written, in that order. */
  keys(): IterableIterator<Key> {
    return this.log.subarray(0, this.logLength).values();
  }

  stats(): Stats {
    return {
      bytes: this.values.byteLength + this.pointers.byteLength + this.log.byteLength,
      length: this.length,
    };
  }

  figures(): Figure[] {
    return [
      { label: 'cells', value: this.length },
      { label: 'written', value: this.logLength },
    ];
  }

  layout(): Layout {
    const rowOf = (label: string, unit: string, cellAt: (index: number) => Cell): ArrayRow => ({
      label,
      unit,
      length: this.length,
      cellAt,
    });
    const content =
      (items: ArrayLike<number>) =>
      (cell: number): Cell => ({
        note: String(items[cell]),
        isLive: this.isWritten(cell, undefined),
      });
    const entryAt = (entry: number): Cell =>
      entry < this.logLength ? { key: this.log[entry] } : { note: String(this.log[entry]) };
    return [
      {
        kind: 'array',
        title: 'Arrays',
        unit: 'value',
        caption:
          'Filled cells are real, and the others are garbage. A cell is real if the log entry that it points to points back.',
        rows: [
          rowOf('Values', 'value', content(this.values)),
          rowOf('Pointers into the log', 'pointer', content(this.pointers)),
          rowOf('Log of written cells', 'log entry', entryAt),
        ],
      },
    ];
  }

  check(): void {
    for (let entry = 0; entry < this.logLength; entry++) {
      invariant(
        this.pointers[this.log[entry]] === entry,
        'each cell in the log points to its entry',
      );
    }
  }

  private addToLog(cell: number): void {
    const entry = this.logLength++;
    this.log[entry] = cell;
    this.observer?.({
      kind: 'write',
      at: { unit: 'log entry', index: entry },
      key: cell,
      text: `Add cell ${cell} to the log, as entry ${entry}.`,
    });
    this.pointers[cell] = entry;
    this.observer?.({
      kind: 'change',
      at: { unit: 'pointer', index: cell },
      what: 'is set',
      text: `Point cell ${cell} to log entry ${entry}, which makes its value real.`,
    });
  }

  private isWritten(cell: number, observer: Observer | undefined): boolean {
    const entry = this.pointers[cell];
    const isInLog = entry < this.logLength;
    observer?.({
      kind: 'probe',
      at: { unit: 'pointer', index: cell },
      text: `Cell ${cell} points to log entry ${entry}${isInLog ? '' : ', past the end: it is garbage'}.`,
    });
    const pointsBack = isInLog && this.log[entry] === cell;
    if (isInLog) {
      observer?.({
        kind: 'probe',
        at: { unit: 'log entry', index: entry },
        text: `That entry names cell ${this.log[entry]}, so the pointer is ${pointsBack ? 'real' : 'garbage'}.`,
      });
    }
    return pointsBack;
  }
}
