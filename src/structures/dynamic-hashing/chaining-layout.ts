import type { Bucket, Layout } from '../core/layout';
import type { ChainNodes } from './chain-nodes';

export function layoutOfChains<Value>(heads: Int32Array, nodes: ChainNodes<Value>): Layout {
  const lengths = nodes.lengthsFrom(heads);
  return [
    {
      kind: 'buckets',
      title: 'Buckets',
      unit: 'bucket',
      caption: 'A lookup walks its bucket’s chain from the left.',
      groupsKeys: true,
      linked: true,
      length: heads.length,
      keyCountAt: (bucket: number): number => lengths[bucket],
      bucketAt: (bucket: number): Bucket => ({
        cells: Array.from(nodes.chainFrom(heads[bucket]), (node) => ({
          key: nodes.cells.keyAt(node),
        })),
      }),
    },
  ];
}
