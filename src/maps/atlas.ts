import { LARGEST_FIT, scaleToFit } from '../drawing/fitting';
import { overlap } from '../drawing/shapes';
import type { Camera, Scene } from '../protocol/maps';
import type { Box, Point, Shape, Size } from '../protocol/pictures';
import type { Focus } from '../protocol/views';
import type { Place } from '../structures/core/observer';

/** From this scale on, keys are drawn as text. */
export const LEGIBLE_SCALE = 0.6;
/** Of the frame, on each side. */
const MARGIN_SHARE = 0.15;

export interface Drawn extends Pick<Scene, 'legend' | 'hasDetail'> {
  shapes: Shape[];
}

/** The map of one part, for a frame of one size. */
export interface Atlas extends Pick<Scene, 'mostZoom' | 'zoomsDown'> {
  draw(camera: Camera, focus: Focus | undefined): Drawn;
  /** One that shows the place so near that its keys can be read. */
  cameraOn(path: Place[], key: string | undefined): Camera | undefined;
}

/** A world in which keys have their usual size, as a camera sees it. */
export class Lens {
  readonly scale: number;
  /** What is worth drawing, in the world's coordinates. */
  readonly seen: Box;
  private readonly origin: Point;

  constructor(
    world: Size,
    readonly frame: Size,
    { zoom, x, y }: Camera,
  ) {
    const fit = scaleToFit(world, frame);
    this.scale = fit * zoom;
    this.origin = { x: x + (zoom * (frame.width - fit * world.width)) / 2, y };
    this.seen = {
      x: (-MARGIN_SHARE * frame.width - this.origin.x) / this.scale,
      y: (-MARGIN_SHARE * frame.height - this.origin.y) / this.scale,
      width: ((1 + 2 * MARGIN_SHARE) * frame.width) / this.scale,
      height: ((1 + 2 * MARGIN_SHARE) * frame.height) / this.scale,
    };
  }

  pointOf({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.scale, y: this.origin.y + y * this.scale };
  }

  boxOf(box: Box): Box {
    return { ...this.pointOf(box), width: box.width * this.scale, height: box.height * this.scale };
  }

  /** The share of a box that is seen, since a browser cannot draw one of a million pixels. */
  cut({ x, y, width, height }: Box): Box {
    const { seen } = this;
    const [left, top] = [Math.max(x, seen.x), Math.max(y, seen.y)];
    const [right, bottom] = [
      Math.min(x + width, seen.x + seen.width),
      Math.min(y + height, seen.y + seen.height),
    ];
    return { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
  }

  sees(box: Box): boolean {
    return overlap(box, this.seen);
  }
}

export function mostZoomOf(world: Size, frame: Size): number {
  return LARGEST_FIT / scaleToFit(world, frame);
}

/** Centres a point of the world at `scale`. */
export function cameraAt(point: Point, scale: number, world: Size, frame: Size): Camera {
  const zoom = Math.max(1, scale / scaleToFit(world, frame));
  const unshifted = new Lens(world, frame, { zoom, x: 0, y: 0 }).pointOf(point);
  return keptInside(
    { zoom, x: frame.width / 2 - unshifted.x, y: frame.height / 2 - unshifted.y },
    frame,
  );
}

export function keptInside({ zoom, x, y }: Camera, { width, height }: Size): Camera {
  const within = (shift: number, side: number): number =>
    Math.min(0, Math.max(side * (1 - zoom), shift));
  return { zoom, x: within(x, width), y: within(y, height) };
}

export function centreOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** At most `count` of the numbers below `length`, evenly spread, with the first and the last. */
export function spread(length: number, count: number): number[] {
  const taken = Math.min(length, count);
  return Array.from({ length: taken }, (_, at) =>
    Math.round((at * (length - 1)) / Math.max(1, taken - 1)),
  );
}

/** The value that `share` of them do not exceed. */
export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((first, second) => first - second);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? 0;
}
