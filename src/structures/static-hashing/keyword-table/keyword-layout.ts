import { membersOf, sizeOfGroup } from '../../core/grouping';
import type { Key } from '../../core/key';
import type { ArrayPart, Bucket, BucketsPart, Cell, Layout } from '../../core/layout';
import { SLOTS_HEADING } from '../slots-part';
import { NONE, type Placement } from './placement';

export type KeyAt = (position: number) => Key | undefined;

/** Of a finished table, and of one that is being built. */
export function keywordLayout(placement: Placement, keyAt: KeyAt): Layout {
  return [bucketsPart(placement, keyAt), slotsPart(placement, keyAt), listPart(placement, keyAt)];
}

function bucketsPart({ buckets, baseSlots, displacements }: Placement, keyAt: KeyAt): BucketsPart {
  return {
    kind: 'buckets',
    title: 'Buckets',
    unit: 'bucket',
    caption:
      'A bucket stores one number. XOR with it moves each key from its base slot to (→) a free one.',
    groupsKeys: true,
    length: displacements.length,
    keyCountAt: (bucket: number): number => sizeOfGroup(buckets, bucket),
    bucketAt(bucket: number): Bucket {
      const displacement = displacements[bucket];
      const isPlaced = displacement !== NONE;
      const cells = Array.from(membersOf(buckets, bucket), (position) => {
        const base = baseSlots[position];
        return {
          key: keyAt(position),
          note: isPlaced ? `${base}→${base ^ displacement}` : `${base}`,
        };
      });
      return { label: isPlaced ? `xor ${displacement}` : undefined, cells };
    },
  };
}

function slotsPart({ positions }: Placement, keyAt: KeyAt): BucketsPart {
  const cellOf = (position: number): Cell =>
    position === NONE ? {} : { key: keyAt(position), note: `#${position}` };
  return {
    kind: 'buckets',
    ...SLOTS_HEADING,
    caption: 'A slot stores the position (#) of its key in the list, which exported code returns.',
    length: positions.length,
    keyCountAt: (slot: number): number => (positions[slot] === NONE ? 0 : 1),
    bucketAt: (slot: number): Bucket => ({ cells: [cellOf(positions[slot])] }),
  };
}

function listPart({ baseSlots }: Placement, keyAt: KeyAt): ArrayPart {
  return {
    kind: 'array',
    title: 'List',
    unit: 'position',
    caption: 'The keys in the order of the list. A lookup compares with just one of them.',
    rows: [{ length: baseSlots.length, cellAt: (position): Cell => ({ key: keyAt(position) }) }],
  };
}
