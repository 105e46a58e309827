// Keys as a picture shows them: as typed, but with nothing invisible.
import { eastAsianWidth } from 'get-east-asian-width';
import { INVISIBLE_CHARACTERS } from '../structures/core/key';

/** Of the 12px monospace font in which pictures set keys, and of its 10px size for notes. */
export const KEY_CHARACTER_WIDTH = 7.3;
export const NOTE_CHARACTER_WIDTH = 6.1;

const EMPTY_KEY = '⟨empty⟩';
const CONTROL_PICTURES = 0x2400;
const FIRST_PRINTABLE = 0x20;
const NAMED_CONTROLS: Record<string, string> = { '\t': '⇥', '\n': '↵' };

/** A single space between words shows as a gap. Any other would be overlooked. */
const HIDDEN_SPACES = /^ +| +$| {2,}/g;
const PRINTABLE_ASCII = /^[ -~]*$/;
const NOT_IN_XML = /[\ufffe\uffff]/g;

function symbolFor(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code < FIRST_PRINTABLE) {
    return NAMED_CONTROLS[character] ?? String.fromCodePoint(CONTROL_PICTURES + code);
  }
  return `⟨U+${code.toString(16).toUpperCase().padStart(4, '0')}⟩`;
}

export function columnsOf(text: string): number {
  if (PRINTABLE_ASCII.test(text)) {
    return text.length;
  }
  let columns = 0;
  for (const character of text) {
    columns += /\p{Mn}/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return columns;
}

/** The key made visible, and cut to `maxColumns` with an ellipsis. */
export function keyLabel(key: string, maxColumns: number): string {
  if (key === '') {
    return EMPTY_KEY;
  }
  // A column takes at most a few code units, so the rest of a long key is never looked at.

  const visible = key
    .slice(0, 4 * maxColumns + 4)
    .replace(HIDDEN_SPACES, (spaces) => '␣'.repeat(spaces.length))
    .replace(INVISIBLE_CHARACTERS, symbolFor)
    .replace(NOT_IN_XML, symbolFor);
  return cutToColumns(visible, maxColumns);
}

export function cutToColumns(text: string, maxColumns: number): string {
  if (columnsOf(text) <= maxColumns) {
    return text;
  }
  let kept = '';
  let columns = 0;
  for (const character of text) {
    columns += columnsOf(character);
    if (columns >= maxColumns) {
      break;
    }
    kept += character;
  }
  return `${kept}…`;
}

/** A generous mean for the 11px text of captions. */
export const PROSE_CHARACTER_WIDTH = 6.2;

export function wrapProse(
  prose: string,
  width: number,
  characterWidth = PROSE_CHARACTER_WIDTH,
): string[] {
  const columns = Math.max(2, Math.floor(width / characterWidth));
  return prose.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, 'gu')) ?? [];
}
