// A study as a plot: markers for what was measured, a dashed line for what was published.
import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3-scale';
import type { Axis, Series, Study } from '../protocol/studies';
import { PROSE_CHARACTER_WIDTH } from './key-label';
import { group, polyline, text, type Picture, type Point, type Shape } from './shapes';
import { PAPER_PALETTE } from './styles';

type Scale = ScaleContinuousNumeric<number, number>;

const LEFT = 56;
const RIGHT = 24;
const TOP = 24;
const BOTTOM = 290;
const LEGEND_TOP = BOTTOM + 50;
const LEGEND_ROW = 18;
const LEGEND_SAMPLE = 26;
const TICKS = 6;
const MARKER_RADIUS = 4.5;

/** Corners and turn of each series' marker, so that no series is told by colour alone. */
const MARKERS = [
  [16, 0],
  [4, 0.125],
  [3, 0.75],
  [4, 0],
  [3, 0.25],
  [5, 0.75],
  [3, 0],
  [3, 0.5],
];

function scaleFor(axis: Axis, values: number[], range: [number, number]): Scale {
  const shown = values.filter(
    (value) => Number.isFinite(value) && (value > 0 || !axis.isLogarithmic),
  );
  const [least, most] = [Math.min(...shown), Math.max(...shown)];
  return axis.isLogarithmic
    ? scaleLog([least / 1.1, most * 1.1], range)
    : scaleLinear([least, most], range).nice(TICKS);
}

function ticksOf(scale: Scale): { at: number; label: string }[] {
  // A logarithmic scale leaves some of its ticks without a label.
  const hasLabel = scale.tickFormat(TICKS);
  return scale
    .ticks(TICKS)
    .filter((tick) => hasLabel(tick) !== '')
    .map((tick) => ({
      at: scale(tick),
      label: tick.toLocaleString('en-US', { maximumSignificantDigits: 6 }),
    }));
}

function marker({ x, y }: Point, series: number): Shape {
  const [corners, turn] = MARKERS[series % MARKERS.length];
  const points = Array.from({ length: corners + 1 }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn);
    return { x: x + MARKER_RADIUS * Math.cos(angle), y: y + MARKER_RADIUS * Math.sin(angle) };
  });
  return polyline(points, 'marker');
}

function styleOf(series: number): string {
  return `series-${series % PAPER_PALETTE.series.length}`;
}

function drawSeries({ points }: Series, series: number, scaleX: Scale, scaleY: Scale): Shape {
  const spots = (field: 'measured' | 'published'): Point[] =>
    points
      .map((point) => ({ x: scaleX(point.x), y: scaleY(point[field] ?? NaN) }))
      .filter(({ x, y }) => Number.isFinite(x + y));
  const line = (field: 'measured' | 'published'): Shape[] =>
    spots(field).length > 1 ? [polyline(spots(field), field)] : [];
  const markers = spots('measured').map((spot) => marker(spot, series));
  return group([...line('published'), ...line('measured'), ...markers], { style: styleOf(series) });
}

function drawLegend(study: Study, width: number): { shapes: Shape[]; bottom: number } {
  const hasPublished = study.series.some(({ points }) =>
    points.some(({ published }) => published !== undefined),
  );
  const names = [...study.series.map(({ name }) => name), ...(hasPublished ? ['published'] : [])];
  const next = { x: LEFT, y: LEGEND_TOP };
  const shapes = names.flatMap((name, series) => {
    const entryWidth = LEGEND_SAMPLE + name.length * PROSE_CHARACTER_WIDTH + LEGEND_ROW;
    if (next.x > LEFT && next.x + entryWidth > width) {
      Object.assign(next, { x: LEFT, y: next.y + LEGEND_ROW });
    }
    const { x, y } = next;
    next.x += entryWidth;
    const sample =
      series < study.series.length
        ? group([marker({ x: x + LEGEND_SAMPLE / 2, y }, series)], { style: styleOf(series) })
        : polyline(
            [
              { x, y },
              { x: x + LEGEND_SAMPLE - 4, y },
            ],
            'edge published',
          );
    return [sample, text(name, { x: x + LEGEND_SAMPLE, y }, 'aside')];
  });
  return { shapes, bottom: next.y + LEGEND_ROW / 2 };
}

export function drawPlot(study: Study, width: number): Picture {
  const points = study.series.flatMap((series) => series.points);
  const right = width - RIGHT;
  const scaleX = scaleFor(
    study.x,
    points.map(({ x }) => x),
    [LEFT, right],
  );
  const scaleY = scaleFor(
    study.y,
    points.flatMap(({ measured, published }) => [measured, published ?? NaN]),
    [BOTTOM, TOP],
  );
  const legend = drawLegend(study, width);
  const shapes = [
    ...ticksOf(scaleY).flatMap(({ at, label }) => [
      polyline(
        [
          { x: LEFT, y: at },
          { x: right, y: at },
        ],
        'grid',
      ),
      text(label, { x: LEFT - 6, y: at }, 'note', 'end'),
    ]),
    ...ticksOf(scaleX).flatMap(({ at, label }) => [
      polyline(
        [
          { x: at, y: TOP },
          { x: at, y: BOTTOM },
        ],
        'grid',
      ),
      text(label, { x: at, y: BOTTOM + 12 }, 'note', 'middle'),
    ]),
    polyline(
      [
        { x: LEFT, y: TOP },
        { x: LEFT, y: BOTTOM },
        { x: right, y: BOTTOM },
      ],
      'line',
    ),
    text(study.y.label, { x: 0, y: TOP - 16 }, 'aside'),
    text(study.x.label, { x: (LEFT + right) / 2, y: BOTTOM + 28 }, 'aside', 'middle'),
    ...study.series.map((series, index) => drawSeries(series, index, scaleX, scaleY)),
    ...legend.shapes,
  ];
  return {
    width,
    height: legend.bottom,
    shapes,
    description: `${study.title}: ${study.y.label} against ${study.x.label}.`,
  };
}
