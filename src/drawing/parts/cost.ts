// Three charts over the operations so far: each one's cost, the running mean, and the credit.
import { scaleLinear } from 'd3-scale';
import type { CostView } from '../../protocol/views';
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

export function drawCost(view: CostView, width: number): Picture {
  const { entries, costName, creditName, bound, operationsPerEntry } = view;
  const last = entries.at(-1);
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
  const shapes: Shape[] = [];
  let top = 0;
  for (const chart of charts) {
    for (const line of wrapProse(chart.title, width)) {
      shapes.push(text(line, { x: 0, y: top + TITLE_LINE / 2 }, 'aside'));
      top += TITLE_LINE;
    }
    shapes.push(group(drawChart(chart, width), { offset: { x: 0, y: top + CHART_GAP / 2 } }));
    top += CHART_HEIGHT + CHART_GAP;
  }
  shapes.push(
    text(countOf(last.operations, 'operation'), { x: width - RIGHT, y: top + 2 }, 'note', 'end'),
  );
  return {
    width,
    height: top + TITLE_LINE,
    shapes,
    description: charts.map(({ title }) => `${title}.`).join(' '),
  };
}

function drawChart({ values, style, bound }: Chart, width: number): Shape[] {
  const right = width - RIGHT;
  const scale = scaleLinear(
    [Math.min(0, ...values), Math.max(1, bound ?? 0, ...values)],
    [CHART_HEIGHT, 0],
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
    ...(bound === undefined ? [] : [rule(bound, 'bound')]),
  ];
}
