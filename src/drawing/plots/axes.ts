// The frame of a plot: two scales, with their grid and labels.
import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3-scale';
import type { Axis } from '../../protocol/studies';
import { polyline, text, type Box, type Point, type Shape } from '../shapes';

type Scale = ScaleContinuousNumeric<number, number>;

export const PLOT_LEFT = 56;
export const PLOT_BOTTOM = 290;
const RIGHT_MARGIN = 24;
const TOP = 24;
const TICKS = 6;
/** The room that the label of a tick needs along the x axis. */
const TICK_WIDTH = 80;

/** An axis, and the values that it must span. */
type Spanning = Axis & { values: number[] };

function scaleFor({ isLogarithmic, values }: Spanning, range: [number, number]): Scale {
  const shown = values.filter((value) => Number.isFinite(value) && (value > 0 || !isLogarithmic));
  const [least, most] = [Math.min(...shown), Math.max(...shown)];
  return isLogarithmic
    ? scaleLog([least / 1.1, most * 1.1], range)
    : scaleLinear([least, most], range).nice(TICKS);
}

function ticksOf(scale: Scale, count: number): { at: number; label: string }[] {
  // A logarithmic scale leaves some of its ticks without a label.
  const hasLabel = scale.tickFormat(count);
  return scale
    .ticks(count)
    .filter((tick) => hasLabel(tick) !== '')
    .map((tick) => ({
      at: scale(tick),
      label: tick.toLocaleString('en-US', { maximumSignificantDigits: 6 }),
    }));
}

export class Axes {
  private readonly right: number;
  private readonly scaleX: Scale;
  private readonly scaleY: Scale;

  constructor(
    private readonly across: Spanning,
    private readonly upward: Spanning,
    width: number,
  ) {
    this.right = width - RIGHT_MARGIN;
    this.scaleX = scaleFor(across, [PLOT_LEFT, this.right]);
    this.scaleY = scaleFor(upward, [PLOT_BOTTOM, TOP]);
  }

  place(x: number, y: number): Point {
    return { x: this.scaleX(x), y: this.scaleY(y) };
  }

  contains({ x, y, width, height }: Box): boolean {
    const fitsAcross = x >= PLOT_LEFT && x + width <= this.right + RIGHT_MARGIN;
    return fitsAcross && y >= TOP - height / 2 && y + height <= PLOT_BOTTOM + height / 2;
  }

  draw(): Shape[] {
    const { right } = this;
    const line = (from: Point, to: Point): Shape => polyline([from, to], 'grid');
    const ticksAcross = Math.min(TICKS, Math.floor((right - PLOT_LEFT) / TICK_WIDTH));
    const origin = { x: PLOT_LEFT, y: PLOT_BOTTOM };
    return [
      ...ticksOf(this.scaleY, TICKS).flatMap(({ at, label }) => [
        line({ x: PLOT_LEFT, y: at }, { x: right, y: at }),
        text(label, { x: PLOT_LEFT - 6, y: at }, 'note', 'end'),
      ]),
      ...ticksOf(this.scaleX, ticksAcross).flatMap(({ at, label }) => [
        line({ x: at, y: TOP }, { x: at, y: PLOT_BOTTOM }),
        text(label, { x: at, y: PLOT_BOTTOM + 12 }, 'note', 'middle'),
      ]),
      polyline([{ ...origin, y: TOP }, origin, { ...origin, x: right }], 'line'),
      text(this.upward.label, { x: 0, y: TOP - 16 }, 'aside'),
      text(
        this.across.label,
        { x: (PLOT_LEFT + right) / 2, y: PLOT_BOTTOM + 28 },
        'aside',
        'middle',
      ),
    ];
  }
}
