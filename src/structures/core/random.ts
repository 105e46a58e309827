import { GOLDEN_STEP, scaleToRange, scramble } from './bits';

/** The only source of randomness: a counter, scrambled. The same on every machine. */
export class Random {
  private counter: number;

  constructor(seed: number) {
    this.counter = scramble(seed);
  }

  /** 32 random bits, as a signed integer. No value repeats within 2^32 calls. */
  word(): number {
    this.counter = (this.counter + GOLDEN_STEP) | 0;
    return scramble(this.counter);
  }

  /** An integer in [0, bound), for a bound of at most 2^32. */
  below(bound: number): number {
    return scaleToRange(this.word(), bound);
  }

  /** An integer in [0, bound), for a bound of any size. */
  bigBelow(bound: bigint): bigint {
    let value = 0n;
    // One word more than the bound needs makes the bias of the remainder negligible.
    for (let rest = bound << 32n; rest > 0n; rest >>= 32n) {
      value = (value << 32n) | BigInt(this.word() >>> 0);
    }
    return value % bound;
  }
}
