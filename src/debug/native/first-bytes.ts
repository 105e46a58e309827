import type { NativeType } from './program';

const LARGEST_LOAD = 1 << 16;

/** What of a value is loaded for it to be looked at. The arrays of a huge one load their own. */
export function firstBytes(type: NativeType): number {
  return Math.min(type.size, LARGEST_LOAD);
}
