// Makes the shapes of a picture.
import type { Action, Box, Picture, Point, Shape } from '../protocol/pictures';

export type { Action, Box, Picture, Point, Shape };

export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

export function rect({ x, y, width, height }: Box, style: string, radius = 0): Shape {
  const box = { x: rounded(x), y: rounded(y), width: rounded(width), height: rounded(height) };
  return { tag: 'rect', attributes: { class: style, ...box, rx: radius }, children: [] };
}

export function circle({ x, y }: Point, radius: number, style: string): Shape {
  const attributes = { class: style, cx: rounded(x), cy: rounded(y), r: radius };
  return { tag: 'circle', attributes, children: [] };
}

/** From the middle of a line of text down to its baseline. Not all viewers can centre text. */
const BASELINE_DROP = 4;

/** `at.y` is the middle of the line. */
export function text(
  content: string,
  at: Point,
  style: string,
  anchor: 'start' | 'middle' | 'end' = 'start',
): Shape {
  const position = { x: rounded(at.x), y: rounded(at.y + BASELINE_DROP) };
  return {
    tag: 'text',
    attributes: { class: style, ...position, 'text-anchor': anchor },
    children: [content],
  };
}

export function polyline(points: Point[], style: string): Shape {
  const steps = points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`);
  return { tag: 'path', attributes: { class: style, d: `M${steps.join('L')}` }, children: [] };
}

const ARROW_HEAD = 4;

export function arrow(from: Point, to: Point, style: string, head = ARROW_HEAD): Shape {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  const barb = (turn: number): Point => ({
    x: to.x - head * Math.cos(angle + turn),
    y: to.y - head * Math.sin(angle + turn),
  });
  return polyline([from, to, barb(0.6), to, barb(-0.6)], style);
}

export interface GroupSettings {
  style?: string;
  offset?: Point;
  /** Around the offset. */
  scale?: number;
  tooltip?: string;
  action?: Action;
}

export function group(
  shapes: Shape[],
  { style, offset, scale, tooltip, action }: GroupSettings = {},
): Shape {
  const scaling = scale === undefined ? '' : ` scale(${scale.toFixed(3)})`;
  const attributes = {
    ...(style && { class: style }),
    ...(offset && { transform: `translate(${rounded(offset.x)} ${rounded(offset.y)})${scaling}` }),
  };
  const title: Shape[] = tooltip ? [{ tag: 'title', attributes: {}, children: [tooltip] }] : [];
  const place = offset && { x: offset.x, y: offset.y };
  return { tag: 'g', attributes, children: [...title, ...shapes], action, offset: place };
}

const MESSAGE_HEIGHT = 24;

/** In place of a picture that would be empty. */
export function message(sentence: string, width: number): Picture {
  const shapes = [text(sentence, { x: 0, y: MESSAGE_HEIGHT / 2 }, 'aside')];
  return { width, height: MESSAGE_HEIGHT, shapes, description: sentence };
}

export function overlap(first: Box, second: Box): boolean {
  return (
    first.x < second.x + second.width &&
    second.x < first.x + first.width &&
    first.y < second.y + second.height &&
    second.y < first.y + first.height
  );
}
