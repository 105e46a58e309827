// The algorithm inside an integer set. It works on offsets in one fixed universe, and takes the
// side of a search as an argument, so that predecessor and successor are written once.
import { invariant } from '../core/errors';
import type { IntegerKey } from '../core/key';
import type { Layout } from '../core/layout';
import type { Observer } from '../core/observer';
import type { Figure, Stats } from '../core/structure';
import type { Universe } from './universe';

export const BELOW = 0;
export const ABOVE = 1;
export type Side = typeof BELOW | typeof ABOVE;

export const SIDES = [BELOW, ABOVE] as const;
export const EXTREME_NAMES = ['smallest', 'largest'] as const;
export const NEIGHBOUR_NAMES = ['smaller', 'larger'] as const;

export function opposite(side: Side): Side {
  return (side ^ 1) as Side;
}

export interface Setting {
  universe: Universe;
  /** The set that the store works for. Its observer can change at any time. */
  owner: { readonly observer: Observer | undefined };
}

export type Bound = NonNullable<Figure['beside']>;

export abstract class Store<Offset extends IntegerKey> {
  size = 0;
  /** How many keys to sample for the figures. */
  readonly sampleSize: number = 128;
  readonly universe: Universe;
  private readonly owner: Setting['owner'];

  constructor(setting: Setting) {
    this.universe = setting.universe;
    this.owner = setting.owner;
  }

  get observer(): Observer | undefined {
    return this.owner.observer;
  }

  abstract offsetOf(key: IntegerKey): Offset;
  abstract has(offset: Offset): boolean;
  abstract insert(offset: Offset, value?: unknown): boolean;
  abstract delete(offset: Offset): boolean;
  /** The closest other offset on that side. */
  abstract neighbour(offset: Offset, side: Side): Offset | undefined;
  /** The offset that lies furthest to that side. */
  abstract extreme(side: Side): Offset | undefined;
  /** The most probes that a predecessor query can take. */
  abstract probeBound(): Bound;
  abstract stats(): Stats;
  abstract layout(): Layout;
  abstract check(): void;

  /** Only in a store that keeps values. */
  valueAt?(offset: Offset): unknown;
  /** Those that only this structure has. */
  figures?(): Figure[];

  /** Fills an empty store. The offsets are distinct. */
  load(offsets: Offset[], values?: readonly unknown[]): void {
    offsets.forEach((offset, position) => this.insert(offset, values?.[position]));
  }
}

/** Up to 32 bits, where offsets are numbers. */
export abstract class NarrowStore extends Store<number> {
  offsetOf(key: IntegerKey): number {
    return this.universe.smallOffsetOf(key);
  }
}

export abstract class WideStore extends Store<bigint> {
  offsetOf(key: IntegerKey): bigint {
    return this.universe.offsetOf(key);
  }

  /** For `check`: the offsets that the store holds, from left to right. */
  protected checkOrder(offsets: Iterable<bigint>): void {
    let previous = -1n;
    let count = 0;
    for (const offset of offsets) {
      invariant(previous < offset, 'the keys rise from left to right');
      previous = offset;
      count++;
    }
    invariant(previous < 1n << BigInt(this.universe.bits), 'the keys are in the universe');
    invariant(count === this.size, 'size counts the keys');
  }
}
