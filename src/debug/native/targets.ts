// Whether a pointer may be followed.
import type { HeapValue } from '../../protocol/heap';
import { firstBytes } from './first-bytes';
import { isCachedAsFree } from './freed-blocks';
import type { Place } from './program';
import type { Reading } from './reading';
import { printedPointer } from './scalars';
import { isSameType } from './types';

/** What a pointer leads to, loaded. Undefined if nothing of its type can be there. */
export async function targetOf(
  { memory, program }: Reading,
  pointer: Place,
): Promise<Place | undefined> {
  const address = memory.word(pointer.address);
  const type = pointer.type.target;
  if (!type || address === 0) {
    return undefined;
  }
  if (type.isOutline) {
    await program.complete(type);
  }
  const hasValue = type.size > 0 && type.kind !== 'other' && type.kind !== 'void';
  const isAligned = address % type.alignment === 0;
  return hasValue && isAligned && (await memory.load(address, firstBytes(type)))
    ? { address, type }
    : undefined;
}

export function unfollowed({ memory }: Reading, pointer: Place): HeapValue {
  return memory.word(pointer.address) === 0 ? null : printedPointer(memory, pointer.address);
}

/** For a pointer that may be left over from whatever used its memory before. */
export async function seemsLive(reading: Reading, target: Place): Promise<boolean> {
  const { known, surroundings, memory, allocatedTypes, program } = reading;
  if (known.find(target)) {
    return true;
  }
  if (await isCachedAsFree(program, memory, target.address)) {
    return false;
  }
  const allocation = await surroundings.allocationAt(target.address);
  if (allocation) {
    return target.type.size <= allocation.most;
  }
  const parts = await surroundings.partsAt(target.address);
  if (parts.length > 0) {
    return parts.some(
      ({ address, type }) => address === target.address && isSameType(type, target.type),
    );
  }
  // Nodes come from a pool, unless others of the type have shown that they do not.
  const isPoolLike = memory.regionOf(target.address)?.use !== 'fixed';
  return isPoolLike && !allocatedTypes.has(target.type);
}
