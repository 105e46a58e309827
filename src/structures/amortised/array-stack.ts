// A stack in an array that doubles when it is full. When to halve it is the lesson of amortised
// analysis: at half, a push and a pop can copy everything by turns; at a quarter, no sequence
// costs more than 3 an operation.
import { CostLedger } from '../core/cost-ledger';
import { invariant } from '../core/errors';
import { canonicalKey, keysOfOneType, quoteKey, type Key } from '../core/key';
import { KeyCells, KeyTypeGuard } from '../core/key-cells';
import type { ArrayRow, Cell, Layout } from '../core/layout';
import type { Observer, StructureEvent } from '../core/observer';
import { checkOptions, type BuildOptions, type OptionSpec } from '../core/options';
import type { Figure, Stats, Structure } from '../core/structure';

/** The array halves when the keys fill just this share of it. */
const SHRINK_AT = { never: -1, half: 1 / 2, quarter: 1 / 4 };

export interface ArrayStackOptions extends BuildOptions {
  shrink?: keyof typeof SHRINK_AT;
}

export const arrayStackOptions: readonly OptionSpec[] = [
  {
    name: 'shrink',
    title: 'shrink at',
    description: 'How empty the array must be for it to halve.',
    kind: 'choice',
    choices: /* @__PURE__ */ Object.keys(SHRINK_AT),
    default: 'quarter',
  },
];

/** What each operation pays into the account. */
const PUSH_FEE = 3;
const POP_FEE = 2;

const OLD_CELL = 'old cell';

export class ArrayStack implements Structure {
  observer: Observer | undefined;

  private readonly shrink: keyof typeof SHRINK_AT;
  private readonly keyType = new KeyTypeGuard(undefined);
  private readonly byAccount = new CostLedger();
  private readonly byPotential = new CostLedger();
  private cells = new KeyCells(1);
  /** The array that is being copied, during a resize. */
  private oldCells: KeyCells | undefined = undefined;
  private count = 0;
  private account = 0;

  /** Pushes the keys in order, repeats included. */
  constructor(keys: Iterable<Key> = [], options: ArrayStackOptions = {}) {
    checkOptions(arrayStackOptions, options);
    this.observer = options.observer;
    this.shrink = options.shrink ?? 'quarter';
    options.onStage?.(() => this.layout());
    keysOfOneType(keys).forEach((key) => this.push(key));
  }

  get size(): number {
    return this.count;
  }

  push(anyKey: Key): void {
    const key = canonicalKey(anyKey);
    this.keyType.admit(key, this.count);
    const copies = this.count === this.cells.length ? this.resize(2 * this.cells.length) : 0;
    const index = this.count++;
    this.cells.put(index, key);
    this.observer?.({ kind: 'write', at: { unit: 'cell', index }, key });
    this.book(1 + copies, PUSH_FEE);
  }

  pop(): Key | undefined {
    const key = this.cells.keyAt(Math.max(0, this.count - 1));
    if (key !== undefined) {
      this.cells.clear(--this.count);
      this.observer?.({ kind: 'remove', at: { unit: 'cell', index: this.count }, key });
      const isDue = this.count > 0 && this.count <= SHRINK_AT[this.shrink] * this.cells.length;
      this.book(1 + (isDue ? this.resize(this.cells.length / 2) : 0), POP_FEE);
    }
    return key;
  }

  peek(): Key | undefined {
    const index = Math.max(0, this.count - 1);
    this.observer?.({ kind: 'probe', at: { unit: 'cell', index }, key: this.cells.keyAt(index) });
    return this.cells.keyAt(index);
  }

  /** By a scan from the top. */
  has(anyKey: Key): boolean {
    const key = canonicalKey(anyKey);
    for (let index = this.count - 1; index >= 0; index--) {
      if (this.cells.holds(index, key)) {
        this.observer?.({
          kind: 'select',
          at: { unit: 'cell', index },
          text: `It lies in cell ${index}, under ${this.count - 1 - index} others.`,
        });
        return true;
      }
    }
    return false;
  }

