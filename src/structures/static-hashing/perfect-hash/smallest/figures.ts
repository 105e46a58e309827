import { mean, type Figure } from '../../../core/structure';
import type { SmallestHash } from './smallest-hash';

/** What follows the bits a key. */
export function smallestFigures({
  size,
  bucketCount,
  bumpedCount,
  levels,
}: SmallestHash): Figure[] {
  return [
    { label: 'of which seeds', value: mean(8 * bucketCount, size) },
    { label: 'keys bumped', value: mean(bumpedCount, size), isShare: true },
    { label: 'levels', value: levels.length },
  ];
}
