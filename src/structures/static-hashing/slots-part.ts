import type { KeyCells } from '../core/key-cells';
import type { Bucket, BucketsPart } from '../core/layout';

export const SLOTS_HEADING = { title: 'Slots', unit: 'slot' } as const;

/** The table in which a perfect hash's keys end up. */
export function slotsPart(
  slots: Pick<KeyCells, 'length' | 'keyAt' | 'isEmpty'>,
  caption: string,
): BucketsPart {
  return {
    kind: 'buckets',
    ...SLOTS_HEADING,
    caption,
    length: slots.length,
    keyCountAt: (slot: number): number => (slots.isEmpty(slot) ? 0 : 1),
    bucketAt: (slot: number): Bucket => ({ cells: [{ key: slots.keyAt(slot) }] }),
  };
}
