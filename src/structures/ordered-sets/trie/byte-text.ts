// The bytes of a trie's edges and prefixes as text. An edge may end in the middle of a character.
import { INVISIBLE_CHARACTERS } from '../../core/key';
import { ROOT, type TrieNodes } from './trie-nodes';

const MOST_BYTES_SHOWN = 10;
const FIRST_CONTINUATION = 0x80;
/** The first bytes of characters of two, three and four bytes start at these. */
const LEADS = [0xc0, 0xe0, 0xf0];

function hexOf(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

/** The visible character that starts at `start`, and its length, if all its bytes are there. */
function characterAt(bytes: ArrayLike<number>, start: number): [string, number] | undefined {
  const length = 1 + LEADS.filter((lead) => bytes[start] >= lead).length;
  if (start + length > bytes.length || (length === 1 && bytes[start] >= FIRST_CONTINUATION)) {
    return undefined;
  }
  let code = length === 1 ? bytes[start] : bytes[start] & (0x7f >> length);
  for (let offset = 1; offset < length; offset++) {
    code = (code << 6) | (bytes[start + offset] & 0x3f);
  }
  const character = String.fromCodePoint(code);
  return character.search(INVISIBLE_CHARACTERS) < 0 ? [character, length] : undefined;
}

/** A byte that is no whole, visible character stands in hexadecimal, as ‹C3›. */
function textOf(bytes: ArrayLike<number>): string {
  let text = '';
  for (let start = 0; start < bytes.length;) {
    const [character, length] = characterAt(bytes, start) ?? [`‹${hexOf(bytes[start])}›`, 1];
    text += character === ' ' ? '␣' : character;
    start += length;
  }
  return text;
}

/** The start of a long run of bytes. */
export function showBytes(bytes: Uint8Array): string {
  return textOf(bytes.subarray(0, MOST_BYTES_SHOWN)) + (bytes.length > MOST_BYTES_SHOWN ? '…' : '');
}

/** The end of what the edges down to a node spell. It climbs only as far as it shows. */
export function showPrefix(nodes: TrieNodes, lowest: number): string {
  const bytes: number[] = [];
  for (let node = lowest; node !== ROOT && bytes.length <= MOST_BYTES_SHOWN;) {
    bytes.unshift(...nodes.label(node).subarray(-MOST_BYTES_SHOWN - 1));
    node = nodes.parent(node);
  }
  return (bytes.length > MOST_BYTES_SHOWN ? '…' : '') + textOf(bytes.slice(-MOST_BYTES_SHOWN));
}
