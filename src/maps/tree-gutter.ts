// The scale at the left of a tree's map: the number of each depth, and how much it holds.
import { group, rect, text } from '../drawing/shapes';
import type { Shape } from '../protocol/pictures';
import { countOf, formatCompact, formatNumber } from '../wording/wording';
import type { TreeSpans } from './tree-spans';

export const GUTTER = 30;
const LINE_HEIGHT = 14;
const PADDING = 5;

function meaningOf({ index, mostCells, cellsAtDepth }: TreeSpans, depth: number): string {
  const nodes = index.nodesAtDepth[depth];
  const counts = `${countOf(nodes, 'node')} and ${countOf(index.keysAtDepth[depth], 'key')}`;
  const fill =
    mostCells > 1
      ? ` A node there holds ${formatNumber(cellsAtDepth[depth] / nodes)} on average, and the fullest of the tree ${mostCells}.`
      : '';
  return `Depth ${formatNumber(depth)} has ${counts}.${fill}`;
}

export function drawDepthScale(spans: TreeSpans, levels: number[], height: number): Shape[] {
  const shapes = [rect({ x: 0, y: 0, width: GUTTER - 1, height }, 'paper')];
  let lastY = -LINE_HEIGHT / 2;
  levels.forEach((y, depth) => {
    if (y - lastY >= LINE_HEIGHT && y < height - LINE_HEIGHT / 2) {
      lastY = y;
      const label = text(formatCompact(depth), { x: GUTTER - PADDING, y }, 'note', 'end');
      shapes.push(group([label], { tooltip: meaningOf(spans, depth) }));
    }
  });
  return shapes;
}
