// Small pictures that sum up a whole part.
import { capitalize, countOf, formatCompact, formatNumber } from '../../wording/wording';
import type { Histogram, Overview } from '../../protocol/views';
import { cutToColumns, NOTE_CHARACTER_WIDTH, PROSE_CHARACTER_WIDTH } from '../key-label';
import { group, polyline, rect, text, type Picture, type Shape } from '../shapes';

const TITLE_MIDDLE = 7;
const BARS_TOP = 28;
const BARS_BOTTOM = 58;
const LABELS_MIDDLE = 66;
const HEIGHT = 74;
const WIDEST_BAR = 44;
const LABEL_GAP = 2;

function barHeight(value: number, largest: number, room: number): number {
  // A bar for anything at all stays visible.
  return value === 0 ? 0 : Math.max(1, (value / largest) * room);
}

function baseline(width: number): Shape {
  return polyline(
    [
      { x: 0, y: BARS_BOTTOM + 0.5 },
      { x: width, y: BARS_BOTTOM + 0.5 },
    ],
    'line',
  );
}

export function drawHistogram(histogram: Histogram, width: number): Picture {
  const { title } = histogram;
  const largest = Math.max(1, ...histogram.bars.map(({ count }) => count));
  const step = Math.min(WIDEST_BAR, width / histogram.bars.length);
  const tooltips = histogram.bars.map(({ label, count }) => `${label}: ${formatNumber(count)}`);
  const bars = histogram.bars.map(({ label, count }, bar) => {
    const height = barHeight(count, largest, BARS_BOTTOM - BARS_TOP);
    const centre = (bar + 0.5) * step;
    const countText = [formatNumber(count), formatCompact(count)].find(
      ({ length }) => length * NOTE_CHARACTER_WIDTH + LABEL_GAP < step,
    );
    const shapes = [
      rect({ x: bar * step, y: BARS_TOP, width: step, height: HEIGHT - BARS_TOP }, 'hit-area'),
      rect({ x: bar * step + 1, y: BARS_BOTTOM - height, width: step - 2, height }, 'bar'),
      text(label, { x: centre, y: LABELS_MIDDLE }, 'note', 'middle'),
    ];
    if (count > 0 && countText) {
      shapes.push(text(countText, { x: centre, y: BARS_BOTTOM - height - 7 }, 'note', 'middle'));
    }
    return group(shapes, { tooltip: tooltips[bar] });
  });
  const shapes = [
    text(title, { x: 0, y: TITLE_MIDDLE }, 'aside'),
    baseline(step * bars.length),
    ...bars,
  ];
  return { width, height: HEIGHT, shapes, description: `${title}: ${tooltips.join(', ')}.` };
}

const OVERVIEW_TOP = 2 * TITLE_MIDDLE + 4;
const NARROWEST_MARKER = 3;

export function drawOverview(overview: Overview, width: number): Picture {
  const { measure, unit, length } = overview;
  const largest = Math.max(...overview.bars.map(({ mean }) => mean), Number.MIN_VALUE);
  const step = width / overview.bars.length;
  const gap = step > 5 ? 1 : 0;
  const room = BARS_BOTTOM - OVERVIEW_TOP;
  const bars = overview.bars.map(({ start, end, mean }, bar) => {
    const height = barHeight(mean, largest, room - 2);
    const shapes = [
      rect({ x: bar * step, y: OVERVIEW_TOP, width: step, height: room }, 'hit-area'),
      rect({ x: bar * step, y: BARS_BOTTOM - height, width: step - gap, height }, 'bar'),
    ];
    const others = end - start > 1 ? ` to ${formatNumber(end - 1)}, on average` : '';
    const tooltip = `${capitalize(unit)} ${formatNumber(start)}${others}: ${measure} ${formatNumber(mean)}`;
    return group(shapes, { tooltip });
  });
  const title = `${capitalize(measure)} along ${countOf(length, unit)}`;
  const columns = Math.floor(width / PROSE_CHARACTER_WIDTH);
  const shapes = [
    text(cutToColumns(title, columns), { x: 0, y: TITLE_MIDDLE }, 'aside'),
    baseline(width),
    ...bars,
    ...windowMarker(overview, width),
    text('0', { x: 0, y: LABELS_MIDDLE }, 'note'),
    text(formatNumber(length - 1), { x: width, y: LABELS_MIDDLE }, 'note', 'end'),
  ];
  return { width, height: HEIGHT, shapes, description: title };
}

function windowMarker({ length, shown }: Overview, width: number): Shape[] {
  if (!shown) {
    return [];
  }
  const xOf = (item: number): number => (width - 1) * Math.min(1, item / length);
  const markerWidth = Math.max(NARROWEST_MARKER, xOf(shown.end) - xOf(shown.start));
  const x = Math.min(xOf(shown.start), width - markerWidth - 1) + 0.5;
  const box = { x, y: OVERVIEW_TOP, width: markerWidth, height: BARS_BOTTOM - OVERVIEW_TOP };
  return [rect(box, 'window')];
}
