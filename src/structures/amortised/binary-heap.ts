// The binary heap of Williams: a complete tree in an array, with each key at most its children.
// The smallest is on top, a push or a pop follows one path, and popping everything sorts.
// With the largest on top, every comparison is turned round.
import { bitLength } from '../core/bits';
import { invariant, RefusalError } from '../core/errors';
import { canonicalKey, keysOfOneType, quoteKey, type Key } from '../core/key';
import { KeyTypeGuard } from '../core/key-cells';
import { KeyRow } from '../core/key-row';
import type { Layout } from '../core/layout';
import type { Observer } from '../core/observer';
import { checkOptions } from '../core/options';
import { compareKeys } from '../core/order';
import type { Figure, Stats, Structure } from '../core/structure';
import { pairsAmong } from '../hash-functions/spread';
import { binaryHeapOptions, type BinaryHeapOptions } from './heap-options';
import { cannotSink, describeComparison, heapLayout, type Comparison, type Top } from './heap-view';

const MOST_KEYS_TO_BUBBLE = 20_000;

const parentOf = (cell: number): number => (cell - 1) >> 1;

export class BinaryHeap implements Structure {
  observer: Observer | undefined;

  private readonly cells: KeyRow;
  private readonly keyType: KeyTypeGuard;
  private readonly top: Top;
  private readonly bubbles: boolean;
  private readonly buildComparisons: number;
  private comparisons = 0;
  /** During a heapsort, how many keys at the end have left the heap. */
  private sortedCount = 0;
  private latestSort: { keys: number; comparisons: number } | undefined;

  /** Keeps repeats. */
  constructor(keys: Iterable<Key> = [], options: BinaryHeapOptions = {}) {
    checkOptions(binaryHeapOptions, options);
    this.observer = options.observer;
    const list = keysOfOneType(keys).map(canonicalKey);
    this.cells = new KeyRow(options.build === 'pushes' ? [] : list);
    this.keyType = new KeyTypeGuard(list[0]);
    this.top = options.top ?? 'smallest';
    this.bubbles = options.sort === 'bubblesort';
    options.onStage?.(() => this.layout());
    if (options.build === 'pushes') {
      list.forEach((key) => this.push(key));
    } else {
      this.heapify();
    }
    this.buildComparisons = this.comparisons;
  }

  get size(): number {
    return this.cells.length;
  }

  push(anyKey: Key): void {
    const key = canonicalKey(anyKey);
    this.keyType.admit(key, this.size);
    const cell = this.size;
    this.cells.push(key);
    this.observer?.({
      kind: 'write',
      at: { unit: 'cell', index: cell },
      key,
      text: `Put ${quoteKey(key)} in the first free cell, ${cell}.`,
    });
    this.rise(cell);
  }

  /**
   * Puts `better` in the place of `key`, and lets it rise: decrease-key in a min-heap, and
   * increase-key in a max-heap. The key is found by a scan. False if it is not there.
   */
  decreaseKey(key: Key, better: Key): boolean {
    const [old, replacement] = keysOfOneType([key, better]).map(canonicalKey);
    const cell = this.cells.indexOf(old);
    if (cell < 0) {
      return false;
    }
    if (this.ranksAbove(old, replacement)) {
      throw cannotSink(old, replacement, this.top);
    }
    this.cells.set(cell, replacement);
    this.observer?.({
      kind: 'write',
      at: { unit: 'cell', index: cell },
      key: replacement,
      text: `Replace ${quoteKey(old)} in cell ${cell} by ${quoteKey(replacement)}.`,
    });
    this.rise(cell);
    return true;
  }

  pop(): Key | undefined {
    const key = this.peek();
    if (key === undefined) {
      return undefined;
    }
    const last = this.cells.pop();
    if (this.size > 0) {
      this.cells.set(0, last);
    }
    this.observer?.({
      kind: 'remove',
      at: { unit: 'cell', index: 0 },
      key,
      text: `Take ${quoteKey(key)} out${this.size > 0 ? `, and move the last key, ${quoteKey(last)}, to the top` : ''}.`,
    });
    this.sink(0, this.size);
    return key;
  }

  peek(): Key | undefined {
    const key = this.size > 0 ? this.cells.at(0) : undefined;
    this.observer?.({ kind: 'probe', at: { unit: 'cell', index: 0 }, key });
    return key;
  }

  /** Sorts the array in place, with the top first, which is still a heap. The result rises. */
  sort(): Key[] {
    const before = this.comparisons;
    if (this.bubbles) {
      this.bubblesort();
    } else {
      this.heapsort();
    }
    this.latestSort = { keys: this.size, comparisons: this.comparisons - before };
    return this.top === 'smallest' ? [...this.keys()] : [...this.keys()].reverse();
  }

