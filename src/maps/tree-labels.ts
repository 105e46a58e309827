// The nodes of a tree's map that have room for text.
import {
  columnsOf,
  KEY_CHARACTER_WIDTH,
  keyLabel,
  NOTE_CHARACTER_WIDTH,
} from '../drawing/key-label';
import { CHIP_HEIGHT, drawBacking, drawChip, markOf, measureChip } from '../drawing/parts/chip';
import { group, rect, text } from '../drawing/shapes';
import { cellView } from '../inspection/windows/cell-view';
import type { Box, Shape, Size } from '../protocol/pictures';
import type { Focus } from '../protocol/views';
import type { TreeNode, TreePart } from '../structures/core/layout';
import { countOf } from '../wording/wording';
import { quantile, spread } from './atlas';
import type { TreeSpans } from './tree-spans';
import type { SeenNode } from './tree-survey';

const SAMPLED_NODES = 300;
const WIDEST_CHIP = 130;
const NEVER_CUT = 85;
const SHARE_UNCUT = 0.93;
const CHIP_GAP = 3;
const CORNER = 3;
const NOTE_DROP = 17;
const LABEL_PADDING = 8;

/** The width of every cell, once the map is zoomed in. */
export function chipPixelsOf(part: TreePart, { index }: TreeSpans): number {
  const nodes = spread(index.nodes.length, SAMPLED_NODES).map((rank) =>
    part.nodeAt(index.nodes[rank]),
  );
  const widths = nodes.flatMap(({ cells, label = '' }) => [
    Math.min(WIDEST_CHIP, columnsOf(label) * KEY_CHARACTER_WIDTH + LABEL_PADDING),
    ...[cells[0], cells.at(-1)].map(
      (cell) => measureChip(cellView(cell ?? {}), WIDEST_CHIP, WIDEST_CHIP).width,
    ),
  ]);
  // A few long keys are cut, so that the others need not be as wide.
  const usual = Math.max(NEVER_CUT, quantile(widths, SHARE_UNCUT));
  return Math.ceil(Math.min(usual, Math.max(...widths))) + CHIP_GAP;
}

export class TreeLabels {
  constructor(
    private readonly part: TreePart,
    private readonly spans: TreeSpans,
    private readonly frame: Size,
  ) {}

  drawNode(
    { rank, x, width, form }: SeenNode,
    y: number,
    isVisited: boolean,
    focus: Focus | undefined,
  ): Shape[] {
    const { cells, label = '', note = '' } = this.part.nodeAt(this.spans.index.nodes[rank]);
    const box: Box = {
      x: x - width / 2,
      y: y - CHIP_HEIGHT / 2,
      width: width - CHIP_GAP,
      height: CHIP_HEIGHT,
    };
    if (form === 'summary' || cells.length === 0) {
      return [
        this.drawBox(rank, box, form === 'summary' ? summariesOf(cells) : [label], isVisited),
      ];
    }
    const step = width / cells.length;
    const chips = cells.flatMap((cell, position) => {
      const at = { x: box.x + position * step, y: box.y };
      const chip = {
        ...measureChip(cellView(cell), step - CHIP_GAP, step - CHIP_GAP),
        width: step - CHIP_GAP,
      };
      const mark =
        (cell.isGuide ? undefined : markOf(chip.key, focus)) ?? (isVisited ? 'visited' : undefined);
      const isInView = at.x + step > 0 && at.x < this.frame.width + step;
      return isInView ? [drawBacking(chip, at), ...drawChip(chip, at, mark)] : [];
    });
    const noteColumns = Math.floor(width / NOTE_CHARACTER_WIDTH);
    return note
      ? [
          ...chips,
          text(keyLabel(note, noteColumns), { x, y: y + NOTE_DROP }, 'note halo', 'middle'),
        ]
      : chips;
  }

  /** With the first of `labels` that fits, or else the last, cut. */
  private drawBox(rank: number, box: Box, labels: string[], isVisited: boolean): Shape {
    const { index, mostCells } = this.spans;
    const columns = Math.floor((box.width - CORNER) / NOTE_CHARACTER_WIDTH);
    const label =
      labels.find((candidate) => columnsOf(candidate) <= columns) ?? labels[labels.length - 1];
    const cellCount = index.cellCountAt(rank);
    const shapes = [
      rect(box, 'vertex', CORNER),
      rect({ ...box, width: (box.width * cellCount) / (mostCells || 1) }, 'shade-2', CORNER),
      ...(label
        ? [
            text(
              keyLabel(label, columns),
              { x: box.x + box.width / 2, y: box.y + box.height / 2 },
              'note order',
              'middle',
            ),
          ]
        : []),
    ];
    const place = { unit: this.part.unit, index: index.nodes[rank] };
    const tooltip = `A node with ${countOf(cellCount, 'key')}, and ${countOf(this.spans.nodeCounts[rank] - 1, 'node')} under it. Click to zoom in.`;
    return group(shapes, {
      style: isVisited ? 'visited' : undefined,
      tooltip,
      action: { kind: 'zoomTo', place },
    });
  }
}

function summariesOf(cells: TreeNode['cells']): string[] {
  const [first, last] = [cells[0], cells[cells.length - 1]].map(({ key }) =>
    keyLabel(String(key ?? ''), 16),
  );
  return [`${first} … ${last}`, countOf(cells.length, 'key'), `${cells.length}`];
}
