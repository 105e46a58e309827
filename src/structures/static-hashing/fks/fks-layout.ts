import type { KeyCells } from '../../core/key-cells';
import type { BucketsPart, Layout } from '../../core/layout';
import { slotsPart } from '../slots-part';

export type BucketContents = Pick<BucketsPart, 'length' | 'keyCountAt' | 'bucketAt'>;

/** The two levels, finished or not. */
export function fksLayout<Value>(buckets: BucketContents, slots: KeyCells<Value>): Layout {
  return [
    {
      kind: 'buckets',
      title: 'Buckets',
      unit: 'bucket',
      caption: 'A bucket of k keys owns a table of at least k² slots (→), without collisions.',
      groupsKeys: true,
      ...buckets,
    },
    slotsPart(slots, 'The tables of all buckets, end to end.'),
  ];
}
