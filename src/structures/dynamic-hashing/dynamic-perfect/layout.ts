import type { Bucket, Layout } from '../../core/layout';
import type { TwoLevels } from './two-levels';

export function layoutOf<Value>(levels: TwoLevels<Value>): Layout {
  const { keyCounts, capacities, starts } = levels;
  const bucketAt = (bucket: number): Bucket => ({
    label: capacities[bucket] > 0 ? `${keyCounts[bucket]} of ${capacities[bucket]}` : undefined,
    cells: Array.from({ length: levels.slotCountOf(bucket) }, (_, cell) => ({
      key: levels.slots.keyAt(starts[bucket] + cell),
    })),
  });
  return [
    {
      kind: 'buckets',
      title: 'Buckets',
      unit: 'bucket',
      caption: 'Each bucket has a collision-free table, with room for more keys than it holds.',
      groupsKeys: true,
      length: levels.bucketCount,
      keyCountAt: (bucket: number): number => keyCounts[bucket],
      bucketAt,
    },
  ];
}
