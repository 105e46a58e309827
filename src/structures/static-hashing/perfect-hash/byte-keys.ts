import { RefusalError } from '../../core/errors';
import { hashRange, HIGH, latestHash, LOW } from '../../hash-functions/default-hash';

export type Offsets = Int32Array | Uint32Array;

/** String keys as UTF-8 in one buffer. Key i runs from `starts[i]` up to `ends[i]`. */
export class ByteKeys {
  readonly length: number;
  private readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    readonly starts: Offsets,
    readonly ends: Offsets,
  ) {
    if (
      !(bytes instanceof Uint8Array) ||
      !areOffsets(starts) ||
      !areOffsets(ends) ||
      starts.length !== ends.length
    ) {
      throw new RefusalError(
        'indexBytes takes a Uint8Array, and two Int32Arrays or Uint32Arrays of one length.',
      );
    }
    this.length = starts.length;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  /** Writes the halves of `count` hashes side by side. */
  hashInto(halves: Int32Array, first: number, count: number, seed: number): void {
    const { view, starts, ends } = this;
    const { byteLength } = view;
    for (let key = 0; key < count; key++) {
      const start = starts[first + key];
      const end = ends[first + key];
      if (start < 0 || end < start || end > byteLength) {
        throw outside(first + key, start, end, byteLength);
      }
      hashRange(view, start, end, seed);
      halves[2 * key + HIGH] = latestHash[HIGH];
      halves[2 * key + LOW] = latestHash[LOW];
    }
  }
}

function areOffsets(offsets: unknown): boolean {
  return offsets instanceof Int32Array || offsets instanceof Uint32Array;
}

function outside(key: number, start: number, end: number, byteLength: number): RefusalError {
  return new RefusalError(
    `Key ${key} runs from ${start} to ${end}, which is no stretch of the ${byteLength} bytes.`,
  );
}
