// Tells an observer of the functions that a quadratic table draws.
import { quoteKey, type Key } from '../core/key';
import type { KeyCells } from '../core/key-cells';
import type { Bucket, BucketsPart } from '../core/layout';
import type { BuildOptions } from '../core/options';
import { countOf } from '../core/wording';
import { SLOTS_HEADING } from './slots-part';

/** One function's slots, and two keys that share one. */
export interface Collision {
  slotOfKey: Int32Array;
  slot: number;
  pair: [Key, Key];
}

export function reportFailedTry(
  { observer, onStage }: BuildOptions,
  keys: readonly Key[],
  { slotOfKey, slot, pair }: Collision,
  tries: number,
): void {
  onStage?.(() => [crowdedSlotsPart(keys, slotOfKey)]);
  observer?.({
    kind: 'select',
    at: { unit: 'slot', index: slot },
    text: `Try ${tries}: this function sends both ${pair.map(quoteKey).join(' and ')} to slot ${slot}, so it is of no use.`,
  });
}

export function reportPerfectTry<Value>(
  { observer }: BuildOptions,
  slots: KeyCells<Value>,
  tries: number,
): void {
  observer?.({
    kind: 'compute',
    name: 'number of tries',
    value: tries,
    text: `Try ${tries}: under this function no two keys collide in n² = ${countOf(slots.length, 'slot')}, so keep it.`,
  });
}

function crowdedSlotsPart(keys: readonly Key[], slotOfKey: Int32Array): BucketsPart {
  const keysOfSlot = new Map<number, Key[]>();
  slotOfKey.forEach((slot, position) => {
    const sharers = keysOfSlot.get(slot) ?? [];
    sharers.push(keys[position]);
    keysOfSlot.set(slot, sharers);
  });
  return {
    kind: 'buckets',
    ...SLOTS_HEADING,
    caption: 'Where the function of this try would send the keys.',
    length: keys.length ** 2,
    keyCountAt: (slot: number): number => keysOfSlot.get(slot)?.length ?? 0,
    bucketAt: (slot: number): Bucket => ({
      cells: keysOfSlot.get(slot)?.map((key) => ({ key })) ?? [{}],
    }),
  };
}
