// Follows pointers, cells, options and enums to the value that they stand for.
import type { NativeType, Place } from '../../native/program';
import { firstBytes } from '../../native/first-bytes';
import { perType } from '../../native/types';
import { Unsound, type Access } from '../reader';
import { described, invalid, loadOrFail } from './library';
import { checkNoNamesake } from './namesakes';
import { checkNotFreed, checkNotOverwritten } from './storage';

/** A cycle may consist of nothing but wrappers. */
const MOST_LAYERS = 64;

export interface Way {
  /** From the first place to the last. All are loaded. */
  passed: Place[];
  /** Null for `None` and its like. */
  end: Place | null;
}

function leadsToData({ kind, target }: NativeType): boolean {
  return (
    kind === 'pointer' && target !== undefined && target.kind !== 'void' && target.kind !== 'other'
  );
}

/** How many bytes at its start every value of the type sets. Padding keeps whatever was there. */
const writtenBytesOf: (type: NativeType) => number = perType((type) => {
  if (type.kind !== 'record') {
    return type.kind === 'array' ? 0 : type.size;
  }
  const tag = type.variants?.tag;
  if (tag) {
    return tag.offset === 0 ? tag.size : 0;
  }
  const first = type.members.find((member) => member.offset === 0 && member.type.size > 0);
  return first && !type.isUnion ? writtenBytesOf(first.type) : 0;
});

async function targetOf(pointer: Place, access: Access): Promise<Place | null> {
  const address = access.memory.word(pointer.address);
  const type = await described(pointer.type.target, access);
  if (address === 0) {
    return null;
  }
  if (type.size === 0) {
    return { address: pointer.address, type };
  }
  if (address % type.alignment !== 0) {
    throw invalid('It points to where no value of its type can be.');
  }
  await loadOrFail(access, address, 1);
  await checkNotFreed(access, address);
  checkNotOverwritten(access, address, writtenBytesOf(type));
  return { address, type };
}

/** It ends early at a pointer that `stopsAt` picks. */
export async function seeThrough(
  start: Place,
  access: Access,
  stopsAt?: (pointer: Place) => boolean,
): Promise<Way> {
  const passed: Place[] = [];
  let place: Place | null = start;
  while (place) {
    checkNoNamesake(place.type, passed.at(-1)?.type);
    if (passed.push(place) > MOST_LAYERS) {
      throw new Unsound('It leads through too many pointers to be followed.');
    }
    if (!access.memory.has(place.address, place.type.size)) {
      await loadOrFail(access, place.address, firstBytes(place.type));
    }
    const reader = access.readerFor(place.type);
    if (reader?.kind === 'wrapper') {
      place = await reader.read(place, access);
    } else if (leadsToData(place.type) && !stopsAt?.(place)) {
      place = await targetOf(place, access);
    } else {
      break;
    }
  }
  return { passed, end: place };
}
