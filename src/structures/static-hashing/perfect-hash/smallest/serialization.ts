// Version 2 of the stored form. docs/perfect-hash.md gives the layout.
import {
  checkEnd,
  CHECKSUM_BYTES,
  Cursor,
  damaged,
  framed,
  MAGIC,
  SMALLEST_VERSION,
} from '../serialization';
import { EliasFano } from './elias-fano';
import { bucketCountFor, BUMPED, Level, MAX_LEVELS, spareCountOf } from './level';
import { SmallestHash } from './smallest-hash';

const HEADER_BYTES = 10;
const KEY_COUNT_BYTES = 4;

export function smallestSize({ levels, bucketCount, holes }: SmallestHash): number {
  const levelBytes = KEY_COUNT_BYTES * levels.length + bucketCount;
  return HEADER_BYTES + levelBytes + holes.bytes.length + CHECKSUM_BYTES;
}

export function serializeSmallest(hash: SmallestHash): Uint8Array {
  const frame = { size: smallestSize(hash), version: SMALLEST_VERSION, hashSeed: hash.hashSeed };
  return framed(frame, (cursor) => {
    cursor.write(1, hash.levels.length);
    for (const level of hash.levels) {
      cursor.write(KEY_COUNT_BYTES, level.keyCount);
      cursor.writeBytes(level.seeds);
    }
    cursor.writeBytes(hash.holes.bytes);
  });
}

/** Undefined for bytes that do not begin as version 2 does. */
export function deserializeSmallest(bytes: Uint8Array): SmallestHash | undefined {
  const cursor = new Cursor(bytes);
  if (cursor.read(4) !== MAGIC || cursor.read(1) !== SMALLEST_VERSION) {
    return undefined;
  }
  const hashSeed = cursor.read(4);
  const levels = readLevels(cursor);
  const keyCount = levels.at(0)?.keyCount ?? 0;
  const spareCount = spareCountOf(levels);
  const holeBytes = cursor.readBytes(EliasFano.byteLengthFor(spareCount, keyCount));
  checkEnd(cursor, bytes);
  if (levels.at(-1)?.seeds.includes(BUMPED)) {
    throw damaged('its last level bumps keys to one that does not exist');
  }
  const holes = new EliasFano(spareCount, keyCount, holeBytes);
  if (!holes.isSound()) {
    throw damaged('its spare slots do not point to slots in rising order');
  }
  return new SmallestHash(hashSeed, levels, holes);
}

function readLevels(cursor: Cursor): Level[] {
  const levelCount = cursor.read(1);
  if (levelCount > MAX_LEVELS) {
    throw damaged(`it has ${levelCount} levels, and the most is ${MAX_LEVELS}`);
  }
  const levels: Level[] = [];
  while (levels.length < levelCount) {
    const start = cursor.offset;
    const previous = levels.at(-1);
    const keyCount = cursor.read(KEY_COUNT_BYTES);
    if (keyCount <= 0 || keyCount > (previous?.keyCount ?? Infinity)) {
      throw damaged(`the size at byte ${start} is impossible`);
    }
    levels.push(new Level(keyCount, previous, cursor.readBytes(bucketCountFor(keyCount))));
  }
  return levels;
}