  /** From the bottom up. */
  keys(): IterableIterator<Key> {
    return this.cells.keys();
  }

  stats(): Stats {
    const { operations, totalCost, meanCost } = this.byAccount;
    const { bytes, length: cells } = this.cells;
    return {
      bytes,
      cells,
      operations,
      totalCost,
      meanCost,
      account: this.account,
      potential: this.potential,
    };
  }

  figures(): Figure[] {
    return [
      { label: 'load', value: this.count / this.cells.length, isShare: true },
      { label: 'mean cost', value: this.byAccount.meanCost, beside: this.bound },
      { label: 'account', value: this.account },
      { label: 'potential', value: this.potential },
    ];
  }

  layout(): Layout {
    const cost = {
      kind: 'cost',
      unit: 'operation',
      costName: 'writes',
      bound: this.bound,
    } as const;
    return [
      {
        kind: 'array',
        title: 'Array',
        unit: 'cell',
        caption: 'The stack grows to the right.',
        rows: this.rows(),
      },
      {
        ...cost,
        title: 'Account',
        caption: `A push pays ${PUSH_FEE} and a pop ${POP_FEE}, and each write costs 1.`,
        ledger: this.byAccount,
        creditName: 'account',
      },
      {
        ...cost,
        title: 'Potential',
        caption: 'The potential |2·keys − cells| rises until it can pay for a copy.',
        ledger: this.byPotential,
        creditName: 'potential',
      },
    ];
  }

  check(): void {
    invariant([...this.keys()].length === this.count, 'the array holds the keys and nothing else');
    invariant(this.count === 0 || !this.cells.isEmpty(this.count - 1), 'the top is a key');
    invariant(this.shrink === 'half' || this.account >= 0, 'the account is never overdrawn');
  }

  private get potential(): number {
    return Math.abs(2 * this.count - this.cells.length);
  }

  private get bound(): Figure['beside'] {
    return this.shrink === 'half' ? undefined : { label: 'at most', value: PUSH_FEE };
  }

  /** Returns the number of keys copied. */
  private resize(size: number): number {
    const old = this.cells;
    this.oldCells = old;
    this.cells = new KeyCells(size);
    this.observer?.({ kind: 'rehash', reason: 'resize', size, text: this.describeResize(old) });
    for (let index = 0; index < this.count; index++) {
      this.cells.copyFrom(old, index, index);
      this.observer?.(copyEvent(old.keyAt(index) as Key, index));
    }
    this.oldCells = undefined;
    return this.count;
  }

  private describeResize(old: KeyCells): string {
    const { length } = this.cells;
    const share = this.shrink === 'half' ? 'half' : 'a quarter';
    return length > old.length
      ? `The array is full, so make one of twice the size, with ${length} cells.`
      : `The array is only ${share} full, so make one of half the size.`;
  }

  private rows(): ArrayRow[] {
    const { cells, oldCells } = this;
    const cellAt = (index: number): Cell => ({
      key: cells.keyAt(index),
      note: index === this.count - 1 && !cells.isEmpty(index) ? 'top' : undefined,
    });
    if (!oldCells) {
      return [{ length: cells.length, cellAt }];
    }
    const oldCellAt = (index: number): Cell => ({
      key: oldCells.keyAt(index),
      isGuide: index < this.count && !cells.isEmpty(index),
    });
    return [
      { label: 'new array', length: cells.length, cellAt },
      { label: 'old array', unit: OLD_CELL, length: oldCells.length, cellAt: oldCellAt },
    ];
  }

  private book(cost: number, fee: number): void {
    this.account += fee - cost;
    this.byAccount.record(cost, this.account);
    this.byPotential.record(cost, this.potential);
  }
}

function copyEvent(key: Key, index: number): StructureEvent {
  const text = `Copy ${quoteKey(key)} into the new array.`;
  return { kind: 'move', from: { unit: OLD_CELL, index }, at: { unit: 'cell', index }, key, text };
}
