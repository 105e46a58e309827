// Small pictures that sum up a whole part.
import { countOf, formatNumber } from '../protocol/wording';
import type { BucketsView, Histogram } from '../protocol/views';
import { NOTE_CHARACTER_WIDTH, wrapProse } from './key-label';
import { group, polyline, rect, text, type Picture, type Shape } from './shapes';

const TITLE_MIDDLE = 7;
const BARS_TOP = 28;
const BARS_BOTTOM = 58;
const LABELS_MIDDLE = 66;
const HEIGHT = 74;
const WIDEST_BAR = 44;
const LABEL_GAP = 2;
const COMPACT = { notation: 'compact', maximumFractionDigits: 0 } as const;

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
    const countText = count.toLocaleString('en-US', COMPACT);
    const shapes = [
      rect({ x: bar * step, y: BARS_TOP, width: step, height: HEIGHT - BARS_TOP }, 'hit-area'),
      rect({ x: bar * step + 1, y: BARS_BOTTOM - height, width: step - 2, height }, 'bar'),
      text(label, { x: centre, y: LABELS_MIDDLE }, 'note', 'middle'),
    ];
    if (count > 0 && countText.length * NOTE_CHARACTER_WIDTH + LABEL_GAP < step) {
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

export function drawOverview(view: BucketsView, width: number): Picture {
  const { overview } = view.occupancy;
  const top = 2 * TITLE_MIDDLE + 4;
  const largest = Math.max(...overview, Number.MIN_VALUE);
  const step = width / overview.length;
  const gap = step > 5 ? 1 : 0;
  const bars = overview.map((keys, bar) => {
    const index = Math.ceil((bar * view.length) / overview.length);
    const height = barHeight(keys, largest, BARS_BOTTOM - top - 2);
    const shapes = [
      rect({ x: bar * step, y: top, width: step, height: BARS_BOTTOM - top }, 'hit-area'),
      rect({ x: bar * step, y: BARS_BOTTOM - height, width: step - gap, height }, 'bar'),
    ];
    const tooltip = `From ${view.unit} ${formatNumber(index)}: ${countOf(keys, 'key')} each`;
    return group(shapes, { tooltip, action: { kind: 'goTo', index } });
  });
  const title = `Keys along ${countOf(view.length, view.unit)}`;
  const shapes = [
    text(title, { x: 0, y: TITLE_MIDDLE }, 'aside'),
    ...windowMarker(view, width, top),
    baseline(width),
    ...bars,
    text('0', { x: 0, y: LABELS_MIDDLE }, 'note'),
    text(formatNumber(Math.max(0, view.length - 1)), { x: width, y: LABELS_MIDDLE }, 'note', 'end'),
  ];
  return { width, height: HEIGHT, shapes, description: title };
}

function windowMarker(
  { start, buckets, length }: BucketsView,
  width: number,
  top: number,
): Shape[] {
  if (buckets.length === length) {
    return [];
  }
  const markerWidth = Math.max(3, (buckets.length / length) * width);
  const x = Math.min((start / length) * width, width - markerWidth - 1) + 0.5;
  return [rect({ x, y: top, width: markerWidth, height: BARS_BOTTOM - top }, 'window')];
}

const FACT_LINE_HEIGHT = 14;

export function drawFacts(facts: string[], width: number): Picture {
  const lines = facts.flatMap((fact) => wrapProse(fact, width));
  const shapes = lines.map((line, row) =>
    text(line, { x: 0, y: TITLE_MIDDLE + row * FACT_LINE_HEIGHT }, 'aside'),
  );
  return {
    width,
    height: Math.max(HEIGHT, lines.length * FACT_LINE_HEIGHT),
    shapes,
    description: facts.join(' '),
  };
}
