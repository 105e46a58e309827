// The range of integers that a set can hold: 2^bits of them in a row. A structure sees only a
// key's offset from the first, so none has to know about signs. Its cost grows with `bits`.
import { canonicalInteger, MAX_INTEGER_KEY, MIN_INTEGER_KEY, type IntegerKey } from '../core/key';
import type { NumberOption } from '../core/options';

export const WIDEST_UNIVERSE_BITS = 64;

export interface Bounds {
  least: bigint;
  most: bigint;
}

export function universeBitsOption(maxBits: number): NumberOption {
  return {
    name: 'universeBits',
    title: 'universe bits',
    description:
      'Fixes the keys to 0 … 2^bits − 1, or to signed keys of that width if the list has a ' +
      'negative one. If not set, the universe is chosen from the keys and grows.',
    kind: 'integer',
    min: 1,
    max: maxBits,
  };
}

/** Those of a structure that takes any universe, and has no option of its own. */
export const wideUniverseOptions = [/* @__PURE__ */ universeBitsOption(WIDEST_UNIVERSE_BITS)];

export class Universe {
  readonly first: IntegerKey;
  readonly last: IntegerKey;

  constructor(
    readonly bits: number,
    private readonly base: bigint,
  ) {
    this.first = canonicalInteger(base);
    this.last = canonicalInteger(base + sizeOf(bits) - 1n);
  }

  holds(key: IntegerKey): boolean {
    return key >= this.first && key <= this.last;
  }

  offsetOf(key: IntegerKey): bigint {
    return BigInt(key) - this.base;
  }

  /** For a universe of at most 32 bits. It makes no bigint unless the keys are bigints. */
  smallOffsetOf(key: IntegerKey): number {
    if (typeof key === 'number' && typeof this.first === 'number') {
      return key - this.first;
    }
    return Number(this.offsetOf(key));
  }

  keyOf(offset: IntegerKey): IntegerKey {
    const { first, last } = this;
    if (typeof offset === 'number' && typeof first === 'number' && typeof last === 'number') {
      return first + offset;
    }
    return canonicalInteger(this.base + BigInt(offset));
  }

  toString(): string {
    return `the ${this.bits}-bit universe from ${this.first} to ${this.last}`;
  }
}

/** The unsigned universe of that width, or the signed one if there is a negative key. */
export function plainUniverse(bits: number, { least }: Bounds): Universe {
  return new Universe(bits, least < 0n ? -sizeOf(bits - 1) : 0n);
}

/** The fewest bits of a plain universe that holds the keys. */
export function plainBits({ least, most }: Bounds): number {
  if (least >= 0n) {
    return Math.max(1, bitLength(most));
  }
  return 1 + Math.max(bitLength(-least - 1n), bitLength(most));
}

/** The fewest bits of any universe that holds the keys. */
export function spanBits({ least, most }: Bounds): number {
  return Math.max(1, bitLength(most - least));
}

/** A plain universe if there is one, because its offsets are the bits that a reader expects. */
export function chooseUniverse(bounds: Bounds, maxBits: number): Universe | undefined {
  if (plainBits(bounds) <= maxBits) {
    return plainUniverse(plainBits(bounds), bounds);
  }
  if (spanBits(bounds) > maxBits) {
    return undefined;
  }
  // Room on both sides keeps a run of rising or falling keys from moving it at every insert.
  const bits = Math.min(maxBits, spanBits(bounds) + 1);
  const spare = sizeOf(bits) - 1n - (bounds.most - bounds.least);
  const centred = bounds.least - spare / 2n;
  const highestBase = MAX_INTEGER_KEY + 1n - sizeOf(bits);
  const base = centred > highestBase ? highestBase : centred;
  return new Universe(bits, base < MIN_INTEGER_KEY ? MIN_INTEGER_KEY : base);
}

/** Without keys, those of the single key 0. */
export function boundsOf(keys: readonly IntegerKey[]): Bounds {
  let least = keys[0] ?? 0;
  let most = least;
  for (const key of keys) {
    least = key < least ? key : least;
    most = key > most ? key : most;
  }
  return { least: BigInt(least), most: BigInt(most) };
}

function sizeOf(bits: number): bigint {
  return 1n << BigInt(bits);
}

function bitLength(value: bigint): number {
  return value <= 0n ? 0 : value.toString(2).length;
}
