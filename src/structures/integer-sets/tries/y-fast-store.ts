// Buckets of Θ(bits) keys under an x-fast trie that holds only where each bucket starts. A bucket
// pays for its path in the trie, so space is linear. A bucket is a sorted run of at most 2·bits
// keys: a search in it takes O(log bits) steps, and an update shifts it by one place.
import { invariant } from '../../core/errors';
import type { IntegerKey } from '../../core/key';
import type { Cell, Layout } from '../../core/layout';
import type { Place, StructureEvent } from '../../core/observer';
import { mean, type Figure, type Stats } from '../../core/structure';
import { ABOVE, BELOW, opposite, WideStore } from '../store';
import type { Bound, Setting, Side } from '../store';
import { BucketView } from './bucket-view';
import { Runs, type Run } from './runs';
import { NO_NODE } from './trie-nodes';
import { XFastStore } from './x-fast-store';

/** Its leaves are boundaries, which need not be keys. */
class BoundaryTrie extends XFastStore {
  protected override leafCell(leaf: number): Cell {
    return { ...super.leafCell(leaf), isGuide: true };
  }

  protected override reportPath(): void {
    // A boundary comes with a split and goes with a fusion, and is reported as part of that.
  }
}

export class YFastStore extends WideStore {
  private readonly boundaries: BoundaryTrie;
  private readonly mostKeys = 2 * this.universe.bits;
  private readonly fewestKeys = Math.ceil(this.universe.bits / 2);
  /** A fusion can overfill a bucket, until it is split again. */
  private readonly runs = new Runs(this.universe.bits, this.mostKeys + this.fewestKeys);
  private readonly view: BucketView = new BucketView(this, this.runs, () =>
    Array.from(this.boundaries.leaves(), (leaf) => this.runAt(leaf)),
  );

  constructor(setting: Setting, seed: number) {
    super(setting);
    this.boundaries = new BoundaryTrie(setting, seed);
    // The first bucket starts with the universe, so every offset has a bucket.
    this.boundaries.insert(0n, this.runs.create(0n));
  }

  has(offset: bigint): boolean {
    const run = this.runAt(this.boundaries.floorLeaf(offset));
    return this.runs.holdsAt(run, this.positionIn(run, offset), offset);
  }

  override valueAt(offset: bigint): unknown {
    const run = this.runAt(this.boundaries.floorLeaf(offset));
    const position = this.positionIn(run, offset);
    return this.runs.holdsAt(run, position, offset) ? this.runs.valueAt(run, position) : undefined;
  }

  insert(offset: bigint, value?: unknown): boolean {
    const run = this.runAt(this.boundaries.floorLeaf(offset));
    const position = this.positionIn(run, offset);
    if (this.runs.holdsAt(run, position, offset)) {
      this.runs.replaceValue(run, position, value);
      return false;
    }
    this.runs.insertAt(run, position, offset, value);
    this.size++;
    this.observer?.({
      kind: 'write',
      ...this.entryAt(run, position),
      text: `Put ${this.universe.keyOf(offset)} in its place in bucket ${this.view.numberOf(run)}.`,
    });
    this.splitIfFull(run);
    return true;
  }

  delete(offset: bigint): boolean {
    const leaf = this.boundaries.floorLeaf(offset);
    const run = this.runAt(leaf);
    const position = this.positionIn(run, offset);
    if (!this.runs.holdsAt(run, position, offset)) {
      return false;
    }
    this.runs.removeAt(run, position);
    this.size--;
    this.observer?.({
      kind: 'remove',
      at: this.view.placeOf(run),
      key: this.universe.keyOf(offset),
    });
    if (this.runs.lengthOf(run) < this.fewestKeys && this.boundaries.size > 1) {
      this.fuse(leaf);
    }
    return true;
  }

  neighbour(offset: bigint, side: Side): bigint | undefined {
    const leaf = this.boundaries.floorLeaf(offset);
    const run = this.runAt(leaf);
    const smallerKeys = this.positionIn(run, offset);
    const firstLarger = this.runs.holdsAt(run, smallerKeys, offset) ? smallerKeys + 1 : smallerKeys;
    const position = side === BELOW ? smallerKeys - 1 : firstLarger;
    if (position >= 0 && position < this.runs.lengthOf(run)) {
      return this.read(run, position, 'The neighbour is in the same bucket.');
    }
    const next = this.boundaries.nextLeaf(leaf, side);
    return next === NO_NODE ? undefined : this.readEnd(this.runAt(next), opposite(side));
  }

  extreme(side: Side): bigint | undefined {
    const leaf = this.boundaries.extremeLeaf(side);
    return this.size === 0 ? undefined : this.readEnd(this.runAt(leaf), side);
  }

  probeBound(): Bound {
    const inBucket = Math.ceil(Math.log2(this.mostKeys + 1));
    const inNextBucket = 2;
    const value = this.boundaries.probeBound().value + inBucket + inNextBucket;
    return { label: '3⌈log2(bits+1)⌉ + 6 =', value };
  }

  stats(): Stats {
    const { bytes, nodes } = this.boundaries.stats();
    return { bytes: bytes + this.runs.bytes, nodes, buckets: this.boundaries.size };
  }

