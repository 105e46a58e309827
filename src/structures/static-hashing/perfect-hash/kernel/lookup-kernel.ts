// Runs lookup.c for one function, whose tables it keeps a copy of.
import type { ByteKeys } from '../byte-keys';
import type { Part, Tables } from '../geometry';
import { LOOKUP_WASM } from './compiled';
import { instantiate, PAGE_BYTES, type Memory } from './wasm';

/** As in lookup.c. */
export const MOST_KEYS_IN_A_CALL = 4096;
const MOST_BYTES = 1 << 18;
const WORDS_IN_A_PART = 6;

const WORD_BYTES = 4;

interface Exports {
  memory: Memory;
  // Addresses in that memory.
  bytes(): number;
  starts(): number;
  ends(): number;
  indexes(): number;
  lookUp(
    keyCount: number,
    firstByte: number,
    endByte: number,
    seed: number,
    parts: number,
    partCount: number,
  ): number;
}

/** The remap follows the pilots at an even address. */
function pilotBytesOf({ pilots }: Part): number {
  return pilots.length + (pilots.length % 2);
}

/** Returns the address of the parts. */
function copyTables(memory: Memory, parts: readonly Part[]): number {
  const headBytes = WORD_BYTES * WORDS_IN_A_PART * parts.length;
  const allBytes = parts.reduce(
    (sum, part) => sum + pilotBytesOf(part) + part.remap.byteLength,
    headBytes,
  );
  const address = PAGE_BYTES * memory.grow(Math.ceil(allBytes / PAGE_BYTES));
  const heads = new Uint32Array(memory.buffer, address);
  let pilotsAt = address + headBytes;
  parts.forEach((part, number) => {
    const { firstIndex, keyCount, slotCount, pilots, remap } = part;
    const remapAt = pilotsAt + pilotBytesOf(part);
    heads.set(
      [firstIndex, keyCount, slotCount, pilots.length, pilotsAt, remapAt],
      WORDS_IN_A_PART * number,
    );
    new Uint8Array(memory.buffer, pilotsAt).set(pilots);
    new Uint16Array(memory.buffer, remapAt).set(remap);
    pilotsAt = remapAt + remap.byteLength;
  });
  return address;
}

export class LookupKernel {
  private readonly partsAt: number;

  private constructor(
    private readonly exports: Exports,
    private readonly tables: Tables,
  ) {
    this.partsAt = copyTables(exports.memory, tables.parts);
  }

  /** The tables must have a part. */
  static start(tables: Tables): LookupKernel | undefined {
    const exports = instantiate<Exports>(LOOKUP_WASM);
    return exports && new LookupKernel(exports, tables);
  }

  /** False, with nothing done, unless the keys from `first` up to `end` lie close together. */
  lookUp(
    { bytes, starts, ends }: ByteKeys,
    first: number,
    end: number,
    indexes: Int32Array,
  ): boolean {
    const { exports, tables } = this;
    const { buffer } = exports.memory;
    const [firstByte, endByte] = [starts[first], ends[end - 1]];
    if (
      firstByte < 0 ||
      endByte < firstByte ||
      endByte > Math.min(bytes.length, firstByte + MOST_BYTES)
    ) {
      return false;
    }
    new Uint8Array(buffer, exports.bytes()).set(bytes.subarray(firstByte, endByte));
    new Int32Array(buffer, exports.starts()).set(starts.subarray(first, end));
    new Int32Array(buffer, exports.ends()).set(ends.subarray(first, end));
    const count = end - first;
    if (
      !exports.lookUp(count, firstByte, endByte, tables.hashSeed, this.partsAt, tables.parts.length)
    ) {
      return false;
    }
    indexes.set(new Int32Array(buffer, exports.indexes(), count), first);
    return true;
  }
}
