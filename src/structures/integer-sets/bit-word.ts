// A set of the positions 0 to 31 in one machine word. Position 0 is the most significant bit, so
// that a printed word reads from small to large. Every query is a mask and a count of zeros.
import { lowestSetBit } from '../core/bits';
import { BELOW, opposite, type Side } from './store';

export const WORD_BITS = 32;
/** The bits of a position. */
export const POSITION_BITS = 5;
export const LAST_POSITION = WORD_BITS - 1;
export const NONE = -1;

export function maskOf(position: number): number {
  return 1 << (LAST_POSITION - position);
}

export function extremeInWord(word: number, side: Side): number {
  if (word === 0) {
    return NONE;
  }
  return side === BELOW ? Math.clz32(word) : LAST_POSITION - lowestSetBit(word);
}

export function neighbourInWord(word: number, position: number, side: Side): number {
  const onThatSide = side === BELOW ? ~(-1 >>> position) : 0x7fff_ffff >>> position;
  return extremeInWord(word & onThatSide, opposite(side));
}

export function positionsInWord(word: number): number[] {
  const positions: number[] = [];
  for (let rest = word; rest !== 0; rest ^= maskOf(Math.clz32(rest))) {
    positions.push(Math.clz32(rest));
  }
  return positions;
}
