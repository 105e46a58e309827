// Draws the smallest perfect hash, finished or under construction.
import type { Key } from '../../../core/key';
import type { Bucket, BucketsPart, Cell, Layout, WordsPart } from '../../../core/layout';
import type { Place } from '../../../core/observer';
import { SLOTS_HEADING } from '../../slots-part';
import { pilotsPart } from '../shared-parts';
import { hashAll } from './hashes';
import { bucketsThrough, BUMPED, spareCountOf, type Level } from './level';
import { LevelKeys, type Arrivals } from './level-keys';
import type { SmallestHash } from './smallest-hash';

/** What there is to draw. Buckets and slots are numbered through all levels. */
export interface Progress {
  readonly keys: readonly Key[];
  readonly levels: readonly LevelKeys[];
  isWaiting(bucket: number): boolean;
  keyIn(slot: number): Key | undefined;
  /** For a spare slot that points to one. */
  holeOf(spare: number): number | undefined;
}

export function placeOfSlot(slot: number, keyCount: number): Place {
  return slot < keyCount
    ? { unit: 'slot', index: slot }
    : { unit: 'spare slot', index: slot - keyCount };
}

/** The function does not store which keys a bucket has, so they are sent through it again. */
export function finishedLayout(hash: SmallestHash, keysBySlot: readonly Key[]): Layout {
  const levels: LevelKeys[] = [];
  let arrivals: Arrivals = hashAll(keysBySlot, hash.hashSeed);
  for (const level of hash.levels) {
    const levelKeys = new LevelKeys(level, arrivals);
    levels.push(levelKeys);
    arrivals = levelKeys.bumped();
  }
  const slotsInUse = new Set(levels.slice(1).flatMap(takenSlotsOf));
  const progress: Progress = {
    keys: keysBySlot,
    levels,
    isWaiting: () => false,
    keyIn: (slot) => keysBySlot.at(slot),
    holeOf: (spare) => (slotsInUse.has(hash.size + spare) ? hash.holes.at(spare) : undefined),
  };
  return layoutOf(progress, 'Every slot holds exactly one key.');
}

function takenSlotsOf(levelKeys: LevelKeys): number[] {
  const seeds = Array.from(levelKeys.level.seeds);
  return seeds.flatMap((seed, bucket) => (seed === BUMPED ? [] : levelKeys.slotsOf(bucket)));
}

export function layoutOf(progress: Progress, slotsCaption: string): Layout {
  const slots: BucketsPart = {
    kind: 'buckets',
    ...SLOTS_HEADING,
    caption: slotsCaption,
    length: progress.keys.length,
    keyCountAt: (slot: number): number => Number(progress.keyIn(slot) !== undefined),
    bucketAt: (slot: number): Bucket => ({ cells: [{ key: progress.keyIn(slot) }] }),
  };
  const parts = [bucketsPart(progress), slots, seedsPart(progress)];
  return progress.levels.length > 1 ? [...parts, spareSlotsPart(progress)] : parts;
}

/** A bucket as its own level numbers it. */
function locate({ levels }: Progress, bucket: number): { levelKeys: LevelKeys; own: number } {
  const levelKeys = levels[levels.findLastIndex(({ level }) => level.firstBucket <= bucket)];
  return { levelKeys, own: bucket - levelKeys.level.firstBucket };
}

function seedOf(progress: Progress, bucket: number): number {
  const { levelKeys, own } = locate(progress, bucket);
  return levelKeys.level.seeds[own];
}

function bucketsCaption(second: Level | undefined): string {
  const caption = 'A bucket stores only its seed, which steers each of its keys to a slot (→).';
  return second
    ? `${caption} Bumped keys stand again on later levels, from bucket ${second.firstBucket} on.`
    : caption;
}

function bucketsPart(progress: Progress): BucketsPart {
  return {
    kind: 'buckets',
    title: 'Buckets',
    unit: 'bucket',
    caption: bucketsCaption(progress.levels.at(1)?.level),
    groupsKeys: true,
    length: bucketsThrough(progress.levels.at(-1)?.level),
    keyCountAt: (bucket: number): number => {
      const { levelKeys, own } = locate(progress, bucket);
      return hasPassedOn(progress, bucket) ? 0 : levelKeys.sizeOf(own);
    },
    bucketAt: (bucket: number): Bucket => bucketAt(progress, bucket),
  };
}

/** It is bumped, and the next level has taken its keys over. */
function hasPassedOn(progress: Progress, bucket: number): boolean {
  const isOnLastLevel = locate(progress, bucket).levelKeys === progress.levels.at(-1);
  return !isOnLastLevel && seedOf(progress, bucket) === BUMPED;
}

function bucketAt(progress: Progress, bucket: number): Bucket {
  const { levelKeys, own } = locate(progress, bucket);
  const keys = Array.from(levelKeys.positionsOf(own), (position) => progress.keys[position]);
  const seed = levelKeys.level.seeds[own];
  if (progress.isWaiting(bucket)) {
    return { label: 'waiting', cells: keys.map((key) => ({ key })) };
  }
  if (seed === BUMPED) {
    const isGuide = hasPassedOn(progress, bucket);
    return { label: 'bumped', cells: keys.map((key) => ({ key, isGuide })) };
  }
  const slots = levelKeys.slotsOf(own);
  return {
    label: `seed ${seed}`,
    cells: keys.map((key, member) => ({ key, note: arrowTo(progress, slots[member]) })),
  };
}

function arrowTo(progress: Progress, slot: number): string {
  const { unit, index } = placeOfSlot(slot, progress.keys.length);
  const target = unit === 'slot' ? index : progress.holeOf(index);
  return target === undefined ? `→spare ${index}` : `→${target}`;
}

function seedsPart(progress: Progress): WordsPart {
  const bucketCount = bucketsThrough(progress.levels.at(-1)?.level);
  return {
    ...pilotsPart(bucketCount, (bucket) => seedOf(progress, bucket)),
    title: 'Seeds',
    caption: 'A byte for each bucket, level after level. 0 bumps its keys to the next level.',
  };
}

function spareSlotsPart(progress: Progress): BucketsPart {
  /** A spare slot holds a key until it points to a hole. */
  function cellAt(spare: number): Cell {
    const hole = progress.holeOf(spare);
    return hole === undefined
      ? { key: progress.keyIn(progress.keys.length + spare) }
      : { note: `→${hole}`, isLive: true };
  }
  return {
    kind: 'buckets',
    title: 'Spare slots',
    unit: 'spare slot',
    caption:
      'The slots of the later levels. Each one in use points to a hole (→), and those rise, so they pack into a few bits each.',
    length: spareCountOf(progress.levels.map(({ level }) => level)),
    keyCountAt: (spare: number): number => Number(cellAt(spare).key !== undefined),
    bucketAt: (spare: number): Bucket => ({ cells: [cellAt(spare)] }),
  };
}
