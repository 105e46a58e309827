// The distinct keys among a list's entries, and which entry is which. A string stays in the text.
import { KeyCells } from '../structures/core/key-cells';
import { KeyColumn } from '../structures/core/key-column';
import type { IntegerKey, Key, KeyType } from '../structures/core/key';
import { DEFAULT_SEED } from '../structures/core/options';
import { Random } from '../structures/core/random';
import { hashKey, HIGH, latestHash, LOW } from '../structures/hash-functions/default-hash';
import type { EntryTexts } from './entry-texts';
import { IntegerList } from './integer-list';

export const NOT_A_KEY = -1;

/** The one that a perfect hash tries first by default, so that it finds its hashes ready. */
const SEED = new Random(DEFAULT_SEED).word();
/** For more, the memory matters more than hashing again. */
const MOST_HASHES_KEPT = 4_000_000;
const CELLS_PER_ENTRY = 1.5;
/** A cell holds a position plus one, and above it some bits of the hash, which spare comparisons. */
const POSITION_BITS = 24;
const POSITION_MASK = (1 << POSITION_BITS) - 1;
/** So many are hashed before their cells are read, so that the cache misses can overlap. */
const BATCH_ENTRIES = 512;

/** An entry's key: true if that is its text, and false if it has none. */
export type Admission = (entry: number) => IntegerKey | boolean;

export class ListedKeys extends KeyColumn {
  length = 0;
  readonly keyOfEntry = new IntegerList(1);
  readonly firstEntryOfKey = new IntegerList(1);

  /** By entry. */
  private readonly integers: KeyCells | undefined;
  /** By entry: both halves of its hash under `SEED`. */
  private readonly halves: Int32Array | undefined;
  /** Linear probing. */
  private readonly cells: Int32Array;
  /** Kept only so that the reads of `fetchCells` are not optimised away. */
  protected fetched = 0;

  constructor(
    private readonly texts: EntryTexts,
    type: KeyType,
    admit: Admission,
  ) {
    super();
    this.integers = type === 'integer' ? new KeyCells(texts.count) : undefined;
    this.halves = texts.count <= MOST_HASHES_KEPT ? new Int32Array(2 * texts.count) : undefined;
    this.cells = new Int32Array(2 ** Math.ceil(Math.log2(CELLS_PER_ENTRY * texts.count + 2)));
    const hashes = new Int32Array(BATCH_ENTRIES);
    const areKeys = new Uint8Array(BATCH_ENTRIES);
    for (let first = 0; first < texts.count; first += BATCH_ENTRIES) {
      const count = Math.min(BATCH_ENTRIES, texts.count - first);
      this.hashBatch(first, count, admit, hashes, areKeys);
      this.fetchCells(hashes);
      this.addBatch(first, count, hashes, areKeys);
    }
  }

  at(position: number): Key {
    return this.keyOf(this.firstEntryOfKey.at(position));
  }

  hash(position: number, seed: number): void {
    const { halves } = this;
    const entry = this.firstEntryOfKey.at(position);
    if (halves !== undefined && seed === SEED) {
      latestHash[HIGH] = halves[2 * entry + HIGH];
      latestHash[LOW] = halves[2 * entry + LOW];
    } else {
      this.hashEntry(entry, seed);
    }
  }

  /** Or -1. */
  positionOf(key: Key): number {
    hashKey(key, SEED);
    const hash = latestHash[HIGH];
    let cell = this.candidateFrom(hash, hash);
    while (this.cells[cell] !== 0 && this.at(this.positionIn(cell)) !== key) {
      cell = this.candidateFrom(cell + 1, hash);
    }
    return this.positionIn(cell);
  }

  private keyOf(entry: number): Key {
    return this.integers ? (this.integers.keyAt(entry) as Key) : this.texts.at(entry);
  }

  private hashEntry(entry: number, seed: number): void {
    if (this.integers) {
      hashKey(this.keyOf(entry), seed);
    } else {
      this.texts.hash(entry, seed);
    }
  }

  private hashBatch(
    first: number,
    count: number,
    admit: Admission,
    hashes: Int32Array,
    areKeys: Uint8Array,
  ): void {
    for (let offset = 0; offset < count; offset++) {
      const key = admit(first + offset);
      areKeys[offset] = key === false ? 0 : 1;
      if (typeof key !== 'boolean') {
        this.integers?.put(first + offset, key);
      }
      if (key !== false) {
        this.hashEntry(first + offset, SEED);
        hashes[offset] = latestHash[HIGH];
        this.keepLatestHash(first + offset);
      }
    }
  }

  private keepLatestHash(entry: number): void {
    if (this.halves !== undefined) {
      this.halves[2 * entry + HIGH] = latestHash[HIGH];
      this.halves[2 * entry + LOW] = latestHash[LOW];
    }
  }

  /** A loop without branches, in which the processor waits for many cells at once. */
  private fetchCells(hashes: Int32Array): void {
    const { cells } = this;
    let fetched = 0;
    for (let offset = 0; offset < hashes.length; offset++) {
      fetched |= cells[hashes[offset] & (cells.length - 1)];
    }
    this.fetched = fetched;
  }

  private addBatch(first: number, count: number, hashes: Int32Array, areKeys: Uint8Array): void {
    for (let offset = 0; offset < count; offset++) {
      this.keyOfEntry.push(areKeys[offset] ? this.add(first + offset, hashes[offset]) : NOT_A_KEY);
    }
  }

  /** Returns the position of its key. */
  private add(entry: number, hash: number): number {
    let cell = this.candidateFrom(hash, hash);
    while (this.cells[cell] !== 0) {
      if (this.at(this.positionIn(cell)) === this.keyOf(entry)) {
        return this.positionIn(cell);
      }
      cell = this.candidateFrom(cell + 1, hash);
    }
    this.firstEntryOfKey.push(entry);
    this.cells[cell] = (hash & ~POSITION_MASK) | ++this.length;
    return this.length - 1;
  }

  /** The next cell that is empty, or whose bits of the hash agree. */
  private candidateFrom(start: number, hash: number): number {
    const { cells } = this;
    const mask = cells.length - 1;
    let cell = start & mask;
    while (cells[cell] !== 0 && (cells[cell] ^ hash) >>> POSITION_BITS !== 0) {
      cell = (cell + 1) & mask;
    }
    return cell;
  }

  private positionIn(cell: number): number {
    return (this.cells[cell] & POSITION_MASK) - 1;
  }
}
