// One object: a title, and a row for each field. A click opens a reference, or closes the box.
import type { ObjectRow } from '../../protocol/parts';
import type { BoxView, ObjectChoice, Stretch } from '../../protocol/views';
import { formatNumber } from '../../wording/wording';
import { columnsOf, KEY_CHARACTER_WIDTH, keyLabel } from '../key-label';
import { circle, group, rect, text, type Action, type Shape } from '../shapes';
import { labelOf } from './chip-text';
import { drawStackAbove, measureStack } from './pointers';

export const TITLE_HEIGHT = 20;
const ROW_HEIGHT = 17;
const PADDING = 6;
const CORNER = 3;
const BUTTON_WIDTH = 16;
const BUTTON_RADIUS = 5.5;
const TITLE_COLUMNS = 28;
const NAME_COLUMNS = 20;
const TEXT_COLUMNS = 26;
const TOOLTIP_COLUMNS = 300;

export interface MeasuredBox {
  view: BoxView;
  width: number;
  height: number;
  /** The room that its pointers take above it. */
  headroom: number;
  textLeft: number;
  /** The objects that have a box. */
  shown: ReadonlySet<number>;
}

function widthOf(content: string): number {
  return columnsOf(content) * KEY_CHARACTER_WIDTH;
}

/** A row with an arrow needs no preview of where the arrow leads. */
function textOf({ text: content, target }: ObjectRow, shown: ReadonlySet<number>): string {
  return target !== undefined && shown.has(target) ? '' : labelOf(content, TEXT_COLUMNS);
}

function rowsAfter({ rowCount, firstRow, rows }: BoxView): number {
  return rowCount - firstRow - rows.length;
}

function moreLabel(count: number): string {
  return `… ${formatNumber(count)} more`;
}

export function measureBox(view: BoxView, shown: ReadonlySet<number>): MeasuredBox {
  const { title, rows, earlierRows, laterRows } = view;
  const names = rows.map(({ name }) => widthOf(labelOf(name, NAME_COLUMNS)));
  const textLeft = 2 * PADDING + Math.max(0, ...names);
  const pointers = measureStack(view.pointers);
  const rights = [
    PADDING + widthOf(keyLabel(title, TITLE_COLUMNS)) + BUTTON_WIDTH,
    earlierRows || laterRows ? PADDING + widthOf(moreLabel(view.rowCount)) : 0,
    ...rows.map(
      (row) =>
        textLeft + widthOf(textOf(row, shown)) + (row.target === undefined ? 0 : BUTTON_WIDTH),
    ),
  ];
  const lineCount = rows.length + [earlierRows, laterRows].filter(Boolean).length;
  return {
    view,
    width: Math.ceil(Math.max(pointers.width, ...rights) + PADDING),
    height: TITLE_HEIGHT + lineCount * ROW_HEIGHT,
    headroom: pointers.height,
    textLeft,
    shown,
  };
}

/** From the top of the box to the middle of one of the rows that it shows. */
export function middleOfRow({ view }: MeasuredBox, offset: number): number {
  return TITLE_HEIGHT + (offset + (view.earlierRows ? 1 : 0) + 0.5) * ROW_HEIGHT;
}

function choose(choice: ObjectChoice): Action {
  return { kind: 'chooseObject', choice };
}

/** With its top left corner at 0, 0. */
export function drawBox(box: MeasuredBox): Shape[] {
  const { view, width, height } = box;
  return [
    rect({ x: 0, y: 0, width, height }, 'vertex', CORNER),
    ...drawTitle(box),
    ...drawMore(box, -1, view.firstRow, view.earlierRows),
    ...view.rows.map((row, offset) => drawRow(box, row, offset)),
    ...drawMore(box, view.rows.length, rowsAfter(view), view.laterRows),
    ...drawStackAbove(view.pointers, { x: width / 2, y: 0 }),
  ];
}

function drawTitle({ view: { title, path }, width }: MeasuredBox): Shape[] {
  const y = TITLE_HEIGHT / 2;
  const name = [
    rect({ x: 0, y: 0, width, height: TITLE_HEIGHT }, 'cell', CORNER),
    text(keyLabel(title, TITLE_COLUMNS), { x: PADDING, y }, 'label'),
  ];
  const button = { x: width - BUTTON_WIDTH, y: 0, width: BUTTON_WIDTH, height: TITLE_HEIGHT };
  const cross = text('×', { x: width - BUTTON_WIDTH / 2, y }, 'index', 'middle');
  const close = group([rect(button, 'hit-area'), cross], {
    tooltip: `Close ${keyLabel(title, TITLE_COLUMNS)}`,
    action: choose({ path, isOpen: false }),
  });
  const isRoot = path.steps.length === 0;
  return [group(name, { tooltip: keyLabel(title, TOOLTIP_COLUMNS) }), ...(isRoot ? [] : [close])];
}

function hitArea({ width }: MeasuredBox, middle: number): Shape {
  return rect({ x: 0, y: middle - ROW_HEIGHT / 2, width, height: ROW_HEIGHT }, 'hit-area');
}

function drawRow(box: MeasuredBox, row: ObjectRow, offset: number): Shape {
  const { view, width, textLeft, shown } = box;
  const y = middleOfRow(box, offset);
  const shapes = [
    hitArea(box, y),
    text(labelOf(row.name, NAME_COLUMNS), { x: PADDING, y }, 'index'),
    text(textOf(row, shown), { x: textLeft, y }, 'label'),
  ];
  const tooltip = `${keyLabel(row.name, TOOLTIP_COLUMNS)}: ${keyLabel(row.text, TOOLTIP_COLUMNS)}`;
  if (row.target === undefined || shown.has(row.target)) {
    return group(shapes, { tooltip });
  }
  const centre = { x: width - PADDING - BUTTON_RADIUS, y };
  const plus = text('+', { ...centre, y: y - 0.5 }, 'note order', 'middle');
  const steps = [...view.path.steps, { row: view.firstRow + offset, name: row.name }];
  return group([...shapes, circle(centre, BUTTON_RADIUS, 'cell'), plus], {
    tooltip: `Open ${tooltip}`,
    action: choose({ path: { ...view.path, steps }, isOpen: true }),
  });
}

function drawMore(box: MeasuredBox, offset: number, count: number, rows?: Stretch): Shape[] {
  const y = middleOfRow(box, offset);
  const shapes = [hitArea(box, y), text(moreLabel(count), { x: PADDING, y }, 'more-rows')];
  const action = choose({ path: box.view.path, isOpen: true, rows });
  return rows ? [group(shapes, { action })] : [];
}
