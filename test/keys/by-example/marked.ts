// Texts with marks: «an example», ‹a key that must be found›, and ‸ for a cursor.
import { Source } from '../../../src/keys/source';

export function unmark(name, marked) {
  const examples = [];
  const keys = [];
  let text = '';
  let start = 0;
  for (const character of marked) {
    if ('«‹'.includes(character)) {
      start = text.length;
    } else if ('»›'.includes(character)) {
      keys.push({ start, end: text.length });
      examples.push(...(character === '»' ? keys.slice(-1) : []));
    } else if (character === '‸') {
      examples.push({ start: text.length, end: text.length });
    } else {
      text += character;
    }
  }
  return { source: new Source(text, name), examples, keys };
}

/** The text with ‹› around each span, so that a failure can be read. */
export function mark(text, spans) {
  const pieces = spans.map(
    ({ start, end }, index) =>
      `${text.slice(spans[index - 1]?.end ?? 0, start)}‹${text.slice(start, end)}›`,
  );
  return pieces.join('') + text.slice(spans.at(-1)?.end ?? 0);
}
