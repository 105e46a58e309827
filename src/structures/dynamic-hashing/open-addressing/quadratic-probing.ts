// Quadratic probing: try h, h+1, h−1, h+4, h−4, … The growing jumps break up clusters, though keys
// with the same home still share a path. The formulas are approximations.
import { RefusalError } from '../../core/errors';
import type { Key } from '../../core/key';
import { checkOptions, joinOptions, type OptionSpec } from '../../core/options';
import { primeAtLeast } from '../../core/primes';
import {
  openAddressingOptions,
  OpenAddressingTable,
  type OpenAddressingOptions,
} from './open-addressing-table';
import type { Scheme } from './scheme';

export interface QuadraticProbingOptions<Value = unknown> extends OpenAddressingOptions<Value> {
  sequence?: 'alternating' | 'polynomial';
  c1?: number;
  c2?: number;
}

const DEFAULT_C1 = 0;
const DEFAULT_C2 = 1;
/** Small enough that every jump is exact in the largest table. */
const MAX_COEFFICIENT = 1_000_000;

function coefficient(name: string, term: string, min: number, byDefault: number): OptionSpec {
  return {
    name,
    title: name,
    description: `The factor of ${term} in h + c1·i + c2·i². Both are whole, or both end in .5.`,
    kind: 'number',
    min,
    max: MAX_COEFFICIENT,
    default: byDefault,
    onlyWith: { option: 'sequence', values: ['polynomial'] },
  };
}

export const quadraticProbingOptions: readonly OptionSpec[] = /* @__PURE__ */ joinOptions(
  {
    name: 'sequence',
    title: 'sequence',
    description:
      'Probe h, h+1, h−1, h+4, …, or h + c1·i + c2·i², which by default is h + i². With the ' +
      'polynomial a growing table stays at most half full.',
    kind: 'choice',
    choices: ['alternating', 'polynomial'],
    default: 'alternating',
  },
  /* @__PURE__ */ coefficient('c1', 'i', 0, DEFAULT_C1),
  /* @__PURE__ */ coefficient('c2', 'i²', 0.5, DEFAULT_C2),
  openAddressingOptions,
);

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

/** h + c1·i + c2·i². Modulo an odd prime that does not divide 2·c2, it reaches half of the cells. */
function polynomialScheme({ c1 = DEFAULT_C1, c2 = DEFAULT_C2 }: QuadraticProbingOptions): Scheme {
  if (!Number.isInteger(2 * c2) || !Number.isInteger(c1 + c2)) {
    throw new RefusalError(
      `With c1 = ${c1} and c2 = ${c2} a probe falls between two cells. Make both whole, or let both end in .5.`,
    );
  }
  return {
    ...quadraticScheme,
    next: (previous, probe, _step, cellCount) => (previous + c1 + c2 * (2 * probe - 1)) % cellCount,
    fittingSize(least) {
      let size = primeAtLeast(least);
      while ((2 * c2) % size === 0) {
        size = primeAtLeast(size + 1);
      }
      return size;
    },
    safeLoad: 1 / 2,
  };
}

export class QuadraticProbingTable<Value = unknown> extends OpenAddressingTable<Value> {
  constructor(keys: Iterable<Key> = [], options: QuadraticProbingOptions<Value> = {}) {
    checkOptions(quadraticProbingOptions, options);
    super(
      keys,
      options,
      options.sequence === 'polynomial' ? polynomialScheme(options) : quadraticScheme,
    );
  }
}