  override figures(): Figure[] {
    const beside = { label: 'at most 2·bits =', value: this.mostKeys };
    return [
      { label: 'keys a bucket', value: this.size / this.boundaries.size, beside },
      { label: 'trie nodes a key', value: mean(this.boundaries.nodes.count, this.size) },
    ];
  }

  layout(): Layout {
    const [trie, ...tables] = this.boundaries.layout();
    const caption = 'An x-fast trie. Each leaf is the integer at which a bucket starts.';
    return [{ ...trie, caption }, this.view.part(), ...tables];
  }

  check(): void {
    this.boundaries.check();
    const leaves = [...this.boundaries.leaves()];
    const starts = leaves.map((leaf) => this.boundaries.nodes.prefix(leaf));
    invariant(starts[0] === 0n, 'the first bucket starts with the universe');
    leaves.forEach((leaf, position) => {
      const offsets = this.runs.offsetsOf(this.runAt(leaf));
      const end = starts[position + 1] ?? Infinity;
      const isInside = offsets.every((offset) => offset >= starts[position] && offset < end);
      invariant(isInside, 'each key is in the bucket for its range');
      invariant(offsets.length <= this.mostKeys, 'no bucket is too full');
      invariant(offsets.length >= this.fewestKeys || leaves.length === 1, 'none is too empty');
      invariant(
        this.runs.startOf(this.runAt(leaf)) === starts[position],
        'each starts at its leaf',
      );
    });
    this.checkOrder(leaves.flatMap((leaf) => this.runs.offsetsOf(this.runAt(leaf))));
  }

  /** How many keys of the bucket are smaller, by binary search. */
  private positionIn(run: Run, offset: bigint): number {
    let low = 0;
    let high = this.runs.lengthOf(run);
    while (low < high) {
      const middle = (low + high) >> 1;
      this.observer?.(this.comparison(run, middle, offset));
      const held = this.runs.offsetAt(run, middle);
      if (held === offset) {
        return middle;
      }
      if (held < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private splitIfFull(run: Run): void {
    if (this.runs.lengthOf(run) <= this.mostKeys) {
      return;
    }
    const half = this.runs.lengthOf(run) >> 1;
    const upper = this.runs.create(this.runs.offsetAt(run, half));
    this.observer?.({
      kind: 'select',
      at: { ...this.view.placeOf(run), cell: half },
      text: `The bucket has more than ${this.mostKeys} keys, so its middle key ${this.startOf(upper)} needs a leaf in the trie.`,
    });
    this.boundaries.insert(this.runs.startOf(upper), upper);
    this.runs.moveTail(run, half, upper);
    this.view.renumberAfter(run, upper);
    this.observer?.({
      kind: 'split',
      at: this.view.placeOf(upper),
      text: `Split the bucket: the new leaf ${this.startOf(upper)} starts its upper half.`,
    });
  }

  /** Joins a bucket with the one before it, or the first with the second. */
  private fuse(leaf: number): void {
    const { nodes } = this.boundaries;
    const upperLeaf = nodes.link(leaf, BELOW) === NO_NODE ? nodes.link(leaf, ABOVE) : leaf;
    const upper = this.runAt(upperLeaf);
    const lower = this.runAt(nodes.link(upperLeaf, BELOW));
    this.observer?.({
      kind: 'select',
      at: this.view.placeOf(this.runAt(leaf)),
      text: `The bucket has too few keys, so the leaf ${this.startOf(upper)} must leave the trie.`,
    });
    this.boundaries.delete(this.runs.startOf(upper));
    this.runs.moveTail(upper, 0, lower);
    this.view.renumberAfter(lower, undefined);
    this.observer?.({
      kind: 'fuse',
      at: this.view.placeOf(lower),
      text: `Drop the leaf ${this.startOf(upper)}, and fuse its bucket with the one before.`,
    });
    this.runs.release(upper);
    this.splitIfFull(lower);
  }

  private runAt(leaf: number): Run {
    return this.boundaries.values[leaf] as Run;
  }

  private readEnd(run: Run, side: Side): bigint {
    const position = side === BELOW ? 0 : this.runs.lengthOf(run) - 1;
    return this.read(run, position, 'Take the key at the end of this bucket.');
  }

  private read(run: Run, position: number, text: string): bigint {
    this.observer?.({ kind: 'probe', ...this.entryAt(run, position), text });
    return this.runs.offsetAt(run, position);
  }

  private comparison(run: Run, position: number, offset: bigint): StructureEvent {
    const { at, key } = this.entryAt(run, position);
    const sought = this.universe.keyOf(offset);
    const advice = sought < key ? `< ${key}, so look left` : `> ${key}, so look right`;
    return { kind: 'probe', at, key, text: `${sought} ${sought === key ? 'is here' : advice}.` };
  }

  private entryAt(run: Run, cell: number): { at: Place; key: number | bigint } {
    return {
      at: { ...this.view.placeOf(run), cell },
      key: this.universe.keyOf(this.runs.offsetAt(run, cell)),
    };
  }

  private startOf(run: Run): IntegerKey {
    return this.universe.keyOf(this.runs.startOf(run));
  }
}
