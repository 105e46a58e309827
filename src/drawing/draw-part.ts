// From the kind of a part to its pictures.
import type { Focus, PartView } from '../protocol/views';
import { drawArray } from './array';
import { drawBuckets } from './buckets';
import { drawCost } from './cost';
import { drawGraph } from './graph';
import { drawFacts, drawHistogram, drawOverview } from './summaries';
import { drawTree } from './tree';
import { drawWords } from './words';
import type { Picture } from './shapes';

export const SUMMARY_GAP = 16;

/** A tree can come out wider than `width`. */
export function drawPart(view: PartView, width: number, focus?: Focus): Picture {
  switch (view.kind) {
    case 'buckets':
      return drawBuckets(view, width, focus);
    case 'graph':
      return drawGraph(view, width, focus);
    case 'tree':
      return drawTree(view, width, focus);
    case 'words':
      return drawWords(view, width, focus);
    case 'array':
      return drawArray(view, width, focus);
    case 'cost':
      return drawCost(view, width);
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
    case 'tree':
      return [drawHistogram(view.histogram, half), drawFacts(view.facts, half)];
    default:
      return [];
  }
}
