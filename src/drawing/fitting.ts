// Chooses the layout of a picture that shows its keys largest within a frame.
import type { Size } from '../protocol/pictures';
import type { Focus, GraphView, PartView } from '../protocol/views';
import { drawPart, focusIn } from './draw-part';
import { drawTreeSideways } from './parts/tree-sideways';
import type { Picture } from './shapes';

/** A few keys are drawn large, but not as a poster. */
export const LARGEST_FIT = 2;
/** The scales that a layout is made for. Steps this coarse keep it the same from step to step. */
const SCALES = [1.5, 1.3, 1.1, 1, 0.92, 0.85, 0.8, 0.75, 0.7, 0.6, 0.5, 0.4];
/** Laying a graph out takes long. */
const SCALES_OF_A_GRAPH = [1.4, 1, 0.75, 0.55, 0.42, 0.3];
const LEAST_AREA_OF_A_BOX = 2400;
/** A tree stands upright unless lying down makes it this much larger. */
const GAIN_OF_LYING = 1.25;
const SMALLEST_UPRIGHT = 0.85;
const NARROWEST_LAYOUT = 260;

export function scaleToFit({ width, height }: Size, frame: Size): number {
  return Math.min(LARGEST_FIT, frame.width / width, frame.height / height);
}

/** A wider layout is lower, so the search ends at the first that fits. */
function bestOf(draw: (width: number) => Picture, frame: Size, scales: number[]): Picture {
  let best: Picture | undefined;
  for (const scale of scales) {
    const picture = draw(Math.max(NARROWEST_LAYOUT, Math.floor(frame.width / scale)));
    best = best && scaleToFit(best, frame) >= scaleToFit(picture, frame) ? best : picture;
    if (picture.height * scale <= frame.height) {
      break;
    }
  }
  return best as Picture;
}

/** To find that a graph does not fit a small layout takes longest of all. */
function scalesOfGraph({ components }: GraphView, { width, height }: Size): number[] {
  const boxes = components.reduce(
    (total, { vertices, edges }) => total + vertices.length + edges.length,
    0,
  );
  const largest = Math.sqrt((width * height) / (boxes * LEAST_AREA_OF_A_BOX));
  return SCALES_OF_A_GRAPH.filter((scale, at, { length }) => scale <= largest || at === length - 1);
}

export function drawToFit(view: PartView, frame: Size, focus?: Focus): Picture {
  const draw = (width: number): Picture => drawPart(view, width, focus);
  if (['cost', 'objects', 'grid', 'network'].includes(view.kind)) {
    return draw(frame.width);
  }
  if (view.kind !== 'tree' || view.roots.length === 0) {
    return bestOf(draw, frame, view.kind === 'graph' ? scalesOfGraph(view, frame) : SCALES);
  }
  const upright = view.roots.length === 1 ? draw(0) : bestOf(draw, frame, SCALES);
  if (view.presentation !== 'whole' || scaleToFit(upright, frame) >= SMALLEST_UPRIGHT) {
    return upright;
  }
  const lying = bestOf(
    (width) => drawTreeSideways(view, width, focusIn(view, focus)),
    frame,
    SCALES,
  );
  return scaleToFit(lying, frame) > GAIN_OF_LYING * scaleToFit(upright, frame) ? lying : upright;
}
