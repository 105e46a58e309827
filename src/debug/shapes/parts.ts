// Layout parts over items that are all at hand.
import type {
  ArrayPart,
  Bucket,
  BucketsPart,
  Cell,
  PartHeading,
} from '../../structures/core/layout';

export function bucketsPart(
  heading: PartHeading & Partial<BucketsPart>,
  length: number,
  bucketAt: (index: number) => Bucket,
): BucketsPart {
  const keyCountAt = (index: number): number =>
    bucketAt(index).cells.filter(({ key }) => key !== undefined).length;
  return { ...heading, kind: 'buckets', length, bucketAt, keyCountAt };
}

export function arrayPart(caption: string, cells: Cell[]): ArrayPart {
  return {
    kind: 'array',
    title: 'Array',
    unit: 'item',
    caption,
    rows: [{ length: cells.length, cellAt: (index) => cells[index] }],
  };
}
