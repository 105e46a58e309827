// Runs search.c, where there is WebAssembly. Each build has an instance of its own, so that its
// memory goes with it.
import type { Part } from '../geometry';
import { SEARCH_WASM } from './search-wasm';

/** The library is typed for neither Node nor the DOM, and both have these. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};
declare function atob(text: string): string;

interface Exports {
  memory: { buffer: ArrayBuffer };
  // Addresses in that memory.
  hashes(): number;
  pilots(): number;
  remap(): number;
  search(keyCount: number, slotCount: number, bucketCount: number): number;
}

export interface FoundPilots extends Pick<Part, 'pilots' | 'remap'> {
  evictions: number;
}

let compiled: object | undefined;

export class Kernel {
  private constructor(private readonly exports: Exports) {}

  /** Undefined where WebAssembly is missing, or a page's policy forbids it. */
  static start(): Kernel | undefined {
    try {
      compiled ??= new WebAssembly.Module(
        Uint8Array.from(atob(SEARCH_WASM), (byte) => byte.charCodeAt(0)),
      );
      return new Kernel(new WebAssembly.Instance(compiled).exports);
    } catch {
      return undefined;
    }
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
