// The binary heap of Williams: a complete tree in an array, with each key at most its children.
// The smallest is on top, a push or a pop follows one path, and popping everything sorts.
import { bitLength } from '../core/bits';
import { invariant, RefusalError } from '../core/errors';
import { canonicalKey, keysOfOneType, quoteKey, type Key } from '../core/key';
import { KeyTypeGuard } from '../core/key-cells';
import type { Cell, Layout, TreeNode } from '../core/layout';
import type { Observer } from '../core/observer';
import { checkOptions, type BuildOptions, type OptionSpec } from '../core/options';
import { compareKeys } from '../core/order';
import type { Figure, Stats, Structure } from '../core/structure';
import { pairsAmong } from '../hash-functions/spread';

export interface BinaryHeapOptions extends BuildOptions {
  sort?: 'heapsort' | 'bubblesort';
}

export const binaryHeapOptions: readonly OptionSpec[] = [
  {
    name: 'sort',
    title: 'sort by',
    description: 'How the operation sort works. Bubblesort is the baseline.',
    kind: 'choice',
    choices: ['heapsort', 'bubblesort'],
    default: 'heapsort',
  },
];

const MOST_KEYS_TO_BUBBLE = 20_000;
const BYTES_PER_KEY = 8;

const parentOf = (cell: number): number => (cell - 1) >> 1;

export class BinaryHeap implements Structure {
  observer: Observer | undefined;

  private readonly cells: Key[];
  private readonly keyType: KeyTypeGuard;
  private readonly bubbles: boolean;
  private readonly buildComparisons: number;
  private comparisons = 0;
  private latestSort: { keys: number; comparisons: number } | undefined;

  /** Keeps repeats. It builds from the bottom up, as Floyd did, in fewer than 2n comparisons. */
  constructor(keys: Iterable<Key> = [], options: BinaryHeapOptions = {}) {
    checkOptions(binaryHeapOptions, options);
    this.observer = options.observer;
    this.cells = keysOfOneType(keys).map(canonicalKey);
    this.keyType = new KeyTypeGuard(this.cells[0]);
    this.bubbles = options.sort === 'bubblesort';
    for (let cell = parentOf(this.size - 1); cell >= 0; cell--) {
      this.sink(cell, this.size);
    }
    this.buildComparisons = this.comparisons;
  }

  get size(): number {
    return this.cells.length;
  }

  push(anyKey: Key): void {
    const key = canonicalKey(anyKey);
    this.keyType.admit(key, this.size);
    let cell = this.cells.push(key) - 1;
    this.observer?.({ kind: 'write', at: { unit: 'cell', index: cell }, key });
    for (; cell > 0 && this.isSmaller(cell, parentOf(cell)); cell = parentOf(cell)) {
      this.swap(cell, parentOf(cell));
    }
  }

  pop(): Key | undefined {
    const smallest = this.peek();
    if (this.size > 1) {
      this.swap(this.size - 1, 0);
    }
    this.cells.pop();
    this.sink(0, this.size);
    return smallest;
  }

  peek(): Key | undefined {
    this.observer?.({ kind: 'probe', at: { unit: 'cell', index: 0 }, key: this.cells.at(0) });
    return this.cells.at(0);
  }

  /** Sorts the array in place. An array in rising order is still a heap. */
  sort(): Key[] {
    const before = this.comparisons;
    if (this.bubbles) {
      this.bubblesort();
    } else {
      this.heapsort();
    }
    this.latestSort = { keys: this.size, comparisons: this.comparisons - before };
    return [...this.cells];
  }

  /** By a scan. An observer is shown the way from the top to the key. */
  has(key: Key): boolean {
    const found = this.cells.indexOf(canonicalKey(key));
    for (let levelsUp = bitLength(found + 1) - 1; this.observer && levelsUp >= 0; levelsUp--) {
      const index = ((found + 1) >>> levelsUp) - 1;
      this.observer({
        kind: 'select',
        at: { unit: 'cell', index },
        text: `Cell ${index} holds ${quoteKey(this.cells[index])}.`,
      });
    }
    return found >= 0;
  }

