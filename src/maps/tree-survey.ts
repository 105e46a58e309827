// What a camera sees of a tree: the nodes that are wide enough to draw, and the rest as an outline.
import type { TreeSpans } from './tree-spans';

/** A subtree that is narrower is only part of the outline. */
const NARROWEST_SUBTREE = 5;
export const COLUMN_WIDTH = 3;
const LABEL_CLEARANCE = 4;
/** A node of several keys that has this much room shows how many they are. */
const NARROWEST_SUMMARY = 30;
export const LABELLED_LEVEL = 38;
const TALLEST_LEVEL = 240;
/** The rest of the height is kept for the outline. */
const LABELLED_SHARE = 0.65;

/** From cells along the tree to pixels. */
export interface Ruler {
  left: number;
  right: number;
  cellPixels: number;
  /** What a cell needs to be read. */
  chipPixels: number;
  xOf(cells: number): number;
}

export interface SeenNode {
  rank: number;
  depth: number;
  /** Its middle, which is moved into view as far as its subtree allows. */
  x: number;
  width: number;
  form: 'keys' | 'summary' | 'dot';
  /** Its own stretch is in view. */
  isAtHome: boolean;
}

/** The subtrees in one strip of pixels. */
export interface Column {
  top: number;
  bottom: number;
  nodes: number;
  cells: number;
}

export interface Survey {
  nodes: Map<number, SeenNode>;
  columns: Map<number, Column>;
  /** For each depth, the middle of its level. */
  levels: number[];
}

export function survey(spans: TreeSpans, ruler: Ruler, height: number): Survey {
  const { index } = spans;
  const nodes = new Map<number, SeenNode>();
  const columns = new Map<number, Column>();
  let deepest = 0;
  for (let rank = 0; rank < index.nodes.length;) {
    const [from, to] = [
      ruler.xOf(spans.starts[rank]),
      ruler.xOf(spans.starts[rank] + spans.widths[rank]),
    ];
    const isSeen = to > ruler.left && from < ruler.right;
    const isOpened = isSeen && to - from >= NARROWEST_SUBTREE;
    if (isOpened) {
      nodes.set(rank, seenNode(spans, rank, ruler));
    } else if (isSeen) {
      for (let strip = Math.floor(from / COLUMN_WIDTH); strip * COLUMN_WIDTH < to; strip++) {
        addToOutline(columns, strip, spans, rank);
      }
    }
    deepest = isSeen
      ? Math.max(deepest, isOpened ? index.depths[rank] : spans.deepest[rank])
      : deepest;
    rank += isOpened ? 1 : spans.nodeCounts[rank];
  }
  return {
    nodes,
    columns,
    levels: levelsOf(rationLabels(nodes, deepest + 1, height), deepest + 1, height),
  };
}

function seenNode(spans: TreeSpans, rank: number, ruler: Ruler): SeenNode {
  const from = Math.max(ruler.left, ruler.xOf(spans.starts[rank]));
  const to = Math.min(ruler.right, ruler.xOf(spans.starts[rank] + spans.widths[rank]));
  const [slot, own] = [spans.slots[rank], spans.ownWidthOf(rank)];
  const home = ruler.xOf(slot + own / 2);
  const isAtHome = ruler.xOf(slot + own) >= ruler.left && ruler.xOf(slot) <= ruler.right;
  const node = { rank, depth: spans.index.depths[rank], isAtHome };
  const wanted = Math.max(1, own) * ruler.chipPixels;
  if (isAtHome && own > 0 && ruler.cellPixels >= ruler.chipPixels - 1) {
    return { ...node, x: home, width: own * ruler.cellPixels, form: 'keys' };
  }
  const room = to - from - LABEL_CLEARANCE;
  const placed = (width: number): Pick<SeenNode, 'x' | 'width'> => ({
    x: Math.max(from + width / 2, Math.min(to - width / 2, home)),
    width,
  });
  if (room >= wanted) {
    return { ...node, ...placed(wanted), form: 'keys' };
  }
  const summary = Math.min(room, Math.max(own * ruler.cellPixels, 3 * ruler.chipPixels));
  return own > 1 && room >= NARROWEST_SUMMARY
    ? { ...node, ...placed(summary), form: 'summary' }
    : { ...node, ...placed(Math.max(1, Math.min(room, own * ruler.cellPixels))), form: 'dot' };
}

function addToOutline(
  columns: Map<number, Column>,
  strip: number,
  spans: TreeSpans,
  rank: number,
): void {
  const depth = spans.index.depths[rank];
  const column = columns.get(strip) ?? { top: depth, bottom: depth, nodes: 0, cells: 0 };
  columns.set(strip, column);
  column.top = Math.min(column.top, depth);
  column.bottom = Math.max(column.bottom, spans.deepest[rank]);
  column.nodes += spans.nodeCounts[rank];
  column.cells += spans.cellTotals[rank];
}

/** Only so many levels have the height for text. Returns them, and makes the other nodes dots. */
function rationLabels(
  nodes: Map<number, SeenNode>,
  levelCount: number,
  height: number,
): Set<number> {
  const labelled = [...nodes.values()].filter(({ form }) => form !== 'dot');
  const most =
    levelCount * LABELLED_LEVEL <= height
      ? levelCount
      : Math.floor((LABELLED_SHARE * height) / LABELLED_LEVEL);
  // Of the ancestors that stand beside the view, the nearest matter most.
  const urgency = ({ isAtHome, depth }: SeenNode): number =>
    isAtHome ? depth : 2 * levelCount - depth;
  const byUrgency = labelled.toSorted((first, second) => urgency(first) - urgency(second));
  const depths = new Set([...new Set(byUrgency.map(({ depth }) => depth))].slice(0, most));
  labelled
    .filter(({ depth }) => !depths.has(depth))
    .forEach((node) => Object.assign(node, { form: 'dot', width: 1 }));
  return depths;
}

function levelsOf(labelled: Set<number>, levelCount: number, height: number): number[] {
  const even = Math.min(TALLEST_LEVEL, height / levelCount);
  const tall = Math.max(even, LABELLED_LEVEL);
  const low = Math.min(even, (height - labelled.size * tall) / (levelCount - labelled.size));
  let top = 0;
  return Array.from({ length: levelCount }, (_, depth) => {
    const own = labelled.has(depth) ? tall : low;
    top += own;
    return top - own / 2;
  });
}
