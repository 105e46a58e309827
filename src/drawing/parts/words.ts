// Words as rows of real bits. The rows of an operation stand one under another, field by field.
import type { FieldView, Focus, WordsView, WordView } from '../../protocol/views';
import { formatNumber } from '../../wording/wording';
import { markOf } from './chip';
import {
  columnsOf,
  cutToColumns,
  KEY_CHARACTER_WIDTH,
  keyLabel,
  NOTE_CHARACTER_WIDTH,
} from '../key-label';
import {
  group,
  message,
  polyline,
  rect,
  text,
  type Picture,
  type Point,
  type Shape,
} from '../shapes';

const BITS_HEIGHT = 18;
const CAPTION_HEIGHT = 13;
const ROW_GAP = 3;
const BLOCK_GAP = 10;
const FIELD_PADDING = 3;
const LONGEST_LABEL = 16;
const LONGEST_CAPTION = 21;

function captionOf({ key, note }: FieldView): string {
  return cutToColumns(
    [key === undefined ? '' : keyLabel(key, LONGEST_CAPTION), note].filter(Boolean).join(' '),
    LONGEST_CAPTION,
  );
}

function meaningOf({ hasSentinel, isMarked }: FieldView): string {
  const sentences = [
    hasSentinel && 'The shaded bit belongs to no value: it catches a borrow.',
    isMarked && 'The latest operation turns on this field.',
  ];
  return sentences.filter(Boolean).join(' ');
}

export function drawWords(view: WordsView, width: number, focus?: Focus): Picture {
  const steps = focus?.words ?? [];
  const drawing = new WordsDrawing([...steps, ...view.words], width, focus);
  if (steps.length > 0) {
    drawing.addHeading('The operation, one machine instruction a row');
    blocksOf(steps).forEach((block) => drawing.addBlock(block));
    drawing.addHeading(view.title);
  }
  view.words.forEach((word) => drawing.addBlock([word]));
  const description = `${view.title}: ${view.words.map(({ label }) => label).join(', ')}.`;
  return view.words.length === 0
    ? message('There is no word: the set is empty.', width)
    : { width, height: drawing.bottom, shapes: drawing.shapes, description };
}

/** An operation that visits several words starts each with the same label. */
function blocksOf(steps: WordView[]): WordView[][] {
  const starts = steps.flatMap(({ label }, row) => (label === steps[0].label ? [row] : []));
  return starts.map((start, block) => steps.slice(start, starts[block + 1]));
}

class WordsDrawing {
  readonly shapes: Shape[] = [];
  bottom = 1;

  private readonly left: number;
  /** A field of more bits than this is folded onto several lines. */
  private readonly bitsInALine: number;

  constructor(
    allWords: WordView[],
    private readonly width: number,
    private readonly focus: Focus | undefined,
  ) {
    const labelColumns = Math.min(
      LONGEST_LABEL,
      Math.max(0, ...allWords.map(({ label }) => columnsOf(label))),
    );
    this.left = labelColumns * NOTE_CHARACTER_WIDTH + 2 * FIELD_PADDING;
    this.bitsInALine = Math.max(
      8,
      Math.floor((width - this.left - 3 * FIELD_PADDING) / KEY_CHARACTER_WIDTH),
    );
  }

  addHeading(heading: string): void {
    this.shapes.push(text(heading, { x: 0, y: this.bottom + BITS_HEIGHT / 2 }, 'aside'));
    this.bottom += BITS_HEIGHT;
  }

