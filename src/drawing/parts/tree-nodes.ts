// The room that the nodes of a tree take, with all that is written in and around them.
import type { NodeView } from '../../protocol/views';
import { formatNumber } from '../../wording/wording';
import { columnsOf, KEY_CHARACTER_WIDTH, keyLabel, NOTE_CHARACTER_WIDTH } from '../key-label';
import { CHIP_HEIGHT, measureChip, withStandIns, type Chip } from './chip';
import { labelOf } from './chip-text';
import { measureStack, POINTER_LINE } from './pointers';

export const NOTE_HEIGHT = 13;
export const FOLD_HEIGHT = 17;
export const CELL_GAP = 1;
export const PADDING = 5;
export const POINTER_GAP = 3;
const EDGE_HEIGHT = 28;
const WIDEST_CHIP = 100;
const WIDEST_RECORD = 240;
const LABEL_COLUMNS = 40;
const EDGE_LABEL_COLUMNS = 24;
/** The room of a missing child, which keeps its sibling visibly to the left or right. */
const GAP_WIDTH = 10;

export interface Node {
  /** With its text as it is drawn. */
  view: NodeView | null;
  chips: Chip[];
  /** Of the row of cells, and of all that is drawn for the node. */
  boxWidth: number;
  width: number;
  /** For the pointers to single cells, which stand over them. */
  headroom: number;
  children: Node[];
}

export function foldLabel({ foldedChildren, foldedKeys }: NodeView): string {
  const count = foldedKeys === undefined ? '…' : formatNumber(foldedKeys);
  return foldedChildren > 0 ? `+${count}` : '';
}

/** An arrow to a node's only cell is one to the node, and comes from the side where no edge is. */
function asDrawn(view: NodeView): NodeView {
  const { label, note, edgeLabel, cells, pointers = [] } = view;
  const hasOneCell = cells.length === 1 && view.cellsBefore + view.cellsAfter === 0;
  return {
    ...view,
    label: label && labelOf(label, LABEL_COLUMNS),
    note: note && keyLabel(note, LABEL_COLUMNS),
    edgeLabel: edgeLabel === undefined ? undefined : labelOf(edgeLabel, EDGE_LABEL_COLUMNS),
    ...(hasOneCell && {
      pointers: [...new Set([...pointers, ...(cells[0].pointers ?? [])])],
      cells: [{ ...cells[0], pointers: undefined }],
    }),
  };
}

export function measure(original: NodeView | null): Node {
  if (!original) {
    return {
      view: null,
      chips: [],
      boxWidth: GAP_WIDTH,
      width: GAP_WIDTH,
      headroom: 0,
      children: [],
    };
  }
  const view = asDrawn(original);
  const chips = withStandIns(view, (count) => `+${count}`).map((cell) =>
    measureChip(cell, WIDEST_CHIP, WIDEST_RECORD),
  );
  const labelWidth =
    view.label !== undefined || chips.length === 0
      ? columnsOf(view.label || ' ') * KEY_CHARACTER_WIDTH + 2 * PADDING
      : 0;
  const boxWidth = chips.reduce((total, chip) => total + chip.width + CELL_GAP, labelWidth);
  const notes = [view.note ?? '', view.edgeLabel ?? '', `${foldLabel(view)}__`];
  const width = Math.max(boxWidth, ...notes.map((note) => columnsOf(note) * NOTE_CHARACTER_WIDTH));
  return {
    view,
    chips,
    boxWidth,
    width,
    headroom: Math.max(0, ...chips.map(({ headroom }) => headroom)),
    children: view.children.some(Boolean) ? view.children.map(measure) : [],
  };
}

/** From the middle of a node to the far end of the pointers on its left, or else of the node. */
export function reachLeftOf({ view, width }: Node): number {
  const pointers = measureStack(view?.pointers).width;
  return width / 2 + (pointers && pointers + POINTER_GAP);
}

/** From the top of a node to the lowest that is drawn for it. */
export function reachDownOf({ view }: Node): number {
  const pointers = (CHIP_HEIGHT - POINTER_LINE) / 2 + measureStack(view?.pointers).height;
  return view ? Math.max(heightOf(view), pointers) : 0;
}

/** Edges keep their slope, however much is written under a parent and over its children. */
export function levelHeightOf(nodes: Node[]): number {
  const parents = nodes.flatMap(({ view, children }) =>
    view && children.length > 0 ? [view] : [],
  );
  const over =
    (nodes.some(({ view }) => view?.edgeLabel) ? NOTE_HEIGHT : 0) +
    Math.max(...nodes.map(({ headroom }) => headroom));
  const pointed = nodes.filter(({ view }) => view?.pointers?.length);
  const usual = Math.max(CHIP_HEIGHT, ...parents.map(heightOf)) + EDGE_HEIGHT;
  return Math.max(usual, ...pointed.map(reachDownOf)) + over;
}

export function heightOf(view: NodeView): number {
  return CHIP_HEIGHT + (view.note ? NOTE_HEIGHT : 0) + (view.foldedChildren > 0 ? FOLD_HEIGHT : 0);
}

export function labelWidthOf({ chips, boxWidth }: Node): number {
  return chips.reduce((rest, chip) => rest - chip.width - CELL_GAP, boxWidth);
}
