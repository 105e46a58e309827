// Buckets of Θ(bits) keys under an x-fast trie that holds only where each bucket starts. A bucket
// pays for its path in the trie, so space is linear. A bucket is a sorted run of at most 2·bits
// keys: a search in it takes O(log bits) steps, and an update shifts it by one place.
import { invariant } from '../../core/errors';
import type { IntegerKey } from '../../core/key';
import type { BucketsPart, Cell, Layout } from '../../core/layout';
import type { Place, StructureEvent } from '../../core/observer';
import { mean, type Figure, type Stats } from '../../core/structure';
import { binarySearch } from '../../ordered-sets/binary-search';
import { ABOVE, BELOW, opposite, WideStore } from '../store';
import type { Bound, Setting, Side } from '../store';
import { NO_NODE } from './trie-nodes';
import { XFastStore } from './x-fast-store';

/** An offset and a value. */
const BYTES_PER_ENTRY = 16;

interface Run {
  /** Its boundary in the trie. */
  start: bigint;
  offsets: bigint[];
  values: unknown[];
}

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
  /** Only views and events need it, so it is made on demand. */
  private numberedRuns: Run[] | undefined;

  constructor(setting: Setting, seed: number) {
    super(setting);
    this.boundaries = new BoundaryTrie(setting, seed);
    // The first bucket starts with the universe, so every offset has a bucket.
    this.boundaries.insert(0n, { start: 0n, offsets: [], values: [] } satisfies Run);
  }

  has(offset: bigint): boolean {
    const run = this.runAt(this.boundaries.floorLeaf(offset));
    return run.offsets[this.positionIn(run, offset)] === offset;
  }

  override valueAt(offset: bigint): unknown {
    const run = this.runAt(this.boundaries.floorLeaf(offset));
    const position = this.positionIn(run, offset);
    return run.offsets[position] === offset ? run.values[position] : undefined;
  }

  insert(offset: bigint, value?: unknown): boolean {
    const run = this.runAt(this.boundaries.floorLeaf(offset));
    const position = this.positionIn(run, offset);
    if (run.offsets[position] === offset) {
      run.values[position] = value === undefined ? run.values[position] : value;
      return false;
    }
    run.offsets.splice(position, 0, offset);
    run.values.splice(position, 0, value);
    this.size++;
    this.observer?.({
      kind: 'write',
      ...this.entryAt(run, position),
      text: `Put ${this.universe.keyOf(offset)} in its place in bucket ${this.numberOf(run)}.`,
    });
    this.splitIfFull(run);
    return true;
  }

  delete(offset: bigint): boolean {
    const leaf = this.boundaries.floorLeaf(offset);
    const run = this.runAt(leaf);
    const position = this.positionIn(run, offset);
    if (run.offsets[position] !== offset) {
      return false;
    }
    run.offsets.splice(position, 1);
    run.values.splice(position, 1);
    this.size--;
    this.observer?.({ kind: 'remove', at: this.placeOf(run), key: this.universe.keyOf(offset) });
    if (run.offsets.length < this.fewestKeys && this.boundaries.size > 1) {
      this.fuse(leaf);
    }
    return true;
  }

  neighbour(offset: bigint, side: Side): bigint | undefined {
    const leaf = this.boundaries.floorLeaf(offset);
    const run = this.runAt(leaf);
    const smallerKeys = this.positionIn(run, offset);
    const firstLarger = run.offsets[smallerKeys] === offset ? smallerKeys + 1 : smallerKeys;
    const position = side === BELOW ? smallerKeys - 1 : firstLarger;
    if (position >= 0 && position < run.offsets.length) {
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
    return { label: '2⌈log2(bits+1)⌉ + 6 =', value };
  }

  stats(): Stats {
    const { bytes, nodes } = this.boundaries.stats();
    return { bytes: bytes + this.size * BYTES_PER_ENTRY, nodes, buckets: this.boundaries.size };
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
    return [{ ...trie, caption }, this.bucketsPart(), ...tables];
  }

  check(): void {
    this.boundaries.check();
    const leaves = [...this.boundaries.leaves()];
    const starts = leaves.map((leaf) => this.boundaries.nodes.prefix(leaf));
    invariant(starts[0] === 0n, 'the first bucket starts with the universe');
    leaves.forEach((leaf, position) => {
      const { offsets, values } = this.runAt(leaf);
      const end = starts[position + 1] ?? Infinity;
      const isInside = offsets.every((offset) => offset >= starts[position] && offset < end);
      invariant(isInside, 'each key is in the bucket for its range');
      invariant(offsets.length <= this.mostKeys, 'no bucket is too full');
      invariant(offsets.length >= this.fewestKeys || leaves.length === 1, 'none is too empty');
      invariant(values.length === offsets.length, 'each key has a place for its value');
    });
    this.checkOrder(leaves.flatMap((leaf) => this.runAt(leaf).offsets));
  }

  /** How many keys of the bucket are smaller, by binary search. */
  private positionIn(run: Run, offset: bigint): number {
    let low = 0;
    let high = run.offsets.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      this.observer?.(this.comparison(run, middle, offset));
      if (run.offsets[middle] === offset) {
        return middle;
      }
      if (run.offsets[middle] < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private splitIfFull(run: Run): void {
    if (run.offsets.length <= this.mostKeys) {
      return;
    }
    const half = run.offsets.length >> 1;
    const upper: Run = { start: run.offsets[half], offsets: [], values: [] };
    this.observer?.({
      kind: 'select',
      at: { ...this.placeOf(run), cell: half },
      text: `The bucket has more than ${this.mostKeys} keys, so its middle key ${this.startOf(upper)} needs a leaf in the trie.`,
    });
    this.boundaries.insert(upper.start, upper);
    upper.offsets = run.offsets.splice(half);
    upper.values = run.values.splice(half);
    this.renumberAfter(run, upper);
    this.observer?.({
      kind: 'split',
      at: this.placeOf(upper),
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
      at: this.placeOf(this.runAt(leaf)),
      text: `The bucket has too few keys, so the leaf ${this.startOf(upper)} must leave the trie.`,
    });
    this.boundaries.delete(upper.start);
    lower.offsets.push(...upper.offsets);
    lower.values.push(...upper.values);
    this.renumberAfter(lower, undefined);
    this.observer?.({
      kind: 'fuse',
      at: this.placeOf(lower),
      text: `Drop the leaf ${this.startOf(upper)}, and fuse its bucket with the one before.`,
    });
    this.splitIfFull(lower);
  }

  private runAt(leaf: number): Run {
    return this.boundaries.values[leaf] as Run;
  }

  private readEnd(run: Run, side: Side): bigint {
    const position = side === BELOW ? 0 : run.offsets.length - 1;
    return this.read(run, position, 'Take the key at the end of this bucket.');
  }

  private read(run: Run, position: number, text: string): bigint {
    this.observer?.({ kind: 'probe', ...this.entryAt(run, position), text });
    return run.offsets[position];
  }

  private comparison(run: Run, position: number, offset: bigint): StructureEvent {
    const { at, key } = this.entryAt(run, position);
    const sought = this.universe.keyOf(offset);
    const advice = sought < key ? `< ${key}, so look left` : `> ${key}, so look right`;
    return { kind: 'probe', at, key, text: `${sought} ${sought === key ? 'is here' : advice}.` };
  }

  private entryAt(run: Run, cell: number): { at: Place; key: number | bigint } {
    return { at: { ...this.placeOf(run), cell }, key: this.universe.keyOf(run.offsets[cell]) };
  }

  private startOf(run: Run): IntegerKey {
    return this.universe.keyOf(run.start);
  }

  private placeOf(run: Run): Place {
    return { unit: 'bucket', index: this.numberOf(run) };
  }

  private numberOf(run: Run): number {
    const runs = this.runsInOrder();
    return binarySearch({ length: runs.length, keyAt: (index) => runs[index].start }, run.start);
  }

  private runsInOrder(): Run[] {
    this.numberedRuns ??= Array.from(this.boundaries.leaves(), (leaf) => this.runAt(leaf));
    return this.numberedRuns;
  }

  /**
   * After `run` a bucket has been `added`, or else one has gone. Listing all anew each time would
   * make a watched build quadratic.
   */
  private renumberAfter(run: Run, added: Run | undefined): void {
    if (!this.observer) {
      this.numberedRuns = undefined;
    } else if (added) {
      this.numberedRuns?.splice(this.numberOf(run) + 1, 0, added);
    } else {
      this.numberedRuns?.splice(this.numberOf(run) + 1, 1);
    }
  }

  private bucketsPart(): BucketsPart {
    const runs = this.runsInOrder();
    return {
      kind: 'buckets',
      title: 'Buckets',
      unit: 'bucket',
      caption: 'One bucket for each leaf, in order. A binary search in it ends a query.',
      groupsKeys: true,
      length: runs.length,
      keyCountAt: (index) => runs[index].offsets.length,
      bucketAt: (index) => ({
        cells: runs[index].offsets.map((offset) => ({ key: this.universe.keyOf(offset) })),
      }),
    };
  }
}
