// Keys to levels: hash every key once, sweep each level, and point the spare slots to the holes.
import { RefusalError } from '../../../core/errors';
import type { Key } from '../../../core/key';
import type { ProgressListener } from '../../../core/observer';
import { DEFAULT_SEED, type BuildOptions } from '../../../core/options';
import { attemptOf } from '../../../core/progress';
import { Random } from '../../../core/random';
import { refuseDuplicates } from '../duplicates';
import { EliasFano } from './elias-fano';
import { hasEqualHashes, hashAll } from './hashes';
import { Level, MAX_LEVELS, spareCountOf } from './level';
import { LevelKeys, type Arrivals } from './level-keys';
import { SeedSearch } from './seed-search';
import { SmallestHash } from './smallest-hash';
import { SweepStory } from './sweep-story';

/** A try fails only if two keys share all 64 bits of their hash. */
const MAX_TRIES = 16;

export function constructSmallest(
  keys: readonly Key[],
  { seed = DEFAULT_SEED, observer, onStage, onProgress }: BuildOptions,
): { hash: SmallestHash; tries: number } {
  const random = new Random(seed);
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const story = observer && new SweepStory(keys, observer, onStage);
    const hash = attempt(keys, random.word(), story, attemptOf(onProgress, tries));
    if (hash) {
      story?.finished();
      onProgress?.(1);
      return { hash, tries };
    }
    story?.failed();
  }
  throw new RefusalError(`No perfect hash was found in ${MAX_TRIES} tries. Try another seed.`);
}

function attempt(
  keys: readonly Key[],
  hashSeed: number,
  story: SweepStory | undefined,
  onProgress: ProgressListener | undefined,
): SmallestHash | undefined {
  const levels: Level[] = [];
  const takenByLevel: Uint8Array[] = [];
  let arrivals: Arrivals = hashAll(keys, hashSeed);
  while (arrivals.highs.length > 0) {
    if (levels.length === MAX_LEVELS) {
      return undefined;
    }
    const isFirst = levels.length === 0;
    const levelKeys = new LevelKeys(new Level(arrivals.highs.length, levels.at(-1)), arrivals);
    const search = new SeedSearch(levelKeys);
    story?.levelBegun(levelKeys);
    search.run(story, isFirst ? onProgress : undefined);
    levels.push(levelKeys.level);
    takenByLevel.push(search.taken);
    const bumped = levelKeys.bumped();
    // No seed parts equal hashes, so they are all among the few that the first level bumps.
    if (isFirst && hasEqualHashes(bumped)) {
      refuseDuplicates(bumped.positions.slice().sort(), (position) => keys[position]);
      return undefined;
    }
    arrivals = bumped;
  }
  const holes = holesOfSpareSlots(takenByLevel, spareCountOf(levels), story);
  return new SmallestHash(hashSeed, levels, EliasFano.of(holes, keys.length));
}

/** Each taken spare slot gets the next hole. A free one repeats the last, so the row never falls. */
function holesOfSpareSlots(
  [takenFirst, ...takenLater]: readonly Uint8Array[],
  spareCount: number,
  story: SweepStory | undefined,
): Int32Array {
  const holes = new Int32Array(spareCount);
  let spare = 0;
  let hole = -1;
  for (const taken of takenLater) {
    for (let slot = 0; slot < taken.length; slot++) {
      if (taken[slot] === 1) {
        hole = takenFirst.indexOf(0, hole + 1);
        story?.remapped(spare, hole);
      }
      holes[spare++] = Math.max(0, hole);
    }
  }
  return holes;
}
