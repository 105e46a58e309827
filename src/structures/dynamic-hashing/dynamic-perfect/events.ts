// What a dynamic perfect table tells its observer when it builds all buckets, or one.
import { quoteKey, type Key } from '../../core/key';
import type { StructureEvent } from '../../core/observer';
import { countOf } from '../../core/wording';

export function buildBegun(keyCount: number, bucketCount: number): StructureEvent {
  const text = `Hash the ${countOf(keyCount, 'key')} into ${countOf(bucketCount, 'bucket')}, and give each bucket room for twice its keys.`;
  return { kind: 'compute', name: 'number of buckets', value: bucketCount, text };
}

export function spreadRefused(sumOfSquares: number, limit: number): StructureEvent {
  const text = `The squares of the buckets’ capacities would add up to ${sumOfSquares}, above the limit of ${limit}, so this function is of no use.`;
  return { kind: 'compute', name: 'sum of squares', value: sumOfSquares, text };
}

export function tableMade(bucket: number, keyCount: number, slotCount: number): StructureEvent {
  const means = keyCount > 1 ? ', with a function that keeps them apart' : '';
  const what = `gets a table of ${slotCount} cells for its ${countOf(keyCount, 'key')}${means}`;
  return { kind: 'change', at: { unit: 'bucket', index: bucket }, what };
}

/** The bucket's old keys are in its new table, and `key` is not yet. */
export function bucketRebuilt(
  bucket: number,
  key: Key,
  oldSlotCount: number,
  slotCount: number,
): StructureEvent {
  const at = { unit: 'bucket', index: bucket };
  if (oldSlotCount === 0) {
    return { kind: 'change', at, what: `gets its first table, of ${slotCount} cells` };
  }
  const what =
    slotCount > oldSlotCount
      ? `is full, so its keys move to a table of ${slotCount} cells with a new function`
      : `has a collision with ${quoteKey(key)}, so a new function places its keys anew`;
  return { kind: 'change', at, what };
}
