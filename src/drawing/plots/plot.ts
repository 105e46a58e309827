// A study as a plot: markers for what was measured, a dashed line for what was published.
import type { Series, Study } from '../../protocol/studies';
import { Axes, PLOT_BOTTOM, PLOT_LEFT } from './axes';
import { PROSE_CHARACTER_WIDTH } from '../key-label';
import { group, polyline, text, type Picture, type Point, type Shape } from '../shapes';
import { PAPER_PALETTE } from '../styles';

const LEGEND_TOP = PLOT_BOTTOM + 50;
const LEGEND_ROW = 18;
const LEGEND_SAMPLE = 26;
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

function drawSeries({ points }: Series, series: number, axes: Axes): Shape {
  const spots = (field: 'measured' | 'published'): Point[] =>
    points
      .map((point) => axes.place(point.x, point[field] ?? NaN))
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
  const next = { x: PLOT_LEFT, y: LEGEND_TOP };
  const shapes = names.flatMap((name, series) => {
    const entryWidth = LEGEND_SAMPLE + name.length * PROSE_CHARACTER_WIDTH + LEGEND_ROW;
    if (next.x > PLOT_LEFT && next.x + entryWidth > width) {
      Object.assign(next, { x: PLOT_LEFT, y: next.y + LEGEND_ROW });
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
  const heights = points.flatMap(({ measured, published }) => [measured, published ?? NaN]);
  const axes = new Axes(
    { ...study.x, values: points.map(({ x }) => x) },
    { ...study.y, values: heights },
    width,
  );
  const legend = drawLegend(study, width);
  const shapes = [
    ...axes.draw(),
    ...study.series.map((series, index) => drawSeries(series, index, axes)),
    ...legend.shapes,
  ];
  return {
    width,
    height: legend.bottom,
    shapes,
    description: `${study.title}: ${study.y.label} against ${study.x.label}.`,
  };
}
