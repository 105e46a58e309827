// Runs search.c, where there is WebAssembly. Each build has an instance of its own, so that its
// memory goes with it.
import type { Part } from '../geometry';
import { SEARCH_WASM } from './compiled';
import { instantiate, type Memory } from './wasm';

interface Exports {
  memory: Memory;
  // Addresses in that memory.
  hashes(): number;
  pilots(): number;
  remap(): number;
  search(keyCount: number, slotCount: number, bucketCount: number): number;
}

export interface FoundPilots extends Pick<Part, 'pilots' | 'remap'> {
  evictions: number;
}

export class SearchKernel {
  private constructor(private readonly exports: Exports) {}

  static start(): SearchKernel | undefined {
    const exports = instantiate<Exports>(SEARCH_WASM);
    return exports && new SearchKernel(exports);
  }

  /** Undefined if the search gave up. */
  search(halves: Int32Array, slotCount: number, bucketCount: number): FoundPilots | undefined {
    const { exports } = this;
    const { buffer } = exports.memory;
    const keyCount = halves.length / 2;
    new Int32Array(buffer, exports.hashes(), halves.length).set(halves);
    const evictions = exports.search(keyCount, slotCount, bucketCount);
    if (evictions < 0) {
      return undefined;
    }
    const pilots = new Uint8Array(buffer, exports.pilots(), bucketCount).slice();
    const remap = new Uint16Array(buffer, exports.remap(), slotCount - keyCount).slice();
    return { pilots, remap, evictions };
  }
}