  /** By a scan. An observer is shown the way from the top to the key. */
  has(key: Key): boolean {
    const found = this.cells.indexOf(canonicalKey(key));
    for (let levelsUp = bitLength(found + 1) - 1; this.observer && levelsUp >= 0; levelsUp--) {
      const index = ((found + 1) >>> levelsUp) - 1;
      this.observer({
        kind: 'select',
        at: { unit: 'cell', index },
        text: `Cell ${index} holds ${quoteKey(this.cells.at(index))}.`,
      });
    }
    return found >= 0;
  }

  keys(): IterableIterator<Key> {
    return this.cells.keys();
  }

  stats(): Stats {
    const { comparisons, buildComparisons } = this;
    return {
      bytes: this.cells.bytes,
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
    return heapLayout(this.cells, this.size - this.sortedCount, this.top);
  }

  check(): void {
    for (let cell = 1; cell < this.size; cell++) {
      invariant(!this.outranks(cell, parentOf(cell)), 'no key belongs above its parent');
    }
  }

  /** From the bottom up, as Floyd did, in fewer than 2n comparisons. */
  private heapify(): void {
    if (this.size > 0) {
      const text = 'Take the list as the array; each leaf is a heap already.';
      this.observer?.({
        kind: 'select',
        at: { unit: 'cell', index: this.size - 1 },
        text,
        step: 'leaves',
      });
    }
    for (let cell = parentOf(this.size - 1); cell >= 0; cell--) {
      this.observer?.({
        kind: 'select',
        at: { unit: 'cell', index: cell },
        text: `Make a heap of the subtree under ${quoteKey(this.cells.at(cell))}, by letting that key sink.`,
      });
      this.sink(cell, this.size);
    }
  }

  /** Each top goes to the end of the shrinking heap, which leaves the first of them last. */
  private heapsort(): void {
    if (this.size < 2) {
      return;
    }
    for (let end = this.size - 1; end > 0; end--) {
      this.sortedCount++;
      this.swap(0, end, ': the old top joins the sorted end of the array');
      this.sink(0, end);
    }
    this.cells.reverse();
    this.sortedCount = 0;
    this.observer?.({
      kind: 'change',
      at: { unit: 'cell', index: 0 },
      what: 'is the top again',
      text: 'The array is sorted; reverse it, so that it is a heap again.',
    });
  }

  private bubblesort(): void {
    if (this.size > MOST_KEYS_TO_BUBBLE) {
      throw new RefusalError(
        `Bubblesort takes quadratic time and is limited to ${MOST_KEYS_TO_BUBBLE} keys. Use heapsort.`,
      );
    }
    for (let end = this.size - 1; end > 0; end--) {
      for (let cell = 0; cell < end; cell++) {
        if (this.goesFirst(cell + 1, cell, 'neighbours')) {
          this.swap(cell, cell + 1);
        }
      }
    }
  }

  private rise(start: number): void {
    let cell = start;
    while (cell > 0 && this.goesFirst(cell, parentOf(cell), 'child and parent')) {
      this.swap(cell, parentOf(cell));
      cell = parentOf(cell);
    }
  }

  private sink(start: number, end: number): void {
    for (let cell = start, left = 2 * cell + 1; left < end; left = 2 * cell + 1) {
      const child = left + 1 < end && this.goesFirst(left + 1, left, 'siblings') ? left + 1 : left;
      if (!this.goesFirst(child, cell, 'child and parent')) {
        return;
      }
      this.swap(cell, child);
      cell = child;
    }
  }

  private outranks(cell: number, other: number): boolean {
    return this.ranksAbove(this.cells.at(cell), this.cells.at(other));
  }

  private ranksAbove(key: Key, other: Key): boolean {
    const order = compareKeys(key, other);
    return this.top === 'smallest' ? order < 0 : order > 0;
  }

  /** As `outranks`, but counted and reported. */
  private goesFirst(cell: number, other: number, comparison: Comparison): boolean {
    const { cells } = this;
    const goesFirst = this.outranks(cell, other);
    this.comparisons++;
    this.observer?.({
      kind: 'probe',
      at: { unit: 'cell', index: other },
      key: cells.at(other),
      text: describeComparison(comparison, [cells.at(cell), cells.at(other)], goesFirst, this.top),
      step: comparison,
    });
    return goesFirst;
  }

  private swap(from: number, to: number, remark = ''): void {
    const key = this.cells.at(from);
    this.cells.swap(from, to);
    this.observer?.({
      kind: 'move',
      from: { unit: 'cell', index: from },
      at: { unit: 'cell', index: to },
      key,
      text: `Swap ${quoteKey(key)} and ${quoteKey(this.cells.at(from))}${remark}.`,
    });
  }
}
