// Draws hash functions until the buckets of one can all be placed.
import { bitsToNumber } from '../../core/bits';
import { DistinctKeys } from '../../core/distinct-keys';
import { RefusalError } from '../../core/errors';
import type { ProgressListener } from '../../core/observer';
import { DEFAULT_SEED } from '../../core/options';
import { attemptOf } from '../../core/progress';
import { Random } from '../../core/random';
import { narrowed, type HashShape, type KeywordHash } from './keyword-hash';
import { NONE, Placement, type KeySource } from './placement';

const MAX_TRIES = 200;
const TRIES_BEFORE_MORE_BUCKETS = 40;
const KEYS_PER_BUCKET = 2;

export interface SearchListener {
  begun(placement: Placement, shape: HashShape, tries: number): void;
  placed(bucket: number): void;
  stuck(bucket: number): void;
}

export interface SearchSettings {
  seed?: number;
  listener?: SearchListener;
  onProgress?: ProgressListener;
}

export function findKeywordHash(
  keys: KeySource,
  { seed = DEFAULT_SEED, listener, onProgress }: SearchSettings = {},
): KeywordHash & { tries: number } {
  const readsMiddle = !differAtTheirEnds(keys);
  const random = new Random(keys.count + seed - DEFAULT_SEED);
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const extraBits = Math.floor((tries - 1) / TRIES_BEFORE_MORE_BUCKETS);
    const shape = {
      seed: random.word() >>> 2,
      readsMiddle,
      slotShift: 32 - bitsFor(keys.count),
      bucketShift: 32 - bitsFor(keys.count / KEYS_PER_BUCKET) - extraBits,
    };
    const placement = new Placement(keys, shape);
    listener?.begun(placement, shape, tries);
    const isPlaced = placeAll(placement, listener);
    attemptOf(onProgress, tries)?.(1);
    if (isPlaced) {
      const [displacements, positions] = [placement.displacements, placement.positions].map(
        (table) => narrowed(table.map((item) => (item === NONE ? 0 : item))),
      );
      return { ...shape, displacements, positions, tries };
    }
  }
  throw new RefusalError(`No perfect hash was found in ${MAX_TRIES} tries.`);
}

function bitsFor(count: number): number {
  return Math.max(1, bitsToNumber(Math.ceil(count)));
}

function differAtTheirEnds(keys: KeySource): boolean {
  const ends = new DistinctKeys();
  for (let position = 0; position < keys.count; position++) {
    const { length, first, last } = keys.wordsAt(position);
    if (ends.add(`${length} ${first} ${last}`) >= 0) {
      return false;
    }
  }
  return true;
}

function placeAll(placement: Placement, listener: SearchListener | undefined): boolean {
  for (const bucket of placement.bucketsLargestFirst()) {
    const displacement = placement.displacementFor(bucket);
    if (displacement === NONE) {
      listener?.stuck(bucket);
      return false;
    }
    placement.place(bucket, displacement);
    listener?.placed(bucket);
  }
  return true;
}
