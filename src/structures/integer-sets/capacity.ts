// What a structure can take, and the words in which it turns down the rest. The picker's
// `whyNot` and the refusals come from the same limits, so they cannot disagree.
import type { KeyProfile } from '../core/catalog-entry';
import { RefusalError } from '../core/errors';
import type { IntegerKey } from '../core/key';
import {
  boundsOf,
  chooseUniverse,
  plainBits,
  plainUniverse,
  spanBits,
  WIDEST_UNIVERSE_BITS,
  type Bounds,
  type Universe,
} from './universe';

export interface Capacity {
  /** The subject of a sentence, such as "A bit vector". */
  name: string;
  maxBits: number;
  /** A change of options that allows more than `maxBits`, as the start of a sentence. */
  widerWith?: string;
  maxKeys(bits: number): number;
}

export function whyNotFor(capacity: Capacity): (keys: KeyProfile) => string | undefined {
  return ({ type, count, bounds = boundsOf([]) }) => {
    if (type !== 'integer' && count > 0) {
      return 'takes integers only';
    }
    const universe = chooseUniverse(bounds, capacity.maxBits);
    if (!universe) {
      return `the keys span ${spanBits(bounds)} bits, and it takes ${capacity.maxBits}`;
    }
    const maxKeys = capacity.maxKeys(universe.bits);
    return count > maxKeys ? `takes at most ${maxKeys} keys of ${universe.bits} bits` : undefined;
  };
}

/** The universe for a new set. */
export function firstUniverse(capacity: Capacity, bounds: Bounds, fixedBits?: number): Universe {
  if (fixedBits === undefined) {
    const outlier = -bounds.least > bounds.most ? bounds.least : bounds.most;
    return universeAround(capacity, bounds, `The key ${outlier} does not fit`);
  }
  if (fixedBits > capacity.maxBits) {
    throw new RefusalError(`${widthLimit(capacity)} ${widerAdvice(capacity, fixedBits)}`);
  }
  const universe = plainUniverse(fixedBits, bounds);
  const outlier = [bounds.least, bounds.most].find((key) => !universe.holds(key));
  if (outlier !== undefined) {
    throw outsideFixedUniverse(capacity, universe, outlier, bounds);
  }
  return universe;
}

/** `problem` opens the refusal if the keys are too far apart. */
export function universeAround(capacity: Capacity, bounds: Bounds, problem: string): Universe {
  const universe = chooseUniverse(bounds, capacity.maxBits);
  if (!universe) {
    throw tooWide(capacity, bounds, problem);
  }
  return universe;
}

export function outsideFixedUniverse(
  capacity: Capacity,
  universe: Universe,
  key: IntegerKey,
  bounds: Bounds,
): RefusalError {
  const problem = `The key ${key} is outside ${universe}`;
  if (spanBits(bounds) > capacity.maxBits) {
    return tooWide(capacity, bounds, problem);
  }
  const bits = plainBits(bounds);
  const isEnoughToWiden = bits <= capacity.maxBits;
  const keepsItsSign = bounds.least < 0n === universe.first < 0;
  const widen = isEnoughToWiden && keepsItsSign ? `, or set it to ${bits}` : '';
  return new RefusalError(`${problem}. Leave universeBits unset${widen}.`);
}

export function requireRoom(capacity: Capacity, universe: Universe, count: number): void {
  const maxKeys = capacity.maxKeys(universe.bits);
  if (count > maxKeys) {
    throw new RefusalError(
      `${capacity.name} takes at most ${maxKeys} keys in ${universe}, not ${count}. ` +
        'Use b-tree for more.',
    );
  }
}

function tooWide(capacity: Capacity, bounds: Bounds, problem: string): RefusalError {
  const bits = spanBits(bounds);
  return new RefusalError(
    `${problem}: the keys from ${bounds.least} to ${bounds.most} need a universe of ${bits} ` +
      `bits. ${widthLimit(capacity)} ${widerAdvice(capacity, bits)}`,
  );
}

function widthLimit({ name, maxBits }: Capacity): string {
  return `${name} takes a universe of at most ${maxBits} bits.`;
}

function widerAdvice({ widerWith }: Capacity, bits: number): string {
  if (bits > WIDEST_UNIVERSE_BITS) {
    return 'Use b-tree, which takes any keys.';
  }
  return widerWith ? `${widerWith}, or use y-fast-trie.` : 'Use y-fast-trie or b-tree.';
}
