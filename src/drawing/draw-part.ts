// From the kind of a part to its pictures.
import type { Focus, PartView } from '../protocol/views';
import { drawBuckets } from './buckets';
import { drawHistogram, drawOverview } from './occupancy';
import type { Picture } from './shapes';

export const SUMMARY_GAP = 16;

export function drawPart(view: PartView, width: number, focus?: Focus): Picture {
  return drawBuckets(view, width, focus);
}

/** Small pictures of the whole part, which share `width` side by side. */
export function drawSummaries(view: PartView, width: number): Picture[] {
  if (view.length === 0) {
    return [];
  }
  const half = Math.floor((width - SUMMARY_GAP) / 2);
  return [drawHistogram(view, half), drawOverview(view, half)];
}
