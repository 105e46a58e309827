// Thousands of small marks as a few paths, since each element costs the browser far more than a stroke.
import { rounded, type Box, type Point, type Shape } from '../drawing/shapes';

export const SHADES = 6;

export class Ink {
  private readonly strokes = new Map<string, string[]>();

  box({ x, y, width, height }: Box, style: string): void {
    const across = rounded(width);
    this.add(style, `M${rounded(x)} ${rounded(y)}h${across}v${rounded(height)}h${-across}z`);
  }

  line(from: Point, to: Point, style: string): void {
    this.add(style, `M${rounded(from.x)} ${rounded(from.y)}L${rounded(to.x)} ${rounded(to.y)}`);
  }

  get shapes(): Shape[] {
    return Array.from(this.strokes, ([style, steps]) => ({
      tag: 'path',
      attributes: { class: style, d: steps.join('') },
      children: [],
    }));
  }

  private add(style: string, step: string): void {
    const steps = this.strokes.get(style) ?? [];
    this.strokes.set(style, steps);
    steps.push(step);
  }
}

/** Anything at all gets a shade, and nothing gets 0. */
export function shadeOf(value: number, largest: number): string {
  return `shade-${value > 0 ? Math.min(SHADES, Math.ceil((SHADES * value) / largest)) : 0}`;
}
