// Quadratic probing: try h, h+1, h−1, h+4, h−4, … The growing jumps break up clusters, though keys
// with the same home still share a path. The formulas are approximations.
import type { Key } from '../../core/key';
import { checkOptions } from '../../core/options';
import { primeAtLeast } from '../../core/primes';
import {
  openAddressingOptions,
  OpenAddressingTable,
  type OpenAddressingOptions,
  type Scheme,
} from './open-addressing-table';

/** 0, 1, −1, 4, −4, … */
function offsetOf(probe: number): number {
  const root = (probe + 1) >>> 1;
  return probe % 2 === 1 ? root * root : -root * root;
}

export const quadraticScheme: Scheme = {
  next(previous, probe, _step, cellCount) {
    const jump = (offsetOf(probe) - offsetOf(probe - 1)) % cellCount;
    return (previous + jump + cellCount) % cellCount;
  },
  /** Modulo such a prime, every number but 0 is either a square or the negative of one. */
  fittingSize(least) {
    let size = primeAtLeast(least);
    while (size % 4 !== 3) {
      size = primeAtLeast(size + 1);
    }
    return size;
  },
  expectedHit: (load) => 1 - load / 2 - Math.log(1 - load),
  expectedMiss: (load) => 1 + (load * load) / (1 - load) - Math.log(1 - load),
};

export class QuadraticProbingTable<Value = unknown> extends OpenAddressingTable<Value> {
  constructor(keys: Iterable<Key> = [], options: OpenAddressingOptions<Value> = {}) {
    checkOptions(openAddressingOptions, options);
    super(keys, options, quadraticScheme);
  }
}
