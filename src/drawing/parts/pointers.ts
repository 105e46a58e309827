// The variables that point to a place, as named arrows. Whoever draws them leaves them their room.
import { columnsOf, keyLabel, NOTE_CHARACTER_WIDTH } from '../key-label';
import { group, text, type Box, type Point, type Shape } from '../shapes';

export const POINTER_LINE = 12;
const MOST_NAMES = 5;
const NAME_COLUMNS = 14;
const TOOLTIP_COLUMNS = 300;
/** Of an arrow and the space before it. */
const ARROW_COLUMNS = 2;

type Names = string[] | undefined;

interface Tag {
  label: string;
  /** The names that it stands for: one, or all those that there is no room for. */
  names: string[];
}

function tagsOf(names: Names = []): Tag[] {
  const shown = names.length > MOST_NAMES ? names.slice(0, MOST_NAMES - 1) : names;
  const rest = names.slice(shown.length);
  return [
    ...shown.map((name) => ({ label: keyLabel(name, NAME_COLUMNS), names: [name] })),
    ...(rest.length > 0 ? [{ label: `+${rest.length}`, names: rest }] : []),
  ];
}

function widthOf({ label }: Tag): number {
  return Math.ceil((columnsOf(label) + ARROW_COLUMNS) * NOTE_CHARACTER_WIDTH);
}

/** One name over another. */
export function measureStack(names: Names): Pick<Box, 'width' | 'height'> {
  const tags = tagsOf(names);
  return { width: Math.max(0, ...tags.map(widthOf)), height: tags.length * POINTER_LINE };
}

function drawTag(tag: Tag, sign: string, at: Point, anchor: 'middle' | 'end'): Shape {
  const tooltip = keyLabel(tag.names.join(', '), TOOLTIP_COLUMNS);
  const label = text(`${tag.label} ${sign}`, at, 'note', anchor);
  return { ...group([label], { style: 'pointer', tooltip }), pointers: tag.names };
}

/** `tip` is the middle of the top of what they point to. */
export function drawStackAbove(names: Names, tip: Point): Shape[] {
  return tagsOf(names).map((tag, line, { length }) => {
    const y = tip.y - (length - line - 0.5) * POINTER_LINE - 1;
    return drawTag(tag, '↓', { x: tip.x, y }, 'middle');
  });
}

/** `tip` is where the first arrow ends. The others stand under it. */
export function drawStackBefore(names: Names, tip: Point, sign = '→'): Shape[] {
  return tagsOf(names).map((tag, line) =>
    drawTag(tag, sign, { x: tip.x, y: tip.y + line * POINTER_LINE }, 'end'),
  );
}

export function pointersAsText(names: Names = []): string {
  return names.length > 0 ? `⟨← ${keyLabel(names.join(', '), TOOLTIP_COLUMNS)}⟩` : '';
}
