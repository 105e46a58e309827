// Places that a map points out at any zoom: the worst ones, pointers, faults and the key in focus.
import { columnsOf, keyLabel, NOTE_CHARACTER_WIDTH } from '../drawing/key-label';
import { circle, group, overlap, rect, text } from '../drawing/shapes';
import type { Box, Point, Shape, Size } from '../protocol/pictures';
import type { Focus, Landmark } from '../protocol/views';
import type { Place } from '../structures/core/observer';

const RADIUS = 6;
const LABEL_HEIGHT = 15;
const LABEL_PADDING = 3;
const LABEL_COLUMNS = 28;

export interface Marker {
  place: Place;
  label: string;
  meaning: string;
  /** A caption only names a region, and has no ring. */
  kind: 'focus' | 'worst' | 'caption';
}

/** The most pressing first. */
export function markersOfInterest(
  focus: Focus | undefined,
  place: Place | undefined,
  landmarks: Landmark[],
): Marker[] {
  const ofLandmarks = landmarks.map(({ pointer, place: at }): Marker =>
    pointer === undefined
      ? {
          place: at,
          label: 'broken',
          meaning: 'A rule of the structure is broken here.',
          kind: 'worst',
        }
      : { place: at, label: pointer, meaning: 'This variable points here.', kind: 'focus' },
  );
  if (!place) {
    return ofLandmarks;
  }
  const label = focus?.key ?? `${place.unit} ${place.index}`;
  return [
    { place, label, meaning: 'The latest operation or change ended here.', kind: 'focus' },
    ...ofLandmarks,
  ];
}

function labelBox(label: string, at: Point, frame: Size): Box {
  const width = columnsOf(label) * NOTE_CHARACTER_WIDTH + 2 * LABEL_PADDING;
  const reach = RADIUS + LABEL_PADDING;
  const x = at.x + reach + width < frame.width ? at.x + reach : at.x - reach - width;
  const y = Math.max(0, Math.min(frame.height - LABEL_HEIGHT, at.y - LABEL_HEIGHT / 2));
  return { x, y, width, height: LABEL_HEIGHT };
}

/** One that would cover an earlier one is left out. `taken` is what else must stay clear. */
export function drawMarkers(
  markers: Marker[],
  pointOf: (place: Place) => Point | undefined,
  frame: Size,
  taken: Box[] = [],
): Shape[] {
  const covered = [...taken];
  return markers.flatMap(({ place, label: whole, meaning, kind }) => {
    const at = pointOf(place);
    if (!at || at.x < 0 || at.y < 0 || at.x > frame.width || at.y > frame.height) {
      return [];
    }
    const label = keyLabel(whole, LABEL_COLUMNS);
    const box = labelBox(label, at, frame);
    const ring = { x: at.x - RADIUS, y: at.y - RADIUS, width: 2 * RADIUS, height: 2 * RADIUS };
    if (covered.some((other) => overlap(other, box) || overlap(other, ring))) {
      return [];
    }
    covered.push(box, ring);
    const shapes = [
      ...(kind === 'caption' ? [] : [circle(at, RADIUS, 'ring')]),
      rect(box, 'tag', LABEL_PADDING),
      text(label, { x: box.x + LABEL_PADDING, y: box.y + LABEL_HEIGHT / 2 - 0.5 }, 'note order'),
    ];
    const tooltip = `${meaning} Click to zoom in.`;
    return [
      group(shapes, { style: `marker is-${kind}`, tooltip, action: { kind: 'zoomTo', place } }),
    ];
  });
}