  /** Rows that do not fit the width are broken together, like the staves of a score. */
  addBlock(rows: WordView[]): void {
    const fieldCount = Math.max(...rows.map(({ fields }) => fields.length));
    // A shorter word, such as the key itself, stands under the low end of the others.
    const padded = rows.map((row) => ({
      ...row,
      fields: [...new Array<undefined>(fieldCount - row.fields.length), ...row.fields],
    }));
    const widths = Array.from({ length: fieldCount }, (_, column) =>
      Math.max(...padded.map(({ fields }) => this.widthOf(fields[column]))),
    );
    for (const [first, end] of this.staves(widths)) {
      for (const { label, fields } of padded.filter((row) =>
        row.fields.slice(first, end).some(Boolean),
      )) {
        // A word on its own is named once, or its next line would look like another word.
        const name = first > 0 && rows.length === 1 ? '…' : label;
        this.addRow(name, fields.slice(first, end), widths.slice(first, end));
      }
      this.bottom += rows.length > 1 ? BLOCK_GAP : 0;
    }
    const hidden = Math.max(...rows.map((row) => row.fieldsBefore + row.fieldsAfter));
    if (hidden > 0) {
      this.addHeading(`… and ${formatNumber(hidden)} more fields`);
    }
  }

  private widthOf(field: FieldView | undefined): number {
    const bitsWidth = Math.min(this.bitsInALine, field?.bits.length ?? 0) * KEY_CHARACTER_WIDTH;
    return (
      Math.max(bitsWidth, columnsOf(field ? captionOf(field) : '') * NOTE_CHARACTER_WIDTH) +
      2 * FIELD_PADDING
    );
  }

  private *staves(widths: number[]): Generator<[number, number]> {
    let first = 0;
    let right = this.left;
    for (const [column, fieldWidth] of widths.entries()) {
      if (column > first && right + fieldWidth >= this.width) {
        yield [first, column];
        [first, right] = [column, this.left];
      }
      right += fieldWidth;
    }
    yield [first, widths.length];
  }

  private addRow(label: string, fields: (FieldView | undefined)[], widths: number[]): void {
    const present = fields.filter((field) => field !== undefined);
    const lines = Math.max(
      1,
      ...present.map(({ bits }) => Math.ceil(bits.length / this.bitsInALine)),
    );
    const at = { x: this.left, y: this.bottom };
    const labelAt = { x: this.left - FIELD_PADDING - 1, y: at.y + BITS_HEIGHT / 2 };
    this.shapes.push(
      group([text(cutToColumns(label, LONGEST_LABEL), labelAt, 'note', 'end')], { tooltip: label }),
    );
    fields.forEach((field, column) => {
      if (field) {
        this.shapes.push(this.drawField(field, at, widths[column], lines));
      }
      at.x += widths[column];
    });
    this.bottom += lines * BITS_HEIGHT + (present.some(captionOf) ? CAPTION_HEIGHT : 0) + ROW_GAP;
  }

  private drawField(field: FieldView, at: Point, width: number, lines: number): Shape {
    const height = lines * BITS_HEIGHT;
    const pieces = field.bits.match(new RegExp(`.{1,${this.bitsInALine}}`, 'g')) ?? [];
    const left = at.x + width - FIELD_PADDING - (pieces[0]?.length ?? 0) * KEY_CHARACTER_WIDTH;
    const shapes = [rect({ ...at, width, height }, field.key === undefined ? 'field' : 'cell')];
    if (field.hasSentinel) {
      const divider = left + KEY_CHARACTER_WIDTH;
      shapes.push(rect({ ...at, width: divider - at.x, height: BITS_HEIGHT }, 'sentinel'));
      shapes.push(
        polyline(
          [
            { x: divider, y: at.y },
            { x: divider, y: at.y + BITS_HEIGHT },
          ],
          'hole',
        ),
      );
    }
    pieces.forEach((bits, line) => {
      const shape = text(bits, { x: left, y: at.y + (line + 0.5) * BITS_HEIGHT }, 'bits');
      // Whatever the font, each bit stands exactly under the one above.
      shapes.push({
        ...shape,
        attributes: { ...shape.attributes, textLength: bits.length * KEY_CHARACTER_WIDTH },
      });
    });
    shapes.push(
      text(
        captionOf(field),
        { x: at.x + width / 2, y: at.y + height + CAPTION_HEIGHT / 2 },
        'note',
        'middle',
      ),
    );
    const action =
      field.key === undefined ? undefined : ({ kind: 'showKey', key: field.key } as const);
    return group(shapes, {
      style: markOf(field.key, this.focus) ?? (field.isMarked ? 'visited' : undefined),
      tooltip: meaningOf(field),
      action,
    });
  }
}
