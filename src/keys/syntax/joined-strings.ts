// Strings that the code joins from pieces, as in `"a," + "b"`.
import type { Literal } from '../findings';
import { isBracketed, isWord, type Item } from './items';

const JOINERS = ['+', '.', '..'];

export interface Joined {
  literal: Literal;
  /** What it is further joined with, and is no string. */
  unknown?: Item;
}

/** The strings from `from` on as one, within parentheses or not. */
export function joinedAt(items: Item[], from: number): Joined | undefined {
  const first = items[from];
  if (isBracketed(first, '(') && first.elements.length === 1) {
    return joinedAt(first.elements[0], 0);
  }
  if (first?.kind !== 'string') {
    return undefined;
  }
  const literal = { ...first };
  for (let at = from + 1; isWord(items[at], ...JOINERS); at += 2) {
    const piece = items[at + 1];
    if (piece?.kind !== 'string') {
      return { literal, unknown: isWord(items[at], '+') ? piece : undefined };
    }
    literal.text += piece.text;
    literal.end = piece.end;
  }
  return { literal };
}

/** The string is a later piece of what `joinedAt` takes as one. */
export function isLaterPiece(items: Item[], at: number): boolean {
  return (
    items[at].kind === 'string' &&
    isWord(items[at - 1], ...JOINERS) &&
    items[at - 2]?.kind === 'string'
  );
}
