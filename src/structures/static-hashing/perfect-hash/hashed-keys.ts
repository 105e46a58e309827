// The keys' hashes, sorted into parts in one pass. Each part has a region with a little room to spare.
import type { KeyColumn } from '../../core/key-column';
import { HIGH, latestHash, LOW } from '../../hash-functions/default-hash';
import { partOf } from './geometry';

const KEYS_PER_PART = 12_000;
/** Chance fills no part by more: 16 bits divide unevenly by up to 1/16, and 1/16 is 7 deviations. */
const SPARE_SHARE = 1 / 8;
const KEYS_IN_A_RUN = 256;

export class HashedKeys {
  readonly partCount: number;
  /** A part that ran out of room, as repeated keys can make it. */
  overfullPart: number | undefined;

  private readonly capacity: number;
  /** The high and the low half of each hash, side by side. */
  private readonly halves: Int32Array;
  private readonly counts: Int32Array;

  constructor(
    private readonly keys: KeyColumn,
    private readonly seed: number,
  ) {
    this.partCount = Math.ceil(keys.length / KEYS_PER_PART);
    this.capacity = Math.min(keys.length, KEYS_PER_PART * (1 + SPARE_SHARE));
    this.halves = new Int32Array(2 * this.capacity * this.partCount);
    this.counts = new Int32Array(this.partCount);
    this.overfullPart = this.fill();
  }

  /** In the order of the keys. */
  halvesOf(part: number): Int32Array {
    const start = 2 * part * this.capacity;
    return this.halves.subarray(start, start + 2 * this.counts[part]);
  }

  /** Hashes every key again, for the rare caller that needs to know which key is where. */
  partOfEachKey(): Int32Array {
    return new Int32Array(this.keys.length).map((_, position) => {
      this.keys.hash(position, this.seed);
      return partOf(latestHash[HIGH], this.partCount);
    });
  }

  /** In short runs, which V8 compiles sooner and better than one long loop that is under way. */
  private fill(): number | undefined {
    let overfullPart: number | undefined;
    const { length } = this.keys;
    for (let first = 0; first < length && overfullPart === undefined; first += KEYS_IN_A_RUN) {
      overfullPart = this.fillRun(first, Math.min(length, first + KEYS_IN_A_RUN));
    }
    return overfullPart;
  }

  private fillRun(first: number, end: number): number | undefined {
    const { keys, seed, partCount, capacity, halves, counts } = this;
    for (let position = first; position < end; position++) {
      keys.hash(position, seed);
      const part = partOf(latestHash[HIGH], partCount);
      const count = counts[part]++;
      if (count === capacity) {
        return part;
      }
      const pair = 2 * (part * capacity + count);
      halves[pair + HIGH] = latestHash[HIGH];
      halves[pair + LOW] = latestHash[LOW];
    }
    return undefined;
  }
}
