// JavaScript's own Set, which is what a program has without any of ours.
import { BASELINE, type Measured } from '../protocol/comparison';
import type { Key } from '../structures/core/key';
import { BYTES_PER_REFERENCE, bytesOfBox } from '../structures/core/memory';
import { timeBuild, timeLookups, timeUpdates } from './timing';

const LEAST_CAPACITY = 4;
/** In V8 an entry is a key and a link to the next, and two entries share a bucket. */
const WORDS_PER_ENTRY = 2.5;

/** It tells nobody its size, so this follows from how V8 lays it out. */
export function bytesOfBuiltInSet(keys: readonly Key[]): number {
  const capacity = Math.max(LEAST_CAPACITY, 2 ** Math.ceil(Math.log2(keys.length)));
  const boxes = keys.reduce((sum: number, key) => sum + bytesOfBox(key), 0);
  return BYTES_PER_REFERENCE * WORDS_PER_ENTRY * capacity + boxes;
}

/** Its probes cannot be seen. */
export function measureBaseline(keys: readonly Key[], hits: readonly Key[]): Measured {
  const { built: set, buildMilliseconds } = timeBuild(() => new Set(keys));
  const insert = (key: Key): boolean => set.size < set.add(key).size;
  return {
    structure: BASELINE,
    bytesPerKey: bytesOfBuiltInSet(keys) / keys.length,
    buildMilliseconds,
    lookupNanoseconds: timeLookups(set, hits),
    ...timeUpdates({ insert, delete: (key) => set.delete(key) }, hits),
    canChange: true,
    isOrdered: false,
  };
}