  keys(): IterableIterator<Key> {
    return this.cells.values();
  }

  stats(): Stats {
    const { comparisons, buildComparisons } = this;
    return {
      bytes: BYTES_PER_KEY * this.size,
      comparisons,
      buildComparisons,
      sortComparisons: this.latestSort?.comparisons ?? 0,
    };
  }

  figures(): Figure[] {
    const { latestSort } = this;
    const sorting = latestSort && {
      label: 'to sort',
      value: latestSort.comparisons,
      beside: { label: 'n(n − 1)/2 =', value: pairsAmong(latestSort.keys) },
    };
    return [
      { label: 'height', value: Math.max(0, bitLength(this.size) - 1) },
      { label: 'comparisons to build', value: this.buildComparisons },
      ...(sorting ? [sorting] : []),
    ];
  }

  layout(): Layout {
    const cellAt = (cell: number): Cell => ({ key: this.cells[cell] });
    const nodeAt = (cell: number): TreeNode => ({
      cells: [cellAt(cell)],
      children: [2 * cell + 1, 2 * cell + 2].map((child) =>
        child < this.size ? child : undefined,
      ),
    });
    return [
      {
        kind: 'tree',
        title: 'Tree',
        unit: 'cell',
        caption: 'No key is larger than its children.',
        roots: this.size > 0 ? [0] : [],
        nodeAt,
      },
      {
        kind: 'array',
        title: 'Array',
        unit: 'cell',
        caption: 'The children of cell i are 2i + 1 and 2i + 2.',
        rows: [{ length: this.size, cellAt }],
      },
    ];
  }

  check(): void {
    for (let cell = 1; cell < this.size; cell++) {
      invariant(
        compareKeys(this.cells[parentOf(cell)], this.cells[cell]) <= 0,
        'no key is larger than its child',
      );
    }
  }

  /** Each smallest key goes to the end of the shrinking heap, which leaves them in falling order. */
  private heapsort(): void {
    for (let end = this.size - 1; end > 0; end--) {
      this.swap(0, end);
      this.sink(0, end);
    }
    this.cells.reverse();
  }

  private bubblesort(): void {
    if (this.size > MOST_KEYS_TO_BUBBLE) {
      throw new RefusalError(
        `Bubblesort takes quadratic time and is limited to ${MOST_KEYS_TO_BUBBLE} keys. Use heapsort.`,
      );
    }
    for (let end = this.size - 1; end > 0; end--) {
      for (let cell = 0; cell < end; cell++) {
        if (this.isSmaller(cell + 1, cell)) {
          this.swap(cell, cell + 1);
        }
      }
    }
  }

  private sink(start: number, end: number): void {
    for (let cell = start, left = 2 * cell + 1; left < end; left = 2 * cell + 1) {
      const child = left + 1 < end && this.isSmaller(left + 1, left) ? left + 1 : left;
      if (!this.isSmaller(child, cell)) {
        return;
      }
      this.swap(cell, child);
      cell = child;
    }
  }

  private isSmaller(cell: number, other: number): boolean {
    const isSmaller = compareKeys(this.cells[cell], this.cells[other]) < 0;
    this.comparisons++;
    this.observer?.({
      kind: 'probe',
      at: { unit: 'cell', index: other },
      key: this.cells[other],
      text: `${quoteKey(this.cells[cell])} ${isSmaller ? '<' : '≥'} ${quoteKey(this.cells[other])}.`,
    });
    return isSmaller;
  }

  private swap(from: number, to: number): void {
    const key = this.cells[from];
    this.cells[from] = this.cells[to];
    this.cells[to] = key;
    this.observer?.({
      kind: 'move',
      from: { unit: 'cell', index: from },
      at: { unit: 'cell', index: to },
      key,
      text: `Swap ${quoteKey(key)} and ${quoteKey(this.cells[from])}.`,
    });
  }
}
