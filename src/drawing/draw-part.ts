// From the kind of a part to its pictures.
import { focusOnPlace, type Focus, type Histogram, type PartView } from '../protocol/views';
import { drawArray } from './parts/array';
import { drawBuckets } from './parts/buckets';
import { drawCost } from './parts/cost';
import { drawGraph } from './parts/graph';
import { drawGrid } from './parts/grid';
import { drawNetwork } from './parts/network';
import { drawObjects } from './parts/objects';
import { drawHistogram, drawOverview } from './parts/summaries';
import { drawTree } from './parts/tree';
import { drawWords } from './parts/words';
import type { Picture } from './shapes';

export const SUMMARY_GAP = 16;
/** So few items are taken in at a glance, and need no overview. */
const FEW_ITEMS = 48;

export function focusIn(view: PartView, asked: Focus | undefined): Focus | undefined {
  return view.spot ? focusOnPlace(view.spot) : asked;
}

/** A tree, objects, a network and a grid can come out wider than `width`. */
export function drawPart(view: PartView, width: number, asked?: Focus): Picture {
  const focus = focusIn(view, asked);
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
    case 'objects':
      return drawObjects(view, width);
    case 'network':
      return drawNetwork(view, width, focus);
    case 'grid':
      return drawGrid(view, width, focus);
  }
}

/** Not one that says nothing, since all items are alike, or only that some are empty. */
function histogramOf(view: PartView): Histogram | undefined {
  const ofBuckets = view.kind === 'buckets' && !view.isList ? view.occupancy?.histogram : undefined;
  const histogram = 'histogram' in view ? view.histogram : ofBuckets;
  const telling = histogram?.bars.filter(({ label, count }) => count > 0 && label !== '0') ?? [];
  return telling.length > 1 ? histogram : undefined;
}

/** Small pictures of the whole part, which share `width` side by side. */
export function drawSummaries(view: PartView, width: number): Picture[] {
  const histogram = histogramOf(view);
  const overview = (view.overview?.length ?? 0) > FEW_ITEMS ? view.overview : undefined;
  const share = histogram && overview ? Math.floor((width - SUMMARY_GAP) / 2) : width;
  return [
    ...(histogram ? [drawHistogram(histogram, share)] : []),
    ...(overview ? [drawOverview(overview, share)] : []),
  ];
}
