// Three charts over the operations so far: each one's cost, the running mean, and the credit.
import { scaleLinear } from 'd3-scale';
import type { CostView, Stretch } from '../../protocol/views';
import { capitalize, countOf, formatCompact, formatNumber } from '../../wording/wording';
import { wrapProse } from '../key-label';
import { group, message, polyline, rect, text, type Picture, type Shape } from '../shapes';

const LEFT = 44;
const RIGHT = 4;
const TITLE_LINE = 14;
const CHART_HEIGHT = 64;
const CHART_GAP = 14;

interface Chart {
  title: string;
  values: number[];
  style: 'bars' | 'line';
  bound?: number;
}

/** Without a `height`, the charts are low. `shown` picks some of the entries. */
export function drawCost(view: CostView, width: number, height = 0, shown?: Stretch): Picture {
  const { costName, creditName, bound, operationsPerEntry } = view;
  const entries = view.entries.slice(shown?.start, shown?.end);
  const last = view.entries.at(-1);
  if (!last) {
    return message('There has been no operation yet.', width);
  }
  const each =
    operationsPerEntry === 1
      ? 'each operation'
      : `the costliest of every ${formatNumber(operationsPerEntry)} operations`;
  const proved = bound ? `. Dashed: ${bound.label} ${formatNumber(bound.value)}` : '';
  const charts: Chart[] = [
    {
      title: `${capitalize(costName)} of ${each}`,
      values: entries.map(({ peak }) => peak),
      style: 'bars',
    },
    {
      title: `Running mean, now ${formatNumber(last.mean)}${proved}`,
      values: entries.map(({ mean }) => mean),
      style: 'line',
      bound: bound?.value,
    },
  ];
  if (creditName) {
    const title = `${capitalize(creditName)}, now ${formatNumber(last.credit)}`;
    charts.push({ title, values: entries.map(({ credit }) => credit), style: 'line' });
  }
  const titleLines = charts.flatMap(({ title }) => wrapProse(title, width)).length;
  const room = (height - (titleLines + 1) * TITLE_LINE) / charts.length - CHART_GAP;
  const chartHeight = Math.max(CHART_HEIGHT, room);
  const shapes: Shape[] = [];
  let top = 0;
  for (const chart of charts) {
    for (const line of wrapProse(chart.title, width)) {
      shapes.push(text(line, { x: 0, y: top + TITLE_LINE / 2 }, 'aside'));
      top += TITLE_LINE;
    }
    shapes.push(
      group(drawChart(chart, width, chartHeight), { offset: { x: 0, y: top + CHART_GAP / 2 } }),
    );
    top += chartHeight + CHART_GAP;
  }
  const before = view.entries[(shown?.start ?? 0) - 1]?.operations ?? 0;
  shapes.push(
    text(formatNumber(before), { x: LEFT, y: top + 2 }, 'note'),
    text(
      countOf(entries.at(-1)?.operations ?? 0, 'operation'),
      { x: width - RIGHT, y: top + 2 },
      'note',
      'end',
    ),
  );
  return {
    width,
    height: top + TITLE_LINE,
    shapes,
    description: charts.map(({ title }) => `${title}.`).join(' '),
  };
}

function drawChart({ values, style, bound }: Chart, width: number, height: number): Shape[] {
  const right = width - RIGHT;
  const scale = scaleLinear(
    [Math.min(0, ...values), Math.max(1, bound ?? 0, ...values)],
    [height, 0],
  ).nice(2);
  const step = (right - LEFT) / values.length;
  const rule = (value: number, look: string): Shape =>
    polyline(
      [
        { x: LEFT, y: scale(value) },
        { x: right, y: scale(value) },
      ],
      look,
    );
  const axis = scale
    .domain()
    .flatMap((tick) => [
      rule(tick, 'grid'),
      text(formatCompact(tick), { x: LEFT - 5, y: scale(tick) }, 'note', 'end'),
    ]);
  const barWidth = Math.max(1, step > 4 ? step - 1 : step);
  const marks =
    style === 'bars'
      ? values.map((value, at) =>
          rect(
            {
              x: LEFT + at * step,
              y: scale(value),
              width: barWidth,
              height: scale(0) - scale(value),
            },
            'bar',
          ),
        )
      : [
          polyline(
            values.flatMap((value, at) =>
              [at, at + 1].map((edge) => ({ x: LEFT + edge * step, y: scale(value) })),
            ),
            'curve',
          ),
        ];
  return [
    ...axis,
    rule(0, 'line'),
    ...marks,
    ...(bound === undefined
      ? []
      : [group([rule(bound, 'bound')], { tooltip: 'The bound that theory gives for the mean.' })]),
  ];
}
