// From the kind of a part to its pictures.
import type { Focus, PartView } from '../protocol/views';
import { drawBuckets } from './buckets';
import { drawGraph } from './graph';
import { drawFacts, drawHistogram, drawOverview } from './summaries';
import type { Picture } from './shapes';

export const SUMMARY_GAP = 16;

export function drawPart(view: PartView, width: number, focus?: Focus): Picture {
  switch (view.kind) {
    case 'buckets':
      return drawBuckets(view, width, focus);
    case 'graph':
      return drawGraph(view, width, focus);
  }
}

/** Small pictures of the whole part, which share `width` side by side. */
export function drawSummaries(view: PartView, width: number): Picture[] {
  const half = Math.floor((width - SUMMARY_GAP) / 2);
  switch (view.kind) {
    case 'buckets':
      return view.length === 0
        ? []
        : [drawHistogram(view.occupancy.histogram, half), drawOverview(view, half)];
    case 'graph':
      return [drawHistogram(view.histogram, half), drawFacts(view.facts, half)];
  }
}
