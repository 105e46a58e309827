// A matrix, or the levels of a skip list. Columns line up, so the picture can be wider than asked.
import type { Focus, GridRowView, GridView } from '../../protocol/views';
import { countOf } from '../../wording/wording';
import { columnsOf, keyLabel, NOTE_CHARACTER_WIDTH } from '../key-label';
import { arrow, group, message, text, type Picture, type Shape } from '../shapes';
import { CHIP_HEIGHT, drawChip, markOf, measureChip, type Chip } from './chip';

const HEADING_HEIGHT = 15;
const CELL_GAP = 3;
const LINK_GAP = 16;
const LINKED_ROW_GAP = 6;
const LABEL_GAP = 6;
const LABEL_COLUMNS = 16;
const ARROW_CLEARANCE = 2;
const WIDEST_CHIP = 110;
const WIDEST_RECORD = 200;

interface Column {
  index: number;
  left: number;
  width: number;
}

export function drawGrid(view: GridView, width: number, focus?: Focus): Picture {
  const description = `${countOf(view.rowCount, 'row')} and ${countOf(view.columnCount, 'column')}.`;
  if (view.rowCount === 0 || view.columnCount === 0) {
    return message(description, width);
  }
  return { ...new GridDrawing(view, focus).draw(), description };
}

class GridDrawing {
  private readonly chips: (Chip | null)[][];
  private readonly labelRight: number;
  private readonly columns: Column[] = [];
  private readonly right: number;

  constructor(
    private readonly view: GridView,
    private readonly focus: Focus | undefined,
  ) {
    this.chips = view.rows.map(({ cells }) =>
      cells.map((cell) => cell && measureChip(cell, WIDEST_CHIP, WIDEST_RECORD)),
    );
    this.labelRight = Math.max(...view.rows.map((row) => smallWidthOf(labelOf(row))));
    const gap = view.linked ? LINK_GAP : CELL_GAP;
    let left = this.labelRight + LABEL_GAP + (view.rows.some((row) => row.hasEarlier) ? gap : 0);
    for (let index = view.columns.start; index < view.columns.end; index++) {
      const widths = this.chips.map((row) => row[index - view.columns.start]?.width ?? 0);
      const width = Math.max(smallWidthOf(String(index)), ...widths);
      this.columns.push({ index, left, width });
      left += width + gap;
    }
    this.right = left;
  }

  draw(): Omit<Picture, 'description'> {
    const shapes = this.columns.map(({ index, left, width }) =>
      text(String(index), { x: left + width / 2, y: HEADING_HEIGHT / 2 }, 'note', 'middle'),
    );
    let y = HEADING_HEIGHT;
    this.view.rows.forEach((row, position) => {
      const chips = this.chips[position];
      y += Math.max(...chips.map((chip) => chip?.headroom ?? 0));
      shapes.push(group(this.drawRow(row, chips), { offset: { x: 0, y } }));
      y += CHIP_HEIGHT + (this.view.linked ? LINKED_ROW_GAP : CELL_GAP);
    });
    return { width: Math.ceil(this.right), height: y, shapes };
  }

  private drawRow(row: GridRowView, chips: (Chip | null)[]): Shape[] {
    const { view, focus } = this;
    const visits = focus?.path.filter(
      ({ unit, index }) => unit === view.unit && index === row.index,
    );
    const cells = this.columns.flatMap(({ index, left, width }, position) => {
      const chip = chips[position];
      const isVisited = visits?.some(({ cell }) => cell === index);
      const mark = markOf(chip?.key, focus) ?? (isVisited ? 'visited' : undefined);
      return chip ? drawChip({ ...chip, width }, { x: left, y: 0 }, mark) : [];
    });
    const filled = this.columns.filter((_, position) => chips[position]);
    return [
      text(labelOf(row), { x: this.labelRight, y: CHIP_HEIGHT / 2 }, 'note', 'end'),
      ...(view.linked ? this.drawLinks(row, filled) : []),
      ...cells,
    ];
  }

  /** An arrow from or to a cell outside the window starts or ends at its edge. */
  private drawLinks({ hasEarlier, hasLater }: GridRowView, filled: Column[]): Shape[] {
    const stops = [
      ...(hasEarlier ? [{ left: this.labelRight + LABEL_GAP, width: 0 }] : []),
      ...filled,
      ...(hasLater ? [{ left: this.right, width: 0 }] : []),
    ];
    const y = CHIP_HEIGHT / 2;
    return stops.slice(1).map(({ left }, position) => {
      const tail = stops[position].left + stops[position].width + ARROW_CLEARANCE;
      return arrow({ x: tail, y }, { x: left - ARROW_CLEARANCE, y }, 'edge');
    });
  }
}

function labelOf({ label }: GridRowView): string {
  return keyLabel(label, LABEL_COLUMNS);
}

function smallWidthOf(content: string): number {
  return Math.ceil(columnsOf(content) * NOTE_CHARACTER_WIDTH);
}
