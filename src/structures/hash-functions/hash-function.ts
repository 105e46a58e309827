import type { Key } from '../core/key';
import type { StructureEvent } from '../core/observer';
import type { Random } from '../core/random';

/** One function, drawn from a family. It takes canonical keys. */
export interface HashFunction {
  /** The key's cell in a table of `range` cells. */
  cellOf(key: Key, range: number): number;
  /** What the function makes of the key before it is cut down to the range. For display. */
  describe(key: Key, range: number): string;
  /** It cuts that down by a remainder, which a student can follow. */
  readonly isRemainder?: boolean;
}

/** Values that the user has fixed, where the family would otherwise draw them. */
export interface HashParameters {
  a?: number;
  b?: number;
  p?: number;
}

export interface HashFamily {
  /** Drawing again gives another function, so a table can get away from a bad one. */
  seeded: boolean;
  draw(random: Random, parameters: HashParameters): HashFunction;
}

export function hashEvent(hash: HashFunction, key: Key, range: number): StructureEvent {
  const value = hash.describe(key, range);
  const event = { kind: 'compute', name: 'hash', value } as const;
  const remainder = `${value} mod ${range} = ${hash.cellOf(key, range)}`;
  return hash.isRemainder ? { ...event, text: `The hash is ${value}, and ${remainder}.` } : event;
}

/** The remainder that is never negative. */
export function modulo(value: bigint, modulus: bigint): bigint {
  const remainder = value % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** The function `value(key) mod range`. */
export function moduloRange(value: (key: Key, range: number) => bigint | number): HashFunction {
  return {
    isRemainder: true,
    cellOf(key: Key, range: number): number {
      const whole = value(key, range);
      const cell = typeof whole === 'number' ? whole % range : Number(whole % BigInt(range));
      return cell < 0 ? cell + range : cell + 0; // + 0 turns -0 into 0
    },
    describe: (key: Key, range: number): string => abbreviate(String(value(key, range))),
  };
}

const MOST_DIGITS_SHOWN = 30;

function abbreviate(digits: string): string {
  return digits.length > MOST_DIGITS_SHOWN ? `${digits.slice(0, MOST_DIGITS_SHOWN)}…` : digits;
}
